package corestar.analysis.evaluate;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static corestar.numbers.Numbers.score;

import corestar.analysis.Chart;
import corestar.analysis.Chart.Series;
import corestar.analysis.Evaluation;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.analysis.report.SummaryEntries;
import corestar.evaluation.Coherence;
import corestar.evaluation.Coherence.Scores;
import java.util.ArrayList;
import java.util.List;

/** Reports how alike the biological processes within clusters, cores and peripheries are. */
final class CoherenceReport {
  static final String AXIS = "Mean similarity of biological processes";

  private CoherenceReport() {}

  static Evaluation of(Coherence coherence) {
    List<Scores> clusters = coherence.clusters();
    List<Series> boxes =
        List.of(
            Series.of("cluster", clusters.stream().mapToDouble(Scores::cluster)),
            Series.of("core", clusters.stream().mapToDouble(Scores::core)),
            Series.of("periphery", clusters.stream().mapToDouble(Scores::periphery)));
    return new Evaluation(
        new SummaryEntries().put("coherence", figures(coherence)).toMap(),
        List.of(table(clusters)),
        sentences(coherence),
        List.of(Chart.boxes("coherence", "GO coherence of the clusters", AXIS, boxes)));
  }

  static SummaryEntries figures(Coherence coherence) {
    return new SummaryEntries()
        .put("cluster", coherence.mean(Scores::cluster))
        .put("core", coherence.mean(Scores::core))
        .put("periphery", coherence.mean(Scores::periphery))
        .put("background", coherence.background())
        .put("comparedClusters", coherence.comparable().size())
        .put("coreAbovePeriphery", coreAbovePeriphery(coherence));
  }

  private static List<String> sentences(Coherence coherence) {
    if (Double.isNaN(coherence.mean(Scores::cluster))) {
      return List.of("No cluster of three nodes or more has two with a known biological process.");
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "GO coherence is %s within clusters, against %s for random pairs of the network."
            .formatted(score(coherence.mean(Scores::cluster)), score(coherence.background())));
    if (!coherence.comparable().isEmpty()) {
      sentences.add(
          "It is %s in cores and %s in peripheries, and higher in the core for %s of %s with both."
              .formatted(
                  score(coherence.mean(Scores::core)),
                  score(coherence.mean(Scores::periphery)),
                  inWords(coreAbovePeriphery(coherence)),
                  count(coherence.comparable().size(), "cluster")));
    }
    return sentences;
  }

  private static int coreAbovePeriphery(Coherence coherence) {
    return (int) coherence.comparable().stream().filter(s -> s.core() > s.periphery()).count();
  }

  private static ResultTable table(List<Scores> clusters) {
    return ResultTable.of(ResultTable.COHERENCE, List.of(), clusters)
        .with(Column.CLUSTER, scores -> scores.prediction().number())
        .with(Column.measure("coherence"), Scores::cluster)
        .with(Column.measure("core_coherence"), Scores::core)
        .with(Column.measure("periphery_coherence"), Scores::periphery)
        .table();
  }
}
