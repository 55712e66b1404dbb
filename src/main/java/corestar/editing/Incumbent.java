package corestar.editing;

import java.util.function.Consumer;

/**
 * An instance with the best partition and the best bound found so far. Solvers write here as they
 * go, from any thread, so whenever and however they stop, nothing is lost.
 */
public final class Incumbent {
  private final Model model;
  private final Costs costs;
  private final Consumer<Solution> listener;
  private volatile Solution best;

  public Incumbent(Model model, Costs costs, Partition start) {
    this(model, costs, new Solution(start, model.cost(costs, start), 0), solution -> {});
  }

  /** The listener hears of every improvement. */
  public Incumbent(Model model, Costs costs, Solution start, Consumer<Solution> listener) {
    this.model = model;
    this.costs = costs;
    this.listener = listener;
    this.best = start;
  }

  public Model model() {
    return model;
  }

  public Costs costs() {
    return costs;
  }

  public Precision precision() {
    return costs.precision();
  }

  public Solution best() {
    return best;
  }

  public double cost() {
    return best.cost();
  }

  public boolean isOptimal() {
    return best.isOptimal();
  }

  /** Prices the partition and keeps it if it is cheaper than the best so far. */
  public synchronized void offer(Partition partition) {
    double cost = model.cost(costs, partition);
    if (precision().isCheaper(cost, best.cost())) {
      update(partition, cost, best.lowerBound());
    }
  }

  /**
   * Records a bound on all partitions that was computed in floating point.
   *
   * @throws IllegalStateException if it is above the best cost, which would be a bug of ours
   */
  public synchronized void raiseBound(double computed) {
    double safe = precision().safeBound(computed);
    boolean proof = precision().proves(computed, cost()) && resolves(cost());
    raiseTo(proof ? Math.max(safe, cost()) : safe);
  }

  /** Records that a search has ended which would have offered any partition cheaper than this. */
  public synchronized void completeBelow(double searchedCost) {
    double bound = Math.min(searchedCost, cost());
    if (precision().isWhole()) {
      raiseTo(Math.ceil(bound));
    } else {
      raiseTo(resolves(bound) ? bound : precision().safeBound(bound));
    }
  }

  /** Whether rounding errors are too small to spoil a proof of this cost. */
  private boolean resolves(double cost) {
    return precision().isWhole() || precision().tolerates(precision().error(), cost);
  }

  private void raiseTo(double lowerBound) {
    if (lowerBound > best.lowerBound()) {
      update(best.partition(), best.cost(), lowerBound);
    }
  }

  private void update(Partition partition, double cost, double lowerBound) {
    best = precision().solutionAllowingTies(partition, cost, lowerBound);
    listener.accept(best);
  }
}
