package corestar.analysis.run;

import corestar.analysis.request.Job;
import corestar.editing.Costs;
import corestar.editing.Model;
import corestar.editing.Plan;
import corestar.editing.Solution;
import corestar.editing.monopolar.MonopolarPlans;
import corestar.editing.program.PartitionIlp;
import corestar.editing.split.SplitPlans;
import corestar.editing.split.published.ForbiddenIlp;
import corestar.editing.split.published.ObstructionBranching;
import corestar.graph.InputException;
import java.util.List;

/** Split cluster editing and monopolar editing. */
final class CorePeripheryAnalysis {
  private CorePeripheryAnalysis() {}

  static Solved split(Job job) {
    return run(Model.SPLIT, splitPlan(job), job);
  }

  static Solved monopolar(Job job) {
    return run(Model.MONOPOLAR, monopolarPlan(job), job);
  }

  private static Solved run(Model model, Plan plan, Job job) {
    refusePermanentPairs(job.costs(), job.names());

    Solution solution = Editing.solve(model, job.costs(), plan, job);
    return Editing.answer(model, solution, List.of(), job);
  }

  private static Plan splitPlan(Job job) {
    return switch (job.request().method()) {
      case AUTO -> SplitPlans.auto(job.solver());
      case EXACT -> SplitPlans.exact(job.solver());
      case HEURISTIC -> SplitPlans.heuristic();
      case FORBIDDEN_ILP -> SplitPlans.provingBy(new ForbiddenIlp(job.solver()));
      case FPT -> SplitPlans.provingBy(new ObstructionBranching());
      default -> SplitPlans.provingBy(new PartitionIlp(job.solver()));
    };
  }

  private static Plan monopolarPlan(Job job) {
    return switch (job.request().method()) {
      case AUTO -> MonopolarPlans.auto();
      case EXACT -> MonopolarPlans.exact();
      case HEURISTIC -> MonopolarPlans.heuristic();
      default -> new Plan(MonopolarPlans.heuristic().opening(), new PartitionIlp(job.solver()));
    };
  }

  private static void refusePermanentPairs(Costs costs, List<String> names) {
    costs
        .listed()
        .forEachEdge(
            (u, v, arc) -> {
              if (costs.arcWeight(arc) == Double.POSITIVE_INFINITY) {
                throw new InputException(
                    "The pair %s and %s has an infinite weight, which only cluster editing takes"
                        .formatted(names.get(u), names.get(v)));
              }
            });
  }
}
