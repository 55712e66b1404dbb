package corestar.complexes.layers;

import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.List;

/** Relates graphs that have the same nodes, and the values on their arcs. */
public final class Graphs {
  private Graphs() {}

  /** The edges of any of one or more graphs. */
  public static Graph union(List<Graph> graphs) {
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

  /** For each arc of a subgraph, its number in the whole graph. */
  public static int[] arcsIn(Graph whole, Graph subgraph) {
    int[] arcs = new int[subgraph.arcCount()];
    for (int u = 0; u < subgraph.nodeCount(); u++) {
      int original = whole.firstArc(u);
      for (int arc = subgraph.firstArc(u), end = subgraph.endArc(u); arc < end; arc++) {
        while (whole.head(original) != subgraph.head(arc)) {
          original++;
        }
        arcs[arc] = original;
      }
    }
    return arcs;
  }

  /** The values on the given arcs. */
  public static double[] pick(double[] values, int[] arcs) {
    double[] picked = new double[arcs.length];
    for (int i = 0; i < arcs.length; i++) {
      picked[i] = values[arcs[i]];
    }
    return picked;
  }
}
