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
    int measures = outcome.measures().size();
    int[] hubs = outcome.hubs();
    String agreed =
        listed(IntStream.of(hubs).filter(v -> outcome.agreeingOn(v).size() == measures));
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The top %s by %s: %s."
            .formatted(
                inWords(hubs.length), outcome.rankedBy().title(), listed(IntStream.of(hubs))));
    sentences.add(
        agreed.isEmpty()
            ? "None of them is that high by all %s measures.".formatted(measures)
            : "All %s measures agree on %s.".formatted(measures, agreed));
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
    ResultTable.Builder<Star> table =
        stars().nodes(IntStream.of(order).mapToObj(v -> starOf[v]).toList());
    for (HubMeasure measure : outcome.measures().keySet()) {
      if (!table.table().has(measure.column())) {
        table = withValues(table, measure);
      }
    }
    for (HubMeasure measure : outcome.measures().keySet()) {
      table = withRanks(table, measure);
    }
    return table.with(Column.AGREEMENT, star -> outcome.agreeingOn(star.centre()).size()).table();
  }

  /** A value beyond any double has an empty cell, and an exact rank. */
  private ResultTable.Builder<Star> withValues(
      ResultTable.Builder<Star> table, HubMeasure measure) {
    double[] values = outcome.values(measure).values();
    return table.with(
        Column.decimal(measure.column().name()),
        star -> Double.isFinite(values[star.centre()]) ? values[star.centre()] : null);
  }

  private ResultTable.Builder<Star> withRanks(ResultTable.Builder<Star> table, HubMeasure measure) {
    int[] ranks = outcome.values(measure).ranks();
    return table.with(measure.rankColumn(), star -> ranks[star.centre()]);
  }

  private String listed(IntStream nodes) {
    return nodes.mapToObj(labels::get).collect(joining(", "));
  }

  private StarPresenter stars() {
    return new StarPresenter(outcome, names, labels);
  }
}
