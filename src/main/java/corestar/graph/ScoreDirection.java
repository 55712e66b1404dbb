package corestar.graph;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Which scores are the better ones: the higher, as of a confidence, or the lower, as of a p-value.
 */
public enum ScoreDirection {
  HIGHER,
  LOWER;

  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]++|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern ERROR_RATE =
      Pattern.compile(
          "^pep$|^(adj |adjusted )?[pq]( adj\\w*+)?$|(^| )((adj|adjusted|corr|raw)?[pq] ?val(ue)?s?\\w*+|[pq]adj\\w*+|adjp|[bl]?fdr|fwer"
              + "|false discovery rate|bonferroni|benjamini)( |$)");
  private static final Pattern PENALTY =
      Pattern.compile(
          "(^| )(e ?val(ue)?s?|dist|distances?|dissimilarity|rank|i?pae|costs?|penalty|error|rmsd"
              + "|energy|resistance|kd|ic50)( |$)");
  private static final Pattern INVERTED =
      Pattern.compile("^1 |(^| )(neg|minus|[nm])?(log|ln( |$))");

  /**
   * What the user stated, as "higher" or "lower", or else what the name of the scores suggests.
   *
   * @throws InputException for any other word
   */
  public static ScoreDirection of(Optional<String> stated, String column) {
    if (stated.isEmpty()) {
      return namesErrorRate(column) || names(PENALTY, column) ? LOWER : HIGHER;
    }
    return Arrays.stream(values())
        .filter(direction -> direction.name().equalsIgnoreCase(stated.get()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "Better scores are higher or lower, not \"" + stated.get() + "\""));
  }

  /**
   * Whether a name is that of a p-value, q-value or false discovery rate, and not of its logarithm.
   */
  public static boolean namesErrorRate(String column) {
    return names(ERROR_RATE, column);
  }

  /** Why the name of a network's scores does not settle their direction; empty if it does. */
  public static Optional<String> doubtAbout(String column, Network network) {
    double lowest = network.lowestScore();
    double highest = network.highestScore();
    if (namesErrorRate(column) && (lowest < 0 || highest > 1)) {
      return Optional.of("is named like a p-value, but does not stay between 0 and 1");
    }
    if (column.equalsIgnoreCase("p") && lowest < highest) {
      return Optional.of("could be a p-value or a probability");
    }
    boolean logarithm =
        column.toLowerCase(Locale.ROOT).contains("log") && lowest < 0 && highest <= 0;
    return logarithm
        ? Optional.of("could be the logarithm of a p-value or of a probability")
        : Optional.empty();
  }

  /** False if there is no score. */
  public boolean passes(double score, double threshold) {
    return this == HIGHER ? score >= threshold : score <= threshold;
  }

  /** Of two scores, either of which may be NaN for none. */
  double better(double one, double other) {
    return Double.isNaN(one) || passes(other, one) ? other : one;
  }

  /**
   * A score as a confidence, of which more is better. A higher score is one already. A p-value
   * becomes x / (1 + x) with x = -log10 p, so that 1, 0.05, 0.0001 and 0 give 0, 0.57, 0.8 and 1:
   * orders of magnitude count, yet one tiny value does not dwarf the rest.
   *
   * @param lowest with {@code highest}, the range that is scaled to that of a p-value
   */
  double confidence(double score, double lowest, double highest) {
    if (this == HIGHER) {
      return score;
    }
    double p = Math.max(0, Math.min(1, (score - lowest) / (highest - lowest)));
    return 1 - 1 / (1 - Math.log10(p));
  }

  private static boolean names(Pattern kind, String column) {
    String words = WORD_BREAK.matcher(column).replaceAll(" ").toLowerCase(Locale.ROOT);
    return kind.matcher(words).find() && !INVERTED.matcher(words).find();
  }
}
