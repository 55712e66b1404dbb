package corestar.complexes.scores;

import corestar.graph.Graph;
import java.util.Arrays;

/**
 * Recognises pull-downs in which all preys of each were joined, the "matrix model". Each is then a
 * clique whatever it holds: every edge is in a triangle, a protein that was seen once has
 * neighbours that all interact, and one that was seen more often has not.
 */
public final class JoinedPullDowns {
  /** A smaller network can have this shape by chance. */
  private static final int LEAST_EDGES = 500;

  private static final double MOST_EDGES_IN_NO_TRIANGLE = 0.02;
  private static final double LEAST_SHARE_OF_EACH_KIND = 0.15;

  /** A node of a higher degree is taken to have been seen more than once, to save time. */
  private static final int LARGEST_PULL_DOWN = 200;

  private JoinedPullDowns() {}

  /** Whether the graph looks like nothing but overlapping cliques. */
  public static boolean explain(Graph graph) {
    if (graph.edgeCount() < LEAST_EDGES) {
      return false;
    }
    int arcsInNoTriangle = 0;
    for (int v = 0; v < graph.nodeCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (!shareNeighbour(graph, v, graph.head(arc))
            && ++arcsInNoTriangle > MOST_EDGES_IN_NO_TRIANGLE * graph.arcCount()) {
          return false;
        }
      }
    }
    int seenOnce = 0;
    int seen = 0;
    for (int v = 0; v < graph.nodeCount(); v++) {
      seen += graph.degree(v) > 1 ? 1 : 0;
      seenOnce += graph.degree(v) > 1 && hasTwin(graph, v) && isSimplicial(graph, v) ? 1 : 0;
    }
    return Math.min(seenOnce, seen - seenOnce) >= LEAST_SHARE_OF_EACH_KIND * seen;
  }

  private static boolean shareNeighbour(Graph graph, int u, int v) {
    if (graph.degree(u) > graph.degree(v)) {
      return shareNeighbour(graph, v, u);
    }
    for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
      if (graph.hasEdge(v, graph.head(arc))) {
        return true;
      }
    }
    return false;
  }

  /** Preys of one pull-down alone have the same degree, unlike partners that hang on a core. */
  private static boolean hasTwin(Graph graph, int v) {
    return Arrays.stream(graph.neighbours(v)).anyMatch(u -> graph.degree(u) == graph.degree(v));
  }

  private static boolean isSimplicial(Graph graph, int v) {
    if (graph.degree(v) > LARGEST_PULL_DOWN) {
      return false;
    }
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      for (int other = graph.firstArc(v); other < arc; other++) {
        if (!graph.hasEdge(graph.head(arc), graph.head(other))) {
          return false;
        }
      }
    }
    return true;
  }
}
