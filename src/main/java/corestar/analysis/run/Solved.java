package corestar.analysis.run;

import corestar.analysis.Answer;
import corestar.analysis.Findings;
import corestar.analysis.request.Job;
import corestar.editing.Model;
import corestar.result.Outcome;
import corestar.result.TabularOutcome;
import java.util.List;
import java.util.function.Supplier;

/**
 * What an analysis found, once it is checked.
 *
 * @param extras for the result's appendix
 * @param releasedAnswer the same, in the types of the releases' Java interface
 */
public record Solved(Outcome outcome, List<Findings> extras, Supplier<Answer> releasedAnswer) {
  /** Hands a job to the analysis that it asks for. */
  public static Solved of(Job job) {
    return switch (job.request().analysis()) {
      case FIND -> FindAnalysis.run(job);
      case STAR -> StarAnalysis.run(job);
      case HUBS -> HubAnalysis.run(job);
      case CHECK -> tabular(CheckAnalysis.run(job));
      case COMPARE -> tabular(CompareAnalysis.run(job));
      default -> editing(job.request().analysis().model().orElseThrow(), job);
    };
  }

  static Solved editing(Model model, Job job) {
    return switch (model) {
      case CLUSTER -> ClusterAnalysis.run(job);
      case SPLIT -> CorePeripheryAnalysis.split(job);
      case MONOPOLAR -> CorePeripheryAnalysis.monopolar(job);
    };
  }

  private static Solved tabular(Answer answer) {
    Outcome outcome = new TabularOutcome(answer.isOptimal(), answer.statusInWords());
    return new Solved(outcome, List.of(answer), () -> answer);
  }
}
