package corestar.cytoscape.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import corestar.analysis.Analysis;
import corestar.analysis.Request;
import corestar.analysis.pipeline.Pipeline;
import corestar.analysis.report.ResultTable;
import corestar.analysis.request.Study;
import corestar.io.Studies;
import corestar.mip.scip.Scip;
import corestar.result.present.ResultReport;
import corestar.run.Monitor;
import corestar.testing.Requests;
import corestar.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sparse random graphs have many optima, so any tie that the order of rows decides will show. */
class RowOrderTest extends CommandTest {
  private static final int SEEDS = 3;
  private static final String OPTIONS = "method=heuristic threads=1";

  @TempDir Path folder;

  private record Interaction(String source, String target, double score) {}

  @ParameterizedTest
  @EnumSource
  void noOrderOfRowsOrEndsChangesAResultFromAFileOrFromCytoscape(Analysis analysis)
      throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      List<Interaction> rows = new ArrayList<>();
      Samples.graph(new SplittableRandom(seed), 24, 0.2)
          .forEachEdge(
              (u, v, arc) ->
                  rows.add(new Interaction("p" + u, "p" + v, (1 + random.nextInt(4)) / 4.0)));
      ResultReport result = fromFile(analysis, rows);

      assertThat(fromFile(analysis, shuffled(rows, random)).tables()).isEqualTo(result.tables());
      String name = "seed" + seed;
      List<Interaction> edges = shuffled(rows, random);
      cytoscape
          .load(name)
          .with(
              String.join(
                  " ", edges.stream().map(edge -> edge.source + "-" + edge.target).toList()))
          .withEdgeColumn("score", Double.class, edges.stream().map(Interaction::score).toArray());
      run(analysis.key(), "network=" + name + (analysis.likesScores() ? " score=score" : ""));
      for (ResultTable table : result.resultTables()) {
        assertThat(fromCytoscape(name, table.name()))
            .as(table.name())
            .isEqualTo(filledCells(table));
      }
    }
  }

  private static List<Interaction> shuffled(List<Interaction> rows, Random random) {
    List<Interaction> mixed = new ArrayList<>(rows);
    Collections.shuffle(mixed, random);
    mixed.replaceAll(
        row -> random.nextBoolean() ? row : new Interaction(row.target, row.source, row.score));
    return mixed;
  }

  private ResultReport fromFile(Analysis analysis, List<Interaction> rows) throws IOException {
    Path file =
        Files.write(
            folder.resolve("network.tsv"),
            rows.stream().map(row -> row.source + "\t" + row.target + "\t" + row.score).toList());
    Request request = Requests.of(analysis, analysis == Analysis.CHECK ? "" : OPTIONS);
    Study study = Studies.read(List.of(file), Map.of(), request, Monitor.NONE);
    return new ResultReport(Pipeline.run(request, study, new Scip(), Monitor.NONE));
  }

  private List<List<String>> fromCytoscape(String network, String table) throws Exception {
    return run("table", Map.of("network", network, "table", table))
        .getAsJsonArray()
        .asList()
        .stream()
        .map(
            row ->
                row.getAsJsonObject().asMap().values().stream()
                    .map(JsonElement::getAsString)
                    .toList())
        .toList();
  }

  private static List<List<String>> filledCells(ResultTable table) {
    return table
        .rows()
        .mapToObj(
            row ->
                table.cells(row).stream()
                    .map(Object::toString)
                    .filter(cell -> !cell.isEmpty())
                    .toList())
        .toList();
  }
}
