package corestar.editing.monopolar.bound;

import corestar.editing.Incumbent;
import corestar.editing.Precision;
import corestar.editing.monopolar.cuts.Separation;
import corestar.editing.monopolar.cuts.Variables;
import corestar.run.Run;
import java.util.SplittableRandom;

/** Bounds one branch, in rounds that forget slack cuts, add violated ones and sweep over them. */
public final class CuttingPlanes {
  /** More sweeps in a round settle the point, and put off the next cuts. */
  private static final int SWEEPS = 10;

  /** Until the edge cuts have settled, the point is too wild for larger cuts to be of use. */
  private static final int COLD_ROUNDS = 2;

  /** The work of separation for each variable, in units of a term that is swept for a round. */
  private static final int SEPARATION_WORK = 10;

  /**
   * Slack cuts are forgotten by copying the rest, which takes longer than sweeping them once more.
   */
  private static final int ROUNDS_PER_COPY = 2;

  private final Variables variables;
  private final Domain domain;
  private final double cutoff;
  private final SplittableRandom random;

  private MonopolarRelaxation relaxation;
  private double bound = Double.NEGATIVE_INFINITY;
  private int rounds;
  private long work;

  /**
   * Starts from the relaxation of a wider domain, which stays as it is. This domain loses values
   * that no partition cheaper than the cutoff has.
   */
  public CuttingPlanes(
      MonopolarRelaxation start, Domain domain, double cutoff, SplittableRandom random) {
    this.variables = start.variables();
    this.relaxation = start;
    this.domain = domain;
    this.cutoff = cutoff;
    this.random = random;
  }

  /** No partition in the domain is cheaper. At most the cutoff. */
  public double bound() {
    return bound;
  }

  public boolean reachedCutoff() {
    return bound == cutoff;
  }

  /** Passes on what is known, if the domain began as the whole instance. */
  public void reportTo(Incumbent incumbent) {
    if (reachedCutoff()) {
      incumbent.completeBelow(cutoff);
    } else {
      incumbent.raiseBound(bound);
    }
  }

  /** How far the bound must rise to reach the cutoff, once it is rounded up. */
  public double gap() {
    return Precision.of(variables.costs()).cutoff(cutoff) - bound;
  }

  public long work() {
    return work;
  }

  /** The relaxation, with all that has been fixed. */
  public MonopolarRelaxation relaxation() {
    return relaxation.within(domain);
  }

  public void round(Run run) {
    if (rounds++ % ROUNDS_PER_COPY == 0) {
      relaxation = relaxation();
    }
    boolean warm = relaxation.solves() >= COLD_ROUNDS;
    Separation.search(relaxation.point(), warm, random, relaxation::add, run);
    if (!run.isOver()) {
      bound = Math.max(bound, relaxation.solve(SWEEPS, cutoff, run));
    }
    work += relaxation.size() + (long) SEPARATION_WORK * variables.count();
  }
}
