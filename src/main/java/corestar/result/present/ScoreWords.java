package corestar.result.present;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.complexes.ScoreReading;
import corestar.complexes.ScoreScale;
import corestar.complexes.Significance;
import java.util.ArrayList;
import java.util.List;

/**
 * How Find Complexes took the scores and judged chance, for the summary and the methods paragraph.
 */
public final class ScoreWords {
  private ScoreWords() {}

  public static List<String> of(ScoreReading reading) {
    List<String> sentences = new ArrayList<>();
    if (reading.zeros() > 0) {
      sentences.add(
          "A score of 0 was no evidence, which left out %s."
              .formatted(count(reading.zeros(), "pair")));
    }
    if (reading.negatives() > 0) {
      sentences.add(
          "Negative correlations were no evidence, which left out %s."
              .formatted(count(reading.negatives(), "pair")));
    }
    if (reading.absolute()) {
      sentences.add("Negative scores counted by their absolute value.");
    }
    sentences.add(reading.selection().map(ScoreWords::of).orElse(of(reading.scale())));
    return sentences;
  }

  /** What the q-values compare, or why there are none. */
  public static String of(Significance significance) {
    return switch (significance.basis()) {
      case REWIRED ->
          "The q-values compare them with the complexes of %s, in which every protein keeps its number of partners."
              .formatted(count(significance.copies(), "rewired network"));
      case UNION_OF_CLIQUES ->
          "No q-value can be given: the network is made of cliques, as when all preys of a pull-down are joined, and random pull-downs would give such complexes too.";
      case NONE_FITS ->
          "No q-value can be given: the scores look like correlations or other similarities, which form clusters even in pure noise.";
      case NOT_ASSESSED -> "The run was stopped before significance was assessed.";
      case NOT_NEEDED -> "No random network was searched to compare them with.";
    };
  }

  private static String of(ScoreScale scale) {
    return switch (scale) {
      case UNIFORM -> "All interactions counted the same.";
      case PROPORTIONAL -> "Scores counted in proportion to the best one.";
      case RANKED -> "Scores counted by their rank, since they were negative or skewed.";
    };
  }

  private static String of(ScoreReading.Selection selection) {
    return "The table scored weak pairs too, so %s of its %s were kept: of those that scored %s or better%s, the ones that were not faint beside their proteins' best and whose proteins shared a third of their partners. They counted by how far they passed that score."
        .formatted(
            inWords(selection.kept()),
            inWords(selection.listed()),
            inWords(selection.weakestScore()),
            selection.mostPartners() == 0
                ? ""
                : " and were among the %s best of either protein"
                    .formatted(inWords(selection.mostPartners())));
  }
}
