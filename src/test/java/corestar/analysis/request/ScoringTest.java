package corestar.analysis.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.analysis.Analysis;
import corestar.editing.Costs;
import corestar.graph.Network;
import corestar.graph.NetworkBuilder;
import corestar.graph.ScoreDirection;
import corestar.testing.Requests;
import corestar.testing.Samples;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoringTest {
  private final Network network =
      Samples.network("a b 900", "b c 400", "c b 100", "c d 200", "d d 1", "a d");

  @ParameterizedTest
  @CsvSource({
    "'', 1, 1, 1, -1",
    "threshold=400, 1, 1, -1, -1",
    "insertCost=0.5, 1, 1, 1, -0.5",
    "weighted=true, 900, 400, 200, -500",
    "weighted=true threshold=400, 500, 0, -200, -400",
    "weighted=true threshold=400 insertCost=7, 500, 0, -200, -7",
    "weighted=true threshold=400 deletionsOnly=true, 500, -Infinity, -Infinity, -Infinity"
  })
  void optionsSetTheWeights(String options, double ab, double bc, double cd, double unlisted) {
    Costs costs = scoring(network, options).costs();
    assertThat(
            new double[] {
              costs.weight(0, 1), costs.weight(1, 2), costs.weight(2, 3), costs.weight(0, 2)
            })
        .containsExactly(ab, bc, cd, unlisted);
  }

  @Test
  void whatWasDroppedOrMergedIsCounted() {
    assertThat(scoring(network, "threshold=300").warnings())
        .containsExactly(
            "Dropped 1 self-loop.",
            "Merged 1 parallel edge, keeping each pair's highest score.",
            "Left out 1 edge without a score.");
  }

  @Test
  void thresholdOnTheOtherScaleIsQuestioned() {
    assertThat(scoring(network, "threshold=0.7").warnings())
        .last()
        .asString()
        .contains("same scale");
    assertThat(scoring(Samples.network("a b 0.9"), "threshold=700").warnings())
        .singleElement()
        .asString()
        .contains("keeps no interaction");
    assertThat(scoring(Samples.network("a b 0.9"), "threshold=0.7").warnings()).isEmpty();
  }

  @Test
  void pValuesAreKeptBelowTheThresholdAndWeighedByTheirConfidence() {
    NetworkBuilder builder = new NetworkBuilder();
    builder.addInteraction(builder.node("a"), builder.node("b"), 1e-4);
    builder.addInteraction(builder.node("b"), builder.node("c"), 1);
    Network pValues = builder.build(ScoreDirection.LOWER);
    Costs weighted = scoring(pValues, "threshold=0.1 weighted=true").costs();

    assertThat(scoring(pValues, "threshold=0.1").costs().listed().degree(2)).isZero();
    assertThat(weighted.arcWeight(weighted.listed().arc(0, 1))).isEqualTo(0.8 - 0.5);
    assertThat(weighted.arcWeight(weighted.listed().arc(1, 2))).isEqualTo(-0.5);
    assertThat(weighted.insertionCost(1)).isEqualTo(0.5);
    assertThat(scoring(pValues, "threshold=1e-9").warnings())
        .singleElement()
        .asString()
        .contains("keeps no interaction");
  }

  @Test
  void aTableThatOnlyPairsNamesUpIsQuestioned() {
    String[] rows =
        IntStream.range(0, 20).mapToObj(i -> "id" + i + " gene" + i).toArray(String[]::new);
    assertThat(scoring(Samples.network(rows), "").warnings())
        .singleElement()
        .asString()
        .contains("table of identifiers");
    rows[0] = "id0 id1";
    assertThat(scoring(Samples.network(rows), "").warnings()).isEmpty();
  }

  @Test
  void thresholdWithoutScoresIsRefused() {
    assertThatThrownBy(scoring(Samples.network("a b"), "threshold=1")::costs)
        .hasMessageStartingWith("--threshold needs scores");
  }

  private static Scoring scoring(Network network, String options) {
    return new Scoring(network, Requests.of(Analysis.CLUSTER, options));
  }
}
