package corestar.evaluation.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import corestar.editing.Clustering;
import corestar.editing.Costs;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.editing.Solution;
import corestar.evaluation.Prediction;
import corestar.evaluation.Statistics;
import corestar.graph.Graph;
import corestar.graph.Network;
import corestar.testing.Samples;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RobustnessTest {
  @ParameterizedTest
  @CsvSource({"0.2, 0.9, 0.2, 0.9", "200, 900, 0.2, 0.9", "5, 20, 0.25, 1", "0, 1, 0, 1"})
  void anEdgeStaysAsOftenAsItsConfidenceSays(
      String low, String high, double lowShare, double highShare) {
    Network network = Samples.network("a b " + low, "b c " + high);
    Resampler resampler = new Resampler(network, Costs.unit(network.pairs()));
    SplittableRandom random = new SplittableRandom(1);
    int draws = 4000;
    double[] kept = new double[3];

    for (int i = 0; i < draws; i++) {
      Graph drawn = resampler.draw(random).edges();
      assertThat(drawn.hasEdge(0, 1)).isEqualTo(drawn.hasEdge(1, 0));
      kept[0] += drawn.degree(0);
      kept[1] += drawn.degree(2);
      kept[2] += drawn.degree(0) * drawn.degree(2);
    }

    assertThat(kept)
        .containsExactly(
            new double[] {draws * lowShare, draws * highShare, draws * lowShare * highShare},
            within(0.03 * draws));
  }

  @Test
  void aKeptEdgeKeepsItsWeightAndALostOneCostsWhatAnUnlistedPairDoes() {
    Network network = Samples.network("a b 1e-9", "a c 1", "b c 0.1");
    double[] weights = {5, 7, 5, -2, 7, -2};
    Costs costs = Costs.of(network.pairs(), arc -> weights[arc], 3);

    Costs drawn = new Resampler(network, costs).draw(new SplittableRandom(1));

    assertThat(new double[] {drawn.weight(0, 1), drawn.weight(0, 2), drawn.weight(1, 2)})
        .containsExactly(-3, 7, -2);
  }

  @Test
  void equalValuesShareTheirMeanRank() {
    assertThat(Statistics.ranks(new double[] {1, 7, 7, 9})).containsExactly(4, 2.5, 2.5, 1);
  }

  @Test
  void theMeanRankIsThatOfThePapersExample() {
    RankStability stability = new RankStability(5);

    for (int rank : new int[] {1, 1, 1, 1, 1, 2, 2, 2, 4, 5}) {
      stability.add(new double[] {5.5 - rank, 4, 3, 2, 1});
    }

    assertThat(stability.meanRanks()[0]).isCloseTo(2, within(1e-12));
    assertThat(stability.coefficientsOfVariation()[0]).isCloseTo(Math.sqrt(2) / 2, within(1e-12));
  }

  @Test
  void rolesMatesAndClustersAreComparedWithTheOriginal() {
    ClusterStability stability = new ClusterStability(5, Prediction.of(cliques(0, 0, 0, 0, 1)));

    stability.add(Prediction.of(cliques(0, 0, 0, 0, 1)), Samples.run());
    stability.add(Prediction.of(cliques(0, 0, 0, 1, 2)), Samples.run());
    boolean late =
        stability.add(Prediction.of(cliques(0, 1, 2, 3, 4)), Samples.run().until(() -> true));

    assertThat(late).isFalse();
    assertThat(IntStream.range(0, 5).mapToDouble(stability::keepsRole))
        .containsExactly(1.0, 1.0, 1.0, 0.5, 1.0);
    assertThat(stability.keepsMates(0)).isCloseTo((1 + 2.0 / 3) / 2, within(1e-12));
    assertThat(stability.keepsMates(3)).isEqualTo(0.5);
    assertThat(stability.keepsMates(4)).isNaN();
    assertThat(stability.stability(0)).isEqualTo((1 + 0.75) / 2);
  }

  /** The clustering of a graph that is exactly these cliques. */
  private static Clustering cliques(int... labels) {
    int n = labels.length;
    int[] ends =
        IntStream.range(0, n * n)
            .filter(pair -> labels[pair / n] == labels[pair % n])
            .flatMap(pair -> IntStream.of(pair / n, pair % n))
            .toArray();
    Solution solution = new Solution(Partition.ofClusters(labels), 0, 0);
    return new Clustering(Model.CLUSTER, Costs.unit(Graph.of(n, ends)), solution, 0);
  }
}
