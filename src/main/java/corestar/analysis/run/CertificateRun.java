package corestar.analysis.run;

import corestar.analysis.request.Job;
import corestar.analysis.request.Scoring;
import corestar.certificate.Certificate;
import corestar.certificate.Certificate.FixedPair;
import corestar.certificate.Certificate.Inequality;
import corestar.certificate.check.CertifiedBound;
import corestar.certificate.check.ExactCosts;
import corestar.certificate.search.Certifier;
import corestar.editing.Solution;
import corestar.editing.cluster.Constraints;
import corestar.graph.InputException;
import corestar.graph.Network;
import corestar.result.Certification;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes the certificate of a cluster editing run, and has the independent checker evaluate it. */
final class CertificateRun {
  /** The certificate has the rest of the time, and what the search leaves unused. */
  static final double SHARE_FOR_SEARCH = 0.5;

  /** The rest of the certificate's time is for checking it. */
  private static final double SHARE_FOR_CUTS = 0.75;

  private CertificateRun() {}

  /** A certificate knows nodes by name. */
  static void requireDistinctNames(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new InputException(
            "A certificate needs distinct names, but two nodes are called " + name);
      }
    }
  }

  static Certification certify(Constraints constraints, Solution answer, Job job) {
    Network network = job.input().network();
    List<FixedPair> rules =
        job.input().pairRules().stream()
            .map(rule -> new FixedPair(rule.first(), rule.second(), rule.together()))
            .toList();
    ExactCosts exact =
        new ExactCosts(network, new Scoring(network, job.request()).costOptions(), rules);
    List<Inequality> cuts =
        Certifier.cuts(
            constraints, answer, exact.divisor().doubleValue(), job.run().share(SHARE_FOR_CUTS));
    BigDecimal bound = CertifiedBound.of(exact, cuts);
    int[] labels =
        IntStream.range(0, job.names().size()).map(answer.partition()::cluster).toArray();
    boolean optimal = bound.compareTo(exact.costOf(labels)) == 0;
    // The answer's cost was added up in floating point, and may differ in its last digits.
    double certified = optimal ? answer.cost() : bound.doubleValue();
    return new Certification(
        new Certificate(job.names(), cuts, rules),
        certified,
        optimal,
        Math.max(0, answer.lowerBound() - certified));
  }
}
