package corestar.complexes;

import corestar.complexes.layers.Graphs;
import corestar.complexes.layers.Layer;
import corestar.graph.Graph;
import corestar.graph.InputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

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
    this.graph = Graphs.union(layers.stream().map(EvidenceLayer::graph).toList());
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

  /** Of one network without names, whose confidences are given. */
  static Evidence of(Affinities affinities) {
    Graph graph = affinities.graph();
    double[] confidences = affinities.confidences();
    ScoreReading reading =
        new ScoreReading(affinities.scale(), false, false, 0, 0, Optional.empty());
    return new Evidence(
        Collections.nCopies(graph.nodeCount(), ""),
        List.of(EvidenceLayer.ofAllNodes("", graph, confidences, confidences, reading)));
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

  /**
   * The layers with their confidences, in an order that depends on their contents alone. So neither
   * rounding nor rewiring depends on the order in which the networks were given.
   */
  List<Layer> inFixedOrder() {
    return layers.stream()
        .map(layer -> new Layer(layer.graph(), layer.confidences(), layer.measured()))
        .sorted(Comparator.comparingLong(Evidence::fingerprint))
        .toList();
  }

  private static long fingerprint(Layer layer) {
    long[] hash = {31L * Arrays.hashCode(layer.confidences()) + layer.measured().hashCode()};
    layer.graph().forEachEdge((u, v, arc) -> hash[0] = (hash[0] * 1_000_003 + u) * 1_000_003 + v);
    return hash[0];
  }
}
