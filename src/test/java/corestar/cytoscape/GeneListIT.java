package corestar.cytoscape;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * What most users do, in the Cytoscape that {@link CyRestIT} uses: from a network with stringApp's
 * columns, coloured by fold change, to the figures of modules and hubs. The network is synthetic.
 */
@Timeout(600)
class GeneListIT {
  private static final String STYLE =
      """
      {"title": "Fold change", "defaults": [], "mappings": [{"mappingType": "continuous",
        "mappingColumn": "log2FC", "mappingColumnType": "Double", "visualProperty": "NODE_FILL_COLOR",
        "points": [{"value": -1, "lesser": "#2166AC", "equal": "#2166AC", "greater": "#2166AC"},
                   {"value": 1, "lesser": "#B2182B", "equal": "#B2182B", "greater": "#B2182B"}]}]}
      """;

  private static CyRest cytoscape;
  @TempDir private Path folder;
  private long network;
  private String target;

  @BeforeAll
  static void install() throws InterruptedException {
    cytoscape = CyRest.withApp(Path.of("target/corestar.jar"));
    cytoscape.send("POST", "styles", STYLE);
  }

  @BeforeEach
  void loadTheGeneList() throws IOException, InterruptedException {
    cytoscape.delete("networks");
    network = cytoscape.load(Files.writeString(folder.resolve("genes.xgmml"), geneList()));
    target = "network=SUID:" + network;
    cytoscape.data("layout force-directed", target);
    // Soon after a new session, Cytoscape can put the default style back on a view.
    CyRest.await(
        () -> {
          cytoscape.get("apply/styles/Fold%20change/" + network);
          cytoscape.data("command sleep", "duration=1");
          return cytoscape.style(network).equals("Fold change");
        });
  }

  @Test
  void twoCommandsGiveTheTopModulesInGeneNamesAndTheUsersColours() {
    List<Object> look = look();
    assertThat(cytoscape.run("corestar find", target).get("read").getAsString())
        .contains("stringdb::score");
    for (String type : List.of("svg", "pdf")) {
      cytoscape.run(
          "corestar export",
          target,
          "top=3",
          "colour=style",
          "file=" + folder.resolve("modules." + type));
    }

    assertThat(look()).isEqualTo(look);
    assertThat(folder.resolve("modules.pdf")).content(ISO_8859_1).startsWith("%PDF");
    assertThat(folder.resolve("modules.svg"))
        .content()
        .contains(selected("top=3").stream().map(label -> ">" + label + "<").toList())
        .contains("log2FC", "#b2182b", "#2166ac")
        .doesNotContain("ENSP");
    assertThat(cytoscape.rows(network, "node").toString())
        .contains("CoreStar::complexes", "CoreStar::q value");
  }

  @Test
  void theTenHubsAreASelectionAFigureAndASubnetworkOfTenNodes() {
    List<Object> look = look();
    cytoscape.run("corestar hubs", target);
    List<String> hubs = selected("top=10", "rankBy=mcc");
    cytoscape.run(
        "corestar export", target, "top=10", "rankBy=mcc", "file=" + folder.resolve("hubs.svg"));

    assertThat(look()).isEqualTo(look);
    assertThat(cytoscape.column(network, "node", "selected").values())
        .filteredOn("true"::equals)
        .hasSize(10);
    assertThat(folder.resolve("hubs.svg"))
        .content()
        .contains(hubs.stream().map(label -> ">" + label + "<").toList());
    long part =
        cytoscape
            .run("corestar extract", target, "top=10", "rankBy=mcc", "as=subnetwork")
            .get("network")
            .getAsLong();
    assertThat(cytoscape.column(part, "node", "display name").values())
        .containsExactlyInAnyOrderElementsOf(hubs);
  }

  @Test
  void modulesBecomeSubnetworksThatStringAppWouldKnow() {
    cytoscape.run("corestar split", target, "method=heuristic");
    Set<String> observed = cytoscape.column(network, "edge", "stringdb::score").keySet();

    List<JsonElement> parts =
        cytoscape
            .run("corestar extract", target, "cluster=1,2", "as=subnetwork")
            .getAsJsonArray("networks")
            .asList();

    assertThat(parts).hasSize(2);
    assertThat(cytoscape.get("collections").getAsJsonArray()).hasSize(1);
    for (JsonElement made : parts) {
      long part = made.getAsJsonObject().get("network").getAsLong();
      assertThat(cytoscape.style(part)).isEqualTo("Fold change");
      assertThat(cytoscape.column(part, "network", "species")).containsValue("Homo sapiens");
      assertThat(cytoscape.column(part, "edge", "stringdb::score").keySet())
          .isNotEmpty()
          .isSubsetOf(observed);
    }
    cytoscape.run("corestar undo");
    assertThat(cytoscape.get("networks").getAsJsonArray()).hasSize(1);
  }

