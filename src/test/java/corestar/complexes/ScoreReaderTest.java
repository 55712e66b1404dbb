package corestar.complexes;

import static corestar.complexes.Finding.clique;
import static corestar.complexes.Finding.find;
import static corestar.complexes.Finding.members;
import static corestar.complexes.Finding.network;
import static corestar.complexes.Finding.quickly;
import static org.assertj.core.api.Assertions.assertThat;

import corestar.complexes.Significance.Basis;
import corestar.graph.Network;
import corestar.graph.NetworkBuilder;
import corestar.testing.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScoreReaderTest {
  private static final int MODULE = 15;

  @Test
  void aScoreOfZeroIsNoEvidenceAndDoesNotSkewTheOthers() {
    FoundComplexes found =
        quickly(network(clique("a b c d e f", 0), clique("p q r", 0.8), List.of("p z 0.4")));

    assertThat(members(found)).singleElement().asString().startsWith("p q r");
    assertThat(reading(found).zeros()).isEqualTo(15);
    assertThat(reading(found).scale()).isEqualTo(ScoreScale.PROPORTIONAL);
  }

  @Test
  void negativeCorrelationsCountOnlyOnRequest() {
    Network network = network(clique("a b c d e", -0.9), clique("p q r s", 0.9));

    assertThat(members(quickly(network))).containsExactly("p q r s");
    assertThat(reading(quickly(network)).negatives()).isEqualTo(10);
    assertThat(members(quickly(network(clique("a b c d e", -0.9))))).isEmpty();
    assertThat(members(find(FindSettings.DEFAULT.withAbsoluteScores(), network)))
        .containsExactly("a b c d e", "p q r s");
  }

  @Test
  void logOddsOfZeroAndLessStillCount() {
    FoundComplexes found =
        quickly(network(clique("a b c d e", 0), clique("p q r s", 3.5), List.of("a p -2")));

    assertThat(members(found)).containsExactlyInAnyOrder("a b c d e", "p q r s");
    assertThat(reading(found).scale()).isEqualTo(ScoreScale.RANKED);
    assertThat(reading(found).correlations()).isFalse();
  }

  @Test
  void aTableOfAllPairsGivesItsModulesAndNoQValuesWhateverPowerItIsRaisedTo() {
    for (int power : new int[] {1, 6}) {
      FoundComplexes found =
          find(FindSettings.DEFAULT, correlations(200, 6, r -> Math.pow(r, power)));

      assertThat(found.complexes().subList(0, 6))
          .map(FoundComplex::core)
          .containsExactlyInAnyOrder(
              IntStream.range(0, 6)
                  .mapToObj(i -> IntStream.range(MODULE * i, MODULE * (i + 1)).toArray())
                  .toArray(int[][]::new));
      assertThat(found.complexes()).allMatch(complex -> complex.periphery().length <= 1);
      ScoreReading.Selection selection = reading(found).selection().orElseThrow();
      assertThat(selection.listed()).isEqualTo(19_900);
      assertThat(selection.kept())
          .isEqualTo(found.evidence().graph().edgeCount())
          .isBetween(600, 700);
      assertThat(found.significance().basis()).isEqualTo(Basis.NONE_FITS);
    }
  }

  @Test
  void aSmallCliqueWithUnevenScoresIsNoTableToThin() {
    Samples.forSeeds(
        20,
        random -> {
          Network clique = Planted.network(Samples.graph(random, 20, 1), random);
          assertThat(reading(quickly(clique)).selection()).isEmpty();
        });
  }

  @Test
  void noiseAboveACutOffIsKnownForCorrelationsWithoutAHeadingAndGetsNoQValues() {
    FoundComplexes found =
        find(FindSettings.DEFAULT, correlations(400, 0, r -> r >= 0.4 ? r : Double.NaN));

    assertThat(found.complexes()).isNotEmpty().allMatch(complex -> complex.qValue().isEmpty());
    assertThat(found.significance().basis()).isEqualTo(Basis.NONE_FITS);
  }

  @Test
  void confidencesAreCorrelationsOnlyIfTheirHeadingSaysSo() {
    SplittableRandom random = new SplittableRandom(1);
    Network network = Planted.network(Planted.complexes(random, 8, 8, 100, 0.02), random);

    assertThat(
            List.of(
                "score", "prob", "combined_score", "core", "Pearson", "r", "spearman_rho", "cor"))
        .map(heading -> new NamedNetwork("", network, network.pairs(), heading))
        .map(named -> ScoreReader.read(named, false).reading().correlations())
        .containsExactly(false, false, false, false, true, true, true, true);
  }

  @Test
  void randomPullDownsWithAllPreysJoinedGetNoQValues() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> pairs = new ArrayList<>();
    for (int bait = 0; bait < 60; bait++) {
      pairs.addAll(
          clique(
              String.join(" ", random.ints(7, 0, 600).distinct().mapToObj(v -> "g" + v).toList()),
              1));
    }

    assertThat(find(FindSettings.DEFAULT, network(pairs)).significance().basis())
        .isEqualTo(Basis.UNION_OF_CLIQUES);
  }

  private static ScoreReading reading(FoundComplexes found) {
    return found.evidence().layers().get(0).reading();
  }

  /** Synthetic genes in 40 samples; the first ones form modules. A score of NaN is not listed. */
  private static Network correlations(int genes, int modules, DoubleUnaryOperator score) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] factors = new double[modules][40];
    Arrays.stream(factors).forEach(factor -> Arrays.setAll(factor, i -> random.nextGaussian()));
    double[][] profiles = new double[genes][40];
    NetworkBuilder builder = new NetworkBuilder();
    for (int u = 0; u < genes; u++) {
      double[] factor = u / MODULE < modules ? factors[u / MODULE] : new double[40];
      Arrays.setAll(profiles[u], i -> 2.5 * factor[i] + random.nextGaussian());
      builder.addNode("g" + u);
      for (int v = 0; v < u; v++) {
        double norms =
            Math.sqrt(product(profiles[u], profiles[u]) * product(profiles[v], profiles[v]));
        double value = score.applyAsDouble(product(profiles[u], profiles[v]) / norms);
        if (!Double.isNaN(value)) {
          builder.addInteraction(u, v, value);
        }
      }
    }
    return builder.build();
  }

  private static double product(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
