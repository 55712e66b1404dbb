package corestar.editing.cluster.reduction;

import corestar.editing.Costs;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.run.Run;
import java.util.stream.IntStream;

/**
 * A reduced instance with the optimum of the original.
 *
 * @param nodeOfOriginal for each original node, the one that it has been merged into
 * @param paid how much more a clustering costs in the original than here
 */
public record ClusterKernel(Costs costs, int[] nodeOfOriginal, double paid) {
  /** The published rules take a matrix, and time cubic in its size. */
  private static final int MOST_MATRIX_NODES = 1200;

  /** Forbids far pairs and merges critical cliques, in memory that follows the pairs left. */
  public static ClusterKernel of(Costs original, Run run) {
    return merge(original, FarPairs.forbid(original, false, run), CriticalCliques.of(original));
  }

  /** Merges the groups in {@code restricted}, which is the original with more pairs forbidden. */
  public static ClusterKernel merge(Costs original, Costs restricted, int[] groupOf) {
    if (IntStream.of(groupOf).max().orElse(-1) + 1 == original.nodeCount()) {
      return new ClusterKernel(restricted, groupOf, 0);
    }
    Costs merged = restricted.merged(groupOf);
    double before = Model.CLUSTER.cost(original, Partition.ofClusters(groupOf));
    double after = Model.CLUSTER.cost(merged, Partition.singletons(merged.nodeCount()));
    return new ClusterKernel(merged, groupOf, before - after);
  }

  /**
   * Goes on with Rules 1 to 5 and the induced costs, given a limit that is safely above the
   * optimum.
   */
  public ClusterKernel withPublishedRules(double limit, Run run) {
    if (costs.nodeCount() > MOST_MATRIX_NODES) {
      return this;
    }
    WeightMatrix matrix = WeightMatrix.of(costs);
    double budget = limit - paid;
    do {
      ReductionRules.applyAll(matrix, run);
    } while (!run.isOver() && new ConflictTriples(matrix, run).reduce(budget));
    int[] nodeOf = matrix.nodeOfOriginal();
    int[] composed = IntStream.of(nodeOfOriginal).map(v -> nodeOf[v]).toArray();
    return new ClusterKernel(matrix.toCosts(), composed, paid + matrix.paid());
  }

  /** A node without an edge is a finished cluster. */
  public int openNodes() {
    return (int)
        IntStream.range(0, costs.nodeCount()).filter(v -> costs.edges().degree(v) > 0).count();
  }

  public Partition expand(Partition partition) {
    return Partition.ofClusters(IntStream.of(nodeOfOriginal).map(partition::cluster).toArray());
  }
}
