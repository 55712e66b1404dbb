package corestar.centrality.measure;

import corestar.centrality.Star;
import corestar.centrality.StarRanking;
import corestar.graph.Graph;
import corestar.run.Run;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Star centrality beside the classical measures.
 *
 * @param nodes the ascending nodes that were ranked
 * @param values for each measure that could be computed in time, its value at each of those nodes
 */
public record Centralities(int[] nodes, Map<Measure, double[]> values) {
  private static final int MOST_ITERATIONS = 1000;
  private static final double CONVERGED = 1e-10;

  /** Star centrality and degree are always there. */
  public static Centralities of(StarRanking ranking, Run run) {
    Graph graph = ranking.graph();
    List<Star> stars =
        ranking.stars().stream().sorted(Comparator.comparingInt(Star::centre)).toList();
    int[] nodes = stars.stream().mapToInt(Star::centre).toArray();
    Map<Measure, double[]> values = new EnumMap<>(Measure.class);
    values.put(Measure.STAR, stars.stream().mapToDouble(Star::reach).toArray());
    values.put(Measure.DEGREE, at(nodes, graph::degree));
    double[] eigenvector = eigenvector(graph, run);
    if (!run.isOver()) {
      values.put(Measure.EIGENVECTOR, at(nodes, v -> eigenvector[v]));
    }
    ShortestPaths paths = new ShortestPaths(graph, run);
    if (!run.isOver()) {
      values.put(Measure.CLOSENESS, at(nodes, paths::closeness));
      values.put(Measure.BETWEENNESS, at(nodes, paths::betweenness));
    }
    // In a long chain of cliques there are more shortest paths than a double can count.
    values.values().removeIf(measured -> !Arrays.stream(measured).allMatch(Double::isFinite));
    return new Centralities(nodes, Collections.unmodifiableMap(values));
  }

  public boolean isComplete() {
    return values.size() == Measure.values().length;
  }

  /** In single precision, so that nodes alike in all but the order of a sum stay tied. */
  private static double[] at(int[] nodes, IntToDoubleFunction measure) {
    return IntStream.of(nodes).mapToDouble(v -> (float) measure.applyAsDouble(v)).toArray();
  }

  /** Power iteration on A + I, which unlike A converges on bipartite graphs too. */
  private static double[] eigenvector(Graph graph, Run run) {
    double[] vector = new double[graph.nodeCount()];
    Arrays.fill(vector, 1);
    double change = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_ITERATIONS && change > CONVERGED && !run.isOver(); i++) {
      double[] next = vector.clone();
      double squares = 0;
      for (int v = 0; v < next.length; v++) {
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          next[v] += vector[graph.head(arc)];
        }
        squares += next[v] * next[v];
      }
      change = 0;
      for (int v = 0; v < next.length; v++) {
        next[v] /= Math.sqrt(squares);
        change = Math.max(change, Math.abs(next[v] - vector[v]));
      }
      vector = next;
    }
    return vector;
  }
}
