package corestar.analysis.evaluate;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static corestar.numbers.Numbers.percent;

import corestar.analysis.Chart;
import corestar.analysis.Chart.Series;
import corestar.analysis.Evaluation;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.analysis.report.SummaryEntries;
import corestar.analysis.request.Job;
import corestar.evaluation.Prediction;
import corestar.evaluation.Statistics;
import corestar.evaluation.robustness.ClusterStability;
import corestar.result.Complexes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reports how often each node keeps its role and its cluster mates on resampled networks. */
final class ClusterRobustness {
  /** The mean Jaccard index from which a cluster is called stable. */
  private static final double STABLE = 0.75;

  private final List<String> names;
  private final ClusterStability stability;

  private ClusterRobustness(List<Prediction> found, List<String> names) {
    this.names = names;
    this.stability = new ClusterStability(names.size(), found);
  }

  static Evaluation of(List<Prediction> found, Resampling resampling, Job job) {
    ClusterRobustness report = new ClusterRobustness(found, job.names());
    int samples =
        resampling.repeat(
            job.request().withoutProof(),
            (redrawn, graph) ->
                report.stability.add(((Complexes) redrawn).predictions(), job.run()));
    return samples == 0 ? Evaluation.NONE : report.evaluation(samples);
  }

  private Evaluation evaluation(int samples) {
    double role = Statistics.mean(nodes().mapToDouble(stability::keepsRole));
    double mates = Statistics.mean(nodes().mapToDouble(stability::keepsMates));
    int stable = (int) clusters().filter(i -> stability.stability(i) >= STABLE).count();
    SummaryEntries figures =
        new SummaryEntries()
            .put("samples", samples)
            .put("keepsRole", role)
            .put("keepsMates", mates)
            .put("stableClusters", stable);
    List<String> sentences = new ArrayList<>();
    if (!Double.isNaN(mates)) {
      sentences.add(
          "Over %s, a node keeps its role %s of the time, and %s of its cluster mates."
              .formatted(count(samples, "resampled network"), percent(role), percent(mates)));
      sentences.add(
          "Stable, with a mean Jaccard index of at least %s: %s of %s."
              .formatted(inWords(STABLE), inWords(stable), count(clusters().count(), "cluster")));
    }
    return new Evaluation(
        new SummaryEntries().put("robustness", figures).toMap(),
        tables(),
        sentences,
        List.of(chart()),
        Map.of(),
        samples);
  }

  private List<ResultTable> tables() {
    return List.of(
        new ResultTable("robustness", names, names.size())
            .with(Column.NODE, v -> v)
            .with(Column.IS_CORE, stability::isCore)
            .with(Column.measure("keeps_role"), stability::keepsRole)
            .with(Column.measure("keeps_mates"), stability::keepsMates),
        ResultTable.of("cluster_robustness", names, stability.predictions())
            .with(Column.CLUSTER, Prediction::number)
            .with(Column.whole("size"), Prediction::size)
            .table()
            .with(Column.measure("stability"), stability::stability));
  }

  private Chart chart() {
    return Chart.boxes(
        "robustness",
        "What nodes keep on resampled networks",
        "Share kept",
        List.of(
            Series.of("core: role", inRole(true, stability::keepsRole)),
            Series.of("core: mates", inRole(true, stability::keepsMates)),
            Series.of("periphery: role", inRole(false, stability::keepsRole)),
            Series.of("periphery: mates", inRole(false, stability::keepsMates))));
  }

  private DoubleStream inRole(boolean core, IntToDoubleFunction share) {
    return nodes().filter(v -> stability.isCore(v) == core).mapToDouble(share);
  }

  private IntStream nodes() {
    return IntStream.range(0, names.size());
  }

  private IntStream clusters() {
    return IntStream.range(0, stability.predictions().size());
  }
}
