package corestar.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScoreDirectionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "p",
        "pvalue",
        "P-Value",
        "p_val",
        "adj.P.Val",
        "padj",
        "p.adjust",
        "adjPValue",
        "qvalue",
        "FDR",
        "BFDR",
        "stringdb::FDR value",
        "conf_pvalue",
        "E-value",
        "evalue",
        "distance",
        "cost",
        "binding_energy",
        "Kd (nM)",
        "Rank"
      })
  void errorRatesAndDistancesAreBetterWhenLower(String column) {
    assertThat(ScoreDirection.of(Optional.empty(), column)).isEqualTo(ScoreDirection.LOWER);
    assertThat(ScoreDirection.of(Optional.of("Higher"), column)).isEqualTo(ScoreDirection.HIGHER);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "score",
        "pInt",
        "p(Interaction)",
        "AvgP",
        "-log10(p-value)",
        "negLog10FDR",
        "log10p",
        "-Log P value",
        "peptides",
        "pep_count",
        "value",
        "SaintScore",
        "1-FDR"
      })
  void anyOtherScoreIsBetterWhenHigher(String column) {
    assertThat(ScoreDirection.of(Optional.empty(), column)).isEqualTo(ScoreDirection.HIGHER);
  }

  @Test
  void lowerScoresWinAMergeAndPassAThreshold() {
    NetworkBuilder builder = star(0.6, 0.05, 0.2, Double.NaN);
    builder.addInteraction(1, 0, 0.01);
    Network network = builder.build(ScoreDirection.LOWER);

    assertThat(network.score(0)).isEqualTo(0.01);
    assertThat(network.passing(0.05).edgeCount()).isEqualTo(2);
    assertThat(network.confidence(3)).isNaN();
  }

  @Test
  void theConfidenceOfAPValueCountsOrdersOfMagnitudeUpToOne() {
    Network network = star(1, 0.1, 1e-4, 0).build(ScoreDirection.LOWER);

    assertThat(IntStream.range(0, 4).mapToDouble(network::confidence))
        .containsExactly(0.0, 0.5, 0.8, 1.0);
  }

  @Test
  void lowerScoresOnAnyScaleKeepTheirOrder() {
    Network network = star(250, 40, 0.5, -3, -12).build(ScoreDirection.LOWER);

    assertThat(IntStream.range(0, 5).mapToDouble(network::confidence))
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(0.0)
        .endsWith(1.0);
  }

  private static NetworkBuilder star(double... scores) {
    NetworkBuilder builder = new NetworkBuilder();
    int centre = builder.addNode("centre");
    for (double score : scores) {
      builder.addInteraction(centre, builder.addNode("leaf"), score);
    }
    return builder;
  }
}
