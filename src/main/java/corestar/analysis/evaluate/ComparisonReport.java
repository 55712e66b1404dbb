package corestar.analysis.evaluate;

import static corestar.analysis.report.Column.decimal;
import static corestar.analysis.report.Column.measure;
import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static corestar.numbers.Numbers.score;

import corestar.analysis.Chart;
import corestar.analysis.Chart.Series;
import corestar.analysis.Evaluation;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.analysis.report.SummaryEntries;
import corestar.analysis.request.Job;
import corestar.analysis.run.CompareAnswer;
import corestar.analysis.run.CompareAnswer.Contender;
import corestar.evaluation.CatalogueScores;
import corestar.evaluation.Coherence.Scores;
import corestar.evaluation.ComplexRecovery;
import corestar.evaluation.Overlap;
import corestar.evaluation.Prediction;
import corestar.evaluation.Statistics;
import corestar.numbers.Numbers;
import corestar.result.EditingOutcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Reports several methods side by side, like Tables 2 and 3 of Bruckner et al. */
final class ComparisonReport {
  private static final Column<String> METHOD = Column.text("method");

  /** A method with all that was measured of it. What was not measured is NaN. */
  private record Entrant(Contender method, Assessment assessment) {
    double solved(ToDoubleFunction<EditingOutcome> figure) {
      return method.solution().map(figure::applyAsDouble).orElse(Double.NaN);
    }

    double meanSize(Function<Prediction, int[]> part) {
      return Statistics.mean(method.nontrivial().stream().mapToDouble(c -> part.apply(c).length));
    }

    double coherence(ToDoubleFunction<Scores> part) {
      return assessment.coherence().map(found -> found.mean(part)).orElse(Double.NaN);
    }

    double detected() {
      return assessment.recovery().map(r -> (double) r.detections().size()).orElse(Double.NaN);
    }

    double recovered(ToDoubleFunction<ComplexRecovery> figure) {
      return assessment
          .recovery()
          .filter(found -> !found.eligible().isEmpty())
          .map(figure::applyAsDouble)
          .orElse(Double.NaN);
    }

    double scored(ToDoubleFunction<CatalogueScores> figure) {
      return assessment.scores().map(figure::applyAsDouble).orElse(Double.NaN);
    }

    DoubleStream detections(ToDoubleFunction<Overlap> figure) {
      return assessment.recovery().stream()
          .flatMap(r -> r.detections().stream())
          .mapToDouble(figure);
    }
  }

  private final List<Entrant> rows = new ArrayList<>();

  private ComparisonReport(CompareAnswer answer, Job job) {
    for (Contender method : answer.contenders()) {
      Assessment assessment = Assessment.of(method.predictions(), job);
      rows.add(new Entrant(method, assessment));
    }
  }

  static Evaluation of(CompareAnswer answer, Job job) {
    ComparisonReport report = new ComparisonReport(answer, job);
    SummaryEntries figures = new SummaryEntries();
    report.eligible().ifPresent(count -> figures.put("complexes", count));
    SummaryEntries methods = new SummaryEntries();
    report.rows.forEach(row -> methods.put(row.method.key(), figures(row)));
    return new Evaluation(
        figures.put("methods", methods).toMap(),
        List.of(report.table(), report.clusters(job.names())),
        report.rows.stream().map(ComparisonReport::sentence).toList(),
        report.charts());
  }

  private static SummaryEntries figures(Entrant row) {
    Contender method = row.method;
    SummaryEntries figures = new SummaryEntries().putAll(method.parameters());
    method
        .solution()
        .ifPresent(
            solution ->
                figures
                    .put("status", solution.isOptimal() ? "optimal" : "feasible")
                    .putAll(Map.of("cost", Numbers.tidy(solution.cost())))
                    .putAll(Map.of("lowerBound", Numbers.tidy(solution.lowerBound()))));

    figures
        .put("clusters", method.nontrivial().size())
        .put("meanCoreSize", row.meanSize(Prediction::core))
        .put("meanPeripherySize", row.meanSize(Prediction::periphery));
    row.assessment
        .coherence()
        .ifPresent(found -> figures.put("coherence", CoherenceReport.figures(found)));
    row.assessment
        .recovery()
        .ifPresent(
            found -> figures.putAll(ComplexReport.figures(found, row.assessment.scores()).toMap()));
    return figures;
  }

  private Optional<Integer> eligible() {
    return rows.get(0).assessment.recovery().map(found -> found.eligible().size());
  }

  private static String sentence(Entrant row) {
    List<String> parts = new ArrayList<>(List.of(count(row.method.nontrivial().size(), "cluster")));
    row.assessment
        .recovery()
        .ifPresent(
            found -> {
              parts.add(
                  "%s of %s complexes detected"
                      .formatted(
                          inWords(found.detections().size()), inWords(found.eligible().size())));
              parts.add(
                  "matching ratio " + score(height(row.recovered(ComplexRecovery::matchingRatio))));
            });
    row.assessment
        .scores()
        .ifPresent(scores -> parts.add("composite score " + score(height(scores.composite()))));
    if (!Double.isNaN(row.coherence(Scores::cluster))) {
      parts.add("GO coherence " + score(height(row.coherence(Scores::cluster))));
    }
    return row.method.label() + ": " + String.join(", ", parts) + ".";
  }

