package corestar.editing.heuristic;

import corestar.editing.Costs;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.graph.IntList;
import java.util.SplittableRandom;

/**
 * A partition under local search: its cost, moves that can be taken back, and the work so far.
 * Temperatures are in mean edge weights.
 */
final class AnnealingState {
  /** Looking at a node costs about as much as this many of its pairs. */
  static final int NODE_WORK = 4;

  private final Model model;
  private final Costs costs;
  private final SplittableRandom random;
  private final Membership membership;
  private final MoveGains gains;
  private final IntList journal = new IntList();
  private final double unit;

  /** Smaller differences in cost may be rounding errors. Sums of whole weights have none. */
  private final double noise;

  private double cost;
  private double savedCost;
  private long work;

  AnnealingState(Model model, Costs costs, Partition start, SplittableRandom random) {
    this.model = model;
    this.costs = costs;
    this.random = random;
    this.membership = new Membership(costs, start);
    this.gains = new MoveGains(model, costs, membership);
    this.unit = costs.meanEdge();
    this.noise = costs.isIntegral() ? 0 : Costs.TOLERANCE * unit;
    this.cost = model.cost(costs, start);
    this.savedCost = cost;
  }

  /** The work of looking at every node once. */
  static long sweepWork(Costs costs) {
    return costs.listed().arcCount() + (long) NODE_WORK * costs.nodeCount();
  }

  Model model() {
    return model;
  }

  Costs costs() {
    return costs;
  }

  SplittableRandom random() {
    return random;
  }

  Membership membership() {
    return membership;
  }

  double cost() {
    return cost;
  }

  /** Whether the cost is within so many mean edge weights of what it was at the last save. */
  boolean roseAtMost(double units) {
    return cost - savedCost <= units * unit + noise;
  }

  /** Whether the cost is really below the given one, and not by rounding alone. */
  boolean isBelow(double earlierCost) {
    return cost < earlierCost - noise;
  }

  /** Pairs looked at: a clock that runs the same on every machine. */
  long work() {
    return work;
  }

  void addWork(long pairs) {
    work += pairs;
  }

  /** A heat-bath move: v draws its place anew. Returns its lead over the next best place. */
  double redraw(int v, double temperature) {
    tally(v);
    int place = gains.draw(temperature * unit, Membership.NONE, random);
    double lead = gains.lead(place);
    moveTallied(v, place);
    return lead;
  }

  /** Every node in turn takes a best place. */
  void sweepGreedily() {
    for (int v = 0; v < costs.nodeCount(); v++) {
      redraw(v, 0);
    }
  }

  /** Like {@link #redraw}, but v may not stay. */
  void evict(int v, double temperature) {
    tally(v);
    int place = gains.draw(temperature * unit, membership.placeOf(v), random);
    if (place != Membership.NONE) {
      moveTallied(v, place);
    }
  }

  /** Moves v, unless a forbidden pair stands in the way. */
  void move(int v, int place) {
    tally(v);
    if (Double.isFinite(gains.gain(place))) {
      moveTallied(v, place);
    }
  }

  /** Moves a periphery node of split editing to the core that it has most weight to. */
  void reattach(int v) {
    tally(v);
    moveTallied(v, gains.bestAttachment());
  }

  /** Whether v could move there at no cost. */
  boolean isFree(int v, int place) {
    tally(v);
    return gains.gain(place) >= gains.gain(membership.placeOf(v)) - noise;
  }

  Partition partition() {
    return membership.partition();
  }

  void save() {
    journal.clear();
    savedCost = cost;
  }

  /** Takes back every move since the last save. */
  void revert() {
    while (!journal.isEmpty()) {
      int place = journal.removeLast();
      membership.move(journal.removeLast(), place);
    }
    cost = savedCost;
  }

  private void tally(int v) {
    work += NODE_WORK + costs.listed().degree(v);
    gains.tally(v);
  }

  private void moveTallied(int v, int place) {
    int old = membership.placeOf(v);
    if (place != old) {
      cost += gains.gain(old) - gains.gain(place);
      journal.add(v);
      journal.add(old);
      membership.move(v, place);
    }
  }
}
