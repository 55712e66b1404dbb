package corestar.complexes;

import corestar.graph.Graph;
import corestar.graph.IntList;
import corestar.graph.Network;
import corestar.graph.NetworkBuilder;
import java.util.SplittableRandom;

/** Synthetic networks with known complexes. */
public final class Planted {
  private Planted() {}

  /** Nodes 0 to size − 1 are the first complex, and so on; then come nodes that are in none. */
  public static Graph complexes(
      SplittableRandom random, int count, int size, int others, double noise) {
    int nodes = count * size + others;
    IntList ends = new IntList();
    for (int u = 0; u < nodes; u++) {
      for (int v = 0; v < u; v++) {
        boolean together = u < count * size && u / size == v / size;
        if (random.nextDouble() < (together ? 0.9 : noise)) {
          ends.add(u);
          ends.add(v);
        }
      }
    }
    return Graph.of(nodes, ends.toArray());
  }

  /** With a score from 0.3 to 1 on each edge. */
  static Affinities scored(Graph graph, SplittableRandom random) {
    double[] scores = new double[graph.arcCount()];
    graph.forEachEdge(
        (u, v, arc) -> {
          scores[arc] = random.nextDouble(0.3, 1);
          scores[graph.arc(v, u)] = scores[arc];
        });
    return Affinities.of(graph, arc -> scores[arc]);
  }

  /** With nodes named n0, n1, …, and a score from 0.3 to 1 on each edge. */
  static Network network(Graph graph, SplittableRandom random) {
    NetworkBuilder builder = new NetworkBuilder();
    for (int v = 0; v < graph.nodeCount(); v++) {
      builder.addNode("n" + v);
    }
    graph.forEachEdge((u, v, arc) -> builder.addInteraction(u, v, random.nextDouble(0.3, 1)));
    Network network = builder.build();
    return network.renumbered(network.nodesByName());
  }

  static Affinities unscored(Graph graph) {
    return Affinities.of(graph, arc -> Double.NaN);
  }

  /** Node 0 is the centre. */
  public static Graph star(int leaves) {
    int[] ends = new int[2 * leaves];
    for (int leaf = 1; leaf <= leaves; leaf++) {
      ends[2 * leaf - 1] = leaf;
    }
    return Graph.of(leaves + 1, ends);
  }
}
