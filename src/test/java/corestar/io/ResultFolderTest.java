package corestar.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import corestar.analysis.Analyses;
import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.graph.Network;
import corestar.mip.scip.Scip;
import corestar.run.Monitor;
import corestar.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResultFolderTest {
  /** A triangle with a tail, whose nodes have names that a list would garble. */
  private static final Network NETWORK =
      Samples.network("a b", "a c", "b c", "c d").named(List.of("a, b", "=b", "c\td", "d"));

  @TempDir Path folder;

  @Test
  void membersAndGeneSetsLeaveNoDoubtAboutAName() {
    write(Analysis.CLUSTER, Input.of(NETWORK));

    assertThat(folder.resolve("members.tsv"))
        .hasContent(
            "cluster\tnode\trole\ttier\n1\ta, b\tcore\tcore\n1\t'=b\tcore\tcore\n1\t\"c\td\"\tcore\tcore\n1\td\tperiphery\tloose");
    assertThat(folder.resolve("clusters.gmt")).hasContent("cluster_1\tna\ta, b\t'=b\tc d\td");
    assertThat(folder.resolve("clusters_labels.gmt")).doesNotExist();
  }

  @Test
  void labelsGetAColumnAndGeneSetsOfTheirOwn() {
    write(Analysis.CLUSTER, Input.of(NETWORK).withLabels(List.of("A", "B", "B", "")));

    assertThat(folder.resolve("members.tsv"))
        .content()
        .startsWith("cluster\tnode\trole\tnode_label\ttier\n1\ta, b\tcore\tA\tcore\n");
    assertThat(folder.resolve("clusters_labels.gmt")).hasContent("cluster_1\tna\tA\tB\td");
  }

  @Test
  void theCx2HasTheNetworkWithItsLayoutAndOnlyDeclaredAttributes() throws IOException {
    write(Analysis.CLUSTER, Input.of(NETWORK).withLabels(List.of("A", "B", "C", "D")));

    JsonObject aspects = cx2();
    JsonObject declared = first(aspects, "attributeDeclarations").getAsJsonObject("nodes");
    JsonObject node = first(aspects, "nodes").getAsJsonObject("v");
    assertThat(NetworkFiles.read(folder.resolve("result.cx2")).pairs().edgeCount()).isEqualTo(4);
    assertThat(node.get("name").getAsString()).isEqualTo("a, b");
    assertThat(node.get("label").getAsString()).isEqualTo("A");
    assertThat(declared.keySet()).containsAll(node.keySet());
    assertThat(aspects.getAsJsonArray("nodes"))
        .extracting(it -> it.getAsJsonObject().get("x") + " " + it.getAsJsonObject().get("y"))
        .doesNotHaveDuplicates();
    assertThat(aspects.get("edges").toString()).containsOnlyOnce("delete");
  }

  @ParameterizedTest
  @EnumSource(names = {"MONOPOLAR", "STAR", "HUBS"})
  void theCx2CountsItsAspectsAndMapsOnlyAttributesThatItHas(Analysis analysis) throws IOException {
    write(analysis, Input.of(NETWORK));

    JsonObject aspects = cx2();
    for (JsonElement entry : aspects.getAsJsonArray("metaData")) {
      assertThat(aspects.getAsJsonArray(entry.getAsJsonObject().get("name").getAsString()))
          .hasSize(entry.getAsJsonObject().get("elementCount").getAsInt());
    }
    for (String owner : List.of("node", "edge")) {
      assertThat(
              first(aspects, "visualProperties")
                  .getAsJsonObject(owner + "Mapping")
                  .asMap()
                  .values())
          .extracting(
              it ->
                  it.getAsJsonObject().getAsJsonObject("definition").get("attribute").getAsString())
          .allMatch(first(aspects, "attributeDeclarations").getAsJsonObject(owner + "s")::has);
    }
  }

  @Test
  void onlyExtremeNumbersHaveAnExponent() {
    assertThat(List.of(1e-5, 1.5e-30, 1.5e12, 2e40).stream().map(Tsv::text))
        .containsExactly("0.00001", "1.5E-30", "1500000000000", "2.0E40");
  }

  private JsonObject cx2() throws IOException {
    JsonObject aspects = new JsonObject();
    JsonParser.parseString(Files.readString(folder.resolve("result.cx2")))
        .getAsJsonArray()
        .forEach(aspect -> aspect.getAsJsonObject().asMap().forEach(aspects::add));
    return aspects;
  }

  private static JsonObject first(JsonObject aspects, String name) {
    return aspects.getAsJsonArray(name).get(0).getAsJsonObject();
  }

  private void write(Analysis analysis, Input input) {
    Request request = new Request(analysis, Map.of(), Option::flag);
    ResultFolder.write(Analyses.run(request, input, new Scip(), Monitor.NONE), folder);
  }
}
