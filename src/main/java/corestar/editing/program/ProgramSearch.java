package corestar.editing.program;

import corestar.editing.Incumbent;
import corestar.editing.Partition;
import corestar.editing.prover.SubsetSearch;
import corestar.mip.Observer;
import corestar.mip.Program;
import corestar.mip.Separator;
import corestar.mip.Solver;
import corestar.mip.Tolerances;
import corestar.run.Run;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * Looks for a cheaper partition with an integer program. This is the one place that sets a solver's
 * cutoff and decides what its tolerances let it prove.
 *
 * @param program whose objective is in the incumbent's costs
 * @param partition what a solution of the program stands for
 */
public record ProgramSearch(
    Incumbent incumbent,
    Program program,
    Separator separator,
    Function<double[], Partition> partition) {
  /** For a program that holds only some partitions, and so bounds nothing. */
  public void improve(Solver solver, Run run) {
    program.cutOffAt(incumbent.precision().justBelow(incumbent.cost()));
    minimise(solver, bound -> {}, run);
  }

  /**
   * For a program that holds an optimum if that is cheaper than the target. Returns whether the
   * bound has reached the target, or a cheaper partition is proven optimal.
   */
  public boolean proveUpTo(double target, Solver solver, Run run) {
    program.cutOffAt(incumbent.precision().justBelow(target));
    double error = Tolerances.of(program).error();
    if (!minimise(solver, bound -> incumbent.raiseBound(bound - error), run)) {
      return false;
    }
    if (incumbent.precision().tolerates(error, Math.min(target, incumbent.cost()))) {
      incumbent.completeBelow(target);
    }
    if (!hasReached(target)) {
      SubsetSearch.IF_SMALL.improve(incumbent, run);
    }
    if (!hasReached(target) && !run.isOver()) {
      run.warn(
          "The weights span too many digits for the tolerances of SCIP, so its search is no proof."
              + " Round the weights to fewer digits.");
    }
    return hasReached(target);
  }

  private boolean hasReached(double target) {
    return incumbent.isOptimal() || incumbent.best().lowerBound() >= target;
  }

  private boolean minimise(Solver solver, DoubleConsumer onBound, Run run) {
    Observer observer =
        new Observer() {
          @Override
          public void solution(double[] values) {
            incumbent.offer(partition.apply(values));
          }

          @Override
          public void bound(double lowerBound) {
            onBound.accept(lowerBound);
          }
        };
    return solver.minimise(program, separator, observer, run);
  }
}
