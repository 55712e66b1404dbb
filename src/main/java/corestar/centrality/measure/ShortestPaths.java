package corestar.centrality.measure;

import corestar.graph.Graph;
import corestar.run.Progress;
import corestar.run.Run;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Closeness and betweenness from one breadth-first search for each node, by Brandes (2001), in
 * O(nm) time. The values mean nothing if the run ended first.
 *
 * <p>The tests hold these to JGraphT's, which cannot be cancelled or share out the work.
 */
public final class ShortestPaths {
  /** Sums are formed block by block, so that they do not depend on the number of threads. */
  private static final int BLOCKS = 32;

  private final Graph graph;
  private final double[] closeness;
  private final double[] harmonicCloseness;
  private final double[][] dependencies = new double[BLOCKS][];

  public ShortestPaths(Graph graph, Run run) {
    this.graph = graph;
    this.closeness = new double[graph.nodeCount()];
    this.harmonicCloseness = new double[graph.nodeCount()];
    AtomicInteger done = new AtomicInteger();
    run.forEach(
        BLOCKS,
        block -> {
          Search search = new Search();
          for (int source = block; source < closeness.length && !run.isOver(); source += BLOCKS) {
            search.from(source);
          }
          dependencies[block] = search.total;
          run.report(Progress.of("Other centralities", (double) done.incrementAndGet() / BLOCKS));
        });
  }

  /** The inverse mean distance to the nodes in reach, times the share that are in reach. */
  public double closeness(int v) {
    return closeness[v];
  }

  /** The sum of the inverse distances to the nodes in reach, which cytoHubba calls closeness. */
  public double harmonicCloseness(int v) {
    return harmonicCloseness[v];
  }

  /** The sum, over pairs of other nodes, of the share of their shortest paths through v. */
  public double betweenness(int v) {
    return Arrays.stream(dependencies).mapToDouble(block -> block[v]).sum() / 2;
  }

  private final class Search {
    private static final int UNSEEN = -1;

    private final int[] order = new int[graph.nodeCount()];
    private final int[] distance = new int[order.length];
    private final double[] paths = new double[order.length];
    private final double[] dependencyPerPath = new double[order.length];
    private final double[] total = new double[order.length];

    Search() {
      Arrays.fill(distance, UNSEEN);
    }

    void from(int source) {
      int reached = countPaths(source);
      long distances = 0;
      double inverseDistances = 0;
      for (int i = reached - 1; i > 0; i--) {
        int v = order[i];
        double onward = 0;
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          if (distance[graph.head(arc)] > distance[v]) {
            onward += dependencyPerPath[graph.head(arc)];
          }
        }
        total[v] += paths[v] * onward;
        dependencyPerPath[v] = 1 / paths[v] + onward;
        distances += distance[v];
        inverseDistances += 1.0 / distance[v];
      }
      harmonicCloseness[source] = inverseDistances;
      double others = reached - 1;
      closeness[source] = others == 0 ? 0 : others / distances * others / (order.length - 1);
      for (int i = 0; i < reached; i++) {
        distance[order[i]] = UNSEEN;
      }
    }

    private int countPaths(int source) {
      order[0] = source;
      distance[source] = 0;
      paths[source] = 1;
      int reached = 1;
      for (int i = 0; i < reached; i++) {
        int v = order[i];
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          int w = graph.head(arc);
          if (distance[w] == UNSEEN) {
            distance[w] = distance[v] + 1;
            paths[w] = paths[v];
            order[reached++] = w;
          } else if (distance[w] > distance[v]) {
            paths[w] += paths[v];
          }
        }
      }
      return reached;
    }
  }
}
