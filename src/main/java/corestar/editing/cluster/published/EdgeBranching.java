package corestar.editing.cluster.published;

import corestar.editing.Partition;
import corestar.editing.Precision;
import corestar.editing.cluster.reduction.ConflictTriples;
import corestar.editing.cluster.reduction.ReductionRules;
import corestar.editing.cluster.reduction.WeightMatrix;
import corestar.editing.cluster.search.SearchGoal;
import corestar.editing.prover.DisjointSets;
import corestar.run.Run;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The search tree of Böcker et al.: merge or forbid the edge with the least branching number, with
 * reductions at every node. Where the paper raises k until there is a solution, this searches once,
 * below a cost that is known.
 */
public final class EdgeBranching {
  /** Rules 4 and 5 run at every so many levels, as in the paper. */
  private static final int COSTLY_RULES_EVERY = 6;

  private final Precision precision;
  private final Run run;

  /** A clustering of the nodes that a matrix began with. */
  private record Found(int[] labels, double cost) {}

  private record Edge(int u, int v) {}

  private EdgeBranching(Precision precision, Run run) {
    this.precision = precision;
    this.run = run;
  }

  public static void search(WeightMatrix matrix, SearchGoal goal, Precision precision, Run run) {
    goal.raiseBound(new ConflictTriples(matrix, run).lowerBound());
    new EdgeBranching(precision, run)
        .cheapest(matrix, goal.limit(), 0)
        .ifPresent(found -> goal.offer(Partition.ofClusters(found.labels())));
    if (!run.isOver()) {
      goal.complete();
    }
  }

  /** The best clustering within the budget. Merging recurses on a copy; forbidding goes on here. */
  private Optional<Found> cheapest(WeightMatrix matrix, double limit, int depth) {
    Optional<Found> best = Optional.empty();
    double budget = limit;
    for (int level = depth; !run.isOver(); level++) {
      Optional<ConflictTriples> triples = reduce(matrix, budget, level);
      if (triples.isEmpty()) {
        break;
      }
      int[][] components = components(matrix);
      if (components.length != 1) {
        Optional<Found> last = combine(matrix, components, budget, level);
        return last.isPresent() ? last : best;
      }
      Edge edge = branchingEdge(matrix, triples.get());
      WeightMatrix merged = matrix.induced(IntStream.range(0, matrix.size()).toArray());
      merged.merge(edge.u(), edge.v());
      Optional<Found> found = cheapest(merged, budget - matrix.paid(), level + 1);
      if (found.isPresent()) {
        best = Optional.of(lift(matrix, found.get().labels(), found.get().cost()));
        budget = Math.nextDown(precision.justBelow(best.get().cost()));
      }
      matrix.forbid(edge.u(), edge.v());
    }
    return best;
  }

  /** The triples of the matrix once it is reduced, or nothing if the budget is too small. */
  private Optional<ConflictTriples> reduce(WeightMatrix matrix, double budget, int level) {
    while (matrix.paid() <= budget && !run.isOver()) {
      if (level % COSTLY_RULES_EVERY == 0) {
        ReductionRules.applyAll(matrix, run);
      } else {
        ReductionRules.applyCheap(matrix, run);
      }
      ConflictTriples triples = new ConflictTriples(matrix, run);
      if (matrix.paid() + triples.lowerBound() > budget) {
        break;
      }
      if (!triples.reduce(budget)) {
        return Optional.of(triples);
      }
    }
    return Optional.empty();
  }

  /** Solves the components one by one, each with the budget that the others leave. */
  private Optional<Found> combine(
      WeightMatrix matrix, int[][] components, double budget, int level) {
    WeightMatrix[] parts =
        Arrays.stream(components).map(matrix::induced).toArray(WeightMatrix[]::new);
    double[] bounds =
        Arrays.stream(parts).mapToDouble(p -> new ConflictTriples(p, run).lowerBound()).toArray();
    int[] labels = IntStream.range(0, matrix.size()).toArray();
    double cost = 0;
    for (int i = 0; i < parts.length; i++) {
      double left =
          budget - matrix.paid() - cost - Arrays.stream(bounds, i + 1, parts.length).sum();
      Optional<Found> found = cheapest(parts[i], left, level + 1);
      if (found.isEmpty()) {
        return found;
      }
      cost += found.get().cost();
      for (int j = 0; j < components[i].length; j++) {
        labels[components[i][j]] = components[i][found.get().labels()[j]];
      }
    }
    return Optional.of(lift(matrix, labels, cost));
  }

  private static Found lift(WeightMatrix matrix, int[] labels, double cost) {
    int[] lifted = IntStream.of(matrix.nodeOfOriginal()).map(v -> labels[v]).toArray();
    return new Found(lifted, matrix.paid() + cost);
  }

  /** Those with an edge, smallest first. */
  private static int[][] components(WeightMatrix matrix) {
    DisjointSets groups = new DisjointSets(matrix.size());
    for (int u = 0; u < matrix.size(); u++) {
      for (int v = 0; v < u; v++) {
        if (matrix.weight(u, v) > 0) {
          groups.join(u, v);
        }
      }
    }
    return Arrays.stream(Partition.ofClusters(groups.labels()).members())
        .filter(nodes -> nodes.length > 1)
        .sorted((a, b) -> a.length - b.length)
        .toArray(int[][]::new);
  }

  /** The logarithm of the branching number of (a, b) is close to ln 2 ÷ √(ab). */
  private static Edge branchingEdge(WeightMatrix matrix, ConflictTriples triples) {
    Edge best = new Edge(0, 0);
    double bestProduct = -1;
    for (int u = 0; u < matrix.size(); u++) {
      for (int v = 0; v < u; v++) {
        double product = triples.ifForbidden(u, v) * triples.ifPermanent(u, v);
        if (matrix.weight(u, v) > 0 && product > bestProduct) {
          bestProduct = product;
          best = new Edge(u, v);
        }
      }
    }
    return best;
  }
}
