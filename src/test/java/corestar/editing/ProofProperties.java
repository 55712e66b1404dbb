package corestar.editing;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.analysis.Analyses;
import corestar.analysis.Analysis;
import corestar.analysis.EditingAnswer;
import corestar.analysis.Input;
import corestar.analysis.Method;
import corestar.analysis.Request;
import corestar.editing.cluster.ClusterProofs;
import corestar.editing.cluster.bound.StarPacking;
import corestar.editing.monopolar.MonopolarPlans;
import corestar.editing.program.PartitionIlp;
import corestar.editing.split.SplitPlans;
import corestar.editing.split.published.ForbiddenIlp;
import corestar.editing.split.published.ObstructionBranching;
import corestar.mip.scip.Scip;
import corestar.run.Monitor;
import corestar.testing.Samples;
import java.util.List;

/** One method of one model on a small sample, held against the true optimum. */
public record ProofProperties(Model model, Method method) {
  /** Every method that takes weights. */
  public static List<ProofProperties> all() {
    return List.of(Model.values()).stream()
        .flatMap(
            model ->
                Analysis.valueOf(model.name()).methods().stream()
                    .filter(method -> method != Method.INTERVAL)
                    .map(method -> new ProofProperties(model, method)))
        .toList();
  }

  /** The answer that a user gets, once its cost and bound have been checked. */
  public Solution checkedAnswer(ScoredSample sample, long seed) {
    Request request = sample.request(model, "threads=1 method=" + method.key() + " seed=" + seed);
    EditingAnswer answer =
        (EditingAnswer)
            Analyses.run(request, Input.of(sample.network()), new Scip(), Monitor.NONE).answer();
    Solution solution = answer.clustering().solution();
    TrueOptimum.of(model, sample.costs()).assertHolds(solution, sample);
    assertThat(solution.isOptimal() || method == Method.HEURISTIC)
        .as("a proof of %s", sample)
        .isTrue();
    return solution;
  }

  /**
   * Runs the method's own search from the worst start, which it must beat as well as bound. With
   * the heuristic's answer, which is nearly always optimal, a false proof would go unseen.
   */
  public Solution checkedFromTheWorstStart(ScoredSample sample) {
    Editor editor = new Editor(model, sample.costs(), Samples.run());
    editor.apply("Proving", search(), 1);
    TrueOptimum.of(model, sample.costs()).assertHolds(editor.solution(), sample);
    return editor.solution();
  }

  private Step search() {
    if (model == Model.CLUSTER) {
      ClusterProofs proofs = new ClusterProofs();
      return StarPacking.BOUND.then(
          switch (method) {
            case AUTO -> proofs.auto();
            case EXACT -> proofs.exact();
            case ILP -> proofs.ilp(new Scip());
            case FPT -> proofs.fpt();
            default -> Step.NONE;
          });
    }
    boolean split = model == Model.SPLIT;
    Plan plan =
        switch (method) {
          case AUTO -> split ? SplitPlans.auto(new Scip()) : MonopolarPlans.auto();
          case EXACT -> split ? SplitPlans.exact(new Scip()) : MonopolarPlans.exact();
          case ILP -> new Plan(Step.NONE, new PartitionIlp(new Scip()));
          case FORBIDDEN_ILP -> new Plan(Step.NONE, new ForbiddenIlp(new Scip()));
          case FPT -> new Plan(Step.NONE, new ObstructionBranching());
          default -> split ? SplitPlans.heuristic() : MonopolarPlans.heuristic();
        };
    return plan.opening().then(plan.proof());
  }

  @Override
  public String toString() {
    return model.key() + " " + method.key();
  }
}