  /** Without the columns that no method has a value for. */
  private ResultTable table() {
    Map<Column<Double>, ToDoubleFunction<Entrant>> columns = new LinkedHashMap<>();
    columns.put(decimal("cost"), row -> row.solved(EditingOutcome::cost));
    columns.put(decimal("lower_bound"), row -> row.solved(EditingOutcome::lowerBound));
    columns.put(decimal("clusters"), row -> row.method.nontrivial().size());
    columns.put(measure("mean_core_size"), row -> row.meanSize(Prediction::core));
    columns.put(measure("mean_periphery_size"), row -> row.meanSize(Prediction::periphery));
    columns.put(measure("coherence"), row -> row.coherence(Scores::cluster));
    columns.put(measure("core_coherence"), row -> row.coherence(Scores::core));
    columns.put(measure("periphery_coherence"), row -> row.coherence(Scores::periphery));
    columns.put(decimal("detected"), Entrant::detected);
    putMeanAndMedian(columns, "core_percent", Overlap::corePercent);
    putMeanAndMedian(columns, "comp_percent", Overlap::compPercent);
    putMeanAndMedian(columns, "extra_percent", Overlap::extraPercent);
    columns.put(measure("precision"), row -> row.recovered(ComplexRecovery::precision));
    columns.put(measure("recall"), row -> row.recovered(ComplexRecovery::recall));
    columns.put(measure("matching_ratio"), row -> row.recovered(ComplexRecovery::matchingRatio));
    columns.put(measure("accuracy"), row -> row.scored(CatalogueScores::accuracy));
    columns.put(measure("f1"), row -> row.scored(CatalogueScores::f1));
    columns.put(measure("composite"), row -> row.scored(CatalogueScores::composite));
    columns.values().removeIf(figure -> rows.stream().mapToDouble(figure).allMatch(Double::isNaN));
    var table = ResultTable.of("comparison", List.of(), rows).with(METHOD, row -> row.method.key());
    for (var column : columns.entrySet()) {
      table = table.with(column.getKey(), column.getValue()::applyAsDouble);
    }
    return table.table();
  }

  private static void putMeanAndMedian(
      Map<Column<Double>, ToDoubleFunction<Entrant>> columns,
      String name,
      ToDoubleFunction<Overlap> figure) {
    columns.put(measure(name + "_mean"), row -> Statistics.mean(row.detections(figure)));
    columns.put(measure(name + "_median"), row -> Statistics.median(row.detections(figure)));
  }

  private ResultTable clusters(List<String> nodes) {
    record Entry(String method, Prediction cluster, String name) {}
    List<Entry> entries = new ArrayList<>();
    for (Entrant row : rows) {
      Map<Integer, String> names =
          row.assessment.recovery().map(ComplexRecovery::names).orElse(Map.of());
      for (Prediction cluster : row.method.nontrivial()) {
        entries.add(new Entry(row.method.key(), cluster, names.getOrDefault(cluster.number(), "")));
      }
    }
    return ResultTable.of("comparison_clusters", nodes, entries)
        .with(METHOD, Entry::method)
        .with(Column.CLUSTER, entry -> entry.cluster.number())
        .with(Column.NAME, Entry::name)
        .with(Column.CORE, entry -> entry.cluster.core())
        .with(Column.PERIPHERY, entry -> entry.cluster.periphery())
        .table();
  }

  private List<Chart> charts() {
    List<Chart> charts = new ArrayList<>();
    if (eligible().orElse(0) > 0) {
      double eligible = eligible().orElseThrow();
      charts.add(
          bars(
              "complexes",
              "Known complexes found by each method",
              "Share",
              Series.of("detected", rows.stream().mapToDouble(row -> row.detected() / eligible)),
              series("precision", row -> row.recovered(ComplexRecovery::precision)),
              series("recall", row -> row.recovered(ComplexRecovery::recall)),
              series("matching ratio", row -> row.recovered(ComplexRecovery::matchingRatio))));
    }
    if (rows.stream().allMatch(row -> row.assessment.coherence().isPresent())) {
      charts.add(
          bars(
              "coherence",
              "GO coherence of each method's clusters",
              CoherenceReport.AXIS,
              series("cluster", row -> row.coherence(Scores::cluster)),
              series("core", row -> row.coherence(Scores::core)),
              series("periphery", row -> row.coherence(Scores::periphery))));
    }
    charts.add(
        bars(
            "sizes",
            "Size of each method's clusters",
            "Mean number of nodes",
            series("core", row -> row.meanSize(Prediction::core)),
            series("periphery", row -> row.meanSize(Prediction::periphery))));
    return charts;
  }

  private Chart bars(String name, String title, String yLabel, Series... series) {
    List<String> methods = rows.stream().map(row -> row.method.label()).toList();
    return new Chart(
        "comparison_" + name, title, Chart.Kind.BARS, "Method", yLabel, methods, List.of(series));
  }

  private Series series(String name, ToDoubleFunction<Entrant> value) {
    return Series.of(name, rows.stream().mapToDouble(value).map(ComparisonReport::height));
  }

  /** As the table has it; a bar without a value has no height. */
  private static double height(double value) {
    return Double.isNaN(value) ? 0 : Numbers.measured(value).doubleValue();
  }
}
