package corestar.complexes;

import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.graph.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Puts several networks on one set of nodes, by their names. */
final class NameJoin {
  /** Networks with two kinds of identifier share next to none; two screens share far more. */
  private static final double LEAST_SHARED = 0.05;

  private NameJoin() {}

  /** Each layer is on the nodes of its own network. */
  static Evidence of(List<NamedNetwork> networks, List<EvidenceLayer> layers) {
    List<String> names =
        networks.stream()
            .flatMap(network -> network.network().names().stream())
            .distinct()
            .sorted()
            .toList();
    List<EvidenceLayer> joined = new ArrayList<>();
    for (int i = 0; i < networks.size(); i++) {
      joined.add(renumbered(layers.get(i), networks.get(i).network().names(), names));
    }
    requireSharedNames(joined, names);
    return new Evidence(names, joined);
  }

  private static EvidenceLayer renumbered(EvidenceLayer layer, List<String> own, List<String> all) {
    int[] node = own.stream().mapToInt(name -> Collections.binarySearch(all, name)).toArray();
    BitSet measured = new BitSet();
    for (int v : node) {
      if (measured.get(v)) {
        throw new InputException(
            "Networks are joined by name, but %s has two nodes named \"%s\""
                .formatted(layer.name(), all.get(v)));
      }
      measured.set(v);
    }
    IntList ends = new IntList();
    layer
        .graph()
        .forEachEdge(
            (u, v, arc) -> {
              ends.add(node[u]);
              ends.add(node[v]);
            });
    Graph graph = Graph.of(all.size(), ends.toArray());
    double[] scores = new double[graph.arcCount()];
    double[] confidences = new double[graph.arcCount()];
    for (int u = 0; u < node.length; u++) {
      for (int arc = layer.graph().firstArc(u); arc < layer.graph().endArc(u); arc++) {
        int moved = graph.arc(node[u], node[layer.graph().head(arc)]);
        scores[moved] = layer.scores()[arc];
        confidences[moved] = layer.confidences()[arc];
      }
    }
    return new EvidenceLayer(layer.name(), graph, scores, confidences, measured, layer.reading());
  }

  /** Every network must be reached from any other through networks that share enough names. */
  private static void requireSharedNames(List<EvidenceLayer> layers, List<String> names) {
    List<EvidenceLayer> apart = new ArrayList<>(layers);
    apart.sort(Comparator.comparing(EvidenceLayer::name));
    List<EvidenceLayer> reached = new ArrayList<>(List.of(apart.remove(0)));
    for (int i = 0; i < reached.size(); i++) {
      EvidenceLayer from = reached.get(i);
      List<EvidenceLayer> next = apart.stream().filter(to -> shareEnough(from, to)).toList();
      reached.addAll(next);
      apart.removeAll(next);
    }
    if (!apart.isEmpty()) {
      EvidenceLayer one = reached.get(0);
      EvidenceLayer other = apart.get(0);
      throw new InputException(
          "%s and %s have %s of their names in common, too few to join them: the first has %s and the second %s. Give all networks the same kind of identifier"
              .formatted(
                  one.name(),
                  other.name(),
                  shared(one, other) == 0 ? "none" : "only " + shared(one, other),
                  example(one, other, names),
                  example(other, one, names)));
    }
  }

  private static boolean shareEnough(EvidenceLayer one, EvidenceLayer other) {
    int fewer = Math.min(one.measured().cardinality(), other.measured().cardinality());
    return shared(one, other) >= Math.max(1, LEAST_SHARED * fewer);
  }

  private static long shared(EvidenceLayer one, EvidenceLayer other) {
    return one.measured().stream().filter(other.measured()::get).count();
  }

  /** The middle name is more typical than the first, which may be a number or a stray heading. */
  private static String example(EvidenceLayer of, EvidenceLayer notIn, List<String> names) {
    int[] own = of.measured().stream().filter(v -> !notIn.measured().get(v)).toArray();
    return IntStream.of(own)
        .skip(own.length / 2)
        .mapToObj(v -> "\"" + names.get(v) + "\"")
        .findFirst()
        .orElse("no nodes");
  }
}
