package corestar.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import corestar.analysis.Analyses;
import corestar.analysis.Analysis;
import corestar.analysis.CheckAnswer;
import corestar.analysis.EditingAnswer;
import corestar.analysis.Input;
import corestar.analysis.Request;
import corestar.analysis.Result;
import corestar.analysis.StarAnswer;
import corestar.io.NetworkFiles;
import corestar.io.ResultFolder;
import corestar.mip.scip.Scip;
import corestar.run.Monitor;
import corestar.testing.Requests;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples were made by the releases, and may never be edited to make a test pass. */
class EarlierReleasesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0"})
  void everyReleasedJavaMemberKeepsItsPackageAndSignature(String release) throws Exception {
    List<String> lost = new ArrayList<>(Files.readAllLines(samples(release).resolve("java.txt")));
    lost.removeAll(JavaSurface.members());

    assertThat(lost).isEmpty();
  }

  @Test
  void everyTypeThatAProgramCanReachIsNamedInTheManual() throws Exception {
    String manual = Files.readString(Path.of("docs/java.md"));

    assertThat(JavaSurface.types())
        .map(type -> "`" + type.getNestHost().getSimpleName() + "`")
        .filteredOn(name -> !manual.contains(name))
        .isEmpty();
  }

  @Test
  void theCastsThatAProgramCouldMakeStillSucceed() {
    EditingAnswer found = (EditingAnswer) run(Analysis.FIND, "").answer();
    StarAnswer hubs = (StarAnswer) run(Analysis.HUBS, "top=3").answer();

    assertThat(found.discovery().orElseThrow().complexes())
        .hasSameSizeAs(found.complexes())
        .isNotEmpty();
    assertThat(found.clustering().insertions()).isEqualTo(found.figures().get("insertions"));
    assertThat(hubs.hubs().orElseThrow().top().size()).isEqualTo(3);
    assertThat(run(Analysis.SPLIT, "").answer()).isInstanceOf(EditingAnswer.class);
    assertThat(run(Analysis.STAR, "").answer()).isInstanceOf(StarAnswer.class);
    assertThat(run(Analysis.CHECK, "").answer()).isInstanceOf(CheckAnswer.class);
  }

  @ParameterizedTest
  @CsvSource({
    "1.0.0, MONOPOLAR",
    "1.0.0, STAR",
    "1.0.0, CHECK",
    "1.1.0, FIND",
    "1.1.0, SPLIT",
    "1.1.0, HUBS"
  })
  void aReleasedFolderIsReplacedByOneWithAllItsFilesColumnsAndKeys(
      String release, Analysis analysis) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(samples(release).resolve("folders.zip"));
        Stream<Path> listing = Files.list(zip.getPath(analysis.key()))) {
      List<Path> released = listing.toList();
      for (Path file : released) {
        Files.copy(file, inFolder(file));
      }
      String labels = "aliases=" + samples(release).resolve("labels.tsv") + " label=symbol";
      String terms = analysis.findsClusters() ? " terms=test-networks/planted-complexes.gmt" : "";

      var written =
          ResultFolder.write(run(analysis, release.equals("1.0.0") ? "" : labels + terms), folder);

      assertThat(written.warnings()).isEmpty();
      for (Path file : released) {
        assertThat(inFolder(file)).exists();
        if (file.toString().endsWith(".tsv")) {
          assertThat(headings(inFolder(file))).startsWith(headings(file));
        }
      }
      Path summary = zip.getPath(analysis.key(), "summary.json");
      JsonObject now = json(inFolder(summary));
      assertThat(now.keySet()).containsAll(json(summary).keySet());
      assertThat(now.getAsJsonObject("parameters").keySet())
          .containsAll(json(summary).getAsJsonObject("parameters").keySet());
      for (String key : List.of("nodes", "edges", "status", "cost", "formatVersion")) {
        assertThat(now.get(key)).as(key).isEqualTo(json(summary).get(key));
      }
    }
  }

  private static Path samples(String release) {
    return Path.of("src/test/resources/released-" + release);
  }

  private static Result run(Analysis analysis, String options) {
    Request request = Requests.of(analysis, options);
    Input input =
        NetworkFiles.read(
            Path.of("test-networks/planted-complexes.tsv"), Map.of(), request, Monitor.NONE);
    return Analyses.run(request, input, new Scip(), Monitor.NONE);
  }

  private Path inFolder(Path file) {
    return folder.resolve(file.getFileName().toString());
  }

  private static String[] headings(Path table) throws IOException {
    return Files.readAllLines(table).get(0).split("\t");
  }

  private static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }
}
