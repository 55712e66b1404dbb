package corestar.complexes;

import static corestar.complexes.Finding.clique;
import static corestar.complexes.Finding.find;
import static corestar.complexes.Finding.inTier;
import static corestar.complexes.Finding.members;
import static corestar.complexes.Finding.names;
import static corestar.complexes.Finding.network;
import static corestar.complexes.Finding.nodes;
import static corestar.complexes.Finding.quickly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import corestar.analysis.check.FindCheck;
import corestar.complexes.Placement.Fit;
import corestar.complexes.Placement.Link;
import corestar.graph.Network;
import corestar.io.NetworkFiles;
import corestar.testing.Samples;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComplexFinderTest {
  private static final FindSettings QUICK = FindSettings.DEFAULT.complexesOnly();

  /** Two tight groups that weaker interactions join throughout, and a sparse, weak ring. */
  private static final Network TWO_SCALES =
      network(
          clique("a b c d e f g h i j", 0.55),
          clique("a b c d e", 1),
          clique("f g h i j", 1),
          List.of("p q 0.6", "q r 0.6", "r s 0.6", "s t 0.6", "t p 0.6", "p r 0.6", "q t 0.6"));

  @Test
  void theSampleHasItsPlantedPeripheryAsLooseMembersOrAttachedPartners() {
    FoundComplexes found =
        quickly(NetworkFiles.read(Path.of("test-networks/planted-complexes.tsv")));

    assertThat(found.complexes()).hasSize(6);
    int placed = 0;
    for (FoundComplex complex : found.complexes()) {
      String letter = inTier(found, complex, Tier.CORE).substring(0, 1);
      String outer =
          inTier(found, complex, Tier.LOOSE) + " " + inTier(found, complex, Tier.ATTACHED);
      assertThat(inTier(found, complex, Tier.CORE).split(" "))
          .allMatch(n -> n.matches(letter + "\\d"));
      placed +=
          (int)
              Arrays.stream(outer.split(" ", -1))
                  .filter(n -> n.matches("(" + letter + "p|S)\\d"))
                  .count();
    }
    assertThat(placed).isEqualTo(26);
  }

  @Test
  void tightGroupsAreKeptApartBesideASparseComplexUnlessACoarseScaleIsGiven() {
    assertThat(members(quickly(TWO_SCALES))).contains("a b c d e", "f g h i j", "p q r s t");
    assertThat(members(find(QUICK.withGranularity(0.3), TWO_SCALES)))
        .contains("a b c d e f g h i j");
  }

  @Test
  void atAGivenScaleAWeakDependantIsAttachedAndNoMember() {
    Network network = network(clique("a b c d e f", 1), List.of("a x 0.7"));
    FoundComplexes anyScale = quickly(network);
    FoundComplexes oneScale = find(QUICK.withGranularity(0.4), network);

    assertThat(inTier(anyScale, anyScale.complexes().get(0), Tier.LOOSE)).isEqualTo("x");
    assertThat(inTier(oneScale, oneScale.complexes().get(0), Tier.ATTACHED)).isEqualTo("x");
  }

  @Test
  void clearlyTighterGroupsArePartsAndAnEvenCliqueHasNone() {
    FoundComplexes found = find(QUICK.withGranularity(0.3), TWO_SCALES);

    assertThat(found.complexes().get(0).parts())
        .map(part -> names(found, part))
        .containsExactly("a b c d e", "f g h i j");
    assertThat(quickly(network(clique("a b c d e f g h", 1))).complexes().get(0).parts()).isEmpty();
  }

  @Test
  void aLoneCliqueHasTheLogarithmOfItsSizeAsStrength() {
    assertThat(quickly(network(clique("a b c d e", 1))).complexes().get(0).strength())
        .isCloseTo(Math.log(5), within(1e-9));
  }

  @Test
  void dimersComeOnRequestAndChangeNoLargerComplex() {
    Network network = network(clique("a b c d", 1), clique("p q r", 1), clique("x y", 1));

    assertThat(members(quickly(network))).containsExactly("a b c d", "p q r");
    assertThat(members(find(QUICK.withSizes(2, 9), network)))
        .containsExactly("a b c d", "p q r", "x y");
    assertThat(members(find(QUICK.withSizes(4, 9), network))).containsExactly("a b c d");
    assertThat(members(find(QUICK.withSizes(2, 3), network))).containsExactly("p q r", "x y");
    assertThatThrownBy(() -> QUICK.withSizes(5, 4))
        .hasMessage("The greatest size, 4, is below the least size, 5");
  }

  @Test
  void aPartnerIsAttachedByTwoInteractionsOrItsOnlyOneButNotByOneOfTwo() {
    FoundComplexes found =
        quickly(
            network(
                clique("a b c d e f g h i j k l A B C D E F G H", 1),
                clique("m n o p q r s t u v w M N O P Q R S", 1),
                List.of(
                    "only a 0.3",
                    "two b 0.3",
                    "two c 0.3",
                    "two m 0.3",
                    "torn d 0.4",
                    "torn n 0.3")));

    assertThat(found.complexes())
        .map(complex -> inTier(found, complex, Tier.ATTACHED))
        .containsExactly("only two", "");
  }

  @Test
  void everyResultPassesTheCheckAndIsRatedTheSameFromItsMembersAlone() {
    Samples.forSeeds(
        60,
        random -> {
          Network network = Planted.network(Planted.complexes(random, 4, 6, 20, 0.08), random);
          int least = random.nextInt(2, 5);
          FoundComplexes found = find(QUICK.withSizes(least, least + random.nextInt(9)), network);
          FindCheck.verify(found);

          Evidence stored = new Evidence(found.evidence().names(), found.evidence().layers());
          ComplexInspector inspector = new ComplexInspector(stored, Samples.run());
          for (FoundComplex complex : found.complexes()) {
            List<FoundComplex> others = new ArrayList<>(found.complexes());
            others.remove(complex);
            assertThat(inspector.rate(complex.nodes(), others)).isEqualTo(complex);
          }
        });
  }

  @Test
  void aStrangerThatAUserAddsIsLooseAndAnothersMemberIsShared() {
    FoundComplexes found =
        quickly(network(clique("a b c d e", 1), clique("p q r", 1), List.of("z")));
    ComplexInspector inspector = new ComplexInspector(found.evidence(), Samples.run());
    List<FoundComplex> others = found.complexes().subList(1, 2);

    FoundComplex changed = inspector.rate(nodes(found, "a b c d p z"), others);

    assertThat(List.of(Tier.CORE, Tier.LOOSE, Tier.SHARED))
        .map(tier -> inTier(found, changed, tier))
        .containsExactly("a b c d", "z", "p");
    assertThat(changed.strength()).isPositive().isLessThan(found.complexes().get(0).strength());
    assertThat(inspector.rate(nodes(found, "a z"), others).strength()).isZero();
    assertThat(inspector.rate(nodes(found, "a"), others).strength()).isZero();
  }

  @Test
  void aProteinIsExplainedByItsTiesAndByWhatItLacksForTheNextBestComplex() {
    FoundComplexes found =
        quickly(network(clique("a b c d e", 1), clique("p q r s", 1), List.of("a p 0.5", "z")));
    ComplexInspector inspector = new ComplexInspector(found.evidence(), Samples.run());

    Placement placement = inspector.explain(nodes(found, "a")[0], found.complexes());

    assertThat(placement.complexes()).map(Fit::tier).containsExactly(Tier.CORE);
    assertThat(names(found, placement.complexes().get(0).links().stream().map(Link::node).toList()))
        .isEqualTo("b c d e");
    Fit next = placement.nextBest().orElseThrow();
    assertThat(names(found, next.missing())).isEqualTo("q r s");
    assertThat(next.membership()).isPositive().isLessThan(next.needed());
    assertThat(inspector.explain(nodes(found, "z")[0], found.complexes()).nextBest()).isEmpty();
  }

  @Test
  void theCheckRefusesAStrangerTwoHomesAndAWrongOrder() {
    FoundComplexes found =
        quickly(network(clique("a b c d e", 1), clique("p q r", 1), List.of("z")));
    FoundComplex first = found.complexes().get(0);
    FoundComplex second = found.complexes().get(1);
    FoundComplex withStranger =
        new ComplexInspector(found.evidence(), Samples.run())
            .rate(nodes(found, "p q r z"), List.of());

    assertRefused(found, "no tie to its complex", first, withStranger);
    assertRefused(found, "at home in two", first, first);
    assertRefused(found, "stronger than the one before", second, first);
  }

  private static void assertRefused(FoundComplexes found, String fault, FoundComplex... complexes) {
    FoundComplexes forged =
        new FoundComplexes(
            found.evidence(),
            found.settings(),
            List.of(complexes),
            found.significance(),
            found.search(),
            found.discovery());
    assertThatThrownBy(() -> FindCheck.verify(forged)).hasMessageContaining(fault);
  }
}
