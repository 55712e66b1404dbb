package corestar.mip;

/** Gets a solver's findings as they are made, so that none is lost if the solver fails later. */
public interface Observer {
  /** A feasible solution, better than any before. */
  void solution(double[] values);

  /**
   * A lower bound on the optimum or the cutoff, whichever is less. When the search is complete, the
   * last bound equals that value, which holds up to {@link Tolerances#error()}.
   */
  void bound(double lowerBound);
}
