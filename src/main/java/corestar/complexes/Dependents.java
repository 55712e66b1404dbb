package corestar.complexes;

import corestar.complexes.layers.Layer;
import corestar.complexes.search.Group;
import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds attached partners: nodes in no complex that have at least half of their confidence in one.
 * Of two complexes with equal shares, the earlier gets the node.
 */
final class Dependents {
  private static final double LEAST_SHARE = 0.5;
  private static final double ROUNDING = 1e-9;

  private Dependents() {}

  /** The ascending partners of each group. The excluded nodes are nobody's. */
  static int[][] of(Evidence evidence, List<Group> groups, BitSet excluded) {
    IntList[] groupsOf = new IntList[evidence.graph().nodeCount()];
    IntList[] partners = new IntList[groups.size()];
    Arrays.setAll(groupsOf, v -> new IntList());
    Arrays.setAll(partners, group -> new IntList());
    for (int group = 0; group < groups.size(); group++) {
      for (int v : groups.get(group).members()) {
        groupsOf[v].add(group);
      }
    }
    List<Layer> layers = evidence.inFixedOrder();
    double[] confidenceIn = new double[groups.size()];
    for (int v = 0; v < groupsOf.length; v++) {
      if (groupsOf[v].isEmpty() && !excluded.get(v)) {
        int host = host(v, layers, groupsOf, confidenceIn);
        if (host >= 0) {
          partners[host].add(v);
        }
      }
    }
    return Arrays.stream(partners).map(IntList::toArray).toArray(int[][]::new);
  }

  /** The group that a node depends on, or −1. The scratch array is all 0 before and after. */
  private static int host(int v, List<Layer> layers, IntList[] groupsOf, double[] confidenceIn) {
    IntList reached = new IntList();
    double total = 0;
    for (Layer layer : layers) {
      Graph graph = layer.graph();
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        total += layer.confidences()[arc];
        IntList groups = groupsOf[graph.head(arc)];
        for (int i = 0; i < groups.size(); i++) {
          reached.add(groups.get(i));
          confidenceIn[groups.get(i)] += layer.confidences()[arc];
        }
      }
    }
    int[] ascending = reached.toArray();
    Arrays.sort(ascending);
    int host = -1;
    double toBeat = LEAST_SHARE - ROUNDING;
    for (int group : ascending) {
      if (confidenceIn[group] > toBeat * total) {
        host = group;
        toBeat = confidenceIn[group] / total + ROUNDING;
      }
      confidenceIn[group] = 0;
    }
    return host;
  }
}
