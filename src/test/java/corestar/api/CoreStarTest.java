package corestar.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.analysis.Option;
import corestar.analysis.report.HubMeasure;
import corestar.graph.InputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoreStarTest {
  private static final List<Interaction> TWO_CLIQUES =
      Stream.of("a1 a2,a1 a3,a1 a4,a2 a3,a2 a4,a3 a4,b1 b2,b1 b3,b2 b3,a1 b1".split(","))
          .map(
              pair ->
                  new Interaction(
                      pair.substring(0, 2), pair.substring(3), pair.contains("b") ? 0.5 : 0.9))
          .toList();

  @TempDir Path folder;

  @Test
  void theExampleOfTheManualCompilesAndRuns() throws Exception {
    String page = Files.readString(Path.of("docs/java.md"));
    String source =
        page.substring(
            page.indexOf("```java") + 7, page.indexOf("```", page.indexOf("```java") + 7));
    Path file = Files.writeString(folder.resolve("Example.java"), source);
    String classPath = System.getProperty("java.class.path");

    assertThat(source.strip().lines()).hasSizeLessThanOrEqualTo(10);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, file.toString()))
        .isZero();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process example =
        new ProcessBuilder(java, "-cp", folder + File.pathSeparator + classPath, "Example")
            .redirectErrorStream(true)
            .start();
    assertThat(new String(example.getInputStream().readAllBytes(), UTF_8))
        .contains("A1", "] with [", "1. ");
    assertThat(example.waitFor()).isZero();
  }

  @Test
  void complexesAndHubsComeByNameFromInteractions() {
    CoreStar network = CoreStar.of(TWO_CLIQUES).with(Option.TOP, 1).with(Option.RANK_BY, "degree");

    assertThat(network.findComplexes().list().get(0).members())
        .containsExactlyInAnyOrder("a1", "a2", "a3", "a4");
    assertThat(network.findHubs())
        .singleElement()
        .satisfies(
            hub -> {
              assertThat(hub.name()).isEqualTo("a1");
              assertThat(hub.value(HubMeasure.DEGREE)).hasValue(4);
              assertThat(hub.value(HubMeasure.WEIGHTED_DEGREE)).hasValue(3.2);
            });
  }

  @Test
  void optionsCountAndBadOnesAreNamedAsJavaKnowsThem() {
    CoreStar network = CoreStar.of(TWO_CLIQUES);

    assertThat(network.with(Option.THRESHOLD, 0.7).findComplexes()).hasSize(1);
    assertThatThrownBy(() -> network.with(Option.WEIGHTED, true).findComplexes())
        .isInstanceOf(InputException.class)
        .hasMessage("Option.WEIGHTED does not apply to find");
  }

  @Test
  void whatWasFoundCanBeWrittenAndDescribed() {
    Found<PredictedComplex> found = CoreStar.of(TWO_CLIQUES).findComplexes();

    assertThat(found.writeTo(folder).files()).contains("clusters.tsv", "summary.json");
    assertThat(folder.resolve("methods.txt")).usingCharset(UTF_8).hasContent(found.methods());
    assertThat(found.summary().get(0)).startsWith("Found " + found.list().size() + " complex");
  }
}
