package corestar.io.network;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.io.network.Specimens.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One synthetic network of 12 proteins and 24 interactions, in the shapes that public files have.
 * In a row, {a} and {b} are gene symbols, {A} and {B} their accessions, {i} and {j} their numeric
 * ids, {s} the score, {x} a measurement above 1, {n} a whole number, and {r} the row's number.
 */
class EvidenceTest {
  private static final List<String> GENES =
      List.of(
          "ACTB", "ATM", "BRCA1", "CDK2", "EGFR", "FOS", "JUN", "KRAS", "MDM2", "MYC", "RB1",
          "TP53");
  private static final int ROWS = 2 * GENES.size();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          upstream_node,downstream_node,sign  ! {a},{b},+
          Mol_ID,Gene_symbol                  ! {a},{b}
          源节点,目标节点                       ! {a},{b}
          Источник;Цель                       ! {a};{b}
          Quelle;Ziel;Art                     ! {a};{b};Bindung
          Quelle→Art→Ziel                     ! {a}→pp→{b}
          KINASE,SUBSTRATE,TYPE               ! {a},{b},P
          TF→Gene→Network                     ! {a}→{b}→TF
                                              ! {a}→{b}→MYC
                                              ! {a}→{i}→NP_{i}.1→{b}→{j}→NP_{j}.1→in vivo→{n}
                                              ! assay {r}→{a}→{b}
          Protein1,LinkPos1,Protein2,LinkPos2 ! {a},{n},{b},{r}
          Protein1,Protein2,peak_a,peak_b     ! {a},{b},{n},{r}
          bait,prey,Abundance                 ! {a},{b},{x}
          bait,prey,kDa                       ! {a},{b},{j}.5
                                              ! {a} {b} 0
          Mol_ID,Description,Gene_symbol      ! {a},the {b} protein,{b}
          Bait,Prey,Prey Gene Name            ! {a},{B},{b}
          Bait,Prey,Bait symbol               ! {A},{b},{a}
          job,model                           ! {a}_and_{b},{n}
          name,interaction                    ! {a} (pp) {b},pp
          """)
  void nothingButTheNodesIsTakenFromATableWithoutScores(String header, String row) {
    assertThat(read(table(header, row), "find=1").network()).isEqualTo(network("{a} {b}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          Bait,Prey,AvePSM,Z,WD                        ! {a},{b},{x},{x},{s}
          Bait,Prey,Abundance,Specificity,MIST         ! {a},{b},{x},0.{n},{s}
                                                       ! {a} {b} 0 M0039 {s}
          '#0:PFC→1:FBS_max→2:Gene1→3:Gene2'           ! {s}→{x}→{a}→{b}
                                                       ! {s}→{a}→{b}
          jobs,iptm_ptm,iptm,average_interface_pae     ! {a}_and_{b},{s},0.{n},{x}
          job,pdockq                                   ! {a}__{b}__{n}aa,{s}
                                                       ! ('{a}', '{b}')→{s}
          pair,probability                             ! {a}|{b},{s}
                                                       ! {a}_{b}→{s}
          from,to,Weight,confidence                    ! {a},{b},1,{s}
          Protein1,Pos1,Protein2,Pos2,ld-Score         ! {a},{n},{b},{r},{s}
          """)
  void theScoreIsFoundAmongOtherNumbers(String header, String row) {
    assertThat(read(table(header, row), "weighted=1").network()).isEqualTo(network("{a} {b} {s}"));
  }

  @Test
  void whereNoColumnIsClearlyTheScoreTheRunStopsOrGoesWithoutAndTheAdviceHelps() {
    String text = table("bait,prey,alpha,beta", "{a},{b},{x},{s}");

    assertThatThrownBy(() -> read(text, "weighted=1"))
        .hasMessageContainingAll("--score", "\"alpha\" (which starts \"10.5\"", "\"beta\"");
    assertThat(read(text, "find=1").network()).isEqualTo(network("{a} {b}"));
    assertThat(read(text, "find=1").warnings()).singleElement().asString().contains("--score");
    assertThat(read(text, "weighted=1 score=beta").network()).isEqualTo(network("{a} {b} {s}"));
  }

  @Test
  void ofSeveralScoresInACellTheBestCounts() {
    assertThat(read("from→to→score¶A→B→0.2;0.7¶B→C→0.5", "").network())
        .isEqualTo("A-B:0.7 B-C:0.5");
    assertThat(read("from→to→FDR¶A→B→0.2; 0.7¶B→C→0.5", "").network()).isEqualTo("A-B:0.2 B-C:0.5");
  }

  @Test
  void negativeResultsOfATestAreNoticedAmongFailedOnes() {
    String text = "orf_a,orf_b,screen,result¶A,B,x,Positive¶B,C,x,Failed¶A,C,y,Negative";
    assertThat(read(text, "").warnings())
        .singleElement()
        .asString()
        .contains("\"Negative\" in \"result\"");
  }

  @Test
  void aListOfProteinsIsToldWhereToGetANetwork() {
    assertThatThrownBy(() -> read(table(null, "{a}"), "")).hasMessageContaining("STRING");
  }

  @Test
  void aScoreOfTextIsNotPassedOverInSilence() {
    String graph = Specimens.text(Format.CYJS).replaceAll("0\\.2?5", "\"high\"");
    for (String text : List.of(table("from,to,score", "{a},{b},high"), graph)) {
      assertThat(read(text, "find=1").warnings())
          .singleElement()
          .asString()
          .contains("\"score\" holds text such as \"high\"");
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0, --threshold 1", "yes, no, delete them"})
  void counterexamplesAreNoticedHoweverLateTheyCome(String yes, String no, String remedy) {
    String text = table(null, "{a},{b}," + yes).repeat(100) + "ATM,RB1," + no;

    assertThat(read(text, "find=1").summary()).endsWith("no scores.");
    assertThat(read(text, "find=1").warnings()).singleElement().asString().contains(remedy);
  }

  @Test
  void besideOtherScoresTheAdviceOnCounterexamplesNamesTheirColumn() {
    String text = table("from,to,score,label", "{a},{b},{s},1") + "ATM,RB1,0.5,0";
    assertThat(read(text, "find=1").warnings())
        .singleElement()
        .asString()
        .contains("--score 4 --threshold 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          Betweenness,Degree,name ! 0.{n},{n},{a}
          name,Degree             ! {a},{n}
          Id,Label                ! {i},{a}
          name,shared name        ! {a},{a}
                                  ! {a},kinase
                                  ! {a},{A}
          """)
  void aTableOfNodesIsNoNetwork(String header, String row) {
    assertThatThrownBy(() -> read(table(header, row, GENES.size()), ""))
        .hasMessageContainingAll("a table of nodes", "The first interactions would be", "--source");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          ¶PARTICIPANT→PARTICIPANT_TYPE→NAME ! {a}→ProteinReference→{a}_HUMAN ! 1
          id→type                            ! {a}→protein                    ! 1
          Node→type→class                    ! {a}→protein→enzyme             ! 1
          '# nodes'                          ! {a}→protein→{A}                ! 1
          ¶PARTICIPANT→PARTICIPANT_TYPE→NAME ! {a}→ProteinReference→{a}_HUMAN ! 100
          """)
  void aListOfNodesBelowTheInteractionsIsLeftOut(String header, String row, int copies) {
    String edges =
        "PARTICIPANT_A→INTERACTION_TYPE→PARTICIPANT_B¶"
            + table(null, "{a}→binds→{b}").repeat(copies);

    Outcome outcome = read(edges + table(header, row, GENES.size()), "");

    assertThat(outcome.network()).isEqualTo(network("{a} {b}"));
    assertThat(outcome.warnings()).singleElement().asString().contains("starts a list of nodes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {"ONTOLOGY,GOID,pvalue ! BP,GO:{r},{s}", "Pdb,Group,Energy ! {r}.pdb,A,{x}"})
  void aColumnOfCategoriesIsNoHub(String header, String row) {
    assertThatThrownBy(() -> read(table(header, row), "")).hasMessageContaining("--source");
  }

  @Test
  void aSortedFileMayStartWithThousandsOfRowsOfOneProtein() {
    String first =
        IntStream.range(1, 2500).mapToObj(i -> "G0,G%s,0.%<s¶".formatted(i)).collect(joining());
    assertThat(read("links,rechts,Wert¶" + first + "G1,G2,0.5", "").network())
        .contains("G1-G2:0.5");
  }

  @Test
  void sifMayEndInAListOfNodesToo() {
    String text =
        table(null, "{a}→pp→{b}") + table("¶ID→TYPE→NAME", "{a}→protein→{a}_HUMAN", GENES.size());
    assertThat(read(text, "").network()).isEqualTo(network("{a} {b}"));
  }

  @Test
  void ofIdsAndSymbolsWithoutAHeaderTheFirstAreTheNodes() {
    assertThat(read(table(null, "{i}→{a}→{j}→{b}→{s}"), "").network())
        .isEqualTo(network("{i} {j} {s}"));
  }

  @Test
  void aNodeThatIsCalledLikeAHeadingEndsNothing() {
    String text = table(null, "{a},{b}") + "Gene,set¶one,two¶three,four¶five,six";
    assertThat(read(text, "").network()).contains("Gene-set", "five-six");
  }

  @Test
  void gapsBetweenInteractionsEndNothing() {
    assertThat(read(table(null, "{a},{b}¶"), "").network()).isEqualTo(network("{a} {b}"));
  }

  @Test
  void aFirstRowOfTwoNewNamesIsAnInteractionIfTheyLookLikeTheOthers() {
    for (String pair : List.of("GAPDH,VIM", "C1orf43,C9orf72", "HLA-A,B2M")) {
      assertThat(read(table(pair, "{a},{b}"), "").network().split(" ", -1)).hasSize(ROWS + 1);
    }
  }

  @Test
  void aRowThatMayBeAHeaderIsShownWithThoseBelowIt() {
    assertThatThrownBy(() -> read(table("actin,tubulin", "{a},{b}"), ""))
        .hasMessageContainingAll("\"actin tubulin\"", "above \"ACTB ATM\"", "--header yes");
  }

  @Test
  void theUserMayNameOneColumnForBothNodes() {
    assertThat(read("x,0.5,A:B¶y,0.7,A:C", "source=3 target=3 score=2").network())
        .isEqualTo("A-B:0.5 A-C:0.7");
  }

  @Test
  void aCellThatNamesNoPairIsLeftOutAndCounted() {
    Outcome outcome = read(table(null, "{a}_and_{b}") + "ATM_and_FOS_and_JUN", "");

    assertThat(outcome.network()).isEqualTo(network("{a} {b}"));
    assertThat(outcome.warnings())
        .singleElement()
        .asString()
        .contains("1 row", "ATM_and_FOS_and_JUN");
  }

  private String network(String row) {
    return read(table(null, row), "").network();
  }

  private static String table(String header, String row) {
    return table(header, row, ROWS);
  }

  /** Each protein interacts with the next two around a ring. */
  private static String table(String header, String row, int rows) {
    StringBuilder text = new StringBuilder(header == null ? "" : header + "¶");
    for (int r = 0; r < rows; r++) {
      int u = r % GENES.size();
      int v = (u + 1 + r / GENES.size()) % GENES.size();
      text.append(
              row.replace("{a}", GENES.get(u))
                  .replace("{b}", GENES.get(v))
                  .replace("{A}", "P" + (10_000 + u))
                  .replace("{B}", "P" + (10_000 + v))
                  .replace("{i}", "" + (700 + u))
                  .replace("{j}", "" + (700 + v))
                  .replace("{s}", "0." + (51 + 2 * r))
                  .replace("{x}", (10 + r * 7 % 23) + ".5")
                  .replace("{n}", "" + (2 + r * 5 % 7))
                  .replace("{r}", "" + r))
          .append('¶');
    }
    return text.toString();
  }

  private Outcome read(String text, String options) {
    return Specimens.readTyped(folder, text, options);
  }
}
