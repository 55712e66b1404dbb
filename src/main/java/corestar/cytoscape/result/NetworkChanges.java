package corestar.cytoscape.result;

import static corestar.numbers.Numbers.count;

import corestar.complexes.FoundComplex;
import corestar.cytoscape.input.Scope;
import corestar.cytoscape.saved.Fingerprint;
import corestar.graph.Graph;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNode;

/** How a network differs from the one that was analysed. */
public final class NetworkChanges {
  private NetworkChanges() {}

  /** A sentence, if the network has changed. Hiding, moving and renaming nodes are no change. */
  public static Optional<String> of(Stored stored) {
    Map<Integer, CyNode> nodes = stored.nodes();
    return losses(stored, nodes)
        .or(() -> stored.saved().fingerprint().flatMap(then -> additions(stored, nodes, then)))
        .map("The network has changed since this result: %s."::formatted);
  }

  /** How many of a graph's interactions these edges between these nodes stand for. */
  public static int edgesHeld(Graph graph, Map<Integer, CyNode> nodes, Collection<CyEdge> edges) {
    BitSet arcs = new BitSet();
    Stored.forEachEdge(
        nodes,
        edges,
        (edge, u, v) -> {
          if (graph.hasEdge(u, v)) {
            arcs.set(graph.arc(Math.min(u, v), Math.max(u, v)));
          }
        });
    return arcs.cardinality();
  }

  /** What is left of a complex when some nodes are gone. Its q-value goes with any member. */
  public static ProteinComplex without(IntPredicate isGone, ProteinComplex complex) {
    FoundComplex all = complex.found();
    Predicate<FoundComplex.Protein> stays = protein -> !isGone.test(protein.node());
    return complex.with(
        new FoundComplex(
            all.members().stream().filter(stays).toList(),
            all.attached().stream().filter(stays).toList(),
            all.parts().stream()
                .map(part -> part.stream().filter(v -> !isGone.test(v)).toList())
                .toList(),
            all.strength(),
            all.members().stream().allMatch(stays) ? all.qValue() : OptionalDouble.empty(),
            all.support()));
  }

  private static Optional<String> losses(Stored stored, Map<Integer, CyNode> left) {
    int nodes = stored.saved().nodes().length - left.size();
    int edges =
        stored.saved().edges() - edgesHeld(stored.graph(), left, stored.network().getEdgeList());
    List<String> lost = new ArrayList<>();
    if (nodes > 0) {
      lost.add(count(nodes, "node"));
    }
    if (edges > 0) {
      lost.add(count(edges, "interaction"));
    }
    String where = nodes > 0 ? " deleted or in a collapsed group" : " deleted";
    return Optional.of(String.join(" and ", lost))
        .filter(what -> !what.isEmpty())
        .map(what -> what + (nodes + edges == 1 ? " is" : " are") + where);
  }

  private static Optional<String> additions(
      Stored stored, Map<Integer, CyNode> nodes, Fingerprint then) {
    Map<CyNode, String> names = new HashMap<>();
    nodes.forEach((id, node) -> names.put(node, stored.names().get(id)));
    Fingerprint now = Fingerprint.of(stored.network(), names, then.scoreColumn());
    if (now.inner() != then.inner()) {
      return Optional.of(
          then.scoreColumn().isEmpty()
              ? "its edges are no longer the same"
              : "its edges or their scores are no longer the same");
    }
    boolean ofSelection = Scope.SELECTED.key().equals(stored.arguments().get("scope"));
    return now.outer() > then.outer() && !ofSelection
        ? Optional.of("nodes with interactions have been added")
        : Optional.empty();
  }
}
