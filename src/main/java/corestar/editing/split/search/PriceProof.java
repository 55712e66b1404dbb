package corestar.editing.split.search;

import corestar.editing.Incumbent;
import corestar.editing.heuristic.Heuristic;
import corestar.editing.split.bound.ColumnGeneration;
import corestar.editing.split.cuts.PairRelaxation;
import corestar.editing.split.pricing.CoreColumn;
import corestar.editing.split.pricing.ExactPricing;
import corestar.editing.split.pricing.PricingBudget;
import corestar.editing.split.pricing.SplitWeights;
import corestar.mip.Solver;
import corestar.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongConsumer;

/**
 * Proves an optimum, or as high a bound as the work allows, from prices on the nodes.
 *
 * <ol>
 *   <li>{@link ColumnGeneration} guesses the lowest prices. On real networks the bound that they
 *       promise is nearly always within one edit of the optimum.
 *   <li>{@link ExactPricing} of all cores verifies that bound. Unless that is quick, the {@link
 *       PairRelaxation} gives a rising bound first, and goes on beside it.
 *   <li>If a gap is left, a cheaper partition can only use cores that lose less than the gap. The
 *       pricing lists these, and {@link CoreProgram} chooses among them.
 * </ol>
 */
public final class PriceProof {
  /** About a second: enough to price most networks of up to two hundred nodes. */
  private static final long FIRST_TRY = 150_000_000;

  /** In mean edge weights: what cooling must gain, at least, to go on. */
  private static final double LEAST_GAIN = 0.02;

  /** Cores are listed a little beyond what a whole cost needs, so that none hangs on rounding. */
  private static final double SPARE = 0.01;

  /** In mean edge weights: prices that promise this much more than a proof are low enough. */
  private static final double AMPLE_SURPLUS = 0.25;

  /** Only a guard: prices stop falling long before. */
  private static final int MOST_COOLINGS = 40;

  /** More nodes may find a cheaper partition, but delay the bound. */
  private static final long RECOMBINATION_NODES = 100;

  // These leave the relaxation a fifth of the time, and a tenth once its bound is close. More
  // would delay proofs, for a bound that is nearly flat.
  private static final int PRICING_PER_RELAXATION = 25;
  private static final int PRICING_PER_CLOSE_RELAXATION = 60;

  /** With more edges the first try seldom ends, and would keep a short run from any real bound. */
  private static final int FEW_EDGES = 2000;

  // Shares of the cost. The relaxation gets this near before the first try, and then before the
  // long pass. Each halving of its gap doubles its time, which a proof must wait for.
  private static final double FAIR_GAP = 0.1;
  private static final double CLOSE_GAP = 0.025;

  private final Incumbent incumbent;
  private final Solver solver;
  private final ProofEffort effort;
  private final Run run;
  private final SplitWeights weights;
  private final double total;
  private final double unit;
  private final ColumnGeneration generation;
  private final PairRelaxation relaxation;
  private final AtomicBoolean relaxing = new AtomicBoolean();
  private double lastPromise = Double.NEGATIVE_INFINITY;
  private long pricingWork;
  private long allowedWork;

  /** Whether a pass over all cores has ended. The relaxation cannot beat its bound. */
  private boolean verified;

  /** When to give up: after so much work in all, or so many nodes in one integer program. */
  public record ProofEffort(long work, long nodes) {
    public static final ProofEffort UNLIMITED = new ProofEffort(Long.MAX_VALUE, Long.MAX_VALUE);

    boolean isLimited() {
      return work < Long.MAX_VALUE;
    }
  }

  /** Starts both relaxations, which takes time: first the one whose bound holds at once. */
  public PriceProof(Incumbent incumbent, Solver solver, ProofEffort effort, Run run) {
    this.incumbent = incumbent;
    this.solver = solver;
    this.effort = effort;
    this.allowedWork = effort.work();
    this.run = run;
    this.weights = new SplitWeights(incumbent.costs());
    this.total = weights.total();
    this.unit = weights.meanEdge();
    this.relaxation = new PairRelaxation(incumbent);
    if (weights.edges().edgeCount() > FEW_EDGES) {
      relaxation.improveWhileItPays(FAIR_GAP, run);
    }
    this.generation = new ColumnGeneration(weights, incumbent.best().partition(), run);
  }

  public void prove() {
    if (cool(FIRST_TRY) && mayGoOn() && close(FIRST_TRY)) {
      return;
    }
    if (!verified) {
      relaxation.improveWhileItPays(CLOSE_GAP, run);
      // Where the relaxation stalls far from the cost, pricing seldom ends either.
      allowedWork /= relaxation.isWithin(CLOSE_GAP) ? 1 : 2;
    }
    cool(effort.work());
    if (mayGoOn()) {
      // One core that is missed would cost a whole pass.
      generation.searchLargeCores();
    }
    recombine();
    if (!close(effort.work()) && mayGoOn()) {
      // There were too many cores to list, but the prices themselves may hold.
      price(generation.prices(), 0, effort.work());
    }
  }

