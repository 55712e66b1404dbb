package corestar.editing.cluster;

import corestar.editing.Costs;
import corestar.editing.Incumbent;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.editing.Step;
import corestar.editing.cluster.published.ClusterIlp;
import corestar.editing.cluster.published.EdgeBranching;
import corestar.editing.cluster.reduction.ClusterKernel;
import corestar.editing.cluster.reduction.WeightMatrix;
import corestar.editing.cluster.search.ClusterSearch;
import corestar.editing.cluster.search.ClusterStoppingRule;
import corestar.editing.cluster.search.Improvement;
import corestar.editing.prover.Limits;
import corestar.graph.Graph;
import corestar.mip.Solver;
import corestar.run.Run;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * The exact methods for cluster editing. Each reduces a component and then searches below the
 * incumbent's cost. One object serves one analysis, and keeps count of how far it has reduced.
 */
public final class ClusterProofs {
  /** Larger components are seldom settled by a short search, and would only wait for it. */
  private static final int MOST_PAIRS_TO_ATTEMPT = 30_000;

  /** A fraction of a second: more would settle more components, and delay the heuristic. */
  private static final long WORK_OF_ATTEMPT = 60_000_000;

  /** SCIP takes some kilobytes for each variable. */
  private static final int MOST_VARIABLES = 250_000;

  /** The search tree holds a matrix for each merge on its path. */
  private static final int MOST_TREE_NODES = 400;

  /** By the pairs of each component, which stay the same when its weights are scaled anew. */
  private final Map<Graph, Integer> nodesLeft = new ConcurrentHashMap<>();

  /** A short search, which settles most small components sooner than the heuristic would end. */
  public Step firstAttempt() {
    return (incumbent, run) -> {
      if (incumbent.costs().listed().edgeCount() <= MOST_PAIRS_TO_ATTEMPT) {
        branchAndBound(incumbent, standing -> standing.work() < WORK_OF_ATTEMPT, run);
      }
    };
  }

  /** Branch and bound on all threads, until it is done or the run is over. */
  public Step exact() {
    return (incumbent, run) -> branchAndBound(incumbent, standing -> true, run);
  }

  /** Like {@link #exact()}, but gives up where a proof is out of reach. */
  public Step auto() {
    return (incumbent, run) ->
        branchAndBound(
            incumbent, new ClusterStoppingRule(incumbent.costs().edges().edgeCount()), run);
  }

  /** The branch and cut of Böcker, Briesemeister and Klau (2011). */
  public Step ilp(Solver solver) {
    return (incumbent, run) -> {
      ClusterKernel kernel = reduce(incumbent, true, run);
      Costs costs = kernel.costs();
      long n = costs.nodeCount();
      boolean closed = Double.isInfinite(costs.insertionCost(1));
      if ((closed ? costs.listed().edgeCount() : n * (n - 1) / 2) > MOST_VARIABLES) {
        warnTooLarge(kernel, "the published integer program", run);
      } else if (!run.isOver()) {
        ClusterIlp.search(incumbent, kernel, solver, run);
      }
    };
  }

  /** The edge branching of Böcker, Briesemeister and Klau (2011). */
  public Step fpt() {
    return (incumbent, run) -> {
      ClusterKernel kernel = reduce(incumbent, true, run);
      if (kernel.openNodes() > MOST_TREE_NODES) {
        warnTooLarge(kernel, "the published search tree", run);
      } else if (!run.isOver()) {
        EdgeBranching.search(
            WeightMatrix.of(kernel.costs()),
            new Improvement(incumbent, kernel),
            incumbent.precision(),
            run);
      }
    };
  }

  /** The nodes of the components that have been reduced so far. */
  public int nodesBeforeReduction() {
    return nodesLeft.keySet().stream().mapToInt(Graph::nodeCount).sum();
  }

  /** How many of them, once merged, were left to the search. */
  public int nodesAfterReduction() {
    return nodesLeft.values().stream().mapToInt(Integer::intValue).sum();
  }

  private void branchAndBound(
      Incumbent incumbent, Predicate<ClusterSearch.Standing> worthIt, Run run) {
    if (incumbent.costs().listed().edgeCount() <= Limits.MOST_PAIRS) {
      ClusterKernel kernel = reduce(incumbent, isNearlyClustered(incumbent), run);
      ClusterSearch.search(kernel.costs(), new Improvement(incumbent, kernel), worthIt, run);
    }
  }

  /** Only then do the published rules decide pairs faster than the relaxation does. */
  private static boolean isNearlyClustered(Incumbent incumbent) {
    Costs costs = incumbent.costs();
    long n = costs.nodeCount();
    double allEdges = Model.CLUSTER.cost(costs, Partition.singletons(costs.nodeCount()));
    return costs.edges().arcCount() > n * n / 16 && incumbent.cost() < allEdges / 5;
  }

  private ClusterKernel reduce(Incumbent incumbent, boolean publishedRules, Run run) {
    ClusterKernel sparse = ClusterKernel.of(incumbent.costs(), run);
    ClusterKernel kernel =
        publishedRules
            ? sparse.withPublishedRules(
                incumbent.precision().cutoffKeepingTies(incumbent.cost()), run)
            : sparse;
    nodesLeft.put(incumbent.costs().listed(), kernel.openNodes());
    return kernel;
  }

  private static void warnTooLarge(ClusterKernel kernel, String method, Run run) {
    run.warn(
        "A component of %s nodes after reduction is too large for %s, so it has the heuristic's"
                .formatted(kernel.openNodes(), method)
            + " answer with a quick bound. The methods auto and exact go further.");
  }
}
