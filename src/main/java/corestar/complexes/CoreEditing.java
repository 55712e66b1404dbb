package corestar.complexes;

import corestar.complexes.Discovery.Proof;
import corestar.editing.Costs;
import corestar.editing.Editor;
import corestar.editing.Incumbent;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.editing.Precision;
import corestar.editing.Solution;
import corestar.editing.Step;
import corestar.editing.cluster.ClusterProofs;
import corestar.editing.cluster.bound.ClusterRelaxation;
import corestar.editing.cluster.bound.StarPacking;
import corestar.editing.heuristic.Heuristic;
import corestar.run.Run;
import java.util.SplittableRandom;

/** Bounds the cluster editing of the ties at one granularity, and improves it on the way. */
final class CoreEditing {
  /** Ties are easy: more sweeps than these gain less than a thousandth of the cost. */
  private static final Step BRIEF_SEARCH = Heuristic.FIRST_ANSWER.then(Heuristic.brief(10));

  /** The bound is raised until it is this close to the cost, or has taken this much work. */
  private static final double WANTED_GAP = 0.015;

  private static final long MOST_BOUND_WORK = 60_000_000;
  private static final int MOST_BOUND_ROUNDS = 30;

  /** With more ties above the granularity than this, that work still leaves a gap of 5% to 25%. */
  private static final int MOST_TIES_TO_RELAX = 20_000;

  /** Up to this many pairs, an attempt at a proof takes no time to speak of. */
  private static final int MOST_PAIRS_TO_PROVE = 5_000;

  private CoreEditing() {}

  /**
   * The greedy clusters or cheaper ones, with a bound. Where the scale varies, one scale's bound
   * says little about the complexes, so only a small network gets more than the quick one.
   */
  static Solution improve(Costs costs, Partition greedy, FindSettings settings, Run run) {
    Editor editor = new Editor(Model.CLUSTER, costs, run);
    boolean small = costs.listed().edgeCount() <= MOST_PAIRS_TO_PROVE;
    if (settings.proof() == Proof.EXACT) {
      prove(editor);
    } else if (settings.proof() == Proof.BOUND && (small || settings.granularity().isPresent())) {
      editor.apply("Searching", BRIEF_SEARCH, 1);
      editor.apply("Bounding", StarPacking.BOUND, 1);
      if (costs.edges().edgeCount() <= MOST_TIES_TO_RELAX) {
        editor.apply("Bounding", CoreEditing::relax, 1);
      }
      if (small) {
        editor.apply("Proving", new ClusterProofs().firstAttempt(), 1);
      }
    } else {
      editor.apply("Bounding", StarPacking.BOUND, 1);
    }
    Solution found = editor.solution();
    double cost = Model.CLUSTER.cost(costs, greedy);
    Precision precision = Precision.of(costs);
    return precision.isCheaper(found.cost(), cost)
        ? found
        : precision.solutionAllowingTies(greedy, cost, found.lowerBound());
  }

  /** Goes on until the editing is proven optimal or the run is over. */
  private static void prove(Editor editor) {
    ClusterProofs proofs = new ClusterProofs();
    editor.apply("Searching", BRIEF_SEARCH, 1);
    editor.apply("Bounding", StarPacking.BOUND.then(proofs.firstAttempt()), 0.25);
    editor.apply("Searching", Heuristic.DEFAULT_EFFORT, 0.25);
    editor.apply("Proving", proofs.exact(), 1);
  }

  private static void relax(Incumbent incumbent, Run run) {
    if (isClose(incumbent)) {
      return;
    }
    ClusterRelaxation relaxation = new ClusterRelaxation(incumbent.costs(), run);
    SplittableRandom random = run.random(0);
    long work = 0;
    for (int round = 0; round < MOST_BOUND_ROUNDS && work < MOST_BOUND_WORK; round++) {
      work += relaxation.improve(random, run);
      incumbent.raiseBound(relaxation.bound());
      if (isClose(incumbent) || run.isOver()) {
        return;
      }
    }
  }

  private static boolean isClose(Incumbent incumbent) {
    return incumbent.cost() <= (1 + WANTED_GAP) * incumbent.best().lowerBound();
  }
}
