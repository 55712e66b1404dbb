package corestar.editing.cluster.search;

import corestar.editing.Costs;
import corestar.editing.Partition;
import corestar.editing.cluster.bound.ClusterRelaxation;
import corestar.editing.cluster.bound.ContractedInstance;
import corestar.editing.cluster.bound.Decisions;
import corestar.editing.cluster.bound.InducedCosts;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A node of the search tree. It raises its bound round by round, shrinks whenever the gap has
 * become small enough to force decisions, and branches when the bound stalls.
 */
final class Subproblem {
  /** More rounds to judge a stall by give fewer subproblems, and slower ones. */
  private static final int WINDOW = 3;

  /** The bound has stalled when those rounds have closed less than this share of the gap. */
  private static final double STALL = 0.1;

  /** Work on the root is inherited by the whole tree, so the root is more patient. */
  private static final int ROOT_WINDOW = 10;

  private static final double ROOT_STALL = 0.02;

  /** After so much work the search gets to report and to share out the threads anew. */
  private static final long SLICE = 30_000_000;

  /** Slices between roundings. More would let a wrong incumbent hold up the proof. */
  private static final int ROUNDING_PERIOD = 4;

  /** Added to each factor of a branching score, so that a zero does not erase the others. */
  private static final double TIE_BREAK = 1e-9;

  private final SplittableRandom random;
  private final int depth;
  private final List<Double> history = new ArrayList<>();
  private ClusterRelaxation relaxation;
  private @Nullable Decisions pending;
  private double bound;
  private double gapAtLastFixing = Double.POSITIVE_INFINITY;
  private int slices;
  private long work;

  /**
   * What a slice of work has led to.
   *
   * @param open the subproblem itself, its two children, or nothing
   */
  record Outcome(List<Subproblem> open, List<Partition> found, long work) {}

  Subproblem(Costs costs, Run run) {
    this.random = run.random(0);
    this.depth = 0;
    this.relaxation = new ClusterRelaxation(costs, run);
    this.bound = relaxation.bound();
  }

  /** Until their turn comes, children share the relaxation of their parent. */
  private Subproblem(Subproblem parent, Decisions choice) {
    this.random = parent.random.split();
    this.depth = parent.depth + 1;
    this.relaxation = parent.relaxation;
    this.pending = choice;
    this.bound = parent.bound;
  }

  double bound() {
    return bound;
  }

  int depth() {
    return depth;
  }

  long size() {
    return relaxation.size();
  }

  /** Where it may not branch, it goes on raising its bound. */
  Outcome advance(double limit, boolean mayBranch, Run run) {
    work = 0;
    if (pending != null) {
      apply(pending);
      pending = null;
    }

    while (bound <= limit && work < SLICE && !run.isOver()) {
      work += relaxation.improve(random, run);
      bound = Math.max(bound, relaxation.bound());
      history.add(Math.max(relaxation.bound(), history.isEmpty() ? -Double.MAX_VALUE : last(0)));
      double gap = limit - relaxation.bound();
      boolean stalled = mayBranch && hasStalled(limit);
      if (bound > limit || run.isOver() || !(stalled || gap < gapAtLastFixing / 2)) {
        continue;
      }
      gapAtLastFixing = gap;
      InducedCosts induced = new InducedCosts(relaxation, gap, run);
      work += induced.work();
      Decisions forced = induced.forced();
      if (run.isOver()) {
        break;
      }
      if (forced.count() > relaxation.instance().pairCount() / 10) {
        apply(forced);
      } else if (stalled) {
        return branch(induced);
      }
    }
    if (bound > limit) {
      return new Outcome(List.of(), List.of(), work);
    }
    // Rounding a large instance costs as much as a round, and its outcome changes slowly.
    boolean due =
        (Integer.bitCount(++slices) == 1 || slices % ROUNDING_PERIOD == 0) && !run.isOver();
    return new Outcome(List.of(this), due ? List.of(round()) : List.of(), work);
  }

  private void apply(Decisions decisions) {
    work += 2 * relaxation.size();
    relaxation = new ClusterRelaxation(relaxation, decisions);
    bound = Math.max(bound, relaxation.bound());
  }

  private boolean hasStalled(double limit) {
    int window = depth == 0 ? ROOT_WINDOW : WINDOW;
    // The bound of the root first falls below that of the packing it starts from.
    return history.size() > (depth == 0 ? 2 * window : window)
        && last(0) - last(window) <= (depth == 0 ? ROOT_STALL : STALL) * (limit - last(0));
  }

  private double last(int roundsAgo) {
    return history.get(history.size() - 1 - roundsAgo);
  }

  private Partition round() {
    ContractedInstance instance = relaxation.instance();
    work += 20L * instance.pairCount();
    return instance.expand(Rounding.labels(instance, relaxation.values()));
  }

  private Outcome branch(InducedCosts induced) {
    int pair = branchingPair();
    List<Subproblem> children = new ArrayList<>();
    if (pair >= 0) {
      children.add(new Subproblem(this, induced.forced().merge(pair)));
      children.add(new Subproblem(this, induced.forced().forbid(pair)));
    }
    return new Outcome(children, List.of(round()), work);
  }

  /**
   * An undecided pair that is in many cuts, between nodes with many undecided pairs. Forbidding is
   * the weaker branch, so high values are preferred. There is none if all weights are negative, and
   * then rounding leaves every node alone, which is the one best clustering.
   */
  private int branchingPair() {
    ContractedInstance instance = relaxation.instance();
    double[] values = relaxation.values();
    double[] involvement = relaxation.involvement();
    double[] doubtAt = new double[instance.nodeCount()];
    for (int pair = 0; pair < values.length; pair++) {
      if (instance.weight(pair) > Double.NEGATIVE_INFINITY) {
        double doubt = values[pair] * (1 - values[pair]) * Math.abs(instance.weight(pair));
        doubtAt[instance.first(pair)] += doubt;
        doubtAt[instance.second(pair)] += doubt;
      }
    }
    int best = -1;
    double bestScore = -1;
    for (int pair = 0; pair < values.length; pair++) {
      double x = values[pair];
      double ends = Math.min(doubtAt[instance.first(pair)], doubtAt[instance.second(pair)]);
      double score = x * (x * (1 - x) * ends + TIE_BREAK) * (involvement[pair] + TIE_BREAK);
      if (instance.weight(pair) >= 0 && score > bestScore) {
        bestScore = score;
        best = pair;
      }
    }
    return best;
  }
}
