package corestar.complexes;

import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.graph.IntList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The interactions that the search rests on: one or several networks on one set of nodes, each with
 * confidences from its own scores. Its names and layers are all that must be stored. Immutable.
 */
public final class Evidence {
  private final List<String> names;
  private final List<EvidenceLayer> layers;
  private final Graph graph;

  /** Restores what {@link #names()} and {@link #layers()} gave. */
  public Evidence(List<String> names, List<EvidenceLayer> layers) {
    this.names = List.copyOf(names);
    this.layers = List.copyOf(layers);
    this.graph = union(layers.stream().map(EvidenceLayer::graph).toList());
  }

  /**
   * One network keeps the numbers of its nodes. Several are joined by name, and their nodes are
   * numbered in the order of the names.
   *
   * @param absolute whether a negative score counts by its absolute value
   * @throws InputException if a network shares few names with the others
   */
  public static Evidence of(List<NamedNetwork> networks, boolean absolute) {
    List<EvidenceLayer> layers =
        networks.stream().map(network -> ScoreReader.read(network, absolute)).toList();
    return networks.size() == 1
        ? new Evidence(networks.get(0).network().names(), layers)
        : NameJoin.of(networks, layers);
  }

  public List<String> names() {
    return names;
  }

  /** In the order in which the networks were given. */
  public List<EvidenceLayer> layers() {
    return layers;
  }

  /** The pairs that count in any network. */
  public Graph graph() {
    return graph;
  }

  /** The highest confidence of a pair in any network, or 0. */
  public double confidence(int u, int v) {
    double highest = 0;
    for (EvidenceLayer layer : layers) {
      int arc = layer.graph().arc(u, v);
      highest = arc < 0 ? highest : Math.max(highest, layer.confidences()[arc]);
    }
    return highest;
  }

  /** Of {@link #graph()} with each pair's highest confidence, to rate edits with. */
  public Affinities affinities() {
    if (layers.size() == 1) {
      return layers.get(0).affinities();
    }
    double[] confidences = new double[graph.arcCount()];
    graph.forEachEdge(
        (u, v, arc) -> {
          confidences[arc] = confidence(u, v);
          confidences[graph.arc(v, u)] = confidences[arc];
        });
    return new Affinities(graph, confidences, ScoreScale.PROPORTIONAL);
  }

  static Graph union(List<Graph> graphs) {
    if (graphs.size() == 1) {
      return graphs.get(0);
    }
    IntList ends = new IntList();
    for (Graph graph : graphs) {
      graph.forEachEdge(
          (u, v, arc) -> {
            ends.add(u);
            ends.add(v);
          });
    }
    return Graph.of(graphs.get(0).nodeCount(), ends.toArray());
  }

  /** The values on the arcs of a graph, for the arcs of a subgraph on the same nodes. */
  static double[] restricted(Graph graph, IntToDoubleFunction valueOfArc, Graph subgraph) {
    double[] values = new double[subgraph.arcCount()];
    for (int u = 0; u < subgraph.nodeCount(); u++) {
      int original = graph.firstArc(u);
      for (int arc = subgraph.firstArc(u); arc < subgraph.endArc(u); arc++) {
        while (graph.head(original) != subgraph.head(arc)) {
          original++;
        }
        values[arc] = valueOfArc.applyAsDouble(original);
      }
    }
    return values;
  }
}
