package corestar.editing;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * An instance in the form that solvers get, given the cost of some partition of it.
 *
 * <p>No cheaper partition edits a pair that weighs more than that cost. Such a weight is only a
 * constraint, so it is lowered to about twice the cost, where it no longer drowns the others in a
 * sum. Then all weights are divided by a unit that grows with them, so solvers see the same
 * instance at every scale. If the weights have a common divisor, that is the unit, and they become
 * whole.
 *
 * @param unit what a cost of 1 stands for in the original
 * @param heaviest the largest size of a finite weight, in that unit
 */
public record ScaledCosts(Costs costs, double unit, double heaviest) {
  /** In known costs. It is irrational, so that no weight is right at the cap at any scale. */
  static final double CAP = Math.sqrt(5);

  /** Weights may outgrow the best cost by this factor before they are lowered again. */
  private static final double MOST_EXCESS = 16;

  /** A divisor is sought down to this fraction of the lightest weight: four decimal places. */
  private static final int MOST_PARTS = 10_000;

  /** A score less a threshold can miss a multiple of their divisor by this share. */
  private static final double DECIMAL_NOISE = 1e-11;

  /** With more units than this in all, rounding in a bound would hide a difference of one. */
  private static final double MOST_UNITS = 1e13;

  /** Dropping so many of a weight's 53 bits removes the trace that a change of scale leaves. */
  private static final int NOISY_BITS = 16;

  /** Every partition that costs no more than the known cost keeps its cost, in the new unit. */
  public static ScaledCosts of(Costs original, double knownCost) {
    if (original.isUnit()) {
      return new ScaledCosts(original, 1, 1);
    }
    double[] sizes = original.weightSizes().toArray();
    double cap = Math.max(CAP * knownCost, Arrays.stream(sizes).min().orElse(1));
    double[] light = Arrays.stream(sizes).filter(size -> size <= cap).toArray();
    boolean whole = Arrays.stream(light).allMatch(Costs::isWhole);
    double total = Arrays.stream(sizes).map(size -> Math.min(size, cap)).sum();
    OptionalDouble divisor = whole ? wholeDivisor(light) : realDivisor(light, total);
    double typical = typicalEdge(original, cap);
    double unit = divisor.orElse(typical);
    DoubleUnaryOperator round = divisor.isPresent() ? Math::rint : ScaledCosts::withoutNoise;
    DoubleUnaryOperator scale =
        weight ->
            weight == 0 || Double.isInfinite(weight)
                ? weight
                : Math.copySign(
                    round.applyAsDouble(Math.min(cap, Math.abs(weight)) / unit), weight);
    Costs scaled = original.rescaled(scale, withoutNoise(typical / unit), whole);
    return new ScaledCosts(scaled, unit, scaled.weightSizes().max().orElse(0));
  }

  /** Whether a partition of this scaled cost calls for lowering the weights again. */
  boolean isTooHeavyFor(double cost) {
    return heaviest > MOST_EXCESS * cost;
  }

  /** The mean of the edges that can be deleted, and no less than an edge's share of the cost. */
  private static double typicalEdge(Costs costs, double cap) {
    double mean = costs.edgeWeights().filter(weight -> weight <= cap).average().orElse(cap);
    return Math.max(mean, cap / CAP / Math.max(1, costs.edges().edgeCount()));
  }

  private static OptionalDouble wholeDivisor(double[] sizes) {
    return Arrays.stream(sizes).reduce(ScaledCosts::greatestCommonDivisor);
  }

  private static double greatestCommonDivisor(double first, double second) {
    return second == 0 ? first : greatestCommonDivisor(second, first % second);
  }

  private static OptionalDouble realDivisor(double[] sizes, double total) {
    double lightest = Arrays.stream(sizes).min().orElseThrow();
    int parts = 1;
    for (double size : sizes) {
      int step = parts;
      while (parts <= MOST_PARTS && !isNearlyWhole(size / lightest * parts)) {
        parts += step;
      }
    }
    return parts <= MOST_PARTS && total / lightest * parts <= MOST_UNITS
        ? OptionalDouble.of(lightest / parts)
        : OptionalDouble.empty();
  }

  private static boolean isNearlyWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= DECIMAL_NOISE * value;
  }

  /** Stays above zero, so that an edge remains one. */
  private static double withoutNoise(double size) {
    long rounded = Double.doubleToLongBits(size) + (1L << (NOISY_BITS - 1));
    return Math.max(Double.MIN_NORMAL, Double.longBitsToDouble(rounded & -(1L << NOISY_BITS)));
  }
}
