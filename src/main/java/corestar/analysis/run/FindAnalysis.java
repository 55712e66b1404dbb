package corestar.analysis.run;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.analysis.EditingAnswer;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.check.FindCheck;
import corestar.analysis.report.ClusterReport;
import corestar.analysis.report.ComplexesView;
import corestar.analysis.request.Job;
import corestar.complexes.Affinities;
import corestar.complexes.ComplexFinder;
import corestar.complexes.Discovery;
import corestar.complexes.Evidence;
import corestar.complexes.FindSettings;
import corestar.complexes.FoundComplexes;
import corestar.complexes.NamedNetwork;
import corestar.complexes.SearchSummary;
import corestar.complexes.Significance;
import corestar.complexes.TieGraph;
import corestar.editing.Clustering;
import corestar.result.FindOutcome;
import corestar.result.ProteinComplex;
import corestar.run.Run;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Find Complexes. */
final class FindAnalysis {
  private FindAnalysis() {}

  static Solved run(Job job) {
    Run run = Editing.leavingTimeToCheck(job.graph(), job.run());
    FoundComplexes found = search(settings(job), job.with(run));
    warnOfCaps(found.search(), job);
    warnOfHaste(found, job);
    FindOutcome outcome = FindOutcome.of(found);
    return new Solved(outcome, List.of(), () -> releasedAnswer(found.discovery(), outcome, job));
  }

  /** Finds the complexes, and checks them. */
  static FoundComplexes search(FindSettings settings, Job job) {
    Evidence evidence = job.evidence().orElseGet(() -> evidenceOf(job));
    FoundComplexes found = ComplexFinder.find(evidence, settings, job.run());
    FindCheck.verify(found);
    return found;
  }

  private static Evidence evidenceOf(Job job) {
    NamedNetwork network = new NamedNetwork("", job.input().network(), job.graph(), "");
    return Evidence.of(List.of(network), job.request().isSet(Option.ABSOLUTE));
  }

  private static FindSettings settings(Job job) {
    Request request = job.request();
    Discovery.Proof proof =
        switch (job.request().method()) {
          case EXACT -> Discovery.Proof.EXACT;
          case HEURISTIC -> Discovery.Proof.QUICK;
          default -> Discovery.Proof.BOUND;
        };
    int greatest = request.count(Option.MAX_SIZE).orElse(FindSettings.ANY_SIZE);
    FindSettings settings =
        new FindSettings(
            request.isSet(Option.VARY_SCALE)
                ? OptionalDouble.empty()
                : OptionalDouble.of(request.number(Option.GRANULARITY).orElseThrow()),
            request
                .count(Option.MIN_SIZE)
                .orElse(Math.min(greatest, FindSettings.DEFAULT_LEAST_SIZE)),
            greatest,
            request.isSet(Option.ABSOLUTE),
            proof,
            true);
    return job.evidence().isPresent() ? settings : settings.complexesOnly();
  }

  private static EditingAnswer releasedAnswer(Discovery found, FindOutcome outcome, Job job) {
    Clustering clustering =
        Clustering.ofChosen(
            outcome.evidence().graph(),
            found.costs(),
            found.cores(),
            outcome.list().stream().map(ProteinComplex::core).toList(),
            outcome.list().stream().map(ProteinComplex::periphery).toList());
    ClusterReport view = new ComplexesView(outcome, job.names(), Optional.of(found));
    return new EditingAnswer(clustering, job.names(), List.of(), view);
  }

  private static void warnOfCaps(SearchSummary search, Job job) {
    if (search.cappedNodes() > 0) {
      job.run()
          .warn(
              "Pairs that only share neighbours were capped at %s to a node, which affected %s. Every interaction still counts."
                  .formatted(
                      inWords(TieGraph.mostPartners(job.graph().nodeCount())),
                      count(search.cappedNodes(), "node")));
    }
    if (search.ignoredHubs() > 0) {
      job.run()
          .warn(
              "%s with more than %s interactions did not count as a shared neighbour."
                  .formatted(
                      count(search.ignoredHubs(), "hub"),
                      inWords(Affinities.LARGEST_SHARED_DEGREE)));
    }
  }

  private static void warnOfHaste(FoundComplexes found, Job job) {
    String remedy = "raise " + job.request().nameOf(Option.TIME_LIMIT);
    if (!found.search().complete()) {
      job.run()
          .warn(
              "The run ended before the search was complete, so complexes are missing; for all, %s."
                  .formatted(remedy));
    } else if (found.significance().basis() == Significance.Basis.NOT_ASSESSED) {
      job.run()
          .warn(
              "The run ended before any random network was searched, so significance was not assessed; to avoid that, %s."
                  .formatted(remedy));
    }
  }
}
