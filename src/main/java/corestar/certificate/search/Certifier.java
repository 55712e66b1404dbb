package corestar.certificate.search;

import corestar.certificate.Certificate.Inequality;
import corestar.editing.Costs;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.editing.ScaledCosts;
import corestar.editing.Solution;
import corestar.editing.cluster.Constraints;
import corestar.editing.cluster.bound.ClusterRelaxation;
import corestar.editing.cluster.bound.MeanMultipliers;
import corestar.editing.cluster.reduction.FarPairs;
import corestar.run.Progress;
import corestar.run.Run;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Finds the cuts of a certificate, by solving the relaxation of a whole network with no node merged
 * and no branching. It takes all components at once, because a checker rounds up only their sum.
 */
public final class Certifier {
  /**
   * In divisors of the costs: how far a bound goes beyond a proof, since multipliers are rounded.
   */
  private static final double SPARE = 0.01;

  /** Multipliers are rounded to this share of the divisor... */
  private static final double RESOLUTION = 1e-6;

  /** ...or, where costs have next to none, of this share of the mean edge. */
  private static final double LEAST_DIVISOR = 1e-4;

  /** Earlier rounds have short steps, and their gain says little of the later ones. */
  private static final int FIRST_JUDGEMENT = 64;

  /** Only a guard, for a bound that keeps nearing a cost which it cannot be rounded up to. */
  private static final int MOST_ROUNDS = 4096;

  /** All later rounds together seldom gain more than this many times the last doubling's gain. */
  private static final double PROSPECT = 8;

  /** A gain of this share of the cost is worth another doubling, even with no proof in sight. */
  private static final double WORTHWHILE = 1e-3;

  private Certifier() {}

  /**
   * Goes on until the cuts prove the answer optimal, the bound stalls, or the run is over.
   *
   * @param answer on the original nodes
   * @param divisor a checker rounds the bound up to a multiple of this
   */
  public static List<Inequality> cuts(
      Constraints constraints, Solution answer, double divisor, Run run) {
    Costs unmerged = constraints.unmerged(answer.cost());
    Partition partition = answer.partition();
    double cost = Model.CLUSTER.cost(unmerged, partition);
    if (cost == 0) {
      return List.of();
    }
    // The checker must find far every pair that is left out here. So doubtful ties stay in, and
    // the lemma is not used on nodes that may not stand alone.
    Costs near =
        constraints.joinsNodes()
            ? unmerged
            : FarPairs.forbid(unmerged, !unmerged.isIntegral(), run);
    ScaledCosts scaled = ScaledCosts.of(near, cost);
    double unit = scaled.unit();
    double grain = Math.max(divisor / unit, LEAST_DIVISOR * scaled.costs().meanEdge());
    ClusterRelaxation relaxation = new ClusterRelaxation(scaled.costs(), run);
    MeanMultipliers multipliers = new MeanMultipliers(relaxation, RESOLUTION * grain);
    double goal = Math.min(cost - (1 - SPARE) * divisor, cost * (1 - Costs.TOLERANCE)) / unit;
    SplittableRandom random = run.random(0);
    double judged = 0;
    for (int round = 1;
        round <= MOST_ROUNDS && relaxation.bound() < goal && !run.isOver();
        round++) {
      relaxation.improve(random, run);
      multipliers.follow();
      double bound = relaxation.bound();
      run.report(
          new Progress(
              "Certifying",
              Double.NaN,
              answer.cost(),
              Math.max(0, answer.cost() - cost + unit * bound)));
      if (Integer.bitCount(round) == 1) {
        if (round >= FIRST_JUDGEMENT
            && bound - judged < Math.min((goal - bound) / PROSPECT, WORTHWHILE * goal)) {
          break;
        }
        judged = bound;
      }
    }
    int decimals = (int) Math.ceil(-Math.log10(RESOLUTION * grain * unit));
    return multipliers.cuts().stream().map(cut -> inequality(cut, unit, decimals)).toList();
  }

  private static Inequality inequality(MeanMultipliers.Mean cut, double unit, int decimals) {
    BigDecimal multiplier = BigDecimal.valueOf(unit * cut.multiplier());
    return new Inequality(
        multiplier.setScale(decimals, RoundingMode.HALF_EVEN), cut.nodes(), cut.coefficients());
  }
}
