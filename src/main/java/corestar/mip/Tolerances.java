package corestar.mip;

import java.util.Arrays;

/**
 * The tolerances that SCIP is given for a program, and the error that they allow in its objective.
 *
 * <p>SCIP's feasibility tolerance is relative, and also decides whether a solution is below the
 * cutoff. Its tolerance for reduced costs is absolute, and each variable can add it to a bound.
 *
 * @param feasibility the parameter numerics/feastol
 * @param scale the factor on all costs
 * @param error how far the optimum may be below one that SCIP reports, in the program's own costs
 */
public record Tolerances(double feasibility, double scale, double error) {
  /** SCIP's defaults for numerics/feastol and numerics/dualfeastol. */
  private static final double DEFAULT_FEASIBILITY = 1e-6;

  private static final double REDUCED_COSTS = 1e-7;

  /** As tight as numerics/epsilon, below which SCIP takes any number for zero. */
  private static final double TIGHT_FEASIBILITY = 1e-9;

  /** Half the distance from a whole cost to a cutoff between two of them. */
  private static final double MOST_WHOLE_ERROR = 0.25;

  // Scaled costs are far above the absolute tolerances, and their rounding errors far below.
  private static final double SCALED_MEDIAN = 1e3;
  private static final double SCALED_LARGEST = 1e6;

  /**
   * Small whole costs stay as they are, so that SCIP rounds its bounds up. It does that with a
   * fixed margin, which is too narrow for large ones: an irrational scale keeps it from trying.
   */
  public static Tolerances of(Program program) {
    double[] costs =
        program.variables().stream()
            .mapToDouble(variable -> Math.abs(variable.cost()))
            .filter(cost -> cost > 0)
            .sorted()
            .toArray();
    if (costs.length == 0) {
      return new Tolerances(DEFAULT_FEASIBILITY, 1, 0);
    }
    double largest = costs[costs.length - 1];
    double objective =
        Double.isFinite(program.cutoff())
            ? Math.max(largest, Math.abs(program.cutoff() - program.constant()))
            : Arrays.stream(costs).sum();
    Tolerances usual = of(program, objective, DEFAULT_FEASIBILITY, 1);
    if (usual.error <= MOST_WHOLE_ERROR && Arrays.stream(costs).allMatch(c -> c == Math.rint(c))) {
      return usual;
    }
    double scale = Math.min(SCALED_MEDIAN / costs[costs.length / 2], SCALED_LARGEST / largest);
    return of(program, objective, TIGHT_FEASIBILITY, scale / Math.sqrt(2));
  }

  private static Tolerances of(
      Program program, double objective, double feasibility, double scale) {
    double error = feasibility * objective + REDUCED_COSTS * program.variables().size() / scale;
    return new Tolerances(feasibility, scale, error);
  }

  /** Whether SCIP may look for a divisor of the costs, and round its bounds up to a multiple. */
  public boolean allowsRounding() {
    return feasibility == DEFAULT_FEASIBILITY;
  }
}
