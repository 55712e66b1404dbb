package corestar.cytoscape.saved;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import corestar.analysis.Analysis;
import corestar.analysis.Chart;
import corestar.analysis.Request;
import corestar.analysis.pipeline.Pipeline;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.analysis.request.Study;
import corestar.centrality.Star;
import corestar.graph.InputException;
import corestar.io.Studies;
import corestar.mip.scip.Scip;
import corestar.result.AnalysisResult;
import corestar.result.methods.MethodsParagraph;
import corestar.result.present.ResultReport;
import corestar.run.Monitor;
import corestar.testing.Requests;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.DeflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResultCodecTest {
  /** Users have this in their session files, so it may never be edited to make a test pass. */
  private static final String FORMAT_1 =
      """
      {"analysis": "STAR", "namespace": "CoreStar", "finished": 1797822000000,
       "status": "proven optimal", "figures": {"status": "optimal", "nodes": 2, "seconds": 0.5},
       "sentences": ["Done."], "warnings": ["Dropped 1 self-loop."],
       "tables": [{"name": "nodes", "columns": ["node", "rank"], "rows": [["007", 1], ["NA", 1]]}],
       "charts": [{"name": "roc", "title": "ROC", "kind": "LINES", "xLabel": "x", "yLabel": "y",
                   "categories": [], "series": [{"name": "star", "x": [0.0, 1.0], "y": [0.5, 1.0]}]}],
       "methods": "A network.", "labels": ["007", "NA"], "neighbours": [[1], [0]]}
      """;

  @Test
  void aResultOfFormatOneOpensWhole() throws IOException {
    SavedResult saved = ResultCodec.decode(stored(FORMAT_1));
    ResultReport report = new ResultReport(saved.result());

    assertThat(saved.result().analysis()).isEqualTo(Analysis.STAR);
    assertThat(saved.finished()).isEqualTo(1_797_822_000_000L);
    assertThat(report.figures()).containsEntry("nodes", 2L).containsEntry("seconds", 0.5);
    assertThat(report.tables().get(0).rows()).containsExactly(List.of("007", 1), List.of("NA", 1));
    assertThat(saved.result().ranking().orElseThrow().stars())
        .extracting(Star::centre)
        .containsExactly(0, 1);
    assertThat(saved.result().network().graph()).hasToString("2 nodes: 0-1");
    assertThat(saved.result().evaluation().charts().get(0).series().get(0).y())
        .containsExactly(0.5, 1);
  }

  @Test
  void everyAnalysisAndKindOfChartKeepsTheNameThatItIsStoredBy() {
    assertThat(Analysis.values())
        .extracting(Analysis::name)
        .contains("CLUSTER", "SPLIT", "MONOPOLAR", "STAR", "CHECK", "COMPARE");
    assertThat(Chart.Kind.values()).extracting(Chart.Kind::name).contains("LINES", "BARS", "BOXES");
  }

  @Test
  void membersOfFormatOneAreToldApartThoughANameHoldsAComma() throws IOException {
    String clusters =
        """
        {"name": "clusters", "columns": ["core_size", "core"], "rows": [[1, "007, NA"], [2, "007, NA"]]}
        """;
    String json =
        FORMAT_1
            .replace("\"tables\": [", "\"tables\": [" + clusters + ",")
            .replace("[\"007\", \"NA\"]", "[\"007\", \"NA\", \"007, NA\"]");

    ResultTable table =
        new ResultReport(ResultCodec.decode(stored(json)).result()).table("clusters");

    assertThat(table.get(0, Column.CORE)).containsExactly(2);
    assertThat(table.get(1, Column.CORE)).containsExactly(0, 1);
  }

  @Test
  void aMigratedResultKeepsItsTypesAndCellsWhenSavedAgain() throws IOException {
    SavedResult saved = ResultCodec.decode(stored(FORMAT_1));

    String text = ResultCodec.encode(saved);

    ResultReport reopened = new ResultReport(ResultCodec.decode(text).result());
    assertThat(text).startsWith("3:");
    assertThat(reopened.table("nodes").columns()).containsExactly(Column.NODE, Column.RANK);
    assertThat(reopened.tables()).isEqualTo(new ResultReport(saved.result()).tables());
  }

  @ParameterizedTest
  @EnumSource(Analysis.class)
  void everyAnalysisSaysTheSameAfterItIsSavedAndReopened(Analysis analysis) {
    String options = analysis == Analysis.CHECK ? "" : "method=heuristic threads=1";
    options += analysis == Analysis.CLUSTER ? " certificate=true" : "";
    String known = analysis.findsClusters() ? " complexes=test-networks/planted-complexes.gmt" : "";
    Request request = Requests.of(analysis, options + known);
    Study study =
        Studies.read(
            List.of(Path.of("test-networks/planted-complexes.tsv")),
            Map.of(),
            request,
            Monitor.NONE);
    AnalysisResult result = Pipeline.run(request, study, new Scip(), Monitor.NONE);
    String text =
        ResultCodec.encode(new SavedResult(result, 1, new int[] {0}, 2, false, Optional.empty()));

    SavedResult reopened = ResultCodec.decode(text);

    ResultReport before = new ResultReport(result);
    ResultReport after = new ResultReport(reopened.result());
    assertThat(after.tables()).isEqualTo(before.tables());
    assertThat(after.sentences()).isEqualTo(before.sentences());
    assertThat(new Gson().toJson(after.figures())).isEqualTo(new Gson().toJson(before.figures()));
    assertThat(MethodsParagraph.of(reopened.result())).isEqualTo(MethodsParagraph.of(result));
    assertThat(ResultCodec.encode(reopened)).isEqualTo(text);
  }

  @Test
  void aTruncatedReportIsCalledDamaged() throws IOException {
    String cut = stored(FORMAT_1).substring(0, 102);
    assertThatThrownBy(() -> ResultCodec.decode(cut))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }

  private static String stored(String json) throws IOException {
    try (var in = new DeflaterInputStream(new ByteArrayInputStream(json.getBytes(UTF_8)))) {
      return "1:" + Base64.getEncoder().encodeToString(in.readAllBytes());
    }
  }
}
