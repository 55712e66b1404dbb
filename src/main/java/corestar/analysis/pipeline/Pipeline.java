package corestar.analysis.pipeline;

import corestar.analysis.Evaluation;
import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.evaluate.Evaluator;
import corestar.analysis.request.Job;
import corestar.analysis.request.Study;
import corestar.analysis.run.Solved;
import corestar.evaluation.enrichment.Enrichment;
import corestar.graph.InputException;
import corestar.mip.Solver;
import corestar.result.AnalysedNetwork;
import corestar.result.AnalysisResult;
import corestar.result.Appendix;
import corestar.result.Interpretation;
import corestar.result.Provenance;
import corestar.result.revise.Annotating;
import corestar.run.Monitor;
import corestar.run.Run;
import java.util.Optional;

/** The one way in for both front ends: a request and its input give a result. */
public final class Pipeline {
  private final long started = System.nanoTime();
  private final Monitor monitor;
  private final Study study;
  private final Job job;
  private final Evaluator evaluator;

  /** Refuses options that do not fit the network, before the long analysis starts. */
  public Pipeline(Request request, Study study, Solver solver, Monitor monitor) {
    Run run =
        Run.of(request.seed(), request.threads(), monitor)
            .within(request.number(Option.TIME_LIMIT).orElse(Double.POSITIVE_INFINITY));
    this.monitor = monitor;
    this.study = study;
    this.job = Job.of(request, study, solver, run);
    this.evaluator = new Evaluator(job);
  }

  /**
   * Runs an analysis. At the time limit, or when cancelled, it returns the best result so far.
   *
   * @throws InputException if the options do not fit the network
   */
  public static AnalysisResult run(Request request, Study study, Solver solver, Monitor monitor) {
    Pipeline pipeline = new Pipeline(request, study, solver, monitor);
    return pipeline.finish(pipeline.solve());
  }

  /** Of one network and its references. */
  public static AnalysisResult run(Request request, Input input, Solver solver, Monitor monitor) {
    return run(request, Study.of(input, request), solver, monitor);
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
    AnalysisResult result =
        new AnalysisResult(
            job.request(),
            new AnalysedNetwork(input.network(), job.graph(), input.labels(), input.reading()),
            solved.outcome(),
            Appendix.of(solved.extras()),
            evaluation,
            Interpretation.NONE,
            job.run().warnings(),
            Provenance.of((System.nanoTime() - started) / 1e9));
    if (result.complexes().isEmpty()) {
      return result;
    }
    Optional<Enrichment.Background> background =
        job.request().text(Option.BACKGROUND).map(Enrichment.Background::of);
    return Annotating.withValues(
        Annotating.named(result, study.vocabulary(), background), study.contrasts());
  }
}
