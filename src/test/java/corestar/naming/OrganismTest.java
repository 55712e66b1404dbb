package corestar.naming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.graph.InputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrganismTest {
  @ParameterizedTest
  @CsvSource({
    "Human, HUMAN",
    "10116, RAT",
    "4932, YEAST",
    "Saccharomyces cerevisiae S288C, YEAST",
    "E. coli, ECOLI",
    "Escherichia coli str. K-12 substr. MG1655, ECOLI",
    "danio_rerio, ZEBRAFISH"
  })
  void anOrganismGoesByItsWordTaxonOrSpecies(String text, Organism organism) {
    assertThat(Organism.of(text)).isEqualTo(organism);
  }

  @Test
  void anotherOrganismIsRefusedWithTheChoice() {
    assertThatThrownBy(() -> Organism.of("Bos taurus"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("Bos taurus", "human, mouse", "ecoli");
  }

  @ParameterizedTest
  @CsvSource({
    "9606.ENSP00000269305 9606.ENSP00000344818, HUMAN",
    "511145.b0002 511145.b0003, ECOLI",
    "ENSRNOP00000001 ENSRNOG00000002.4, RAT",
    "YAL001C YER087C-B Q0050, YEAST",
    "FBgn0000008 CG1234, FLY",
    "At1g01010 AT5G67640.1, ARABIDOPSIS",
    "TP53 BRCA1 EGFR MDM2 SLC2A1, HUMAN",
    "Trp53 Brca1 Egfr Mdm2, MOUSE",
    "CDC28 CLN2 SIC1 RPL3 ACT1, YEAST",
    "unc-54 lin-12 daf-2, WORM",
    "F52B5.5a.2 Y110A7A.10, WORM",
    "dnaK rpoB recA, ECOLI",
    "P04637 Q00987 P38398,",
    "1 2 3,",
    "9913.ENSBTAP01 9913.ENSBTAP02,"
  })
  void identifiersProposeTheOrganismOrNone(String identifiers, @Nullable Organism organism) {
    List<List<String>> nodes = Stream.of(identifiers.split(" ", -1)).map(List::of).toList();

    assertThat(OrganismGuess.of(List.of(""), nodes)).isEqualTo(Optional.ofNullable(organism));
  }

  @Test
  void rodentSymbolsSpeakAgainstHumanButNotAgainstTheRat() {
    List<List<String>> symbols = List.of(List.of("Brca1"), List.of("Mdm2"));

    assertThat(OrganismGuess.insteadOf(Organism.HUMAN, symbols)).contains(Organism.MOUSE);
    assertThat(OrganismGuess.insteadOf(Organism.RAT, symbols)).isEmpty();
  }

  @Test
  void whatTheNetworkSaysGoesBeforeTheFormOfItsSymbols() {
    List<List<String>> symbols = List.of(List.of("BRCA1"), List.of("EGFR"));

    assertThat(OrganismGuess.of(List.of("Rattus norvegicus"), symbols)).contains(Organism.RAT);
    assertThat(OrganismGuess.of(List.of("Bos taurus"), symbols)).isEmpty();
    assertThat(OrganismGuess.of(List.of(), List.of(List.of("9913.ENSBTAP01", "EGFR")))).isEmpty();
  }
}
