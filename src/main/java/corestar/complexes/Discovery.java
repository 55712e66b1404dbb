package corestar.complexes;

import corestar.editing.Costs;
import corestar.editing.Solution;
import corestar.run.Run;
import java.util.List;

/**
 * {@link FoundComplexes} in their released form, with the ties and the editing that they rest on.
 *
 * @param granularity the tie above which a pair is worth joining
 * @param cores the solution of the editing at that granularity, with its bound
 * @param complexes strongest first
 * @param qValues of each complex; 1 if there is none
 * @param rewirings how many rewired copies the q-values rest on
 */
public record Discovery(
    Affinities affinities,
    TieGraph ties,
    double granularity,
    Solution cores,
    List<Complex> complexes,
    List<Double> qValues,
    int rewirings) {

  public static final double DEFAULT_GRANULARITY = 0.4;
  public static final double COARSEST = 0.1;
  public static final double FINEST = 0.9;

  /** How far to go for the bound of the cores. */
  public enum Proof {
    /** Only what takes linear time. */
    QUICK,
    /** A proof for a small network; at a given granularity, a fixed amount of work on the bound. */
    BOUND,
    /** Until the cores are proven optimal. */
    EXACT
  }

  /** A higher granularity, up to {@link #FINEST}, gives smaller and tighter complexes. */
  public static Discovery of(Affinities affinities, double granularity, Proof proof, Run run) {
    FindSettings settings = FindSettings.DEFAULT.withGranularity(granularity).withProof(proof);
    return ComplexFinder.find(Evidence.of(affinities), settings, run).discovery();
  }

  /** Even a cost of 0 proves nothing if the run ended before all ties were made. */
  public boolean isProven() {
    return ties.isComplete() && cores.isOptimal();
  }

  /** The instance that {@link #cores} solves. */
  public Costs costs() {
    return ties.costs(granularity);
  }

  /** How many complexes, from the first on, are significant at {@link Significance#LEVEL}. */
  public int significant() {
    return (int) qValues.stream().filter(q -> q <= Significance.LEVEL).count();
  }
}
