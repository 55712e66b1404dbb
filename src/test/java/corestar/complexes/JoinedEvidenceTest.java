package corestar.complexes;

import static corestar.complexes.Finding.clique;
import static corestar.complexes.Finding.find;
import static corestar.complexes.Finding.members;
import static corestar.complexes.Finding.names;
import static corestar.complexes.Finding.network;
import static corestar.complexes.Finding.quickly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.graph.InputException;
import corestar.graph.Network;
import corestar.testing.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class JoinedEvidenceTest {
  @Test
  void halvesThatNeitherNetworkCompletesMakeOneComplex() {
    assertThat(members(quickly(network(clique("a b c d e", 1)), network(clique("b c d e f", 1)))))
        .containsExactly("a b c d e f");
  }

  @Test
  void aMemberThatWasNotMeasuredIsNeverCalledLost() {
    FoundComplexes found =
        quickly(
            network(clique("a b c d e f", 1), clique("x y", 1)),
            network(clique("a b c d", 1), List.of("e x 1")),
            network(List.of("a x 1", "x y 1")));

    List<NetworkSupport> support = found.complexes().get(0).support();

    assertThat(support).map(NetworkSupport::measured).containsExactly(6, 5, 1);
    assertThat(support)
        .map(NetworkSupport::density)
        .containsExactly(OptionalDouble.of(1), OptionalDouble.of(0.6), OptionalDouble.empty());
    assertThat(support).map(one -> names(found, one.lost())).containsExactly("", "e", "");
    assertThat(support).map(one -> names(found, one.gained())).containsExactly("e", "", "");
    assertThat(support)
        .map(one -> names(found, one.unmeasured()))
        .containsExactly("", "f", "b c d e f");
  }

  @Test
  void aDifferenceOnManyPairsCountsForMoreThanALargerOneOnASinglePair() {
    assertThat(difference(support(20, 150), support(20, 10)))
        .isGreaterThan(difference(support(7, 21), support(2, 0)));
    assertThat(difference(support(20, 150), support(20, 150))).isZero();
  }

  @Test
  void theOrderOfTheNetworksChangesNeitherComplexesNorQValues() {
    SplittableRandom random = new SplittableRandom(1);
    Network[] three = new Network[3];
    Arrays.setAll(three, i -> Planted.network(Planted.complexes(random, 5, 7, 150, 0.02), random));

    FoundComplexes one = find(FindSettings.DEFAULT, three);
    FoundComplexes other = find(FindSettings.DEFAULT, three[2], three[0], three[1]);

    assertThat(other.discovery().complexes()).isNotEmpty().isEqualTo(one.discovery().complexes());
    assertThat(other.discovery().qValues()).isEqualTo(one.discovery().qValues());
  }

  @Test
  void aNetworkThatIsGivenTwiceAddsNoComplexAndMakesNoiseNoMoreSignificant() {
    SplittableRandom random = new SplittableRandom(2);
    Network noise = Planted.network(Samples.graph(random, 150, 0.03), random);

    FoundComplexes twice = find(FindSettings.DEFAULT, noise, noise);

    assertThat(members(twice))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(members(quickly(noise)));
    assertThat(twice.discovery().significant()).isZero();
  }

  @Test
  void networksThatShareNoNamesAreRefusedWithAnExampleOfEach() {
    Network symbols = network(clique("ACTB MYC TP53", 1));
    Network accessions = network(clique("P01106 P04637 P60709", 1));

    assertThatThrownBy(() -> quickly(symbols, accessions))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("none of their names", "\"MYC\"", "\"P04637\"");
    assertThat(quickly(symbols, accessions, network(List.of("MYC P04637 1"))).complexes())
        .isNotEmpty();
  }

  @Test
  void aNetworkWithTwoNodesOfOneNameCannotBeJoined() {
    Network network = network(clique("a b c", 1));

    assertThatThrownBy(() -> quickly(network, network.named(List.of("a", "b", "b"))))
        .hasMessage("Networks are joined by name, but network 2 has two nodes named \"b\"");
  }

  private static NetworkSupport support(int measured, int interactions) {
    return new NetworkSupport(measured, interactions, List.of(), List.of(), List.of());
  }

  private static double difference(NetworkSupport... support) {
    return new FoundComplex(
            List.of(), List.of(), List.of(), 1, OptionalDouble.empty(), List.of(support))
        .difference()
        .orElseThrow();
  }
}
