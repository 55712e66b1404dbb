package corestar.analysis.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.analysis.Analyses;
import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.Result;
import corestar.analysis.report.Column;
import corestar.analysis.report.HubMeasure;
import corestar.analysis.report.ResultTable;
import corestar.graph.Network;
import corestar.mip.scip.Scip;
import corestar.run.Monitor;
import corestar.testing.Requests;
import corestar.testing.Samples;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class HubAnalysisTest {
  /** A clique of four, and a hub with five partners that do not interact, joined at a. */
  private static final Network NETWORK =
      Samples.network("a b", "a c", "a d", "b c", "b d", "c d", "h a", "h p", "h q", "h r", "h s");

  @Test
  void onlyTheTopAreHubsAndEachMeasureHasItsOwn() {
    assertThat(run(NETWORK, "top=1 rankBy=degree").figures()).containsEntry("hubs", List.of("h"));
    assertThat(run(NETWORK, "top=2 rankBy=MCC").figures()).containsEntry("hubs", List.of("a", "b"));
  }

  @Test
  void aHubHasEveryMeasureItsRanksAndHowManyAgree() {
    ResultTable hubs = run(NETWORK, "top=1 rankBy=betweenness").resultTables().get(0);

    assertThat(hubs.size()).isEqualTo(1);
    assertThat(hubs.headings())
        .containsExactly(
            "node",
            "star_centrality",
            "upper_bound",
            "degree",
            "rank",
            "betweenness",
            "closeness",
            "mcc",
            "star_rank",
            "degree_rank",
            "betweenness_rank",
            "closeness_rank",
            "mcc_rank",
            "agreement");
    assertThat(hubs.cells(0))
        .containsExactly("h", 7, 7, 5, 1, 22L, 0.72727275, 5L, 1, 1, 1, 1, 5, 4);
  }

  @Test
  void aTieForTheLastPlaceIsSaid() {
    assertThat(run(NETWORK, "top=2 rankBy=mcc").sentences())
        .anyMatch(sentence -> sentence.contains("a tie with 2 more nodes"));
  }

  @Test
  void theHubsOfEveryMeasureHaveTheirStarsProven() {
    Network network = Samples.network(Samples.graph(new SplittableRandom(1), 80, 0.1));
    ResultTable nodes = run(network, "top=3").resultTables().get(1);

    for (HubMeasure measure : HubMeasure.in(nodes)) {
      assertThat(measure.top(nodes, 3))
          .allMatch(
              row ->
                  nodes
                      .get(row, Column.STAR_CENTRALITY)
                      .equals(nodes.get(row, Column.UPPER_BOUND)));
    }
  }

  @Test
  void withoutTimeMccIsCalledPartialAndNothingIsCalledProven() {
    Result result = run(NETWORK, "timeLimit=1e-9 rankBy=closeness");

    assertThat(result.figures())
        .containsEntry("mccComplete", false)
        .containsEntry("status", "feasible")
        .containsEntry("rankedBy", "degree");
    assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("MCC is partial"));
  }

  @Test
  void anEmptyNetworkHasNoHubs() {
    assertThat(run(Samples.network(), "").figures()).containsEntry("hubs", List.of());
  }

  @Test
  void anUnknownMeasureIsRefusedWithTheChoices() {
    assertThatThrownBy(() -> run(NETWORK, "rankBy=pagerank"))
        .hasMessageContaining("star, degree, betweenness, closeness, mcc");
  }

  private static Result run(Network network, String options) {
    return Analyses.run(
        Requests.of(Analysis.HUBS, options), Input.of(network), new Scip(), Monitor.NONE);
  }
}
