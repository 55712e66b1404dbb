package corestar.analysis.evaluate;

import static corestar.analysis.report.Column.measure;
import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static corestar.numbers.Numbers.score;
import static java.util.stream.Collectors.joining;

import corestar.analysis.Chart;
import corestar.analysis.Chart.Series;
import corestar.analysis.Evaluation;
import corestar.analysis.Option;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.analysis.report.SummaryEntries;
import corestar.analysis.request.Job;
import corestar.centrality.Star;
import corestar.centrality.StarRanking;
import corestar.centrality.measure.Centralities;
import corestar.centrality.measure.Measure;
import corestar.evaluation.References;
import corestar.evaluation.Retrieval;
import corestar.numbers.Numbers;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Reports how well each centrality finds essential proteins, as Vogiatzis and Camur do. */
final class EssentialReport {
  private static final int MOST_POINTS = 400;

  private final Centralities centralities;
  private final int ranked;
  private final boolean[] isEssential;
  private final int essentials;
  private final Map<Measure, Retrieval> retrievals = new EnumMap<>(Measure.class);

  private EssentialReport(Centralities centralities, References.Essentials known) {
    this.centralities = centralities;
    this.ranked = centralities.nodes().length;
    this.isEssential = new boolean[ranked];
    for (int i = 0; i < ranked; i++) {
      isEssential[i] = known.isEssential()[centralities.nodes()[i]];
    }
    this.essentials = (int) IntStream.range(0, ranked).filter(i -> isEssential[i]).count();
    if (essentials > 0 && essentials < ranked) {
      centralities
          .values()
          .forEach(
              (measure, values) -> retrievals.put(measure, new Retrieval(values, isEssential)));
    }
  }

  static Evaluation of(StarRanking ranking, References.Essentials known, Job job) {
    Run time = job.run().share(job.request().isSet(Option.RESAMPLE) ? 0.5 : 1);
    EssentialReport report = new EssentialReport(Centralities.of(ranking, time), known);
    report.warnings(ranking, time).forEach(job.run()::warn);
    SummaryEntries figures = new SummaryEntries().put("essential", report.essentials);
    Evaluation values =
        new Evaluation(figures.toMap(), List.of(report.values(job.names())), List.of(), List.of());
    return report.retrievals.isEmpty() ? values : values.and(report.curves());
  }

  private List<String> warnings(StarRanking ranking, Run time) {
    List<String> warnings = new ArrayList<>();
    if (!centralities.isComplete()) {
      String missing =
          Arrays.stream(Measure.values())
              .filter(measure -> !centralities.values().containsKey(measure))
              .map(Measure::key)
              .collect(joining(", "));
      String cause = time.isOver() ? "for lack of time" : "as the paths are too many to count";
      warnings.add("Left out " + cause + ": " + missing + ".");
    }
    if (retrievals.isEmpty()) {
      warnings.add(
          "%s of the ranked nodes are essential, so the centralities cannot be compared."
              .formatted(essentials == 0 ? "None" : "All"));
    } else if (!ranking.stars().stream().allMatch(Star::isProven)) {
      warnings.add("The evaluation ranks some nodes by a star centrality that is not proven.");
    }
    return warnings;
  }

  private ResultTable values(List<String> names) {
    ResultTable table =
        new ResultTable("centralities", names, ranked)
            .with(Column.NODE, i -> centralities.nodes()[i])
            .with(Column.flag("essential"), i -> isEssential[i]);
    for (var entry : centralities.values().entrySet()) {
      table =
          table.with(
              Column.decimal(entry.getKey().key()),
              i -> Numbers.singlePrecision(entry.getValue()[i]).doubleValue());
    }
    return table;
  }

  private Evaluation curves() {
    SummaryEntries figures =
        new SummaryEntries()
            .put("auc", byMeasure(Retrieval::auc))
            .put("top", byMeasure(retrieval -> retrieval.top(essentials)))
            .put("bottom", byMeasure(retrieval -> retrieval.bottom(essentials)));
    List<Chart> charts =
        List.of(
            roc(),
            ofEnd("top", "higher", Retrieval::top),
            ofEnd("bottom", "lower", Retrieval::bottom));
    return new Evaluation(figures.toMap(), List.of(points()), sentences(), charts);
  }

  private SummaryEntries byMeasure(ToDoubleFunction<Retrieval> figure) {
    SummaryEntries figures = new SummaryEntries();
    retrievals.forEach((measure, found) -> figures.put(measure.key(), figure.applyAsDouble(found)));
    return figures;
  }

  private List<String> sentences() {
    String areas =
        retrievals.entrySet().stream()
            .sorted(Comparator.comparingDouble(entry -> -entry.getValue().auc()))
            .map(entry -> entry.getKey().key() + " " + score(entry.getValue().auc()))
            .collect(joining(", "));
    return List.of(
        "Essential proteins are %s of %s."
            .formatted(inWords(essentials), count(ranked, "ranked node")),
        "How well each centrality finds them (area under the ROC curve; 0.5 is chance): "
            + areas
            + ".");
  }

  private ResultTable points() {
    ResultTable table =
        new ResultTable(ResultTable.ESSENTIAL_CURVES, List.of(), ranked)
            .with(Column.whole("k"), i -> i + 1);
    for (var entry : retrievals.entrySet()) {
      String key = entry.getKey().key();
      Retrieval found = entry.getValue();
      table =
          table
              .with(measure(key + "_top"), i -> found.top(i + 1))
              .with(measure(key + "_bottom"), i -> found.bottom(i + 1))
              .with(measure(key + "_false_positive_rate"), i -> found.falsePositiveRate(i + 1));
    }
    return table;
  }

  private Chart roc() {
    List<Series> series = new ArrayList<>();
    retrievals.forEach(
        (measure, found) -> {
          String name = measure.key() + " (" + score(found.auc()) + ")";
          series.add(
              new Series(name, upTo(ranked, found::falsePositiveRate), upTo(ranked, found::top)));
        });
    series.add(Series.chance(1, 1));
    return new Chart(
        "essential_roc",
        "ROC curves for essential proteins, with areas",
        Chart.Kind.LINES,
        "False positive rate",
        "True positive rate",
        List.of(),
        series);
  }

  /** As far as k equals the number of essential proteins, where a perfect ranking has them all. */
  private Chart ofEnd(String end, String better, BiFunction<Retrieval, Integer, Double> share) {
    double[] ks = upTo(essentials, k -> k);
    List<Series> series = new ArrayList<>();
    retrievals.forEach(
        (measure, found) ->
            series.add(
                new Series(measure.key(), ks, upTo(essentials, k -> share.apply(found, k)))));
    series.add(Series.chance(essentials, (double) essentials / ranked));
    return new Chart(
        "essential_" + end,
        "Essential proteins among the " + end + " k (" + better + " is better)",
        Chart.Kind.LINES,
        "k",
        "Share of all essential proteins",
        List.of(),
        series);
  }

  private static double[] upTo(int last, IntToDoubleFunction curve) {
    int steps = Math.min(last, MOST_POINTS);
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(step -> curve.applyAsDouble((int) ((long) step * last / steps)))
        .toArray();
  }
}
