package corestar.io.network;

import static corestar.io.network.Specimens.SCORED;
import static corestar.io.network.Specimens.UNSCORED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.graph.InputException;
import corestar.io.network.Specimens.Outcome;
import corestar.io.table.NumberParser;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables ¶ is a line break and → a tab. */
class EdgeTableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RB1→TP53→0.5¶TP53→MDM2→0.25",
        "  RB1   TP53 .5 ¶¶# note¶TP53 MDM2→2.5e-1¶",
        "RB1 TP53 0,5¶TP53 MDM2 0,25",
        "RB1|TP53|0.5¶TP53|MDM2|0.25",
        "→RB1→TP53→0.5¶→TP53→MDM2→0.25",
        "sep=;¶Köder;Beute;Wert¶RB1;TP53;0,5¶;;¶TP53;MDM2;0,25",
        "\"Gene A\",\"Gene B\",\"Score\"¶\"RB1\", \"TP53\" ,\"0,5\"¶TP53,MDM2\u00a0,\"0,25\"",
        "Table S1, from the screen,,¶¶BAIT,PREY,CONFIDENCE¶RB1,TP53,0.5¶TP53,MDM2,0.25",
        "Interactions from May to June¶protein1 protein2 score¶RB1 TP53 0.5¶TP53 MDM2 0.25",
        "My export¶#node1→node2→fusion→combined_score¶RB1→TP53→9→0.5¶TP53→MDM2→9→0.25",
        "weight,note,to,from¶0.5,\"a¶b, \"\"c\"\"\",RB1,TP53¶0.25,5\" disk,TP53,MDM2",
        ",source,target,weight¶0,RB1,TP53,0.5¶1,TP53,MDM2,0.25",
        "\"from\" \"to\" \"score\"¶\"1\" \"RB1\" \"TP53\" 0.5¶\"2\" \"TP53\" \"MDM2\" 0.25",
        "source→target→score¶---→---→---¶RB1→TP53→0.5¶source→target→score¶TP53→MDM2→0.25",
        "SUID,shared interaction,shared name,score¶7,pp,RB1 (pp) TP53,0.5¶8,pp,TP53 (pp) MDM2,0.25",
        "RB1,TP53,0.1¶TP53,RB1,0.5¶TP53,MDM2,0.25¶MDM2,TP53,NA¶RB1,RB1,1"
      })
  void aTableGivesTheSameNetworkHoweverItIsLaidOut(String text) {
    assertThat(read(text, "").network()).isEqualTo(SCORED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RB1 TP53 pp¶TP53 MDM2 pp",
        "RB1 pp TP53¶TP53 pp MDM2",
        "source,interaction,target¶RB1,pp,TP53¶TP53,pp,MDM2",
        "# FromNodeId→ToNodeId¶RB1→TP53¶TP53→MDM2",
        "Interactor A,Interactor B,PubMed¶RB1,TP53,123¶TP53,MDM2,unpublished"
      })
  void aLabelIsNeitherANodeNorAScore(String text) {
    assertThat(read(text, "").network()).isEqualTo(UNSCORED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          NA,1e5¶007,7¶NaN,null                 !                    ! 007-7 1e5-NA NaN-null
          node1 node2¶node2 node3               !                    ! node1-node2 node2-node3
          node1 node2¶node3 node4               !                    ! node1-node2 node3-node4
          source target¶target sink             !                    ! sink-target source-target
          a b¶c d                               !                    ! a-b c-d
          0 1¶2 3                               !                    ! 0-1 2-3
          sp|P1|A sp|P2|B                       !                    ! sp|P1|A-sp|P2|B
          A B¶C D 1¶C E 2                       !                    ! A-B C-D:1.0 C-E:2.0
          left right¶Y01 Y02¶Y02 Y03            ! header=yes         ! Y01-Y02 Y02-Y03
          left right¶Y01 Y02¶Y02 Y03            ! header=no          ! Y01-Y02 Y02-Y03 left-right
          0.5 A B¶0.7 B C                       ! source=2 target=3 score=1 ! A-B:0.5 B-C:0.7
          p,q,r,s¶1,A,B,2                       ! source=Q target=r score=s ! A-B:2.0
          A→B→1,000¶B→C→999                     ! decimal=point      ! A-B:1000.0 B-C:999.0
          A→B→1,000¶B→C→999                     ! decimal=comma      ! A-B:1.0 B-C:999.0
          A→B→1,000¶B→C→0,5                     !                    ! A-B:1.0 B-C:0.5
          A B x,y¶B C x,z                       ! delimiter=space    ! A-B B-C
          source,target                         !                    ! ''
          """)
  void namesAreTextAndOptionsSettleDoubts(String text, String options, String network) {
    assertThat(read(text, options).network()).isEqualTo(network);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          A B 1¶B C high                  !            ! line 2: the score "high" is not a number
          A B high¶B C 1                  !            ! line 1: the score "high" is not a number
          A B NaN¶C D 1                   !            ! line 1: the score "NaN" is not a finite
          A B 1¶¶B C -inf                 !            ! line 3: the score "-inf" is not a finite
          A B 1e999                       !            ! line 1: the score "1e999" is not a finite
          A B 5d¶B C 1                    !            ! the score "5d"
          A B high¶B C low                ! weighted=1 ! line 1: the score "high"
          A→B→1,000¶B→C→999               !            ! line 1: the score "1,000" may have
          A;B;1.000¶B;C;999               !            ! --decimal point or --decimal comma
          left right¶Y01 Y02¶Y02 Y03      !            ! --header yes or --header no
          V1,V2¶YAL1,YAL2¶YAL2,YAL3       !            ! --header yes or --header no
          A 0.5 B¶B 0.7 C                 !            ! column 2 holds numbers such as "0.5"
          1,A,B¶2,B,C                     !            ! column 1 holds numbers
          A→B→C¶B→C→D¶D→E→A               !            ! column 3 seems to hold nodes too
          A B¶B C¶heat shock C            !            ! line 3: the row has 3 cells
          from,to,score¶A,B,0,5           !            ! line 2: the row has 4 cells
          A¶B¶C                           !            ! most rows lack a node
          A B¶B,C¶C,D                     !            ! line 1: "A B" lacks a node
          A,B¶B,"C¶C,D                    !            ! line 2: a quotation mark is never closed
          from,to¶A,B                     ! score=p    ! "p" for --score; the columns are "from", "to"
          A,B                             ! score=3    ! has no header and 2 columns
          A,B,1                           ! score=2    ! --score names a column of nodes
          A,B,1                           ! source=2   ! two different columns
          A,B                             ! header=so  ! --header must be one of yes, no
          """)
  void whatIsWrongOrInDoubtIsRefusedWithItsLineAndRemedy(
      String text, String options, String cause) {
    assertThatThrownBy(() -> read(text, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aTitleWithoutAHeaderIsSkippedWithAWarning() {
    Outcome outcome = read("Results of the second screen¶RB1 TP53 0.5¶TP53 MDM2 0.25", "");

    assertThat(outcome.network()).isEqualTo(SCORED);
    assertThat(outcome.warnings()).singleElement().asString().contains("Line 1", "title");
  }

  @Test
  void aDoubtfulDelimiterGetsAWarning() {
    assertThat(read("A B x,y¶B C x,z", "").warnings())
        .singleElement()
        .asString()
        .contains("--delimiter");
  }

  @Test
  void scoresAreTheDoublesThatJavaWouldParse() {
    NumberParser scores = new NumberParser((cell, fault) -> new InputException(cell));
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String text = random.nextInt(1000) + "." + (random.nextLong() >>> 1 + random.nextInt(63));

      assertThat(scores.parse(text)).isEqualTo(Double.parseDouble(text));
    }
  }

  private Outcome read(String text, String options) {
    return Specimens.readTyped(folder, text, options);
  }
}
