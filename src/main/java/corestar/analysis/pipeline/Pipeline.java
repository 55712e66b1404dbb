package corestar.analysis.pipeline;

import corestar.analysis.Evaluation;
import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.evaluate.Evaluator;
import corestar.analysis.request.Job;
import corestar.analysis.request.Scoring;
import corestar.analysis.run.Solved;
import corestar.graph.InputException;
import corestar.mip.Solver;
import corestar.result.AnalysedNetwork;
import corestar.result.AnalysisResult;
import corestar.result.Appendix;
import corestar.result.Provenance;
import corestar.run.Monitor;
import corestar.run.Run;

/** The one way in for both front ends: a request and its input give a result. */
public final class Pipeline {
  private final long started = System.nanoTime();
  private final Monitor monitor;
  private final Job job;
  private final Evaluator evaluator;

  /** Refuses options that do not fit the network, before the long analysis starts. */
  public Pipeline(Request request, Input input, Solver solver, Monitor monitor) {
    Run run =
        Run.of(request.seed(), request.threads(), monitor)
            .within(request.number(Option.TIME_LIMIT).orElse(Double.POSITIVE_INFINITY));
    Scoring scoring = new Scoring(input.network(), request);
    input.warnings().forEach(run::warn);
    scoring.warnings().forEach(run::warn);
    this.monitor = monitor;
    this.job = new Job(request, input, scoring.costs(), solver, run);
    this.evaluator = new Evaluator(job);
  }

  /**
   * Runs an analysis. At the time limit, or when cancelled, it returns the best result so far.
   *
   * @throws InputException if the options do not fit the network
   */
  public static AnalysisResult run(Request request, Input input, Solver solver, Monitor monitor) {
    Pipeline pipeline = new Pipeline(request, input, solver, monitor);
    return pipeline.finish(pipeline.solve());
  }

  public Solved solve() {
    return Solved.of(job.with(job.run().share(evaluator.shareOfAnalysis())));
  }

  /** Evaluates what was found, and puts the result together. */
  public AnalysisResult finish(Solved solved) {
    Evaluation evaluation = evaluator.evaluate(solved);
    if (monitor.isCancelled()) {
      job.run().warn("The run was stopped early; this is the best result found until then.");
    }
    Input input = job.input();
    return new AnalysisResult(
            job.request(),
            new AnalysedNetwork(input.network(), job.graph(), input.labels(), input.reading()),
            solved.outcome(),
            Appendix.of(solved.extras()),
            evaluation,
            job.run().warnings(),
            Provenance.of((System.nanoTime() - started) / 1e9))
        .withNames(evaluation.clusterNames());
  }
}
