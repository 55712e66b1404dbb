package corestar.editing.cluster;

import corestar.editing.Costs;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.editing.Precision;
import corestar.editing.Solution;
import corestar.editing.cluster.reduction.ClusterKernel;
import corestar.editing.cluster.reduction.PairWeights;
import corestar.editing.prover.DisjointSets;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.graph.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Pairs that must or must not share a cluster, by the user's word or by an infinite weight. They
 * are built into an instance that any solver takes: the first merged, the others forbidden.
 */
public final class Constraints {
  private final Costs original;
  private final Costs forbidden;
  private final Graph permanent;
  private final int[] groupOf;
  private final ClusterKernel kernel;

  /**
   * The graphs are on the nodes of the costs.
   *
   * @throws InputException naming the pairs, if no clustering can satisfy them all
   */
  public Constraints(Costs original, Graph together, Graph apart, List<String> names) {
    this.original = original;
    this.permanent =
        union(
            together,
            original.listed().keepArcs(a -> original.arcWeight(a) == Double.POSITIVE_INFINITY));
    DisjointSets groups = new DisjointSets(original.nodeCount());
    permanent.forEachEdge((u, v, arc) -> groups.join(u, v));
    this.groupOf = groups.labels();
    refuseContradictions(apart, names);
    this.forbidden =
        apart.edgeCount() == 0
            ? original
            : PairWeights.costs(
                union(original.listed(), apart),
                (u, v) -> apart.hasEdge(u, v) ? Double.NEGATIVE_INFINITY : original.weight(u, v),
                original.insertionCost(1));
    this.kernel = ClusterKernel.merge(original, forbidden, groupOf);
  }

  /** The instance to solve. */
  public Costs costs() {
    return kernel.costs();
  }

  /** How much more each of its clusterings costs in the original. */
  public double paid() {
    return kernel.paid();
  }

  /** Whether any pair must be together. */
  public boolean joinsNodes() {
    return permanent.edgeCount() > 0;
  }

  /** The instance on the original nodes, where to part a permanent pair costs well over so much. */
  public Costs unmerged(double cost) {
    return joinsNodes()
        ? PairWeights.costs(
            union(forbidden.listed(), permanent),
            (u, v) -> permanent.hasEdge(u, v) ? 3 * cost : forbidden.weight(u, v),
            forbidden.insertionCost(1))
        : forbidden;
  }

  /** The clustering of the original nodes. */
  public Partition expand(Partition partition) {
    return kernel.expand(partition);
  }

  /** The solution of the original, with the same gap. */
  public Solution expand(Solution solution) {
    Partition partition = expand(solution.partition());
    double cost = Model.CLUSTER.cost(original, partition);
    double gap = solution.cost() - solution.lowerBound();
    return Precision.of(original).solution(partition, cost, Math.max(0, cost - gap));
  }

  private void refuseContradictions(Graph apart, List<String> names) {
    apart.forEachEdge((u, v, arc) -> refuseIfJoined(u, v, "must not share a cluster", names));
    String reason = "cannot share a cluster, since no edge may be inserted between them";
    Graph listed = original.listed();
    listed.forEachEdge(
        (u, v, arc) -> {
          if (original.arcWeight(arc) == Double.NEGATIVE_INFINITY) {
            refuseIfJoined(u, v, reason, names);
          }
        });
    if (Double.isInfinite(original.insertionCost(1))) {
      for (int[] group : Partition.ofClusters(groupOf).members()) {
        for (int u : group) {
          IntStream.of(group)
              .filter(v -> v > u && !listed.hasEdge(u, v))
              .forEach(v -> refuseIfJoined(u, v, reason, names));
        }
      }
    }
  }

  private void refuseIfJoined(int u, int v, String reason, List<String> names) {
    if (groupOf[u] != groupOf[v]) {
      return;
    }
    int[] towardsV = shortestPathsTo(v);
    StringJoiner chain = new StringJoiner(", ");
    for (int w = u; w != v; w = towardsV[w]) {
      chain.add(names.get(w) + " with " + names.get(towardsV[w]));
    }
    throw new InputException(
        "%s and %s %s, but the pairs that must be together join them: %s"
            .formatted(names.get(u), names.get(v), reason, chain));
  }

  /** For each node, the next on a shortest chain of permanent pairs to the target. */
  private int[] shortestPathsTo(int target) {
    int[] next = new int[permanent.nodeCount()];
    Arrays.fill(next, -1);
    Deque<Integer> queue = new ArrayDeque<>(List.of(target));
    while (!queue.isEmpty()) {
      int v = queue.remove();
      for (int w : permanent.neighbours(v)) {
        if (next[w] < 0) {
          next[w] = v;
          queue.add(w);
        }
      }
    }
    return next;
  }

  private static Graph union(Graph first, Graph second) {
    IntList ends = new IntList();
    for (Graph graph : List.of(first, second)) {
      graph.forEachEdge(
          (u, v, arc) -> {
            ends.add(u);
            ends.add(v);
          });
    }
    return Graph.of(first.nodeCount(), ends.toArray());
  }
}
