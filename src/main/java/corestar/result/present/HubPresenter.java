package corestar.result.present;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static java.util.stream.Collectors.joining;

import corestar.analysis.report.Column;
import corestar.analysis.report.HubMeasure;
import corestar.analysis.report.ResultTable;
import corestar.centrality.Star;
import corestar.result.HubOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What is said of the hubs. */
public record HubPresenter(HubOutcome outcome, List<String> names, List<String> labels)
    implements Presenter {

  @Override
  public String statusInWords() {
    return (isOptimal() ? "top %s proven" : "top %s as found, not proven")
        .formatted(inWords(outcome.count()));
  }

  @Override
  public Map<String, Object> figures() {
    Map<String, Object> summary = stars().figures();
    summary.put("rankedBy", outcome.rankedBy().key());
    summary.put("hubs", IntStream.of(outcome.hubs()).mapToObj(names::get).toList());
    summary.put("mccComplete", !outcome.partialMcc());
    return summary;
  }

  /** The hubs, all nodes and the stars. */
  @Override
  public List<ResultTable> resultTables() {
    ResultTable nodes = nodes();
    List<Integer> top = IntStream.range(0, outcome.count()).boxed().toList();
    return List.of(nodes.select(ResultTable.HUBS, top), nodes, stars().arms());
  }

  @Override
  public List<String> sentences() {
    if (outcome.stars().isEmpty()) {
      return stars().sentences();
    }
    int measures = outcome.voting().size();
    int[] hubs = outcome.hubs();
    String agreed =
        listed(IntStream.of(hubs).filter(v -> outcome.agreeingOn(v).size() == measures));
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The top %s by %s: %s."
            .formatted(
                inWords(hubs.length), outcome.rankedBy().title(), listed(IntStream.of(hubs))));
    // Where scores are needed to tell the nodes apart, the other measures agree only by their ties.
    if (outcome.rankedBy() != HubMeasure.WEIGHTED_DEGREE) {
      sentences.add(
          agreed.isEmpty()
              ? "None of them is that high by all %s measures.".formatted(measures)
              : "All %s measures agree on %s.".formatted(measures, agreed));
    }
    int[] ranks = outcome.values(outcome.rankedBy()).ranks();
    long tied = IntStream.of(ranks).filter(rank -> rank <= hubs.length).count() - hubs.length;
    if (tied > 0) {
      sentences.add(
          "The last place is a tie with %s; degree and then name decided."
              .formatted(count(tied, "more node")));
    }
    sentences.add("Star centrality is " + stars().statusInWords() + ".");
    return sentences;
  }

  /** Every node, best first. */
  private ResultTable nodes() {
    Star[] starOf = new Star[names.size()];
    outcome.stars().forEach(star -> starOf[star.centre()] = star);
    int[] order = outcome.best(outcome.rankedBy(), names.size());
    ResultTable stars =
        stars().nodes(IntStream.of(order).mapToObj(v -> starOf[v]).toList()).table();
    return withMeasures(stars, outcome, outcome.voting())
        .with(Column.AGREEMENT, row -> outcome.agreeingOn(order[row]).size());
  }

  /** A value beyond any double has an empty cell, and an exact rank. */
  static ResultTable withMeasures(ResultTable nodes, HubOutcome hubs, List<HubMeasure> measures) {
    ResultTable.Builder<Integer> table =
        new ResultTable.Builder<>(
            nodes, nodes.rows().mapToObj(row -> nodes.get(row, Column.NODE)).toList());
    for (HubMeasure measure : measures) {
      double[] values = hubs.values(measure).values();
      if (!nodes.has(measure.column())) {
        table =
            table.with(
                Column.decimal(measure.column().name()),
                v -> Double.isFinite(values[v]) ? values[v] : null);
      }
    }
    for (HubMeasure measure : measures) {
      table = table.with(measure.rankColumn(), v -> hubs.values(measure).ranks()[v]);
    }
    return table.table();
  }

  private String listed(IntStream nodes) {
    return nodes.mapToObj(labels::get).collect(joining(", "));
  }

  private StarPresenter stars() {
    return new StarPresenter(outcome, names, labels);
  }
}
