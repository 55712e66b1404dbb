package corestar.analysis.evaluate;

import static corestar.analysis.report.Column.measure;
import static corestar.analysis.report.Column.whole;
import static corestar.numbers.Numbers.inWords;
import static corestar.numbers.Numbers.percent;
import static corestar.numbers.Numbers.score;

import corestar.analysis.Chart;
import corestar.analysis.Chart.Series;
import corestar.analysis.Evaluation;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.analysis.report.SummaryEntries;
import corestar.analysis.request.Job;
import corestar.evaluation.CatalogueScores;
import corestar.evaluation.ComplexRecovery;
import corestar.evaluation.KnownComplex;
import corestar.evaluation.Overlap;
import corestar.evaluation.Statistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Reports how many known complexes were found, and how exactly. */
final class ComplexReport {

  private static final List<SizeClass> SIZES =
      List.of(
          new SizeClass("3", 3, 3),
          new SizeClass("4–5", 4, 5),
          new SizeClass("6–10", 6, 10),
          new SizeClass("11 or more", 11, Integer.MAX_VALUE));

  private record SizeClass(String label, int least, int most) {
    boolean holds(KnownComplex complex) {
      return complex.nodes().length >= least && complex.nodes().length <= most;
    }
  }

  private ComplexReport() {}

  static Evaluation of(ComplexRecovery recovery, Optional<CatalogueScores> scores, Job job) {
    SummaryEntries figures = new SummaryEntries().put("complexes", recovery.eligible().size());
    return new Evaluation(
        figures.putAll(figures(recovery, scores).toMap()).toMap(),
        List.of(table(recovery, job.names())),
        scores.map(overall -> sentences(recovery, overall)).orElse(List.of()),
        recovery.eligible().isEmpty() ? List.of() : List.of(chart(recovery)));
  }

  /** Table 3 of Bruckner et al., and the measures that do not reward a large periphery. */
  static SummaryEntries figures(ComplexRecovery recovery, Optional<CatalogueScores> scores) {
    List<Overlap> detections = recovery.detections();
    SummaryEntries figures = new SummaryEntries().put("detected", detections.size());
    return scores.isEmpty()
        ? figures
        : figures
            .put("corePercent", meanAndMedian(detections, Overlap::corePercent))
            .put("compPercent", meanAndMedian(detections, Overlap::compPercent))
            .put("extraPercent", meanAndMedian(detections, Overlap::extraPercent))
            .put("precision", recovery.precision())
            .put("recall", recovery.recall())
            .put("matchingRatio", recovery.matchingRatio())
            .put("accuracy", scores.get().accuracy())
            .put("f1", scores.get().f1())
            .put("composite", scores.get().composite());
  }

  private static SummaryEntries meanAndMedian(
      List<Overlap> overlaps, ToDoubleFunction<Overlap> measure) {
    return new SummaryEntries()
        .put("mean", Statistics.mean(overlaps.stream().mapToDouble(measure)))
        .put("median", Statistics.median(overlaps.stream().mapToDouble(measure)));
  }

  private static List<String> sentences(ComplexRecovery recovery, CatalogueScores scores) {
    return List.of(
        "Detected %s of the %s known complexes that are large enough in this network."
            .formatted(inWords(recovery.detections().size()), inWords(recovery.eligible().size())),
        "By overlap, precision is %s, recall %s and the maximum matching ratio %s."
            .formatted(
                percent(recovery.precision()),
                percent(recovery.recall()),
                score(recovery.matchingRatio())),
        "F1 is %s, accuracy %s and the composite score %s of 3."
            .formatted(score(scores.f1()), score(scores.accuracy()), score(scores.composite())));
  }

  private static ResultTable table(ComplexRecovery recovery, List<String> names) {
    List<Optional<Overlap>> best = recovery.eligible().stream().map(recovery::best).toList();
    return ResultTable.of("complexes", names, recovery.eligible())
        .with(Column.text("complex"), KnownComplex::name)
        .with(whole("size"), KnownComplex::size)
        .with(whole("in_network"), complex -> complex.nodes().length)
        .table()
        .with(Column.flag("detected"), i -> best.get(i).filter(Overlap::isDetection).isPresent())
        .with(Column.CLUSTER, i -> best.get(i).map(o -> o.prediction().number()).orElse(null))
        .with(measure("overlap"), i -> best.get(i).map(Overlap::score).orElse(null))
        .with(measure("core_percent"), i -> best.get(i).map(Overlap::corePercent).orElse(null))
        .with(measure("comp_percent"), i -> best.get(i).map(Overlap::compPercent).orElse(null))
        .with(measure("extra_percent"), i -> best.get(i).map(Overlap::extraPercent).orElse(null))
        .with(Column.nodes("members"), i -> recovery.eligible().get(i).nodes());
  }

  private static Chart chart(ComplexRecovery recovery) {
    return new Chart(
        "complexes",
        "Known complexes that were found",
        Chart.Kind.BARS,
        "Proteins of the complex in the network",
        "Complexes",
        SIZES.stream().map(SizeClass::label).toList(),
        List.of(
            bySize("known", recovery, complex -> true),
            bySize(
                "detected",
                recovery,
                c -> recovery.best(c).filter(Overlap::isDetection).isPresent()),
            bySize("matched by overlap", recovery, recovery::isMatched)));
  }

  private static Series bySize(
      String name, ComplexRecovery recovery, Predicate<KnownComplex> test) {
    List<KnownComplex> counted = recovery.eligible().stream().filter(test).toList();
    return Series.of(
        name,
        SIZES.stream().mapToDouble(size -> (double) counted.stream().filter(size::holds).count()));
  }
}
