package corestar.result.present;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.complexes.ScoreReading;
import java.util.ArrayList;
import java.util.List;

/** How Find Complexes took the scores of a network, for the summary and the methods paragraph. */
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
    reading.selection().map(ScoreWords::of).ifPresent(sentences::add);
    sentences.add(
        switch (reading.scale()) {
          case UNIFORM -> "All interactions counted the same.";
          case PROPORTIONAL -> "Scores counted in proportion to the best one.";
          case RANKED -> "Scores counted by their rank, since they were negative or skewed.";
        });
    return sentences;
  }

  private static String of(ScoreReading.Selection selection) {
    return "The table scored nearly all pairs, so %s of its %s were kept: those that scored %s or better and were among the %s best of one of their two proteins."
        .formatted(
            inWords(selection.kept()),
            inWords(selection.listed()),
            inWords(selection.weakestScore()),
            inWords(selection.mostPartners()));
  }
}
