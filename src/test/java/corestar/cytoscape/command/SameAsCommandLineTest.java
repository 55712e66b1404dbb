package corestar.cytoscape.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import corestar.analysis.Analysis;
import corestar.analysis.Request;
import corestar.analysis.pipeline.Pipeline;
import corestar.analysis.request.Study;
import corestar.cytoscape.FakeNetwork;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSettings;
import corestar.io.ResultFiles;
import corestar.io.Studies;
import corestar.mip.scip.Scip;
import corestar.run.Monitor;
import corestar.testing.Requests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both front ends make all that they write from one result, by the same code. */
class SameAsCommandLineTest extends CommandTest {
  private static final Path SAMPLE = Path.of("test-networks/planted-complexes.tsv");

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"FIND|seed=1", "SPLIT|seed=1", "HUBS|top=5", "STAR|nodes=A1,B1,S1"})
  void theResultFolderIsTheCommandLinesWithGraphMlAndCx2(Analysis analysis, String options)
      throws Exception {
    writeOnCommandLine(analysis, options);
    load();
    run(analysis.key(), options + " score=score style=false layout=false");

    JsonObject written =
        run("export tables", Map.of("folder", folder.resolve("app").toString())).getAsJsonObject();

    assertThat(texts(written, "files")).contains("result.graphml", "result.cx2");
    for (String file : texts(written, "files")) {
      if (file.matches(".*\\.(tsv|gmt|svg|graphml|cx2|txt)")) {
        assertThat(folder.resolve("app").resolve(file))
            .hasSameTextualContentAs(folder.resolve("cli").resolve(file));
      }
    }
  }

  /** The largest clusters of split are not its strongest, and three stars do not rank degrees. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"SPLIT|seed=1|modules.svg", "STAR|nodes=A1,B1,S1|hubs.svg"})
  void theFigureOfTheTopThreeIsTheCommandLines(Analysis analysis, String options, String file)
      throws Exception {
    writeOnCommandLine(analysis, options);
    load();
    run(analysis.key(), options + " score=score style=false layout=false");

    assertThat(export(folder, "top=3"))
        .isEqualTo(Files.readString(folder.resolve("cli").resolve(file)));
  }

  private void writeOnCommandLine(Analysis analysis, String options) {
    Request request = Requests.of(analysis, "method=heuristic threads=1 score=score " + options);
    Study study = Studies.read(List.of(SAMPLE), Map.of(), request, Monitor.NONE);
    ResultFiles.write(
        Pipeline.run(request, study, new Scip(), Monitor.NONE),
        Presentation.of(FigureSettings.USUAL),
        folder.resolve("cli"));
  }

  private void load() throws IOException {
    FakeNetwork network = cytoscape.load("planted");
    List<String[]> rows =
        Files.readAllLines(SAMPLE).stream().skip(1).map(line -> line.split("\t")).toList();
    rows.forEach(row -> network.with(row[0] + "-" + row[1]));
    network.withEdgeColumn(
        "score", Double.class, rows.stream().map(row -> Double.valueOf(row[2])).toArray());
  }
}