  /**
   * Lowers the prices until they promise a proof with some to spare, or hardly fall any more. False
   * if that takes more than so much work.
   */
  private boolean cool(long mostWork) {
    for (int i = 0; i < MOST_COOLINGS && mayGoOn(); i++) {
      Heuristic.adopt(generation.rounded(), incumbent, run);
      double promise = promise();
      double missing = goal() - promise;
      if (missing < -AMPLE_SURPLUS * unit
          || promise - lastPromise < LEAST_GAIN * Math.max(unit, missing)) {
        break;
      }
      if (generation.work() > mostWork) {
        return false;
      }
      lastPromise = promise;
      generation.cool();
    }
    return true;
  }

  /** Prices all cores at the prices as they are. False if a pass needs more than it is allowed. */
  private boolean close(long workPerPass) {
    while (mayGoOn()) {
      double[] prices = generation.prices();
      double target = Math.min(incumbent.cost(), nextTarget(bound(prices)));
      double slack = Math.max(0, boundThatProves(target) - bound(prices));
      Optional<ExactPricing> pass = price(prices, slack, workPerPass);
      if (pass.isEmpty()) {
        return false;
      }
      if (pass.get().raised() && !incumbent.isOptimal()) {
        generation.add(pass.get().cores());
      } else if (!incumbent.isOptimal() && !choose(pass.get(), target, slack)) {
        return true;
      }
    }
    return true;
  }

  private Optional<ExactPricing> price(double[] prices, double slack, long mostWork) {
    long allowed = Math.min(mostWork, slack > 0 ? workLeft() / 2 : workLeft());
    long head = relaxation.work();
    int ratio =
        relaxation.isWithin(CLOSE_GAP) ? PRICING_PER_CLOSE_RELAXATION : PRICING_PER_RELAXATION;
    LongConsumer keepPace = work -> relaxUntil(head + (work - FIRST_TRY) / ratio);
    PricingBudget budget = new PricingBudget(allowed, keepPace, run);
    Optional<ExactPricing> pass = ExactPricing.of(weights, prices, slack, budget, run);
    // How far a failed pass came depends on the threads, so it is charged in full.
    long charged = pass.isPresent() ? budget.spent() : allowed;
    pricingWork += charged;
    if (pass.isPresent() || effort.isLimited()) {
      keepPace.accept(charged);
    }
    relaxation.closeAverage();
    pass.ifPresent(done -> incumbent.raiseBound(bound(done.prices())));
    verified |= pass.isPresent();
    return pass;
  }

  /** One of the pricing threads does this, while the others go on. */
  private void relaxUntil(long work) {
    if (!verified && relaxing.compareAndSet(false, true)) {
      relaxation.improveUntil(work, run.withThreads(1));
      relaxing.set(false);
    }
  }

  /** Finds the best partition that costs less than the target, or proves that there is none. */
  private boolean choose(ExactPricing pass, double target, double slack) {
    CoreProgram choice = new CoreProgram(incumbent, weights, pass.cores(), pass.prices(), slack);
    double before = incumbent.best().lowerBound();
    return choice.search(effort.nodes()).proveUpTo(target, solver, run)
        && incumbent.best().lowerBound() > before;
  }

  /** Looks for a cheaper partition among the cores met so far. */
  private void recombine() {
    double[] prices = generation.prices();
    double slack = Math.min(unit, goal() - bound(prices));
    if (slack > 0 && !run.isOver()) {
      List<CoreColumn> cores =
          generation.columns().stream().filter(core -> core.profit(prices) > -slack).toList();
      new CoreProgram(incumbent, weights, cores, prices, slack)
          .search(RECOMBINATION_NODES)
          .improve(solver, run);
    }
  }

  /** The lowest bound that is a proof. */
  private double goal() {
    return boundThatProves(incumbent.cost());
  }

  private double boundThatProves(double cost) {
    return incumbent.costs().isIntegral() ? incumbent.precision().cutoff(cost) + SPARE : cost;
  }

  /** The number of cores to list grows quickly with the slack, so the bound rises in steps. */
  private double nextTarget(double promise) {
    double reached = Math.max(promise, incumbent.best().lowerBound());
    return incumbent.costs().isIntegral()
        ? Math.ceil(reached + (unit - 1) / 2) + 1
        : reached + unit / 2;
  }

  private double promise() {
    return bound(generation.prices());
  }

  private double bound(double[] prices) {
    return total - Arrays.stream(prices).sum();
  }

  private long workLeft() {
    return allowedWork - pricingWork - generation.work();
  }

  private boolean mayGoOn() {
    return workLeft() > 0 && !incumbent.isOptimal() && !run.isOver();
  }
}
