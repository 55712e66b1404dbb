package corestar.result.revise;

import corestar.complexes.Significance;
import corestar.evaluation.Prediction;
import corestar.evaluation.change.ChangeAnalysis;
import corestar.evaluation.change.Changes;
import corestar.evaluation.change.Contrast;
import corestar.evaluation.enrichment.Enrichment;
import corestar.graph.InputException;
import corestar.naming.ComplexName;
import corestar.naming.ComplexNamer;
import corestar.naming.Names;
import corestar.naming.Vocabulary;
import corestar.result.AnalysisResult;
import corestar.result.Complexes;
import corestar.result.EditingOutcome;
import corestar.result.Interpretation;
import corestar.result.ProteinComplex;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Gives the complexes of a result their names, and compares the values of their members. */
public final class Annotating {
  private Annotating() {}

  /**
   * Names the complexes anew. A name that the user gave stays.
   *
   * @param background empty for the one that suits the network
   */
  public static AnalysisResult named(
      AnalysisResult result, Vocabulary vocabulary, Optional<Enrichment.Background> background) {
    Complexes complexes = complexesOf(result);
    Interpretation before = result.interpretation();
    Function<Complexes, Names> namer =
        some ->
            ComplexNamer.name(bestFirst(some), result.network().nodeCount(), vocabulary, background)
                .newOnlyIf(number -> isTrusted(some, number));
    Names names = namer.apply(complexes);
    Optional<Interpretation.Original> original =
        before
            .original()
            .map(
                uncorrected -> {
                  Complexes asFound = complexes.with(uncorrected.complexes());
                  Names theirs = namer.apply(asFound);
                  return new Interpretation.Original(
                      asFound.map(it -> named(it, theirs)).list(), uncorrected.edits(), theirs);
                });
    return result.with(
        complexes.map(it -> before.isRenamed(it.number()) ? it : named(it, names)),
        new Interpretation(
            names, before.contrasts(), before.changes(), before.corrections(), original));
  }

  /** Replaces the values that the result had. */
  public static AnalysisResult withValues(AnalysisResult result, List<Contrast> contrasts) {
    Complexes complexes = complexesOf(result);
    Interpretation before = result.interpretation();
    Changes changes =
        contrasts.isEmpty()
            ? Changes.NONE
            : ChangeAnalysis.compare(bestFirst(complexes), contrasts);
    return result.with(
        complexes,
        new Interpretation(
            before.names(), contrasts, changes, before.corrections(), before.original()));
  }

  static Complexes complexesOf(AnalysisResult result) {
    return result
        .complexes()
        .orElseThrow(() -> new InputException(result.analysis().title() + " gives no complexes"));
  }

  /** A complex that could be chance is not called new. The editing models make no such test. */
  private static boolean isTrusted(Complexes complexes, int number) {
    return complexes instanceof EditingOutcome
        || complexes.get(number).found().qValue().orElse(1) <= Significance.LEVEL;
  }

  private static List<Prediction> bestFirst(Complexes complexes) {
    return complexes.list().stream()
        .filter(complex -> complex.size() > 1)
        .sorted(Comparator.comparingInt(ProteinComplex::rank))
        .map(ProteinComplex::prediction)
        .toList();
  }

  private static ProteinComplex named(ProteinComplex complex, Names names) {
    return complex.named(names.of(complex.number()).map(ComplexName::text).orElse(""));
  }
}
