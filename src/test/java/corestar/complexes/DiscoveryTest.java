package corestar.complexes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import corestar.complexes.Discovery.Proof;
import corestar.editing.Model;
import corestar.graph.Graph;
import corestar.graph.IntList;
import corestar.run.Monitor;
import corestar.run.Run;
import corestar.testing.Exhaustive;
import corestar.testing.Samples;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiscoveryTest {
  @Test
  void plantedComplexesAreFoundInNoiseAndAreTheSignificantOnes() {
    SplittableRandom random = new SplittableRandom(1);

    Discovery found = find(Planted.unscored(Planted.complexes(random, 5, 10, 100, 0.015)));

    assertThat(found.significant()).isBetween(5, 6);
    assertThat(found.complexes().subList(0, 5))
        .map(
            complex -> complex.members().stream().mapToInt(Complex.Member::node).sorted().toArray())
        .containsExactlyInAnyOrder(
            IntStream.range(0, 5)
                .mapToObj(i -> IntStream.range(10 * i, 10 * i + 10).toArray())
                .toArray(int[][]::new));
  }

  @Test
  void randomNetworksSeldomHaveASignificantComplex() {
    long misled =
        IntStream.range(0, 20)
            .mapToObj(seed -> Samples.graph(new SplittableRandom(seed), 40, 0.08))
            .map(graph -> find(Planted.unscored(graph)))
            .peek(found -> assertThat(found.complexes()).isNotEmpty())
            .filter(found -> found.significant() > 0)
            .count();

    assertThat(misled).isLessThanOrEqualTo(2);
  }

  @Test
  void aLoneComplexInALargeNetworkGetsTheCopiesThatItNeedsToBeSignificant() {
    Graph graph = Planted.complexes(new SplittableRandom(1), 1, 15, 500, 0.04);

    Discovery found = find(Planted.unscored(graph));

    assertThat(found.significant()).isEqualTo(1);
    assertThat(found.rewirings()).isBetween(20, 21);
  }

  @Test
  void aNodeThatTwoCliquesShareIsInTheCoreOfOneAndThePeripheryOfTheOther() {
    IntList ends = new IntList();
    for (int first : new int[] {0, 4}) {
      for (int u = first; u < first + 5; u++) {
        for (int v = first; v < u; v++) {
          ends.add(u);
          ends.add(v);
        }
      }
    }

    List<Complex> found = find(Planted.unscored(Graph.of(9, ends.toArray()))).complexes();

    assertThat(found).hasSize(2);
    assertThat(found.get(0).core()).hasSize(5).contains(4);
    assertThat(found.get(1).core()).hasSize(4);
    assertThat(found.get(1).periphery()).containsExactly(4);
    assertThat(found.get(1).members().get(4).membership())
        .isLessThan(found.get(1).members().get(0).membership());
  }

  @Test
  void noBoundIsAboveTheOptimumAndTheProofFindsIt() {
    Samples.forSeeds(
        25,
        random -> {
          Affinities affinities = Planted.scored(Samples.graph(random, 8), random);
          for (Proof proof : Proof.values()) {
            Discovery found = Discovery.of(affinities, 0.55, proof, Samples.run());
            double optimum = Exhaustive.optimum(Model.CLUSTER, found.costs());
            assertThat(found.cores().lowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
            if (proof == Proof.EXACT) {
              assertThat(found.cores().isOptimal()).isTrue();
              assertThat(found.cores().cost()).isCloseTo(optimum, within(1e-9));
            }
          }
        });
  }

  @Test
  void threadsChangeNothing() {
    SplittableRandom random = new SplittableRandom(2);
    Affinities affinities = Planted.scored(Planted.complexes(random, 20, 8, 140, 0.02), random);

    Discovery one = find(affinities);
    Discovery three =
        Discovery.of(affinities, one.granularity(), Proof.BOUND, Run.of(1, 3, Monitor.NONE));

    assertThat(three.cores()).isEqualTo(one.cores());
    assertThat(three.complexes()).isEqualTo(one.complexes());
    assertThat(three.qValues()).isEqualTo(one.qValues());
  }

  private static Discovery find(Affinities affinities) {
    return Discovery.of(affinities, Discovery.DEFAULT_GRANULARITY, Proof.BOUND, Samples.run());
  }
}
