package corestar.analysis.run;

import corestar.analysis.Findings;
import corestar.analysis.Method;
import corestar.analysis.Option;
import corestar.analysis.request.Job;
import corestar.editing.Costs;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.editing.Plan;
import corestar.editing.Precision;
import corestar.editing.Solution;
import corestar.editing.Step;
import corestar.editing.cluster.ClusterProofs;
import corestar.editing.cluster.Constraints;
import corestar.editing.cluster.Optima;
import corestar.editing.cluster.bound.StarPacking;
import corestar.editing.cluster.published.IntervalEditing;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.result.Certification;
import corestar.run.Progress;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Cluster editing. */
final class ClusterAnalysis {
  private ClusterAnalysis() {}

  static Solved run(Job job) {
    Constraints constraints =
        new Constraints(job.costs(), pairs(job, true), pairs(job, false), job.names());
    if (job.request().method() == Method.INTERVAL) {
      requireProperInterval(constraints.costs(), job);
    }
    boolean certifies = job.request().isSet(Option.CERTIFICATE);
    if (certifies) {
      CertificateRun.requireDistinctNames(job.names());
    }
    ClusterProofs proofs = new ClusterProofs();
    Run search = certifies ? job.run().share(CertificateRun.SHARE_FOR_SEARCH) : job.run();
    Job constrained = job.with(reportingMore(constraints.paid(), search));
    Solution solution =
        Editing.solve(Model.CLUSTER, constraints.costs(), plan(proofs, job), constrained);
    List<Findings> extras = new ArrayList<>();
    if (proofs.nodesBeforeReduction() > 0) {
      extras.add(new Reduction(proofs.nodesBeforeReduction(), proofs.nodesAfterReduction()));
    }
    Solution answer = constraints.expand(solution);
    if (certifies) {
      Certification certification = CertificateRun.certify(constraints, answer, job);
      extras.add(certification);
      double bound = Math.max(answer.lowerBound(), certification.certifiedBound());
      answer = Precision.of(job.costs()).solution(answer.partition(), answer.cost(), bound);
    }
    Optional<Partition> optimum =
        answer.isOptimal() ? Optional.of(solution.partition()) : Optional.empty();
    job.request()
        .count(Option.ALL_OPTIMA)
        .ifPresent(most -> extras.add(listOptima(most, constraints, optimum, job)));
    return Editing.answer(Model.CLUSTER, answer, extras, job);
  }

  private static Plan plan(ClusterProofs proofs, Job job) {
    Step interval = new IntervalEditing();
    Step opening = StarPacking.BOUND.then(proofs.firstAttempt());
    return switch (job.request().method()) {
      case AUTO -> new Plan(interval, opening, proofs.auto());
      case EXACT -> new Plan(interval, opening, proofs.exact());
      case ILP -> new Plan(StarPacking.BOUND, proofs.ilp(job.solver()));
      case FPT -> new Plan(StarPacking.BOUND, proofs.fpt());
      case INTERVAL -> new Plan(interval, Step.NONE, Step.NONE);
      default -> new Plan(StarPacking.BOUND, Step.NONE);
    };
  }

  private static void requireProperInterval(Costs costs, Job job) {
    Optional<String> objection =
        job.input().pairRules().isEmpty()
            ? IntervalEditing.objection(costs, job.names())
            : Optional.of("it takes no " + job.request().nameOf(Option.PAIRS));
    if (objection.isPresent()) {
      throw new InputException(
          job.request().nameOf(Option.METHOD) + " interval cannot be used: " + objection.get());
    }
  }

  private static OptimaList listOptima(
      int most, Constraints constraints, Optional<Partition> optimum, Job job) {
    Run run = job.run();
    if (optimum.isEmpty()) {
      run.warn(
          "No optimal clusterings are listed, since the best one found is not proven optimal.");
      return new OptimaList(new Optima(List.of(), false), job.names());
    }
    run.report(Progress.of("Listing optimal clusterings", Double.NaN));
    Optima optima = Optima.list(constraints.costs(), optimum.get(), most, run);
    if (!optima.complete() && optima.partitions().size() < most) {
      run.warn("The run ended before the search for more optimal clusterings did.");
    }
    List<Partition> expanded = optima.partitions().stream().map(constraints::expand).toList();
    return new OptimaList(new Optima(expanded, optima.complete()), job.names());
  }

  private static Graph pairs(Job job, boolean together) {
    return Graph.of(
        job.costs().nodeCount(),
        job.input().pairRules().stream()
            .filter(rule -> rule.together() == together)
            .flatMapToInt(rule -> IntStream.of(rule.first(), rule.second()))
            .toArray());
  }

  /** Progress is shown in the costs of the whole network, with what the pair rules cost. */
  private static Run reportingMore(double paid, Run run) {
    return run.reportingTo(
        at ->
            run.report(
                new Progress(at.stage(), at.fraction(), at.cost() + paid, at.lowerBound() + paid)));
  }
}
