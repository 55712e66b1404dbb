package corestar.io.download;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.Request;
import corestar.analysis.pipeline.Pipeline;
import corestar.analysis.request.Study;
import corestar.io.NetworkFiles;
import corestar.io.Studies;
import corestar.io.annotation.NodeColumns;
import corestar.mip.scip.Scip;
import corestar.result.AnalysisResult;
import corestar.result.ProteinComplex;
import corestar.result.methods.MethodsParagraph;
import corestar.result.present.ResultReport;
import corestar.run.Monitor;
import corestar.testing.Requests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a request to the words of its result, on two cliques of the mirror's genes. */
class NamedResultTest {
  private final LoopbackMirror mirror = new LoopbackMirror();

  @TempDir Path folder;

  @AfterEach
  void stopTheMirror() {
    mirror.close();
  }

  @Test
  void anOrganismNamesTheComplexesAndItsSourcesAreCited() throws IOException {
    AnalysisResult result = run("organism=human");

    assertThat(names(result)).containsExactlyInAnyOrder("Exocyst", "glycolysis");
    assertThat(String.join(" ", new ResultReport(result).sentences()))
        .contains("1 known with new members, 1 of known function", "taken for a gene list");
    assertThat(MethodsParagraph.of(result))
        .contains(
            "(file dated 2026-01-14, retrieved",
            "(release 2026-01-23, annotations of 2026-02-01, retrieved",
            "200 annotated proteins of the genome");
  }

  @Test
  void theUsersOwnGoIsCitedWithItsRelease() throws IOException {
    Path obo = Files.write(folder.resolve("go.obo"), LoopbackMirror.ontology("glycolysis"));
    Path gaf = Files.write(folder.resolve("go.gaf.gz"), LoopbackMirror.annotations());

    AnalysisResult result = run("ontology=" + obo + " annotations=" + gaf);

    assertThat(names(result)).containsExactlyInAnyOrder("", "glycolysis");
    assertThat(MethodsParagraph.of(result))
        .contains("(release 2026-01-23, annotations of 2026-02-01). They were named after");
    assertThat(mirror.requests()).isEmpty();
  }

  @Test
  void theResultStaysWhenTheDownloadFails() throws IOException {
    AnalysisResult result = run("organism=rat");

    assertThat(names(result)).containsExactly("", "");
    assertThat(result.warnings()).singleElement().asString().contains("RAT-uniprot.gaf.gz");
  }

  private AnalysisResult run(String options) throws IOException {
    StringBuilder edges = new StringBuilder();
    for (int u : List.of(0, 1, 2, 3, 10, 11, 12, 13)) {
      for (int v = u + 1; v % 5 != 0; v++) {
        edges.append("G%d\tG%d\n".formatted(u, v));
      }
    }
    Input input = Input.of(NetworkFiles.read(Files.writeString(folder.resolve("net.tsv"), edges)));
    Properties preferences = new Properties();
    preferences.setProperty("corestar.mirror", mirror.address());
    preferences.setProperty("corestar.cache", folder.resolve("cache").toString());
    Request request = Requests.of(Analysis.FIND, options);
    Study study =
        Studies.complete(
            request, Study.of(input, request), NodeColumns.NONE, preferences, Monitor.NONE);
    return Pipeline.run(request, study, new Scip(), Monitor.NONE);
  }

  private static List<String> names(AnalysisResult result) {
    return result.complexes().orElseThrow().ranked().stream().map(ProteinComplex::name).toList();
  }
}
