package corestar.analysis.run;

import corestar.analysis.EditingAnswer;
import corestar.analysis.Findings;
import corestar.analysis.Method;
import corestar.analysis.Option;
import corestar.analysis.check.EditingCheck;
import corestar.analysis.check.MoveCheck;
import corestar.analysis.report.ClusterReport;
import corestar.analysis.report.ComplexesView;
import corestar.analysis.request.Job;
import corestar.editing.Cluster;
import corestar.editing.Clustering;
import corestar.editing.Costs;
import corestar.editing.Editor;
import corestar.editing.Model;
import corestar.editing.Plan;
import corestar.editing.Solution;
import corestar.editing.Step;
import corestar.editing.heuristic.Heuristic;
import corestar.editing.heuristic.Roles;
import corestar.editing.prover.SubsetSearch;
import corestar.graph.Graph;
import corestar.numbers.Numbers;
import corestar.result.EditingOutcome;
import corestar.run.Run;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** What the analyses of all three editing models do alike. */
final class Editing {
  private static final double OPENING_SHARE = 0.25;
  private static final double HEURISTIC_SHARE = 0.6;

  /** The heuristic's last seconds gain a few edits, and the first ones of a proof many more. */
  private static final double HEURISTIC_SHARE_IF_EXACT = 0.35;

  /** Reading and checking an answer takes about this long, which comes out of the time limit. */
  private static final double SECONDS_PER_EDGE = 1.5e-7;

  /** The largest known complexes, such as the spliceosome, have fewer proteins. */
  private static final int LARGEST_COMPLEX = 200;

  private Editing() {}

  /** Follows the plan, with the heuristic between its opening and its proof. */
  static Solution solve(Model model, Costs costs, Plan plan, Job job) {
    boolean heuristicOnly = job.request().method() == Method.HEURISTIC;
    Editor editor = new Editor(model, costs, leavingTimeToCheck(costs.edges(), job.run()));
    editor.apply("Starting", plan.shortcut().then(Heuristic.FIRST_ANSWER), 1);
    editor.apply("Bounding", plan.opening(), heuristicOnly ? OPENING_SHARE / 2 : OPENING_SHARE);
    editor.apply("Searching", Heuristic.DEFAULT_EFFORT, heuristicShare(job.request().method()));
    editor.apply(heuristicOnly ? "Searching" : "Proving", proof(plan, job.request().method()), 1);
    if (job.request().isSet(Option.TIME_LIMIT) && (heuristicOnly || editor.wasCutShort())) {
      editor.spendTheRest("Searching", Heuristic.ALL_THE_TIME);
    }
    return editor.solution();
  }

  /** A published method gets its turn even on a small component. */
  private static Step proof(Plan plan, Method method) {
    return method == Method.AUTO || method == Method.EXACT
        ? SubsetSearch.IF_SMALL.then(plan.proof())
        : plan.proof();
  }

  private static double heuristicShare(Method method) {
    return switch (method) {
      case HEURISTIC -> 1;
      case EXACT -> HEURISTIC_SHARE_IF_EXACT;
      default -> HEURISTIC_SHARE;
    };
  }

  static Run leavingTimeToCheck(Graph graph, Run run) {
    double reserve = Math.min(SECONDS_PER_EDGE * graph.edgeCount(), run.secondsLeft() / 2);
    return run.within(run.secondsLeft() - reserve);
  }

  /** Checks a solution of the job's costs and puts it in users' terms. */
  static Solved answer(Model model, Solution solution, List<Findings> extras, Job job) {
    double minAttachment = job.request().number(Option.MIN_ATTACHMENT).orElse(0.0);
    Solution settled = Roles.settle(model, job.costs(), solution);
    Clustering clustering = new Clustering(model, job.costs(), settled, minAttachment);
    EditingCheck.verify(clustering, job.costs());
    if (job.input().pairRules().isEmpty()) {
      MoveCheck.verify(model, job.costs(), settled);
    }
    if (job.request().analysis().model().isPresent()) {
      warnOfOversized(clustering, job);
    }
    EditingOutcome outcome = EditingOutcome.of(clustering, job.affinities());
    ClusterReport view = new ComplexesView(outcome, job.names(), Optional.empty());
    return new Solved(
        outcome, extras, () -> new EditingAnswer(clustering, job.names(), extras, view));
  }

  /** A shared periphery belongs to no cluster, so it does not count. */
  private static void warnOfOversized(Clustering clustering, Job job) {
    ToIntFunction<Cluster> size =
        clustering.model().ownsPeriphery() ? Cluster::size : cluster -> cluster.core().length;
    clustering.clusters().stream()
        .max(Comparator.comparingInt(size))
        .filter(cluster -> size.applyAsInt(cluster) > LARGEST_COMPLEX)
        .ifPresent(
            cluster ->
                job.run()
                    .warn(
                        "Cluster %s has %s, too many for one complex. To find complexes in such a network, use corestar find (Find Complexes)."
                            .formatted(
                                cluster.number(),
                                Numbers.count(size.applyAsInt(cluster), "node"))));
  }
}