  @Test
  void theUsersLookComesBackAfterReopeningAndOnRemoval() {
    String file = "file=" + folder.resolve("saved.cys");
    Map<String, Long> places = places();
    cytoscape.run("corestar split", target, "method=heuristic");
    assertThat(cytoscape.looks(network, "nodes", "NODE_LABEL").toString())
        .contains("\"A1\"")
        .doesNotContain("ENSP");
    assertThat(places()).isNotEqualTo(places);
    cytoscape.data("session save as", file);
    cytoscape.data("session open", file);
    network = cytoscape.get("networks").getAsJsonArray().get(0).getAsLong();

    for (String back : List.of("restore", "remove")) {
      assertThat(cytoscape.data("corestar results").toString())
          .contains("split")
          .doesNotContain("changed");
      cytoscape.run("corestar show");
      cytoscape.run("corestar " + back);
      assertThat(cytoscape.style(network)).isEqualTo("Fold change");
      assertThat(places()).isEqualTo(places);
    }
  }

  @Test
  void aGroupThatIsCollapsedAndExpandedLosesNothingOfTheResult() {
    cytoscape.run("corestar split", target, "method=heuristic");
    List<String> cluster = selected("cluster=1");
    List<Object> columns = columns();
    cytoscape.data(
        "group create",
        target,
        "groupName=G",
        "nodeList="
            + Stream.of("A1", "A2", "A3", "A4").map("display name:"::concat).collect(joining(",")));

    cytoscape.data("group collapse", target, "groupList=all");
    assertThat(cytoscape.data("corestar results", target).toString())
        .contains("4 nodes", "collapsed group");
    cytoscape.data("group expand", target, "groupList=all");

    assertThat(selected("cluster=1")).isEqualTo(cluster);
    assertThat(columns()).isEqualTo(columns);
    assertThat(cytoscape.data("corestar results", target).toString()).doesNotContain("changed");
  }

  @Test
  void edgesThatTheUserDeletesAreNotDrawnAsOursAndARerunSettlesIt() {
    JsonObject summary = cytoscape.run("corestar split", target, "method=heuristic");
    String weak =
        cytoscape.rows(network, "edge").stream()
            .filter(row -> row.get("stringdb::score").getAsDouble() < 0.7)
            .map(row -> "SUID:" + row.get("SUID"))
            .collect(joining(","));
    cytoscape.data("network delete", target, "edgeList=" + weak);

    assertThat(
            cytoscape
                .run("corestar export", target, "file=" + folder.resolve("old.svg"))
                .has("changed"))
        .isTrue();
    assertThat(folder.resolve("old.svg"))
        .content()
        .contains("has changed", "(" + summary.get("insertions") + ")<");
    assertThat(cytoscape.run("corestar rerun", target).get("edges").getAsInt())
        .isEqualTo(cytoscape.rows(network, "edge").size())
        .isLessThan(152);
    assertThat(cytoscape.data("corestar results", target).toString()).doesNotContain("changed");
  }

  private List<String> selected(String... choice) {
    String[] arguments = Stream.concat(Stream.of(target), Stream.of(choice)).toArray(String[]::new);
    return cytoscape.run("corestar select", arguments).getAsJsonArray("labels").asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  private List<Object> look() {
    return List.of(
        cytoscape.style(network), places(), cytoscape.looks(network, "nodes", "NODE_FILL_COLOR"));
  }

  private List<Object> columns() {
    return List.of(
        cytoscape.column(network, "node", "CoreStar::cluster"),
        cytoscape.column(network, "edge", "CoreStar::edit"));
  }

  /** By name, since SUIDs change on reopening. */
  private Map<String, Long> places() {
    Map<String, Long> places = new TreeMap<>();
    Map<String, String> suids = cytoscape.column(network, "node", "SUID");
    for (String look : cytoscape.looks(network, "nodes", "NODE_X_LOCATION")) {
      JsonObject node = JsonParser.parseString(look).getAsJsonObject();
      double x = node.getAsJsonArray("view").get(0).getAsJsonObject().get("value").getAsDouble();
      suids.forEach(
          (name, suid) -> {
            if (suid.equals(node.get("SUID").getAsString())) {
              places.put(name, Math.round(x));
            }
          });
    }
    return places;
  }

  private static String geneList() throws IOException {
    List<String[]> edges =
        Files.readAllLines(Path.of("test-networks/planted-complexes.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .toList();
    List<String> genes =
        edges.stream().flatMap(edge -> Stream.of(edge[0], edge[1])).distinct().toList();
    StringBuilder xml =
        new StringBuilder(
            "<?xml version='1.0'?><graph label='STRING network' xmlns='http://www.cs.rpi.edu/XGMML' directed='0'>");
    xml.append(attribute("species", "string", "Homo sapiens"));
    for (int id = 0; id < genes.size(); id++) {
      xml.append("<node id='%d' label='9606.ENSP%05d'>".formatted(id, id))
          .append(attribute("display name", "string", genes.get(id)))
          .append(attribute("log2FC", "real", id % 3 - 1))
          .append("</node>");
    }
    for (String[] edge : edges) {
      xml.append(
              "<edge source='%d' target='%d' label='%s (pp) %s'>"
                  .formatted(genes.indexOf(edge[0]), genes.indexOf(edge[1]), edge[0], edge[1]))
          .append(attribute("stringdb::score", "real", edge[2]))
          .append("</edge>");
    }
    return xml.append("</graph>").toString().replace('\'', '"');
  }

  private static String attribute(String name, String type, Object value) {
    return "<att name='%s' type='%s' value='%s'/>".formatted(name, type, value);
  }
}
