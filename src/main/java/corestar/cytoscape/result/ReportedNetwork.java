package corestar.cytoscape.result;

import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The network that a result is about, as it was analysed. Everything that is drawn or selected
 * follows from this and the result's tables, whatever the user has done to the network since.
 *
 * @param names by id, each used once
 * @param labels by id, what people call the nodes
 * @param members the ascending ids of its nodes: all, except in a network made of part of a result
 * @param graph on all ids, with the edges between members
 * @param fingerprint null for a result of release 1.0.0, which kept none
 */
public record ReportedNetwork(
    List<String> names,
    List<String> labels,
    int[] members,
    Graph graph,
    @Nullable Fingerprint fingerprint) {
  static ReportedNetwork whole(
      List<String> names, List<String> labels, Graph graph, @Nullable Fingerprint fingerprint) {
    return new ReportedNetwork(
        names, labels, IntStream.range(0, names.size()).toArray(), graph, fingerprint);
  }

  ReportedNetwork restrictedTo(BitSet ids) {
    IntList ends = new IntList();
    graph.forEachEdge(
        (u, v, arc) -> {
          if (ids.get(u) && ids.get(v)) {
            ends.add(u);
            ends.add(v);
          }
        });
    return new ReportedNetwork(
        names, labels, ids.stream().toArray(), Graph.of(names.size(), ends.toArray()), fingerprint);
  }

  ReportedNetwork withLabels(List<String> others) {
    return new ReportedNetwork(names, others, members, graph, fingerprint);
  }

  ReportedNetwork withFingerprint(Fingerprint other) {
    return new ReportedNetwork(names, labels, members, graph, other);
  }
}
