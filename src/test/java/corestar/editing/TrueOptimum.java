package corestar.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;

/**
 * The least cost by trying all subsets. It only adds, so it is accurate however far apart the
 * weights are, and exact if they are whole.
 *
 * @param slack what {@link Precision} allows an optimal answer to be above it
 */
public record TrueOptimum(double cost, double slack) {
  public static TrueOptimum of(Model model, Costs costs) {
    int n = costs.nodeCount();
    int all = (1 << n) - 1;
    double[][] edgesTo = weightsTo(costs, 1);
    double[] edges = inside(edgesTo);
    double[] gaps = inside(weightsTo(costs, -1));
    double[] asCluster = gaps.clone();
    double[] best = new double[all + 1];
    for (int set = 1; set <= all; set++) {
      for (int core = set; core > 0 && model == Model.SPLIT; core = (core - 1) & set) {
        asCluster[set] = Math.min(asCluster[set], gaps[core] + edges[set ^ core]);
      }
      best[set] = Double.POSITIVE_INFINITY;
      for (int part = set; part >= Integer.highestOneBit(set); part = (part - 1) & set) {
        double cost = asCluster[part] + best[set ^ part];
        for (int rest = part; rest > 0 && cost < best[set]; rest &= rest - 1) {
          cost += edgesTo[Integer.numberOfTrailingZeros(rest)][set ^ part];
        }
        best[set] = Math.min(best[set], cost);
      }
    }
    double optimum = best[all];
    for (int cores = 0; cores < all && model == Model.MONOPOLAR; cores++) {
      optimum = Math.min(optimum, best[cores] + edges[all ^ cores]);
    }
    boolean whole =
        IntStream.range(0, n * n)
            .filter(i -> i / n < i % n)
            .mapToDouble(i -> costs.weight(i / n, i % n))
            .allMatch(w -> w == Math.rint(w));
    return new TrueOptimum(optimum, whole ? 0 : 1e-6 * optimum);
  }

  /** An optimal answer has its cost as its bound, so this also catches a false proof. */
  public void assertHolds(Solution solution, Object context) {
    assertThat(solution.lowerBound()).as("the bound of %s", context).isBetween(0.0, cost + slack);
    assertThat(solution.cost()).as("the cost of %s", context).isGreaterThanOrEqualTo(cost - slack);
  }

  private static double[][] weightsTo(Costs costs, int sign) {
    double[][] sums = new double[costs.nodeCount()][1 << costs.nodeCount()];
    for (int v = 0; v < sums.length; v++) {
      for (int set = 1; set < sums[v].length; set++) {
        int u = Integer.numberOfTrailingZeros(set);
        sums[v][set] =
            sums[v][set & (set - 1)] + (u == v ? 0 : Math.max(0, sign * costs.weight(u, v)));
      }
    }
    return sums;
  }

  private static double[] inside(double[][] weightsTo) {
    double[] sums = new double[1 << weightsTo.length];
    for (int set = 1; set < sums.length; set++) {
      sums[set] = sums[set & (set - 1)] + weightsTo[Integer.numberOfTrailingZeros(set)][set];
    }
    return sums;
  }
}
