package corestar.evaluation.enrichment;

/**
 * The one-sided exact test of Fisher, in logarithms, so that p-values past 1e-308 stay in order.
 */
public final class Hypergeometric {
  private static final double NEGLIGIBLE = 1e-17;

  private final int population;
  private final double[] logFactorial;

  public Hypergeometric(int population) {
    this.population = population;
    this.logFactorial = new double[population + 1];
    for (int i = 2; i <= population; i++) {
      logFactorial[i] = logFactorial[i - 1] + Math.log(i);
    }
  }

  /** The logarithm of the chance that at least so many of those drawn are among the marked. */
  double logUpperTail(int hits, int marked, int drawn) {
    if (hits <= marked + drawn - population || hits <= 0) {
      return 0;
    }
    // Terms fall off away from the mean, so each tail is summed outwards from its inner end.
    return (long) hits * population > (long) marked * drawn
        ? logSum(hits, marked, drawn)
        : Math.log1p(-Math.exp(logSum(drawn - hits + 1, population - marked, drawn)));
  }

  private double logSum(int from, int marked, int drawn) {
    double sum = 0;
    double term = 1;
    for (int k = from; term > NEGLIGIBLE * sum; k++) {
      sum += term;
      term *= (double) (marked - k) * (drawn - k) / (k + 1) / (population - marked - drawn + k + 1);
    }
    return Math.log(sum)
        + logChoose(marked, from)
        + logChoose(population - marked, drawn - from)
        - logChoose(population, drawn);
  }

  /** The logarithm of the binomial coefficient, for n up to the population. */
  public double logChoose(int n, int k) {
    return logFactorial[n] - logFactorial[k] - logFactorial[n - k];
  }
}
