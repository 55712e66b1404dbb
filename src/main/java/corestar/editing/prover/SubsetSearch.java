package corestar.editing.prover;

import corestar.editing.Costs;
import corestar.editing.Incumbent;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.editing.Step;
import corestar.run.Run;
import java.util.stream.IntStream;

/**
 * Solves a small component of any model by dynamic programming over its subsets, in O(3ⁿ) time.
 * Unlike a relaxation, it takes no longer when the weights are of very different sizes.
 */
public final class SubsetSearch {
  /** Leaves larger components as they are. */
  public static final Step IF_SMALL = SubsetSearch::solveIfSmall;

  /** A few milliseconds, and three times as long for each further node. */
  private static final int MOST_NODES = 12;

  private final Model model;
  private final int nodeCount;

  // For each set of nodes, as a bit mask: the weight of its edges, what it saves as one cluster
  // against deleting them, and the core that saves so much.
  private final double[] edges;
  private final double[] asCluster;
  private final int[] cores;

  // For each set: the most that it saves as any clusters, and the first of those.
  private final double[] saving;
  private final int[] firstClusters;

  private SubsetSearch(Model model, Costs costs) {
    this.model = model;
    nodeCount = costs.nodeCount();
    edges = weightsInside(costs, 1);
    asCluster = new double[edges.length];
    cores = new int[edges.length];
    saving = new double[edges.length];
    firstClusters = new int[edges.length];
    double[] nonEdges = weightsInside(costs, -1);
    for (int set = 1; set < edges.length; set++) {
      chooseCore(set, nonEdges);
      chooseFirstCluster(set);
    }
  }

  private static void solveIfSmall(Incumbent incumbent, Run run) {
    if (incumbent.costs().nodeCount() <= MOST_NODES && !run.isOver()) {
      incumbent.offer(new SubsetSearch(incumbent.model(), incumbent.costs()).optimum());
      incumbent.completeBelow(incumbent.cost());
    }
  }

  private void chooseCore(int set, double[] nonEdges) {
    asCluster[set] = edges[set] - nonEdges[set];
    cores[set] = set;
    for (int core = set; core > 0 && model.ownsPeriphery(); core = (core - 1) & set) {
      double saved = edges[set] - nonEdges[core] - edges[set ^ core];
      if (saved > asCluster[set]) {
        asCluster[set] = saved;
        cores[set] = core;
      }
    }
  }

  private void chooseFirstCluster(int set) {
    saving[set] = Double.NEGATIVE_INFINITY;
    for (int cluster = set; cluster >= Integer.highestOneBit(set); cluster = (cluster - 1) & set) {
      if (asCluster[cluster] + saving[set ^ cluster] > saving[set]) {
        saving[set] = asCluster[cluster] + saving[set ^ cluster];
        firstClusters[set] = cluster;
      }
    }
  }

  private Partition optimum() {
    int[] labels = IntStream.range(0, nodeCount).map(v -> 1 << v).toArray();
    boolean[] core = new boolean[nodeCount];
    for (int left = clusteredNodes(); left > 0; left ^= firstClusters[left]) {
      int cluster = firstClusters[left];
      for (int rest = cluster; rest > 0; rest &= rest - 1) {
        int v = Integer.numberOfTrailingZeros(rest);
        labels[v] = cluster;
        core[v] = (cores[cluster] >> v & 1) == 1;
      }
    }
    return new Partition(labels, core);
  }

  /** All nodes but those of a shared periphery, which loses the edges inside it. */
  private int clusteredNodes() {
    int all = edges.length - 1;
    int best = all;
    for (int set = 0; set < all && model.sharesPeriphery(); set++) {
      best = costBesidePeriphery(set) < costBesidePeriphery(best) ? set : best;
    }
    return best;
  }

  private double costBesidePeriphery(int set) {
    return edges[set] - saving[set] + edges[(edges.length - 1) ^ set];
  }

  /** For each set, the size of the weights inside it that have this sign. */
  private static double[] weightsInside(Costs costs, int sign) {
    double[] totals = new double[1 << costs.nodeCount()];
    for (int set = 1; set < totals.length; set++) {
      int v = Integer.numberOfTrailingZeros(set);
      totals[set] = totals[set & (set - 1)];
      for (int rest = set & (set - 1); rest > 0; rest &= rest - 1) {
        totals[set] += Math.max(0, sign * costs.weight(v, Integer.numberOfTrailingZeros(rest)));
      }
    }
    return totals;
  }
}
