package corestar.complexes.search;

import java.util.Arrays;

/** A cluster of the editing at some scale, with the outsiders that it pulls in. */
final class ComplexCandidate {
  /** The pull that makes an outsider a member. At a finer scale it must reach the granularity. */
  static final double LEAST_PULL = 0.45;

  /** A few nodes are tight by chance far more easily than many. */
  private static final double POWER_OF_SIZE = 2.5;

  private static final double POWER_OF_COHESION = 1.0 / 8;

  private final int[] cluster;
  private final int[] members;
  private final double tightness;

  /** Of an ascending cluster of two or more nodes. */
  ComplexCandidate(int[] cluster, double granularity, TieSums sums) {
    sums.load(cluster);
    int[] pulled = sums.pulled(Math.max(LEAST_PULL, granularity));
    this.cluster = cluster;
    this.members = union(cluster, pulled);
    if (pulled.length > 0) {
      sums.load(members);
    }
    // A dimer counts as a trimer, or none could be listed.
    double forSize = StrictMath.pow(1 - 1.0 / Math.max(3, members.length), POWER_OF_SIZE);
    this.tightness =
        sums.meanSupport()
            * forSize
            * StrictMath.cbrt((double) cluster.length / members.length)
            * StrictMath.pow(sums.cohesion(), POWER_OF_COHESION);
  }

  int[] cluster() {
    return cluster;
  }

  /** Ascending, with the cluster. */
  int[] members() {
    return members;
  }

  /** From 0 to 1. Unlike strength it levels off with size, so scales can be compared by it. */
  double tightness() {
    return tightness;
  }

  boolean isDimer() {
    return members.length == 2;
  }

  /** Of two disjoint sets, ascending. */
  static int[] union(int[] nodes, int[] others) {
    int[] all = Arrays.copyOf(nodes, nodes.length + others.length);
    System.arraycopy(others, 0, all, nodes.length, others.length);
    Arrays.sort(all);
    return all;
  }
}
