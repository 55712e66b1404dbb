package corestar.cytoscape;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Questions, corrects, saves and reopens results in a real Cytoscape, as {@link CyRestIT} runs the
 * analyses. It replaces the installed CoreStar and discards the open session.
 */
@Timeout(600)
@TestMethodOrder(OrderAnnotation.class)
class RevisingIT {
  @TempDir private static Path folder;
  private static CyRest cytoscape;
  private long network;

  @BeforeAll
  static void install() throws Exception {
    cytoscape =
        CyRest.withApp(Files.copy(Path.of("target/corestar.jar"), folder.resolve("corestar.jar")));
  }

  @BeforeEach
  void findInTheSample() {
    cytoscape.delete("networks");
    network = cytoscape.run("corestar sample").get("network").getAsLong();
    cytoscape.run("corestar find", "style=true", "layout=true");
  }

  @Test
  void aProteinIsExplainedAndItsComplexIsCorrectedUndoneSavedAndReset() throws IOException {
    String cluster = clusterOf("B1");
    JsonObject explained = cytoscape.run("corestar explain", "node=B1");
    assertThat(explained.get("tier").getAsString()).isEqualTo("core");
    assertThat(explained.getAsJsonArray("complexes").get(0).toString())
        .contains("\"cluster\":" + cluster, "\"B2\"", "\"score\"");
    Map<String, String> tiers = cytoscape.column(network, "node", "CoreStar::tier");

    cytoscape.run("corestar edit", "cluster=" + cluster, "name=Exocyst", "remove=B1", "add=F1");
    assertThat(cytoscape.run("corestar explain", "node=B1").get("paragraphs").toString())
        .contains("in no complex", "Exocyst");
    assertThat(cytoscape.column(network, "node", "CoreStar::tier")).containsEntry("B1", "none");
    assertThat(cytoscape.data("corestar table", "cluster=" + cluster).toString())
        .contains("Exocyst")
        .doesNotContain("\"q_value\"");
    assertThat(captions()).contains(cluster + ": Exocyst");
    cytoscape.run("corestar undo");
    assertThat(cytoscape.column(network, "node", "CoreStar::tier")).isEqualTo(tiers);
    assertThat(captions()).doesNotContain("Exocyst");
    cytoscape.run("corestar redo");

    saveAndReopen();
    assertThat(cytoscape.run("corestar methods").get("methods").getAsString())
        .contains("gained F1 and lost B1");
    cytoscape.run("corestar edit", "reset=true");
    assertThat(cytoscape.column(network, "node", "CoreStar::tier")).isEqualTo(tiers);
    assertThat(captions()).contains("CoreStar caption").doesNotContain("Exocyst");
    cytoscape.run("corestar restore");
    assertThat(captions()).doesNotContain("CoreStar caption");
  }

  @Test
  void aNameThatIsSetInTheTableRenamesItsComplexInOneStep() {
    cytoscape.run("corestar edit", "cluster=" + clusterOf("A1"), "name=Old");

    setCell(network, "A2", "CoreStar::cluster name", "\"New\"");

    assertThat(cytoscape.data("corestar table", "node=A1").toString()).contains("\"New\"");
    assertThat(cytoscape.column(network, "node", "CoreStar::cluster name"))
        .containsEntry("A1", "New");
    cytoscape.run("corestar undo");
    assertThat(cytoscape.data("corestar table", "node=A1").toString()).contains("\"Old\"");
    assertThat(cytoscape.column(network, "node", "CoreStar::cluster name").values())
        .containsOnly("Old");
  }

  @Test
  void aBubbleOfTheMapChoosesItsComplexAlsoAfterReopening() {
    cytoscape.run("corestar edit", "cluster=" + clusterOf("C1"), "name=Chosen");
    cytoscape.run("corestar extract", "as=map");
    saveAndReopen();
    long map = networks().stream().filter(suid -> suid != network).findAny().orElseThrow();

    setCell(map, "Chosen", "selected", "true");
    cytoscape.run("corestar edit", "network=" + map, "cluster=" + clusterOf("D1"), "hide=true");

    assertThat(cytoscape.column(network, "node", "selected"))
        .containsEntry("C1", "true")
        .containsEntry("A1", "false");
    assertThat(cytoscape.column(map, "node", "cluster"))
        .hasSize(cytoscape.data("corestar table", "network=" + map).getAsJsonArray().size());
    assertThat(cytoscape.style(map)).isEqualTo("CoreStar map");
  }

