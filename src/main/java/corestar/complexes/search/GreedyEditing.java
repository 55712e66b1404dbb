package corestar.complexes.search;

import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Cluster editing in which a pair weighs its tie less a granularity, solved for one granularity
 * after the other. It moves single nodes and merges clusters for as long as that lowers the cost,
 * and starts from the clusters of the last granularity. Going from fine to coarse, tight groups
 * form first, which does the work of annealing in a few passes. Deterministic.
 */
final class GreedyEditing {
  /** Smaller gains may be rounding, and could go round in circles. */
  private static final double LEAST_GAIN = 1e-9;

  private static final int NONE = -1;

  private final Ties ties;
  private final Graph pairs;
  private final int[] clusterOf;
  private final int[] sizes;
  private final IntList emptyClusters = new IntList();
  private final double[] tieTo;
  private final IntList reached = new IntList();
  private final IntList queue = new IntList();
  private final boolean[] queued;
  private double granularity;

  /** The clusters that have gained or lost a node in this round. */
  private BitSet changed = new BitSet();

  GreedyEditing(Ties ties) {
    this.ties = ties;
    this.pairs = ties.pairs();
    this.clusterOf = new int[pairs.nodeCount()];
    this.sizes = new int[pairs.nodeCount()];
    this.tieTo = new double[pairs.nodeCount()];
    this.queued = new boolean[pairs.nodeCount()];
    Arrays.setAll(clusterOf, v -> v);
    Arrays.fill(sizes, 1);
  }

  /** The cluster of each node, at a granularity that is below the last one. */
  int[] coarsenTo(double lower) {
    granularity = lower;
    changed.set(0, clusterOf.length);
    for (int v = 0; v < clusterOf.length; v++) {
      enqueue(v);
    }
    while (!changed.isEmpty()) {
      BitSet mayMerge = changed;
      changed = new BitSet();
      for (int i = 0; i < queue.size(); i++) {
        queued[queue.get(i)] = false;
        moveToBestCluster(queue.get(i));
      }
      queue.clear();
      mayMerge.or(changed);
      mergeClusters(mayMerge);
      enqueueAroundChanges();
    }
    return clusterOf.clone();
  }

  /** The ascending nodes of each cluster, with an empty array for a label that is not in use. */
  static int[][] clusters(int[] clusterOf) {
    int[] counts = new int[clusterOf.length];
    for (int cluster : clusterOf) {
      counts[cluster]++;
    }
    int[][] clusters = new int[clusterOf.length][];
    int[] empty = {};
    Arrays.setAll(clusters, cluster -> counts[cluster] == 0 ? empty : new int[counts[cluster]]);
    for (int v = clusterOf.length - 1; v >= 0; v--) {
      clusters[clusterOf[v]][--counts[clusterOf[v]]] = v;
    }
    return clusters;
  }

  /** A node without a tie above the granularity has always been alone, and stays so. */
  private void enqueue(int v) {
    if (!queued[v] && ties.strongestTie(v) > granularity) {
      queued[v] = true;
      queue.add(v);
    }
  }

  /** A node gains from joining a cluster only if some tie to it is above the granularity. */
  private void enqueueAroundChanges() {
    for (int v = 0; v < clusterOf.length; v++) {
      if (changed.get(clusterOf[v])) {
        enqueue(v);
        enqueueStrongPartners(v);
      }
    }
  }

  private void enqueueStrongPartners(int v) {
    for (int arc = pairs.firstArc(v), end = pairs.endArc(v); arc < end; arc++) {
      if (ties.tie(arc) > granularity && clusterOf[pairs.head(arc)] != clusterOf[v]) {
        enqueue(pairs.head(arc));
      }
    }
  }

  private void moveToBestCluster(int v) {
    int own = clusterOf[v];
    addTies(v);
    double staying = tieTo[own] - granularity * (sizes[own] - 1);
    int best = bestPartner(own, 1, Math.max(0, staying));
    if (best != NONE) {
      move(v, best);
    } else if (staying < -LEAST_GAIN) {
      move(v, emptyClusters.removeLast());
    }
  }

  /** A cluster that has grown in this round waits for the next. */
  private void mergeClusters(BitSet mayMerge) {
    int[][] clusters = clusters(clusterOf);
    for (int cluster = mayMerge.nextSetBit(0);
        cluster >= 0;
        cluster = mayMerge.nextSetBit(cluster + 1)) {
      int[] nodes = clusters[cluster];
      if (nodes.length > 1 && nodes.length == sizes[cluster]) {
        for (int v : nodes) {
          addTies(v);
        }
        int best = bestPartner(cluster, nodes.length, 0);
        for (int i = 0; best != NONE && i < nodes.length; i++) {
          move(nodes[i], best);
        }
      }
    }
  }

  private void addTies(int v) {
    for (int arc = pairs.firstArc(v), end = pairs.endArc(v); arc < end; arc++) {
      int cluster = clusterOf[pairs.head(arc)];
      if (tieTo[cluster] == 0 && ties.tie(arc) > 0) {
        reached.add(cluster);
      }
      tieTo[cluster] += ties.tie(arc);
    }
  }

  /** The other cluster that gains most, and more than a given gain, from so many nodes' ties. */
  private int bestPartner(int own, int nodes, double toBeat) {
    int best = NONE;
    double bestGain = toBeat;
    for (int i = 0; i < reached.size(); i++) {
      int cluster = reached.get(i);
      double gain = tieTo[cluster] - granularity * nodes * sizes[cluster];
      if (cluster != own && gain > bestGain + LEAST_GAIN) {
        best = cluster;
        bestGain = gain;
      }
      tieTo[cluster] = 0;
    }
    reached.clear();
    return best;
  }

  private void move(int v, int cluster) {
    changed.set(clusterOf[v]);
    changed.set(cluster);
    if (--sizes[clusterOf[v]] == 0) {
      emptyClusters.add(clusterOf[v]);
    }
    sizes[cluster]++;
    clusterOf[v] = cluster;
    enqueueStrongPartners(v);
  }
}
