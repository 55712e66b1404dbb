package corestar.editing.monopolar.cuts;

import corestar.editing.Costs;
import corestar.editing.prover.LongIndex;
import corestar.graph.Graph;
import java.util.Arrays;

/**
 * The 0–1 variables that describe a partition, and what each costs.
 *
 * <ul>
 *   <li>x(v), numbered v: the node is core.
 *   <li>s(uv), for each edge: its ends are <em>alike</em>, both core or both periphery.
 *   <li>z(uv), for each pair: the two are <em>joined</em> in one core.
 * </ul>
 *
 * <p>An edge is deleted when s − z = 1: either it lies in the periphery, p = (s − x(u) − x(v) + 1)
 * / 2, or between two cores, d = (s + x(u) + x(v) − 1) / 2 − z. A non-edge is inserted when z = 1.
 * Non-edges are too many to list, so the number of such a z is the key of its pair.
 */
public final class Variables {
  private final Costs costs;
  private final Graph graph;
  private final int[] edgeOfArc;
  private final int[] ends;
  private final double[] weights;
  private final double typicalWeight;

  public Variables(Costs costs) {
    this.costs = costs;
    graph = costs.edges();
    edgeOfArc = new int[graph.arcCount()];
    ends = new int[graph.arcCount()];
    weights = new double[graph.edgeCount()];
    int[] next = {0};
    graph.forEachEdge(
        (u, v, arc) -> {
          int edge = next[0]++;
          edgeOfArc[arc] = edge;
          edgeOfArc[graph.arc(v, u)] = edge;
          ends[2 * edge] = u;
          ends[2 * edge + 1] = v;
          weights[edge] = costs.weight(u, v);
        });
    double median = Arrays.stream(weights).sorted().skip(weights.length / 2).findFirst().orElse(1);
    typicalWeight = Math.max(median, costs.meanEdge() / 2);
  }

  public Costs costs() {
    return costs;
  }

  public Graph graph() {
    return graph;
  }

  /** How many variables there are besides the non-edges. */
  public int count() {
    return graph.nodeCount() + 2 * weights.length;
  }

  public int edge(int arc) {
    return edgeOfArc[arc];
  }

  public int edge(int u, int v) {
    return edgeOfArc[graph.arc(u, v)];
  }

  public int lowEnd(int edge) {
    return ends[2 * edge];
  }

  public int highEnd(int edge) {
    return ends[2 * edge + 1];
  }

  public double weight(int edge) {
    return weights[edge];
  }

  /**
   * The median deletion cost, but at least half the mean: multipliers move by about this much in a
   * step, and must be able to reach the heavy edges.
   */
  public double typicalWeight() {
    return typicalWeight;
  }

  public int alike(int edge) {
    return graph.nodeCount() + edge;
  }

  public int joined(int edge) {
    return graph.nodeCount() + weights.length + edge;
  }

  public long joined(int u, int v) {
    int arc = graph.arc(u, v);
    return arc >= 0 ? joined(edge(arc)) : LongIndex.pair(u, v);
  }

  /** Adds 2p(uv), so many times. */
  void addInPeriphery(MonopolarCut cut, int times, int u, int v) {
    cut.plus(times, alike(edge(u, v))).plus(-times, u).plus(-times, v).plusConstant(times);
  }

  /** Adds 2d(uv). */
  void addBetweenCores(MonopolarCut cut, int u, int v) {
    int edge = edge(u, v);
    cut.plus(1, alike(edge)).plus(1, u).plus(1, v).plusConstant(-1).plus(-2, joined(edge));
  }

  /** The coefficient in the objective: infinite for a non-edge that may not be filled. */
  public double cost(long variable) {
    if (variable >= count()) {
      return -costs.weight(LongIndex.lowEnd(variable), LongIndex.highEnd(variable));
    }
    int index = (int) variable;
    if (index >= joined(0)) {
      return -weights[index - joined(0)];
    }
    return index >= alike(0) ? weights[index - alike(0)] : 0;
  }
}
