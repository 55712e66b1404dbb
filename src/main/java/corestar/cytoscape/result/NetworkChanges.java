package corestar.cytoscape.result;

import static corestar.numbers.Numbers.count;

import corestar.cytoscape.input.Scope;
import corestar.graph.Graph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** How a network differs from the one that was analysed. */
public final class NetworkChanges {
  private NetworkChanges() {}

  /** A sentence, if the network has changed. Hiding, moving and renaming nodes are no change. */
  public static Optional<String> of(Stored result) {
    return losses(result)
        .or(() -> additions(result))
        .map("The network has changed since this result: %s."::formatted);
  }

  private static Optional<String> losses(Stored result) {
    int nodes = result.report().basis().members().length - result.nodes().size();
    int edges = edgeCount(result.report()) - edgesLeft(result);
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

  private static Optional<String> additions(Stored result) {
    Fingerprint then = result.report().basis().fingerprint();
    if (then == null) {
      return Optional.empty();
    }
    Fingerprint now = result.fingerprint(then.scoreColumn());
    if (now.inner() != then.inner()) {
      return Optional.of(
          then.scoreColumn().isEmpty()
              ? "its edges are no longer the same"
              : "its edges or their scores are no longer the same");
    }
    boolean ofSelection = Scope.SELECTED.key().equals(result.report().arguments().get("scope"));
    return now.outer() > then.outer() && !ofSelection
        ? Optional.of("nodes with interactions have been added")
        : Optional.empty();
  }

  /**
   * The graph of a clustering from release 1.0.0 may lack edges that are gone, but not its count.
   */
  private static int edgeCount(Report report) {
    boolean recovered = report.basis().fingerprint() == null && report.analysis().findsClusters();
    return recovered && report.figures().get("edges") instanceof Number edges
        ? edges.intValue()
        : report.graph().edgeCount();
  }

  private static int edgesLeft(Stored result) {
    Graph graph = result.report().graph();
    BitSet arcs = new BitSet();
    result.forEachEdge(
        result.network().getEdgeList(),
        (edge, u, v) -> {
          if (graph.hasEdge(u, v)) {
            arcs.set(graph.arc(Math.min(u, v), Math.max(u, v)));
          }
        });
    return arcs.cardinality();
  }
}
