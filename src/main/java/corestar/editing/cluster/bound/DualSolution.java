package corestar.editing.cluster.bound;

import java.util.Arrays;

/**
 * All that a bound needs to know of some multipliers: their load on each listed pair, and their
 * total charge for the limits of the cuts. Both are linear in the multipliers, so solutions can be
 * mixed long after their cuts are gone.
 */
final class DualSolution {
  /** The shares of a newer solution that are tried, each at the price of a pass over the pairs. */
  private static final double[] SHARES = {0.5, 0.25, 0.1};

  private final ContractedInstance instance;
  private final double[] loads;
  private final double charge;
  private final double bound;
  private final double newestShare;

  /** With the cuts priced in, each pair is free to take the cheaper of its two states. */
  DualSolution(ContractedInstance instance, double[] loads, double charge) {
    this(instance, loads, charge, 1);
  }

  private DualSolution(
      ContractedInstance instance, double[] loads, double charge, double newestShare) {
    this.newestShare = newestShare;
    this.instance = instance;
    this.loads = loads;
    this.charge = charge;
    double sum = instance.paid() - charge;
    for (int pair = 0; pair < loads.length; pair++) {
      double weight = instance.weight(pair);
      double apart = weight > 0 ? weight : 0;
      sum += Math.min(apart, apart - weight + loads[pair]);
    }
    bound = sum;
  }

  double bound() {
    return bound;
  }

  /** The share that the last solution to be mixed in has. */
  double newestShare() {
    return newestShare;
  }

  double[] reducedWeights() {
    double[] reduced = new double[loads.length];
    Arrays.setAll(reduced, pair -> instance.weight(pair) - loads[pair]);
    return reduced;
  }

  /**
   * A better mixture with a newer solution. The errors of single rounds partly cancel in it.
   *
   * @param floor no load of this solution on a pair that it does not list is lower
   */
  DualSolution mix(DualSolution newer, double floor) {
    DualSolution best = newer;
    for (double share : SHARES) {
      double[] mixed = new double[newer.loads.length];
      for (int pair = 0; pair < mixed.length; pair++) {
        double older = pair < loads.length ? loads[pair] : floor;
        mixed[pair] = older + share * (newer.loads[pair] - older);
      }
      DualSolution mixture =
          new DualSolution(instance, mixed, charge + share * (newer.charge - charge), share);
      if (mixture.bound <= best.bound) {
        break;
      }
      best = mixture;
    }
    return best;
  }
}
