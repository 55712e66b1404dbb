package corestar.result.revise;

import static java.util.stream.Collectors.toSet;

import corestar.evaluation.change.Changes;
import corestar.graph.InputException;
import corestar.naming.ComplexName;
import corestar.naming.Names;
import corestar.result.AnalysisResult;
import corestar.result.Complexes;
import corestar.result.Correction;
import corestar.result.FindOutcome;
import corestar.result.Interpretation;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Applies a user's corrections. A complex whose members change is rated again, and loses what was
 * tested on its old members: its q-value, and the evidence for its name.
 */
public final class Corrections {
  private Corrections() {}

  /**
   * The result after one more correction.
   *
   * @throws InputException if the correction does not fit the result
   */
  public static AnalysisResult apply(AnalysisResult result, Correction correction) {
    Complexes before = Annotating.complexesOf(result);
    Interpretation was = result.interpretation();
    Interpretation.Original original =
        was.original()
            .orElse(new Interpretation.Original(before.list(), before.edits(), was.names()));
    List<Correction> corrections =
        Stream.concat(was.corrections().stream(), Stream.of(correction)).toList();
    Complexes after = corrected(result, correction, nextNumber(original, was.corrections()));
    Set<Integer> intact = after.list().stream().map(ProteinComplex::number).collect(toSet());
    List<ComplexName> stillTrue =
        was.names().complexes().stream()
            .filter(name -> intact.contains(name.cluster()))
            .filter(
                name -> !(correction.changesMembers() && name.cluster() == correction.cluster()))
            .toList();
    Names names = new Names(stillTrue, was.names().sources(), was.names().background());
    return withChangesAnew(result, after, names, corrections, Optional.of(original));
  }

  /** The result as it was found. It keeps its names and values. */
  public static AnalysisResult reset(AnalysisResult result) {
    return result
        .interpretation()
        .original()
        .map(
            original -> {
              Complexes asFound =
                  Annotating.complexesOf(result).with(original.complexes(), original.edits());
              return withChangesAnew(
                  result, asFound, original.names(), List.of(), Optional.empty());
            })
        .orElse(result);
  }

  /** The numbers of the hidden complexes. */
  public static List<Integer> hidden(AnalysisResult result) {
    return result.interpretation().corrections().stream()
        .filter(Correction.Hide.class::isInstance)
        .map(Correction::cluster)
        .toList();
  }

  /**
   * The result with every correction but the hiding of one complex.
   *
   * @throws InputException if that complex is not hidden
   */
  public static AnalysisResult showAgain(AnalysisResult result, int cluster) {
    List<Correction> others = new ArrayList<>(result.interpretation().corrections());
    if (!others.remove(new Correction.Hide(cluster))) {
      throw new InputException("Complex " + cluster + " is not hidden");
    }
    AnalysisResult replayed = reset(result);
    for (Correction correction : others) {
      replayed = apply(replayed, correction);
    }
    return replayed;
  }

  private static Complexes corrected(AnalysisResult result, Correction correction, int nextNumber) {
    Complexes complexes = Annotating.complexesOf(result);
    ProteinComplex target = complexes.get(correction.cluster());
    if (correction instanceof Correction.Rename rename) {
      return complexes.map(
          it -> it.number() == target.number() ? it.named(rename.name().strip()) : it);
    }
    if (complexes instanceof FindOutcome found) {
      return new Regrouping(found, result.network().labels()).apply(correction, nextNumber);
    }
    if (correction.changesMembers()) {
      throw new InputException(
          "The clusters of %s are the solution that its cost and bound speak of, so they can only be renamed or hidden. To change members, use Find Complexes"
              .formatted(result.analysis().title().toLowerCase(Locale.ROOT)));
    }
    return complexes.with(
        complexes.list().stream().filter(it -> it.number() != target.number()).toList());
  }

  /** The number of a hidden or merged complex is never used again. */
  private static int nextNumber(Interpretation.Original original, List<Correction> corrections) {
    int highest =
        original.complexes().stream().mapToInt(ProteinComplex::number).reduce(0, Math::max);
    return highest
        + 1
        + (int) corrections.stream().filter(Correction.TakePart.class::isInstance).count();
  }

  private static AnalysisResult withChangesAnew(
      AnalysisResult result,
      Complexes complexes,
      Names names,
      List<Correction> corrections,
      Optional<Interpretation.Original> original) {
    Interpretation interpretation =
        new Interpretation(names, List.of(), Changes.NONE, corrections, original);
    return Annotating.withValues(
        result.with(complexes, interpretation), result.interpretation().contrasts());
  }
}
