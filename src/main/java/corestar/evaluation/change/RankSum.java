package corestar.evaluation.change;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import corestar.evaluation.enrichment.Hypergeometric;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * The two-sided rank-sum test of Wilcoxon, Mann and Whitney, for a sample against the rest of a
 * population. It uses the normal approximation with the corrections for ties and continuity.
 *
 * <p>Where many values are equal, as when unchanged genes are given 0, the sum is far from normal,
 * and the approximation would make p-values too small by many powers of ten. Then the numbers of
 * ranks drawn below and above the largest tie get their exact hypergeometric distribution, and only
 * the sum given those numbers is taken as normal.
 */
final class RankSum {
  /** The share of the population in one tie from which the plain approximation fails. */
  private static final double HEAVY_TIE = 0.2;

  private static final double CONTINUITY = 0.5;

  private final Stratum all;
  private final Stratum below;
  private final Stratum tied;
  private final Stratum above;
  private final Hypergeometric combinations;

  /** Some ranks of the population. */
  private record Stratum(int size, double mean, double variance) {
    static Stratum of(DoubleStream stream) {
      double[] ranks = stream.toArray();
      double mean = DoubleStream.of(ranks).average().orElse(0);
      double variance =
          DoubleStream.of(ranks).map(r -> (r - mean) * (r - mean)).average().orElse(0);
      return new Stratum(ranks.length, mean, variance);
    }

    /** Of the sum of so many ranks, drawn without replacement. */
    double varianceOfSum(int drawn) {
      return size < 2 ? 0 : variance * drawn * (size - drawn) / (size - 1);
    }
  }

  /** Equal values have the mean of their ranks. */
  RankSum(double[] ranks) {
    double commonest =
        DoubleStream.of(ranks)
            .boxed()
            .collect(groupingBy(rank -> rank, TreeMap::new, counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(0.0);
    this.all = Stratum.of(DoubleStream.of(ranks));
    this.below = Stratum.of(DoubleStream.of(ranks).filter(rank -> rank < commonest));
    this.tied = Stratum.of(DoubleStream.of(ranks).filter(rank -> rank == commonest));
    this.above = Stratum.of(DoubleStream.of(ranks).filter(rank -> rank > commonest));
    this.combinations = new Hypergeometric(ranks.length);
  }

  /** From -1 if the sample has the lowest ranks to 1 if it has the highest. */
  double rankBiserial(double sum, int drawn) {
    return 2 * (sum - drawn * all.mean()) / drawn / (all.size() - drawn);
  }

  /** The chance that the sum of so many ranks lies as far from its mean, on either side. */
  double pValue(double sum, int drawn) {
    double distance = Math.abs(sum - drawn * all.mean());
    boolean isHeavy = tied.size() > 1 && tied.size() >= HEAVY_TIE * all.size();
    double p =
        isHeavy ? byStrata(distance, drawn) : 2 * reaching(distance, all.varianceOfSum(drawn));
    return Math.max(Double.MIN_NORMAL, Math.min(1, p));
  }

  private double byStrata(double distance, int drawn) {
    double p = 0;
    for (int low = 0; low <= Math.min(drawn, below.size()); low++) {
      int fewest = Math.max(0, drawn - low - tied.size());
      for (int high = fewest; high <= Math.min(drawn - low, above.size()); high++) {
        int equal = drawn - low - high;
        double logChance =
            combinations.logChoose(below.size(), low)
                + combinations.logChoose(tied.size(), equal)
                + combinations.logChoose(above.size(), high)
                - combinations.logChoose(all.size(), drawn);
        double shift =
            low * below.mean() + equal * tied.mean() + high * above.mean() - drawn * all.mean();
        double variance = below.varianceOfSum(low) + above.varianceOfSum(high);
        p +=
            Math.exp(logChance)
                * (reaching(distance - shift, variance) + reaching(distance + shift, variance));
      }
    }
    return p;
  }

  /** The chance that a sum is so far above its mean, or further. */
  private static double reaching(double distance, double variance) {
    if (variance == 0) {
      return distance < CONTINUITY ? 1 : 0;
    }
    return normalTail((distance - CONTINUITY) / Math.sqrt(variance));
  }

  /**
   * The upper tail of the standard normal distribution, to about twelve digits: by its power series
   * near the middle, and beyond by Laplace's continued fraction.
   */
  static double normalTail(double z) {
    if (z < 0) {
      return 1 - normalTail(-z);
    }
    double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    double nested = 0;
    for (int k = 40; k > 0; k--) {
      nested = z < 3 ? z * z / (2 * k + 1) * (1 + nested) : k / (z + nested);
    }
    return z < 3 ? 0.5 - density * z * (1 + nested) : density / (z + nested);
  }
}
