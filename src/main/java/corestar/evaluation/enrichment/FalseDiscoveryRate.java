package corestar.evaluation.enrichment;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The correction of Benjamini and Hochberg (1995), in logarithms. */
public final class FalseDiscoveryRate {
  private FalseDiscoveryRate() {}

  /**
   * The corrected values, in the order given.
   *
   * @param tests how many were made; those that are not given count with a p-value of 1
   */
  public static double[] logQ(double[] logP, int tests) {
    List<Integer> ascending =
        IntStream.range(0, logP.length)
            .boxed()
            .sorted(Comparator.comparingDouble(test -> logP[test]))
            .toList();
    double[] logQ = new double[logP.length];
    double least = 0;
    for (int rank = logP.length; rank > 0; rank--) {
      int test = ascending.get(rank - 1);
      least = Math.min(least, logP[test] + Math.log((double) tests / rank));
      logQ[test] = least;
    }
    return logQ;
  }
}
