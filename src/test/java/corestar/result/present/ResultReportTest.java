package corestar.result.present;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.pipeline.Pipeline;
import corestar.analysis.report.Column;
import corestar.analysis.report.HubMeasure;
import corestar.analysis.report.ResultTable;
import corestar.graph.Network;
import corestar.mip.scip.Scip;
import corestar.result.AnalysisResult;
import corestar.result.ProteinComplex;
import corestar.result.Ranking;
import corestar.run.Monitor;
import corestar.run.Progress;
import corestar.testing.Requests;
import corestar.testing.Results;
import corestar.testing.Samples;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResultReportTest {
  @ParameterizedTest
  @EnumSource(names = {"FIND", "CLUSTER", "SPLIT", "MONOPOLAR"})
  void aComplexHasOneSizeInEveryTableAndOnlyItsCoreHasThatRole(Analysis analysis) {
    AnalysisResult result = Results.ofSample(analysis, "");
    ResultReport report = new ResultReport(result);
    ResultTable clusters = report.table("clusters");
    ResultTable members = report.table("members");

    for (int row : clusters.rows().toArray()) {
      int number = clusters.get(row, Column.CLUSTER);
      assertThat(members.rows().filter(member -> members.get(member, Column.CLUSTER) == number))
          .hasSize(clusters.get(row, Column.whole("size")))
          .hasSize(
              clusters.get(row, Column.CORE).length + clusters.get(row, Column.PERIPHERY).length);
    }
    for (ResultTable table : List.of(members, report.table("nodes"))) {
      assertThat(table.rows())
          .allMatch(
              row -> table.get(row, Column.IS_CORE) == table.get(row, Column.TIER).equals("core"));
    }
  }

  @Test
  void aProteinInNoComplexHasTheTierNone() {
    ResultReport report =
        new ResultReport(
            Results.of(Analysis.FIND, "", Samples.network("a b", "a c", "b c", "lone")));

    assertThat(report.table("nodes").cells(3))
        .containsExactly("lone", "", "periphery", "", "", "none", "");
    assertThat(report.figures().get("tiers"))
        .isEqualTo(Map.of("core", 3, "loose", 0, "shared", 0, "attached", 0, "none", 1));
  }

  @Test
  void theTopClustersOfAnEditingModelAreTheStrongestAndNotTheLargest() {
    Network network =
        Samples.network(
            "h i", "h p", "h q", "h r", "i s", "i t", "a b", "a c", "a d", "b c", "b d", "c d");

    assertThat(Results.of(Analysis.SPLIT, "", network).complexes().orElseThrow().ranked())
        .map(ProteinComplex::number)
        .containsExactly(2, 1);
  }

  @Test
  void theDegreesOfAFewChosenNodesRankAmongAllNodes() {
    Network network = Samples.network("hub a", "hub b", "hub c", "a b");
    Input chosen = new Input(network, List.of(), List.of(network.names().indexOf("c")), List.of());

    Ranking ranking =
        Pipeline.run(Requests.of(Analysis.STAR, ""), chosen, new Scip(), Monitor.NONE)
            .ranking()
            .orElseThrow();

    assertThat(ranking.values(HubMeasure.DEGREE).ranks()[network.names().indexOf("c")])
        .isEqualTo(4);
  }

  @Test
  void theHeuristicForStarsSeeksNoProofWhateverItsTimeLimit() {
    Set<String> stages = new HashSet<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void show(Progress progress) {
            stages.add(progress.stage());
          }
        };
    Input dense = Input.of(Samples.network(Samples.graph(new SplittableRandom(1), 400, 0.3)));
    Input one = new Input(dense.network(), List.of(), List.of(0), List.of());

    AnalysisResult result =
        Pipeline.run(
            Requests.of(Analysis.STAR, "method=heuristic timeLimit=20 threads=1"),
            one,
            new Scip(),
            monitor);

    assertThat(result.outcome().isOptimal()).isFalse();
    assertThat(stages).contains("Searching").doesNotContain("Proving");
  }

  @Test
  void harmonicClosenessAndWeightedDegreeFollowTheReleasedColumnsAndHaveNoVote() {
    Network path = Samples.network("a b 0.5", "b c 0.25", "c d 1");

    ResultTable hubs =
        new ResultReport(Results.of(Analysis.HUBS, "rankBy=weighted_degree", path)).table("hubs");

    assertThat(hubs.headings())
        .endsWith(
            "agreement",
            "harmonic_closeness",
            "weighted_degree",
            "harmonic_closeness_rank",
            "weighted_degree_rank");
    assertThat(hubs.cells(0)).startsWith("c").endsWith(5, 2.5, 1.25, 1, 1);
    assertThatThrownBy(
            () -> Results.of(Analysis.HUBS, "rankBy=weighted_degree", Samples.network("a b")))
        .hasMessageContaining("needs scores");
  }

  @Test
  void withAbsoluteScoresAThresholdKeepsStrongNegativeOnes() {
    Network correlations = Samples.network("a b -0.9", "a c -0.9", "b c 0.2", "c d -0.1");

    AnalysisResult result = Results.of(Analysis.HUBS, "absolute=true threshold=0.5", correlations);

    assertThat(result.network().graph().edgeCount()).isEqualTo(2);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void theHubsOfATableOfAllPairsGoByTheirScores() {
    List<String> pairs = new ArrayList<>();
    for (int u = 10; u < 40; u++) {
      for (int v = 10; v < u; v++) {
        pairs.add("g%s g%s %s".formatted(u, v, u * v / 1600.0));
      }
    }
    Network table = Samples.network(pairs.toArray(String[]::new));

    assertThat(new ResultReport(Results.of(Analysis.HUBS, "top=2", table)).figures())
        .containsEntry("rankedBy", "weighted_degree")
        .containsEntry("hubs", List.of("g39", "g38"));
    assertThat(Results.of(Analysis.HUBS, "rankBy=degree", table).warnings())
        .anyMatch(it -> it.contains("Rank by weighted_degree"));
  }
}
