package corestar.certificate.check;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import corestar.analysis.Input;
import corestar.analysis.PairRule;
import corestar.analysis.Request;
import corestar.analysis.pipeline.Pipeline;
import corestar.analysis.request.Scoring;
import corestar.certificate.Certificate;
import corestar.certificate.Certificate.FixedPair;
import corestar.certificate.Certificate.Inequality;
import corestar.editing.Model;
import corestar.editing.ScoredSample;
import corestar.editing.TrueOptimum;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.graph.Network;
import corestar.mip.scip.Scip;
import corestar.run.Monitor;
import corestar.testing.Exhaustive;
import corestar.testing.Samples;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CertifiedBoundTest {
  private static final CostOptions UNIT =
      new CostOptions(Optional.empty(), false, Optional.empty(), false);

  @Test
  void theBoundOfAStarIsItsLeavesLessOneAndIsRoundedUp() {
    ExactCosts star =
        new ExactCosts(Samples.network(Graph.of(4, 0, 1, 0, 2, 0, 3)), UNIT, List.of());
    for (String[] row :
        new String[][] {{"1", "2"}, {"0.51", "2"}, {"0.5", "1"}, {"2", "1"}, {"9", "0"}}) {
      Inequality cut =
          new Inequality(new BigDecimal(row[0]), new int[] {0, 1, 2, 3}, new int[] {-1, 1, 1, 1});
      assertThat(CertifiedBound.of(star, List.of(cut))).isEqualByComparingTo(row[1]);
    }
  }

  @Test
  void noCutsCertifyMoreThanTheOptimumAndItsOwnMostlyCertifyAllOfIt() {
    int[] close = {0};
    Samples.forSeeds(
        300,
        random -> {
          ScoredSample sample = ScoredSample.draw(random, 4, 6);
          List<FixedPair> rules =
              random.nextBoolean() ? List.of() : rules(sample.graph().nodeCount(), random);
          ExactCosts costs = exactCosts(sample, rules);
          Optional<BigDecimal> optimum = optimum(costs);
          if (optimum.isEmpty()) {
            close[0]++;
            return;
          }
          List<Inequality> cuts = certificate(sample, rules).cuts();
          BigDecimal bound = CertifiedBound.of(costs, cuts);
          assertThat(bound).isLessThanOrEqualTo(optimum.get());
          close[0] += bound.doubleValue() >= 0.999 * optimum.get().doubleValue() ? 1 : 0;
          for (int i = 0; i < 10; i++) {
            assertThat(CertifiedBound.of(costs, damaged(cuts, costs.nodeCount(), random)))
                .isLessThanOrEqualTo(optimum.get());
          }
        });
    assertThat(close[0]).isGreaterThan(285);
  }

  @Test
  void theCheckerAndTheSolversPriceTheSameProblem() {
    Samples.forSeeds(
        200,
        random -> {
          ScoredSample sample = ScoredSample.draw(random, 3, 6);
          assertThat(optimum(exactCosts(sample, List.of())).orElseThrow().doubleValue())
              .isCloseTo(
                  TrueOptimum.of(Model.CLUSTER, sample.costs()).cost(), withinPercentage(1e-7));
        });
  }

  @Test
  void theCheckerUsesNothingOfCoreStarButTheNetworkAndTheCertificate() {
    classes()
        .that()
        .resideInAnyPackage("corestar.certificate", "corestar.certificate.check")
        .and()
        .haveSimpleNameNotEndingWith("Test")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                    "corestar.certificate", "corestar.certificate.check", "corestar.graph")
                .or(resideOutsideOfPackage("corestar..")))
        .check(new ClassFileImporter().importPackages("corestar.certificate"));
  }

  private static ExactCosts exactCosts(ScoredSample sample, List<FixedPair> rules) {
    Network network = sample.network();
    return new ExactCosts(
        network, new Scoring(network, sample.request(Model.CLUSTER, "")).costOptions(), rules);
  }

  private static Certificate certificate(ScoredSample sample, List<FixedPair> rules) {
    List<PairRule> given =
        rules.stream()
            .map(rule -> new PairRule(rule.first(), rule.second(), rule.together()))
            .toList();
    Request request = sample.request(Model.CLUSTER, "certificate=true threads=1");
    Input input = new Input(sample.network(), given, List.of(), List.of());
    return Pipeline.run(request, input, new Scip(), Monitor.NONE)
        .appendix()
        .certificate()
        .orElseThrow();
  }

  private static List<FixedPair> rules(int nodeCount, SplittableRandom random) {
    return random
        .ints(2, 1, nodeCount)
        .mapToObj(v -> new FixedPair(random.nextInt(v), v, random.nextBoolean()))
        .toList();
  }

  /** Empty if the rules contradict each other. */
  private static Optional<BigDecimal> optimum(ExactCosts costs) {
    List<BigDecimal> all = new ArrayList<>();
    Exhaustive.forEachPartition(
        Model.CLUSTER,
        costs.nodeCount(),
        partition ->
            allowedCost(
                    costs, IntStream.range(0, costs.nodeCount()).map(partition::cluster).toArray())
                .ifPresent(all::add));
    return all.stream().min(Comparator.naturalOrder());
  }

  private static Optional<BigDecimal> allowedCost(ExactCosts costs, int[] labels) {
    try {
      return Optional.of(costs.costOf(labels));
    } catch (InputException breaksARule) {
      return Optional.empty();
    }
  }

  /** Each multiplier changed, and one more cut with any coefficients. */
  private static List<Inequality> damaged(
      List<Inequality> cuts, int nodeCount, SplittableRandom random) {
    BigDecimal multiplier =
        cuts.isEmpty() ? BigDecimal.ONE : cuts.get(random.nextInt(cuts.size())).multiplier();
    Inequality other =
        new Inequality(
            multiplier,
            IntStream.range(0, nodeCount).toArray(),
            random.ints(nodeCount, -2, 3).toArray());
    return Stream.concat(cuts.stream(), Stream.of(other).limit(random.nextInt(2)))
        .map(
            cut ->
                new Inequality(
                    cut.multiplier().multiply(BigDecimal.valueOf(random.nextInt(5, 20), 1)),
                    cut.nodes(),
                    cut.coefficients()))
        .toList();
  }
}
