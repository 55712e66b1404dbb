package corestar.analysis;

import static java.util.stream.Collectors.toMap;

import corestar.analysis.pipeline.Pipeline;
import corestar.analysis.request.Study;
import corestar.analysis.run.Solved;
import corestar.mip.Solver;
import corestar.result.AnalysisResult;
import corestar.result.ProteinComplex;
import corestar.run.Monitor;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Runs any analysis, and gives its result in the types of the releases' Java interface. */
public final class Analyses {
  private Analyses() {}

  /**
   * Runs an analysis. At the time limit, or when cancelled, it returns the best result so far.
   *
   * @throws corestar.graph.InputException if the options do not fit the network
   */
  public static Result run(Request request, Input input, Solver solver, Monitor monitor) {
    Pipeline pipeline = new Pipeline(request, Study.of(input, request), solver, monitor);
    Solved solved = pipeline.solve();
    AnalysisResult result = pipeline.finish(solved);
    return new Result(
        request,
        result.network().scored(),
        result.network().graph(),
        solved.releasedAnswer().get(),
        result.evaluation().and(namesOf(result)),
        result.warnings(),
        result.provenance().seconds(),
        result.network().labels(),
        result.network().reading());
  }

  private static Evaluation namesOf(AnalysisResult result) {
    Map<Integer, String> names =
        result.complexes().stream()
            .flatMap(complexes -> complexes.list().stream())
            .filter(complex -> !complex.name().isEmpty())
            .collect(toMap(ProteinComplex::number, ProteinComplex::name));
    return new Evaluation(Map.of(), List.of(), List.of(), List.of(), new TreeMap<>(names), 0);
  }
}
