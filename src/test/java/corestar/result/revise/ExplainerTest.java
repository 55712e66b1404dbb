package corestar.result.revise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.analysis.Analysis;
import corestar.graph.Network;
import corestar.result.AnalysedNetwork;
import corestar.result.AnalysisResult;
import corestar.result.present.ExplanationReport;
import corestar.testing.Results;
import corestar.testing.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExplainerTest {
  private static final Network NETWORK =
      Samples.network(
          "a b 0.9", "a c 0.8", "a d 0.9", "b c 0.9", "b d 0.9", "c d 0.9", "w x 0.9", "w y 0.9",
          "w z 0.9", "x y 0.9", "x z 0.9", "y z 0.9", "a w 0.2", "lone");
  private static final AnalysisResult RESULT = Results.of(Analysis.FIND, "", NETWORK);

  @Test
  void aMemberGetsItsComplexItsPartnersWithTheirScoresAndWhatItLacksElsewhere() {
    assertThat(String.join(" ", explained(RESULT, "A").paragraphs()))
        .contains("a is in the core of complex", "interacts with all 3 other members", "c (0.8)")
        .contains(
            "The next best is complex",
            "w (0.2)",
            "It lacks an interaction with x, y, z.",
            "would need");
    assertThat(explained(RESULT, "a").figures())
        .containsEntry("tier", "core")
        .containsKey("nextBest");
  }

  @Test
  void aProteinInNoComplexGetsAnAnswerToo() {
    assertThat(explained(RESULT, "lone").paragraphs())
        .containsExactly("lone is in no complex.", "It has no tie to any complex.");
  }

  @Test
  void anEditingModelIsExplainedWithoutTheThresholdsOfFind() {
    ExplanationReport report = explained(Results.of(Analysis.CLUSTER, "", NETWORK), "a");

    assertThat(String.join(" ", report.paragraphs()))
        .contains("in the core of")
        .doesNotContain("would need");
  }

  @Test
  void aLabelThatSeveralNodesHaveIsRefusedWithTheirNames() {
    List<String> labels =
        NETWORK.names().stream().map(name -> "ab".contains(name) ? "TP53" : name).toList();
    AnalysedNetwork network = RESULT.withLabels(labels).network();

    assertThatThrownBy(() -> network.node("tp53")).hasMessageContaining("name one of a, b");
    assertThatThrownBy(() -> network.node("q")).hasMessageContaining("no node \"q\"");
  }

  private static ExplanationReport explained(AnalysisResult result, String node) {
    return new ExplanationReport(
        result, new Explainer(result).explain(result.network().node(node)));
  }
}
