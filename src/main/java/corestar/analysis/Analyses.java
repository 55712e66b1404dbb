package corestar.analysis;

import corestar.analysis.pipeline.Pipeline;
import corestar.analysis.run.Solved;
import corestar.mip.Solver;
import corestar.result.AnalysisResult;
import corestar.run.Monitor;

/** Runs any analysis, and gives its result in the types of the releases' Java interface. */
public final class Analyses {
  private Analyses() {}

  /**
   * Runs an analysis. At the time limit, or when cancelled, it returns the best result so far.
   *
   * @throws corestar.graph.InputException if the options do not fit the network
   */
  public static Result run(Request request, Input input, Solver solver, Monitor monitor) {
    Pipeline pipeline = new Pipeline(request, input, solver, monitor);
    Solved solved = pipeline.solve();
    AnalysisResult result = pipeline.finish(solved);
    return new Result(
        request,
        result.network().scored(),
        result.network().graph(),
        solved.releasedAnswer().get(),
        result.evaluation(),
        result.warnings(),
        result.provenance().seconds(),
        result.network().labels(),
        result.network().reading());
  }
}