  @Test
  void theCommandOfAFigureRunsAsAScriptAndGivesTheSameFile() throws IOException {
    cytoscape.run("corestar settings", "width=two", "fontSize=8");
    cytoscape.run("corestar extract", "cluster=2", "as=subnetwork");
    cytoscape.data("layout circular");
    Path file = folder.resolve("my figure.svg");
    JsonObject reply =
        cytoscape.run(
            "corestar export", "network=" + network, "cluster=2", "arranged=true", "file=" + file);
    assertThat(reply.getAsJsonArray("warnings")).isEmpty();
    String written = Files.readString(file);
    Files.delete(file);
    cytoscape.run("corestar settings", "network=" + network, "reset=true");

    cytoscape.data(
        "command run",
        "file=" + CyRest.write(folder.resolve("script.txt"), reply.get("command").getAsString()));

    assertThat(file).usingCharset(UTF_8).hasContent(written);
  }

  /** Last, since a session brings its own styles, which later runs would reuse. */
  @ParameterizedTest
  @CsvSource({"1.0.0, monopolar", "1.1.0, find"})
  @Order(Integer.MAX_VALUE)
  void aReleasedSessionOpensWithItsRepliesColumnsAndStyle(String release, String analysis)
      throws IOException {
    Path samples = Path.of("src/test/resources/released-" + release).toAbsolutePath();
    open(samples.resolve("session.cys"));

    for (JsonElement each :
        JsonParser.parseString(Files.readString(samples.resolve("session-replies.json")))
            .getAsJsonArray()) {
      JsonObject call = each.getAsJsonObject();
      String[] arguments =
          call.getAsJsonObject("arguments").entrySet().stream()
              .map(given -> given.getKey() + "=" + given.getValue().getAsString())
              .toArray(String[]::new);
      assertThat(cytoscape.data("corestar " + call.get("command").getAsString(), arguments))
          .isEqualTo(call.get("data"));
    }
    assertThat(cytoscape.style(network)).isEqualTo("CoreStar complexes");
    assertThat(cytoscape.column(network, "node", "CoreStar::role")).hasSize(61);
    Path figure = folder.resolve("released.svg");
    assertThat(
            cytoscape
                .run("corestar export", "analysis=" + analysis, "file=" + figure)
                .has("changed"))
        .isFalse();
    assertThat(figure).content().contains(">A1<", "(3)<");
    cytoscape.run("corestar show", "analysis=" + analysis);
    assertThat(cytoscape.style(network)).isEqualTo("CoreStar complexes by tier");
    assertThat(cytoscape.run("corestar rerun", "analysis=" + analysis).get("edges").getAsInt())
        .isEqualTo(152);
  }

  private String clusterOf(String node) {
    return cytoscape.column(network, "node", "CoreStar::complex").get(node);
  }

  private String captions() {
    return cytoscape
        .data(
            "annotation list",
            "view=" + cytoscape.get("networks/" + network + "/views").getAsJsonArray().get(0))
        .toString();
  }

  private static void setCell(long in, String node, String column, String json) {
    cytoscape.send(
        "PUT",
        "networks/" + in + "/tables/defaultnode",
        "{\"key\": \"name\", \"dataKey\": \"name\", \"data\": [{\"name\": \"%s\", \"%s\": %s}]}"
            .formatted(node, column, json));
  }

  private void saveAndReopen() {
    Path file = folder.resolve(UUID.randomUUID() + ".cys");
    cytoscape.data("session save as", "file=" + file);
    open(file);
  }

  private void open(Path file) {
    cytoscape.data("session open", "file=" + file);
    network =
        networks().stream()
            .filter(suid -> cytoscape.rows(suid, "node").size() == 61)
            .findAny()
            .orElseThrow();
  }

  private static List<Long> networks() {
    return cytoscape.get("networks").getAsJsonArray().asList().stream()
        .map(JsonElement::getAsLong)
        .toList();
  }
}
