package corestar.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import corestar.analysis.Method;
import corestar.editing.program.PartitionIlp;
import corestar.editing.prover.SubsetSearch;
import corestar.graph.Graph;
import corestar.mip.scip.Scip;
import corestar.run.Run;
import corestar.testing.Exhaustive;
import corestar.testing.Samples;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Proofs under weights of every size. The benchmark suite small-graphs runs many more samples. */
class AnyScaleTest {
  private static final double[] FACTORS = {1e-7, 0.1, 0.3, Math.PI, 7};

  static Stream<ProofProperties> methods() {
    return ProofProperties.all().stream();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void neitherTheScaleNorTheSeedChangesWhatIsProven(ProofProperties method) {
    Samples.forSeeds(
        8,
        random -> {
          ScoredSample sample = ScoredSample.draw(random, 5, 8);
          Solution solution = method.checkedAnswer(sample, 1);
          Solution scaled =
              method.checkedAnswer(sample.times(FACTORS[random.nextInt(FACTORS.length)]), 1);
          assertThat(scaled.partition()).isEqualTo(solution.partition());
          assertThat(scaled.isOptimal()).isEqualTo(solution.isOptimal());
          method.checkedAnswer(sample, 2);
        });
  }

  @ParameterizedTest
  @MethodSource("methods")
  void eachSearchFindsAndProvesTheOptimumFromTheWorstStart(ProofProperties method) {
    Samples.forSeeds(
        method.method() == Method.EXACT ? 120 : 20,
        random -> {
          Solution solution = method.checkedFromTheWorstStart(ScoredSample.draw(random, 5, 8));
          assertThat(solution.isOptimal() || method.method() == Method.HEURISTIC).isTrue();
        });
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void theSearchOverSubsetsFindsTheCheapestOfAllPartitions(Model model) {
    Samples.forSeeds(
        60,
        random -> {
          Costs costs = ScoredSample.draw(random, 3, 5).costs();
          double[] least = {Double.POSITIVE_INFINITY};
          Exhaustive.forEachPartition(
              model, costs.nodeCount(), p -> least[0] = Math.min(least[0], model.cost(costs, p)));
          Editor editor = new Editor(model, costs, Samples.run());
          editor.apply("Proving", SubsetSearch.IF_SMALL, 1);
          assertThat(editor.solution().isOptimal()).isTrue();
          assertThat(editor.solution().cost()).isCloseTo(least[0], withinPercentage(1e-7));
          assertThat(TrueOptimum.of(model, costs).cost())
              .isCloseTo(least[0], withinPercentage(1e-12));
        });
  }

  @ParameterizedTest
  @CsvSource({
    "SPLIT, 0.07, 0 1 0.59;0 5 0.28;1 2 1e9;1 4 1e9;2 3 0.07",
    "MONOPOLAR, 0, 0 2 1e9;0 5 0.04;1 3 0.56;1 4 0.66;3 5 1e9"
  })
  void aHugeWeightSwallowsNoEdit(Model model, double optimum, String edges) {
    for (Method method : new Method[] {Method.AUTO, Method.ILP}) {
      assertThat(new ProofProperties(model, method).checkedAnswer(parse(edges), 1).cost())
          .isEqualTo(optimum);
    }
  }

  @Test
  void pricesProveTheOptimumOfScoresInTheHundredsWithCheapInsertions() {
    Samples.forSeeds(
        60,
        random -> {
          Graph graph = Samples.graph(random, 9, 0.4);
          double[] scores = random.ints(graph.arcCount(), 400, 1000).asDoubleStream().toArray();
          ScoredSample sample = new ScoredSample(graph, scores, 0, 1);
          assertThat(
                  new ProofProperties(Model.SPLIT, Method.EXACT)
                      .checkedFromTheWorstStart(sample)
                      .isOptimal())
              .isTrue();
        });
  }

  @Test
  void anIntegerProgramSaysSoWhenItCannotTellWholeCostsApart() {
    SplittableRandom random = new SplittableRandom(1);
    Graph cycle = Graph.of(13, IntStream.range(1, 27).map(i -> i / 2 % 13).toArray());
    Costs costs = Samples.weighted(cycle, () -> 1e11 + random.nextInt(100), 1e11);
    Run run = Samples.run();
    Editor editor = new Editor(Model.SPLIT, costs, run);
    editor.apply("Proving", new PartitionIlp(new Scip()), 1);
    TrueOptimum.of(Model.SPLIT, costs).assertHolds(editor.solution(), costs);
    assertThat(editor.solution().isOptimal()).isFalse();
    assertThat(editor.solution().lowerBound())
        .isCloseTo(editor.solution().cost(), withinPercentage(1e-5));
    assertThat(run.warnings()).singleElement().asString().contains("tolerances of SCIP");
  }

  /** With an insertion cost of 1. */
  private static ScoredSample parse(String edges) {
    double[] numbers =
        Arrays.stream(edges.split("[ ;]")).mapToDouble(Double::parseDouble).toArray();
    Graph graph =
        Graph.of(
            6,
            IntStream.range(0, numbers.length)
                .filter(i -> i % 3 < 2)
                .map(i -> (int) numbers[i])
                .toArray());
    double[] scores = new double[graph.arcCount()];
    for (int i = 0; i < numbers.length; i += 3) {
      scores[graph.arc((int) numbers[i], (int) numbers[i + 1])] = numbers[i + 2];
      scores[graph.arc((int) numbers[i + 1], (int) numbers[i])] = numbers[i + 2];
    }
    return new ScoredSample(graph, scores, 0, 1);
  }
}
