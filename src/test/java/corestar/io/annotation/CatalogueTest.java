package corestar.io.annotation;

import static corestar.io.annotation.ReferenceFixture.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.evaluation.KnownComplex;
import corestar.graph.InputException;
import corestar.graph.Network;
import corestar.io.workbook.Workbooks;
import corestar.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic catalogues in the layouts of databases and other tools. */
class CatalogueTest {
  private static final List<String> MEMBERS = List.of("4 [0, 1, 2]", "3 [0, 3, 4]");
  private static final String LINES = "YZ1\tYA1\tYA2\tYA3\nYA4\tYA5\tYA1\n";

  private ReferenceFixture files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new ReferenceFixture(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        ComplexID\tComplexName\tComplex comment\tsubunits(Gene name syn)\tsubunits(Gene name)
        1\tone\tBinds YA6, YA7 and YA8 in vitro\tYA9 Q;;R\tYZ1;YA1;YA2;YA3
        2\ttwo\tLike YA1 and YA2\t;;\tYA4;YA5;YA1
        """,
        """
        #Complex ac\tRecommended name\tIdentifiers (and stoichiometry) of molecules in complex
        CPX-1\tone\tYZ1(0)|[YA1,YA2](2)|CHEBI:29105(4)|YA3(1)
        CPX-2\ttwo\tYA4(0)|uniprotkb:YA5(1)|URS00000ABC12_9606(1)|YA1(0)
        """,
        """
        #Complex ac\tRecommended name\tIdentifiers of molecules\tExpanded participant list
        CPX-1\tone\tYZ1(0)|YA1(1)|YA2(2)|YA3(1)\tYZ1(0)|YA1(1)|YA2(2)|YA3(1)
        CPX-2\ttwo\tYA4(0)|YA5(1)|CPX-9(1)\tYA4(0)|YA5(1)|YA1(0)
        """,
        "HuMAP2_ID,Confidence,Uniprot_ACCs,genenames\none,1,P1 P2 P3 P4,YZ1 YA1 YA2 YA3\n"
            + "two,1,P5 P6 P2,YA4 YA5 YA1\n",
        "Cluster,Size,P-value,Members\none,4,1e-5,\"YZ1 YA1 YA2 YA3\"\ntwo,3,0.2,\"YA4 YA5 YA1\"\n",
        "one\t4\t0.9\tYZ1 YA1 YA2 YA3\ntwo\t3\t0.8\tYA4 YA5 YA1\n",
        "one\t4\t0.9\tYZ1\tYA1\tYA2\tYA3\ntwo\t3\t0.8\tYA4\tYA5\tYA1\n",
        """
        MCODE App Results
        Date: Jan 2, 2020, 3:07:03 PM

        Parameters:
           Network Scoring:
              Include Loops: false  Degree Cutoff: 2
           Cluster Finding:
              Node Score Cutoff: 0.2  Haircut: true  K-Core: 2  Max. Depth from Seed: 100

        Cluster\tScore (Density*#Nodes)\tNodes\tEdges\tNode IDs
        one\t4\t4\t6\tYZ1, YA1, YA2, YA3
        two\t3\t3\t3\tYA4, YA5, YA1
        """,
        "Members,Complex\nYZ1;YA1;YA2;YA3,one\nYA4;YA5;YA1,two\n",
        "name,genes\none,\"['YZ1', 'YA1', 'YA2', 'YA3']\"\ntwo,\"['YA4', 'YA5', 'YA1']\"\n",
        "Description\tgeneID\none\tYZ1/YA1/YA2/YA3\ntwo\tYA4/YA5/YA1\n",
        "complex\tsize\tcore\tperiphery\none\t4\tYA1, YA2\tYZ1, YA3\ntwo\t3\tYA4, YA5\tYA1\n",
        "Complex\tGene\none\tYZ1\n\tYA1\n\tYA2\n\tYA3\ntwo\tYA4\n\tYA5\n\tYA1\n",
        "complex gene\n1 one YZ1\n2 one YA1\n3 one YA2\n4 one YA3\n5 two YA4\n6 two YA5\n7 two YA1\n",
        "Complex\tE1\tE2\none\tYZ1\tYA1\none\tYA2\tYA3\ntwo\tYA4\tYA5\ntwo\tYA4\tYA1\n",
        "Our list\n#Complex ac\tRecommended name\tMembers\nC1\tone\tYZ1|YA1|YA2|YA3\n"
            + "C2\ttwo\tYA4|YA5|YA1\nTotal\n",
        "Confidence,genenames,Our_ID\n1,YZ1\u00a0YA1 YA2 YA3,one\n1,YA4 YA5 YA1,two\n",
        "Gene,Complex,GO_id\nYZ1,one,GO:1\nYA1,one\nYA2,one\nYA3,one\nYA4,two,GO:1\nYA5,two\nYA1,two\n",
        "gene\tcomplexes\nYZ1\tone\nYA1\tone; two\nYA2\tone\nYA3\tone\nYA4\ttwo\nYA5\ttwo\n",
        "gene,module\nYZ1,one\nYA1,one\nYA9,NA\nYA2,one\nYA3,one\nYA4,two\nYA5,two\nYA1,two\n",
        "{\"one\": [\"YZ1\", \"YA1\", \"YA2\", \"YA3\"],\n \"two\": [\"YA4\", \"YA5\", \"YA1\"]}"
      })
  void everyLayoutGivesTheSameComplexesWithoutAWarning(String text) {
    Input input = catalogue(ReferenceFixture.NETWORK, files.file("known.txt", text));

    assertThat(members(input)).isEqualTo(MEMBERS);
    assertThat(complexes(input)).extracting("name").containsExactly("one", "two");
    assertThat(input.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ComplexID\tComplexName\tsubunits\n1\tsame\tYZ1;YA1;YA2;YA3\n2\tsame\tYA4;YA5;YA1\n",
        "Complex\tMembers\nsame\tYZ1;YA1;YA2;YA3\nsame\tYA4;YA5;YA1\n",
        "complex_name,complex_id,gene\nsame,1,YZ1\nsame,1,YA1\nsame,1,YA2\nsame,1,YA3\n"
            + "same,2,YA4\nsame,2,YA5\nsame,2,YA1\n"
      })
  void complexesOfOneNameStayApart(String text) {
    assertThat(members(catalogue(ReferenceFixture.NETWORK, files.file("known.txt", text))))
        .isEqualTo(MEMBERS);
  }

  @Test
  void rowsAreNotGatheredByAColumnOfGrades() {
    String text =
        "Confidence,Members\n" + "high,YA1 YA2 YA3\n".repeat(3) + "low,YA4 YA5 YA6\n".repeat(3);

    assertThat(complexes(catalogue(ReferenceFixture.NETWORK, files.file("known.csv", text))))
        .hasSize(6);
  }

  @Test
  void statisticsAreNoMembersEvenWhereNodesHaveNumbers() {
    Network numbered = Samples.network("1", "2", "3", "4", "5", "6");
    String text = "Cluster,Size,Members\n1,3,\"4 5 6\"\n2,3,\"1.0 5 6\"\n";

    assertThat(members(catalogue(numbered, files.file("known.csv", text))))
        .containsExactly("3 [3, 4, 5]", "3 [0, 4, 5]");
  }

  @Test
  void anIsoformOrChainStandsForItsProtein() {
    Network network = Samples.network("P12345", "Q12345", "O12345-2", "O12345");
    String text = "a complex\tP12345-PRO_0000012345(1)|Q12345-3(0)|O12345-2(1)\n";

    assertThat(members(catalogue(network, files.file("known.tsv", text))))
        .containsExactly("3 [0, 1, 2]");
  }

  @Test
  void gapsNamesOrInteractionsTellColumnsFromLines() {
    Network linked = Samples.network("YA1 YA2", "YA2 YA3", "YA4 YA5", "YA5 YA1");
    String columns = "YA1\tYA4\nYA2\tYA5\nYA3\tYA1\nYZ1\n";
    String gaps = "BAND\nTWO\tONE\nYA4\tYA1\nYA5\tYA2\nYA1\tYA3\n\tYZ1\n";

    assertThat(members(catalogue(linked, files.file("a", "ONE\tTWO\n" + columns))))
        .isEqualTo(MEMBERS);
    assertThat(members(catalogue(ReferenceFixture.NETWORK, files.file("b", gaps))))
        .hasSameElementsAs(MEMBERS);
    Input named =
        catalogue(ReferenceFixture.NETWORK, files.file("c", "Complex 1\tComplex 2\n" + columns));
    assertThat(members(named)).isEqualTo(MEMBERS);
    assertThat(named.warnings()).singleElement().asString().contains("Each column");
    assertThat(members(catalogue(linked, files.file("d", "YZ2\tYZ3\tYZ4\tYZ5\n" + LINES))))
        .containsExactly("4 []", MEMBERS.get(0), MEMBERS.get(1));
  }

  @Test
  void aMixOfOrganismsGetsAWarning() {
    String text = "Complex\tOrganism\tGenes\none\tHuman\tYA1;YA2;YA3\ntwo\tMouse\tYa1;Ya2;Ya3\n";

    assertThat(catalogue(ReferenceFixture.NETWORK, files.file("known.txt", text)).warnings())
        .singleElement()
        .asString()
        .contains("\"Human\" and \"Mouse\"");
  }

  @Test
  void aCatalogueFromWhichNoComplexCountsIsRefusedWithTheReason() {
    assertRefused(files.file("a", "YA1\nYA2\nYA3\n"), "none of the 3 read has three proteins");
    assertRefused(
        files.file("b", "big one\tYA1\tYA2\tYA3\tZ1\tZ2\tZ3\tZ4\nsmall one\tYA4\tYA5\n"),
        "\"big one\" has most, with 3 of 7 proteins");
  }

  @Test
  void otherJsonIsRefusedByName() {
    assertRefused(files.file("a", "[{\"name\": \"one\"}]"), "JSON must be like");
    assertRefused(files.file("b", "{\"one\": [\"YA1\", "), "JSON is damaged");
  }

  @Test
  void theSheetIsTheFirstThatFitsOrTheOneNamed() throws IOException {
    Path book =
        Workbooks.write(
            files.folder().resolve("book.xlsx"),
            "Legend",
            "About this table",
            "Pairs",
            "YA1\tYA2\nYA2\tYA3",
            "S2",
            "Table S2. Known assemblies\n\n" + LINES,
            "S3",
            "YA7\tYA8\tYA9");

    Input input = catalogue(ReferenceFixture.NETWORK, book.toString());

    assertThat(members(input)).isEqualTo(MEMBERS);
    assertThat(input.warnings()).singleElement().asString().contains("\"S2\"");
    assertThat(members(catalogue(ReferenceFixture.NETWORK, book + "#s3")))
        .containsExactly("3 [6, 7, 8]");
    assertRefused(book + "#S4", "there is no sheet \"S4\"; it has \"Legend\", \"Pairs\"");
  }

  @Test
  void theSheetOfEssentialGenesIsKnownByItsName() throws IOException {
    Path book =
        Workbooks.write(
            files.folder().resolve("book.xlsx"), "Non-essential", "YA1\nYA3", "Essential", "YA2");

    assertThat(read(Map.of(Option.ESSENTIAL, book.toString())).references().essentials())
        .hasValueSatisfying(known -> assertThat(known.isEssential()).startsWith(false, true));
  }

  private static void assertRefused(String file, String cause) {
    assertThatThrownBy(() -> catalogue(ReferenceFixture.NETWORK, file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private static Input catalogue(Network network, String file) {
    return read(network, Map.of(Option.COMPLEXES, file), NodeColumns.NONE);
  }

  private static List<KnownComplex> complexes(Input input) {
    return input.references().complexes().orElseThrow().all();
  }

  private static List<String> members(Input input) {
    return complexes(input).stream()
        .map(known -> known.size() + " " + Arrays.toString(known.nodes()))
        .toList();
  }
}
