package corestar.io.annotation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import corestar.analysis.Option;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic tables of terms, in which ¶ is a line break and → a tab. */
class TermTableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ONTOLOGY,ID,Description,GeneRatio,geneID¶BP,GO:1,cell cycle,3/16,YA1/YA2/ZZ1¶BP,GO:2,DNA repair,3/16,YA1/ZZ2/ZZ3",
        "ID→Description→geneID¶GO:1→cell cycle→YA1/YA2/ZZ1¶GO:2→DNA repair→ZZ2/ZZ3/YA1",
        "source,term_name,term_id,intersections¶GO,cell cycle,GO:1,\"YA1,YA2,ZZ1\"¶GO,DNA repair,GO:2,\"YA1,ZZ2,ZZ3\"",
        "Gene_set,Term,Genes¶KEGG,cell cycle,YA1;YA2;ZZ1¶KEGG,DNA repair,YA1;ZZ2;ZZ3",
        "Category→Term→Genes¶BP→GO:1~cell cycle→YA1, YA2, ZZ1¶BP→GO:2~DNA repair→YA1, ZZ2, ZZ3",
        "ID,Description,geneID,GO_term¶GO:1,a kinase,YA1/YA2/ZZ1,cell cycle¶GO:2,a kinase,YA1/ZZ2/ZZ3,DNA repair",
        "ID,Description,geneID,group¶GO:1,cell cycle,YA1/YA2,up¶GO:2,DNA repair,YA1/ZZ2/ZZ3,up¶GO:1,cell cycle,YA1/ZZ1,down",
        "GO:1→cell cycle→YA1 YA2 ZZ1¶GO:2→DNA repair→YA1 ZZ2 ZZ3"
      })
  void aTermOnEachRowIsCalledByItsDescription(String text) {
    assertThat(terms(text)).containsExactly("cell cycle 3 [0, 1]", "DNA repair 3 [0]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          '#node→category→term ID→term description¶' ! %s→Process→%s→%s¶
          '#string_protein_id→category→term→description¶' ! %s→Process→%s→%s¶
          Gene name,GO term accession,GO term name¶ ! %s,%s,%s¶
          '' ! %s→%s→https://example.org/%2$s→%3$s→IEA¶
          """)
  void aGeneAndATermOnEachRowGiveTermsWithTheirDescriptions(String header, String row) {
    String text =
        Stream.of("YA1", "YA2", "ZZ1")
                .map(gene -> row.formatted(gene, "GO:1", "cell cycle"))
                .collect(joining())
            + Stream.of("YA1", "ZZ2", "ZZ3")
                .map(gene -> row.formatted(gene, "GO:2", "DNA repair"))
                .collect(joining());
    assertThat(terms(header + text)).containsExactly("cell cycle 3 [0, 1]", "DNA repair 3 [0]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "YA1→GO:1;GO:2¶YA2→GO:1¶YA3→GO:1;GO:2¶YA4→-",
        "YA1→GO:1, GO:2¶YA2→GO:1¶YA3→GO:2, GO:1",
        "YA1→GO:1→GO:2¶YA2→GO:1¶YA3→GO:2→GO:1",
        "#query→evalue→Description→GOs¶YA1→1e-5→a kinase→GO:1,GO:2¶YA2→1e-9→a kinase→GO:1¶YA3→0→-→GO:1,GO:2"
      })
  void aGeneMayListAllItsTerms(String text) {
    assertThat(terms(text)).containsExactly("GO:1 3 [0, 1, 2]", "GO:2 2 [0, 2]");
  }

  @Test
  void listedTermsMayHaveNamesWithCommas() {
    assertThat(
            terms(
                "Entry→Function¶YA1→repair, of DNA; cell cycle¶YA2→cell cycle¶YA3→repair, of DNA"))
        .containsExactly("repair, of DNA 2 [0, 2]", "cell cycle 2 [0, 1]");
  }

  private List<String> terms(String text) {
    String file =
        new ReferenceFixture(folder).file("terms", text.replace('¶', '\n').replace('→', '\t'));
    return ReferenceFixture.read(Map.of(Option.TERMS, file))
        .references()
        .terms()
        .get(0)
        .all()
        .stream()
        .map(term -> term.name() + " " + term.size() + " " + Arrays.toString(term.nodes()))
        .toList();
  }
}
