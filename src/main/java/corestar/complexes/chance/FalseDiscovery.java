package corestar.complexes.chance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The strengths of the complexes in random copies of a network, and the q-values that follow.
 *
 * <p>If T real complexes and D complexes of R copies reach a strength, the false discovery rate
 * there is estimated as (D + 1) / (R T). The added one keeps a network that is itself random from
 * having a significant complex more often than the level says. A complex's q-value is the least
 * such rate at its own strength or below.
 */
public final class FalseDiscovery {
  /** Complexes of the same shape must tie, in whatever order their pairs were added up. */
  private static final double ROUNDING = 1e-9;

  private final List<double[]> strengthsOfCopies = new ArrayList<>();

  public void addCopy(double[] strengths) {
    strengthsOfCopies.add(strengths);
  }

  public int copies() {
    return strengthsOfCopies.size();
  }

  /** For descending strengths. Without any copy, all are 1. */
  public double[] qValues(double[] strengths) {
    double[] chance = strengthsOfCopies.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    double[] qValues = new double[strengths.length];
    double least = 1;
    int weaker = 0;
    for (int i = strengths.length - 1; i >= 0; i--) {
      while (weaker < chance.length && chance[weaker] < strengths[i] - ROUNDING) {
        weaker++;
      }
      least = Math.min(least, (chance.length - weaker + 1.0) / ((double) copies() * (i + 1)));
      qValues[i] = least;
    }
    return qValues;
  }

  /** Whether no copy has a complex as strong. */
  public boolean beatsAll(double strength) {
    return strengthsOfCopies.stream()
        .flatMapToDouble(Arrays::stream)
        .allMatch(chance -> chance < strength - ROUNDING);
  }
}
