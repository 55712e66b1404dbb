package corestar.complexes.search;

import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.Arrays;

/**
 * The ties of every node to one group of nodes at a time. Loading a group takes time in proportion
 * to its members' ties. Not for concurrent use.
 */
public final class TieSums {
  /** What a node gains in pull if all its ties lead into the group. */
  private static final double WEIGHT_OF_DEPENDENCE = 1.0 / 3;

  private final Ties ties;
  private final double leastMembership;
  private final Graph pairs;
  private final double[] sums;
  private final boolean[] isMember;
  private final IntList outsiders = new IntList();
  private int[] group = new int[0];
  private double supportWithin;

  public TieSums(Ties ties) {
    this(ties, 0);
  }

  /** No outsider with a lower membership is pulled in, however much it depends on the group. */
  TieSums(Ties ties, double leastMembership) {
    this.leastMembership = leastMembership;
    this.ties = ties;
    this.pairs = ties.pairs();
    this.sums = new double[pairs.nodeCount()];
    this.isMember = new boolean[pairs.nodeCount()];
  }

  /** Forgets the last group, and takes these distinct nodes. */
  public void load(int[] nodes) {
    for (int v : group) {
      sums[v] = 0;
      isMember[v] = false;
    }
    while (!outsiders.isEmpty()) {
      sums[outsiders.removeLast()] = 0;
    }
    group = nodes;
    supportWithin = 0;
    for (int v : group) {
      isMember[v] = true;
    }
    for (int u : group) {
      for (int arc = pairs.firstArc(u), end = pairs.endArc(u); arc < end; arc++) {
        int v = pairs.head(arc);
        if (isMember[v]) {
          supportWithin += ties.support(arc);
        } else if (sums[v] == 0 && ties.tie(arc) > 0) {
          outsiders.add(v);
        }
        sums[v] += ties.tie(arc);
      }
    }
  }

  /** A node's mean tie to the members other than itself. */
  public double membership(int v) {
    return sums[v] == 0 ? 0 : sums[v] / (isMember[v] ? group.length - 1 : group.length);
  }

  /** The membership that would give an outsider the pull to join, at its present dependence. */
  public double membershipNeeded(int v) {
    return ComplexCandidate.LEAST_PULL - (pull(v) - membership(v));
  }

  /** The membership, with a bonus for the share of the node's ties that lead into the group. */
  double pull(int v) {
    return sums[v] == 0 ? 0 : membership(v) + WEIGHT_OF_DEPENDENCE * sums[v] / ties.totalTie(v);
  }

  /** The outsiders that have at least this pull, ascending. */
  int[] pulled(double least) {
    IntList pulled = new IntList();
    for (int i = 0; i < outsiders.size(); i++) {
      int v = outsiders.get(i);
      if (pull(v) >= least && membership(v) >= leastMembership) {
        pulled.add(v);
      }
    }
    int[] nodes = pulled.toArray();
    Arrays.sort(nodes);
    return nodes;
  }

  double meanSupport() {
    return supportWithin / group.length / (group.length - 1);
  }

  /** The share of the members' support that stays within the group. */
  double cohesion() {
    double total = 0;
    for (int v : group) {
      total += ties.totalSupport(v);
    }
    return total == 0 ? 0 : supportWithin / total;
  }
}
