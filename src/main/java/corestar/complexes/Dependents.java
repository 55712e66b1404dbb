package corestar.complexes;

import corestar.complexes.search.Group;
import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds attached partners: nodes in no complex that have at least half of their confidence in one,
 * by two interactions or by their only one. Of two complexes with equal shares, the earlier wins.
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
    Affinities network = evidence.affinities();
    for (int v = 0; v < groupsOf.length; v++) {
      int host = groupsOf[v].isEmpty() && !excluded.get(v) ? host(v, network, groupsOf) : -1;
      if (host >= 0) {
        partners[host].add(v);
      }
    }
    return Arrays.stream(partners).map(IntList::toArray).toArray(int[][]::new);
  }

  /** The group that a node depends on, or −1. */
  private static int host(int v, Affinities network, IntList[] groupsOf) {
    Graph graph = network.graph();
    Map<Integer, DoubleSummaryStatistics> byGroup = new TreeMap<>();
    double total = 0;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      total += network.confidence(arc);
      for (int group : groupsOf[graph.head(arc)].toArray()) {
        byGroup
            .computeIfAbsent(group, key -> new DoubleSummaryStatistics())
            .accept(network.confidence(arc));
      }
    }
    int host = -1;
    double toBeat = (LEAST_SHARE - ROUNDING) * total;
    for (Map.Entry<Integer, DoubleSummaryStatistics> entry : byGroup.entrySet()) {
      DoubleSummaryStatistics confidences = entry.getValue();
      if (confidences.getSum() > toBeat && confidences.getCount() >= Math.min(2, graph.degree(v))) {
        host = entry.getKey();
        toBeat = confidences.getSum() + ROUNDING * total;
      }
    }
    return host;
  }
}
