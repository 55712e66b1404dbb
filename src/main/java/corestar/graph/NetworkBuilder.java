package corestar.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns raw interactions into a {@link Network}: directions are ignored, self-loops are dropped,
 * and parallel edges merge to their best score.
 */
public final class NetworkBuilder {
  /** Interactions are kept in blocks, since growing one array would need twice the memory. */
  private static final int BLOCK = 1 << 11;

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> nodeByName = new HashMap<>();
  private final List<int[]> ends = new ArrayList<>();
  private final List<double[]> scores = new ArrayList<>();
  private int interactions;
  private int selfLoops;
  private int unscored;
  private boolean costMatrix;

  /**
   * A network that is clean already, such as a stored one.
   *
   * @param scores on each arc of the pairs, or NaN
   */
  public static Network restored(
      List<String> names,
      Graph pairs,
      double[] scores,
      Network.Cleaning cleaning,
      boolean costMatrix,
      ScoreDirection direction) {
    return new Network(names, pairs, scores, cleaning, costMatrix, direction);
  }

  /** The node of this name, added if it is new. */
  public int node(String name) {
    Integer known = nodeByName.get(name);
    return known != null ? known : nodeByName.computeIfAbsent(name, this::addNode);
  }

  /** Adds a node, even if another has the same name. */
  public int addNode(String name) {
    names.add(name);
    return names.size() - 1;
  }

  /** Adds an interaction; NaN means that it has no score. */
  public void addInteraction(int u, int v, double score) {
    if (u == v) {
      selfLoops++;
      return;
    }
    int block = interactions / BLOCK;
    int index = interactions++ % BLOCK;
    if (index == 0) {
      ends.add(new int[2 * BLOCK]);
      scores.add(new double[BLOCK]);
    }
    ends.get(block)[2 * index] = u;
    ends.get(block)[2 * index + 1] = v;
    scores.get(block)[index] = score;
    unscored += Double.isNaN(score) ? 1 : 0;
  }

  /** Makes every interaction so far one without a score. */
  public void dropScores() {
    scores.forEach(block -> Arrays.fill(block, Double.NaN));
    unscored = interactions;
  }

  /** See {@link Network#isCostMatrix()}. */
  public void markAsCostMatrix() {
    costMatrix = true;
  }

  public Network build() {
    return build(ScoreDirection.HIGHER);
  }

  public Network build(ScoreDirection direction) {
    int[] allEnds = new int[2 * interactions];
    for (int i = 0; i < allEnds.length; i += 2 * BLOCK) {
      int length = Math.min(2 * BLOCK, allEnds.length - i);
      System.arraycopy(ends.get(i / (2 * BLOCK)), 0, allEnds, i, length);
    }
    Graph pairs = Graph.of(names.size(), allEnds);
    var cleaning = new Network.Cleaning(selfLoops, interactions - pairs.edgeCount(), unscored);
    return new Network(
        names, pairs, bestScores(pairs, allEnds, direction), cleaning, costMatrix, direction);
  }

  private double[] bestScores(Graph pairs, int[] allEnds, ScoreDirection direction) {
    double[] best = new double[pairs.arcCount()];
    Arrays.fill(best, Double.NaN);
    for (int i = 0; i < interactions; i++) {
      double score = scores.get(i / BLOCK)[i % BLOCK];
      if (!Double.isNaN(score)) {
        int arc = pairs.arc(allEnds[2 * i], allEnds[2 * i + 1]);
        best[arc] = direction.better(best[arc], score);
      }
    }
    // Edges come by ascending u, which is the order of the reverse arcs at each v.
    int[] reversed = new int[pairs.nodeCount()];
    pairs.forEachEdge(
        (u, v, arc) -> {
          int reverse = pairs.firstArc(v) + reversed[v]++;
          best[arc] = direction.better(best[arc], best[reverse]);
          best[reverse] = best[arc];
        });
    return best;
  }
}
