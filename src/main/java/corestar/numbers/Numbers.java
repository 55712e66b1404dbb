package corestar.numbers;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Numbers as results show them, the same in every locale. */
public final class Numbers {
  private static final MathContext SIGNIFICANT = new MathContext(12);

  /** A looser bound says more about itself than about the answer. */
  private static final double LOOSEST_PERCENT = 10;

  private static final int MOST_LISTED = 8;
  private static final double SMALLEST_Q = 0.001;

  private Numbers() {}

  /** Without the noise of floating-point sums, and without a decimal point if it is whole. */
  public static Number tidy(double value) {
    if (value == (double) (long) value) {
      return (long) value;
    }
    double rounded = BigDecimal.valueOf(value).round(SIGNIFICANT).doubleValue();
    return rounded == (double) (long) rounded ? tidy(rounded) : Double.valueOf(rounded);
  }

  /** With the four decimals that an estimate deserves. */
  public static Number measured(double value) {
    return tidy(Math.round(1e4 * value) / 1e4);
  }

  /**
   * Such as "q = 0.013". It is rounded up, so that it never looks more significant than it is.
   *
   * @param atMost whether it is only an upper bound
   */
  public static String qValueInWords(double q, boolean atMost) {
    BigDecimal shown = BigDecimal.valueOf(q).round(new MathContext(2, RoundingMode.UP));
    return q < SMALLEST_Q
        ? "q < " + SMALLEST_Q
        : (atMost ? "q ≤ " : "q = ") + shown.stripTrailingZeros().toPlainString();
  }

  /** With four significant digits, however small it is. */
  public static double probability(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue();
  }

  /** The shortest decimal of single precision, so that sums in another order stay tied. */
  public static BigDecimal singlePrecision(double value) {
    return new BigDecimal(Float.toString((float) value));
  }

  /** As a sentence shows a score from 0 to 1. */
  public static String score(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }

  /** As a sentence shows a share from 0 to 1. */
  public static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  /** For sentences: thousands grouped, and no more digits than a reader wants. */
  public static String inWords(double value) {
    if (value != 0 && Math.abs(value) < 1e-6) {
      return String.format(Locale.ROOT, "%.1e", value);
    }
    if (value == Math.rint(value) || Math.abs(value) >= 10_000) {
      return String.format(Locale.ROOT, "%,.0f", value);
    }
    return BigDecimal.valueOf(value).round(new MathContext(5)).stripTrailingZeros().toPlainString();
  }

  /** Such as "1 cluster" or "1,200 clusters". */
  public static String count(long count, String noun) {
    return inWords((double) count)
        + " "
        + noun
        + (count == 1 ? "" : noun.endsWith("x") ? "es" : "s");
  }

  /** Such as "a, b, c", or of a long list its first items "and 12 more". */
  public static String firstFew(List<String> items) {
    String named = items.stream().limit(MOST_LISTED).collect(joining(", "));
    return items.size() > MOST_LISTED
        ? named + " and " + inWords(items.size() - MOST_LISTED) + " more"
        : named;
  }

  /** How far a cost can be from the optimum, rounded so that the claim stays true. */
  public static String gapInWords(double cost, double lowerBound) {
    if (lowerBound >= cost) {
      return "proven optimal";
    }
    double percent = 100 * (cost - lowerBound) / lowerBound;
    if (!isTellingBound(cost, lowerBound)) {
      return "best found, not proven";
    }
    double shown = percent < 0.1 ? Math.ceil(100 * percent) / 100 : Math.ceil(10 * percent) / 10;
    return "at most " + inWords(shown) + "% above optimal";
  }

  /** Whether a bound is close enough to say something about the answer. */
  public static boolean isTellingBound(double cost, double lowerBound) {
    return lowerBound >= cost
        || (lowerBound > 0 && 100 * (cost - lowerBound) / lowerBound <= LOOSEST_PERCENT);
  }

  /** Such as "costs 12 and is proven optimal". */
  public static String costInWords(double cost, double lowerBound) {
    if (lowerBound >= cost) {
      return "costs " + inWords(cost) + " and is proven optimal";
    }
    return "costs %s, and none costs less than %s (%s)"
        .formatted(
            costBeside(cost, lowerBound),
            boundBeside(cost, lowerBound),
            gapInWords(cost, lowerBound));
  }

  /** With digits enough to differ from its bound. */
  public static String costBeside(double cost, double lowerBound) {
    return rounded(cost, digitsToTellApart(cost, lowerBound), RoundingMode.HALF_UP);
  }

  /** Rounded down, so that it stays a bound. */
  public static String boundBeside(double cost, double lowerBound) {
    return rounded(lowerBound, digitsToTellApart(cost, lowerBound), RoundingMode.FLOOR);
  }

  private static int digitsToTellApart(double cost, double lowerBound) {
    int digits = 5;
    while (digits < SIGNIFICANT.getPrecision()
        && cost - lowerBound < cost * Math.pow(10, 1.0 - digits)) {
      digits++;
    }
    return digits;
  }

  private static String rounded(double value, int digits, RoundingMode mode) {
    BigDecimal exact = BigDecimal.valueOf(value);
    int decimals = Math.max(0, digits - (exact.precision() - exact.scale()));
    BigDecimal shown = exact.setScale(decimals, mode).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, shown.scale()) + "f", shown);
  }
}
