package corestar.analysis.evaluate;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.score;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import corestar.analysis.Chart;
import corestar.analysis.Chart.Series;
import corestar.analysis.Evaluation;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.analysis.report.SummaryEntries;
import corestar.analysis.request.Job;
import corestar.centrality.Star;
import corestar.centrality.StarRanking;
import corestar.centrality.measure.Centralities;
import corestar.centrality.measure.Measure;
import corestar.evaluation.Statistics;
import corestar.evaluation.robustness.RankStability;
import corestar.result.Ranking;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Reports how much each centrality's ranks vary on resampled networks. */
final class RankRobustness {
  private final int[] nodes;
  private final Map<Measure, RankStability> stabilities = new EnumMap<>(Measure.class);

  private RankRobustness(StarRanking ranking) {
    this.nodes = ranking.stars().stream().mapToInt(Star::centre).sorted().toArray();
    for (Measure measure : Measure.values()) {
      stabilities.put(measure, new RankStability(nodes.length));
    }
  }

  static Evaluation of(StarRanking ranking, Resampling resampling, Job job) {
    RankRobustness report = new RankRobustness(ranking);
    int samples =
        resampling.repeat(
            job.request(),
            (redrawn, graph) ->
                report.study(new StarRanking(graph, ((Ranking) redrawn).stars()), job.run()));
    return samples == 0 ? Evaluation.NONE : report.evaluation(samples, job.names());
  }

  private boolean study(StarRanking redrawn, Run run) {
    Centralities found = Centralities.of(redrawn, run);
    if (run.isOver()) {
      return false;
    }
    stabilities.keySet().retainAll(found.values().keySet());
    stabilities.forEach(
        (measure, stability) -> stability.add(requireNonNull(found.values().get(measure))));
    return true;
  }

  private Evaluation evaluation(int samples, List<String> names) {
    SummaryEntries medians = new SummaryEntries();
    List<Series> boxes = new ArrayList<>();
    stabilities.forEach(
        (measure, stability) -> {
          boxes.add(Series.of(measure.key(), Arrays.stream(stability.coefficientsOfVariation())));
          medians.put(measure.key(), median(boxes.get(boxes.size() - 1)));
        });
    Chart chart =
        Chart.boxes(
            "robustness",
            "How ranks vary on resampled networks (lower is steadier)",
            "Coefficient of variation of a node's rank",
            boxes);
    SummaryEntries figures =
        new SummaryEntries().put("samples", samples).put("medianVariation", medians);
    return new Evaluation(
        new SummaryEntries().put("robustness", figures).toMap(),
        List.of(table(names)),
        chart.series().isEmpty() ? List.of() : List.of(sentence(samples, chart.series())),
        List.of(chart),
        Map.of(),
        samples);
  }

  private static String sentence(int samples, List<Series> variations) {
    String steadiestFirst =
        variations.stream()
            .sorted(Comparator.comparingDouble(RankRobustness::median))
            .map(series -> series.name() + " " + score(median(series)))
            .collect(joining(", "));
    return "Over %s, the median coefficient of variation of a node's rank is: %s."
        .formatted(count(samples, "resampled network"), steadiestFirst);
  }

  private static double median(Series series) {
    return Statistics.median(Arrays.stream(series.y()));
  }

  private ResultTable table(List<String> names) {
    ResultTable table =
        new ResultTable("robustness", names, nodes.length).with(Column.NODE, i -> nodes[i]);
    for (var entry : stabilities.entrySet()) {
      double[] means = entry.getValue().meanRanks();
      double[] variations = entry.getValue().coefficientsOfVariation();
      table =
          table
              .with(Column.measure(entry.getKey().key() + "_mean_rank"), i -> means[i])
              .with(Column.measure(entry.getKey().key() + "_variation"), i -> variations[i]);
    }
    return table;
  }
}
