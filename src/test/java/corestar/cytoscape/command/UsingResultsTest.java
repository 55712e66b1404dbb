package corestar.cytoscape.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import corestar.cytoscape.FakeNetwork;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cytoscape.model.CyNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsingResultsTest extends CommandTest {
  private final FakeNetwork yeast = cytoscape.load("yeast");

  @Test
  void aRowSelectsItsClusterOrTheEndsOfItsEdit() throws Exception {
    yeast.with(TWO_COMPLEXES);
    run("cluster", "");

    run("select", "cluster=2");
    assertThat(yeast.selection()).containsExactly("b1", "b2", "b3", "b4");
    run("select", "table=edits rows=2");
    assertThat(yeast.selection()).containsExactly("a2", "b1", "a2-b1");

    assertRefused("select", "cluster=3", "cluster must be from 1 to 2");
    assertRefused("select", "table=none rows=1", "no table \"none\"", "edits");
    assertRefused("select", "centre=a1", "needs a star result");
  }

  @Test
  void aSharedPeripheryNodeIsSelectedWithEachOfItsCores() throws Exception {
    yeast.with("a1-a2 a1-a3 a1-a4 a2-a3 a2-a4 a3-a4 b1-b2 b1-b3 b1-b4 b2-b3 b2-b4 b3-b4");
    yeast.with("p-a1 p-a2 p-b1 p-b2 q-a3 q-a4 r-b3 r-b4");
    run("monopolar", "");
    assertThat(yeast.nodeValues("CoreStar::attached to")).containsEntry("p", List.of(1, 2));
    assertThat(texts(run("select", "cluster=1"), "nodes")).contains("p", "q").hasSize(6);
    assertThat(texts(run("select", "cluster=2"), "nodes")).contains("p", "r").hasSize(6);
  }

  @Test
  void aNodeOfOverlappingComplexesListsThemAllAndIsSelectedWithEach() throws Exception {
    for (String core : List.of("a", "b")) {
      for (int i = 1; i <= 5; i++) {
        yeast.with("shared-" + core + i);
        for (int j = 1; j < i; j++) {
          yeast.with(core + j + "-" + core + i);
        }
      }
    }
    run("find", "");

    assertThat(yeast.nodeValues("CoreStar::complexes")).containsEntry("shared", List.of(1, 2));
    assertThat(yeast.nodeValues("CoreStar::membership")).hasSize(11);
    assertThat(yeast.nodeValues("CoreStar::q value")).containsKey("a1");
    for (String number : List.of("1", "2")) {
      assertThat(texts(run("select", "cluster=" + number), "nodes")).contains("shared").hasSize(6);
    }
    assertThat(cytoscape.getNetworkViews(yeast.network())).isEmpty();
  }

  @Test
  void aStarIsSelectedWithItsReachInTheNetworkThatWasAnalysed() throws Exception {
    yeast.with("c-leaf leaf-x leaf-y x-far leaf-weak");
    yeast.withEdgeColumn("score", Double.class, 1.0, 1.0, 1.0, 1.0, 0.1);
    run("star", "threshold=0.5");

    run("select", "centre=c");

    assertThat(yeast.selection()).containsExactly("c", "leaf", "x", "y", "c-leaf");
  }

  @Test
  void aCheckSelectsTheForbiddenSubgraph() throws Exception {
    yeast.with("a-b b-c c-d d-a x-y");
    run("check", "");
    assertThat(yeast.selection()).containsExactly("a", "b", "c", "d", "a-b", "b-c", "c-d", "d-a");
    assertRefused("show", "", "nothing to draw");
  }

  @Test
  void aRowOfAComparisonSelectsItsCluster() throws Exception {
    yeast.with(TWO_COMPLEXES);
    run("compare", "");
    run("select", "table=comparison_clusters rows=1");
    assertThat(yeast.selection()).containsExactly("a1", "a2", "a3", "a4");
  }

  @Test
  void theResultNetworkHasTheUsersAttributesAndTheInsertedEdges() throws Exception {
    yeast.with(TWO_COMPLEXES).withEdgeColumn("source", String.class, "two-hybrid");
    run("cluster", "");
    List<Object> before = yeast.contents();

    assertThat(number(run("extract", ""), "edges")).isEqualTo(13);

    FakeNetwork copy = cytoscape.current();
    assertThat(copy.edgeValues("CoreStar::edit")).endsWith("keep", "delete", "insert");
    assertThat(copy.edgeValues("name")).endsWith("a1 (predicted) a4");
    assertThat(copy.edgeValues("source")).startsWith("two-hybrid");
    assertThat(yeast.contents()).isEqualTo(before);

    assertThat(number(run("extract", "cluster=1"), "edges")).isEqualTo(6);
    assertThat(texts(run("split", ""), "warnings")).anyMatch(w -> w.contains("result network"));
    cytoscape.edits().get(1).undo();
    assertThat(cytoscape.getNetworkSet()).hasSize(2).doesNotContain(copy.network());
  }

  @Test
  void aNetworkMadeOfOneClusterListsAndExportsOnlyThat(@TempDir Path folder) throws Exception {
    yeast.with(TWO_COMPLEXES);
    run("cluster", "");
    run("extract", "cluster=2");

    assertThat(run("table", Map.of()).toString()).contains("\"cluster\":2").doesNotContain("a1");
    assertThat(run("results", Map.of()).toString())
        .contains("4 of the result's 8 nodes")
        .doesNotContain("changed");
    assertThat(texts(run("select", "rows=1"), "nodes")).containsExactly("b1", "b2", "b3", "b4");
    assertRefused("extract", "cluster=1", "does not hold cluster 1");
    run("export tables", Map.of("folder", folder.toString()));
    assertThat(Files.readAllLines(folder.resolve("nodes.tsv"))).hasSize(5);
    assertThat(export(folder, "")).contains(">b1<").doesNotContain(">a1<");
  }

  @Test
  void exportedMembersHaveTheLabelsThatAreAskedFor(@TempDir Path folder) throws Exception {
    yeast.with(TWO_COMPLEXES).withNodeColumn("gene", String.class, Map.of("a1", "CDC28"));
    run("cluster", "");

    run("export tables", Map.of("folder", folder.toString(), "label", "gene"));

    assertThat(folder.resolve("members.tsv")).content().contains("\ta1\tcore\tCDC28\t");
    assertThat(folder.resolve("clusters_labels.gmt")).content().contains("\tCDC28\ta2");
  }

  @Test
  void eachChosenClusterBecomesAPlainSubnetworkWithTheUsersStyleAndAttributes() throws Exception {
    CyNetwork network = yeast.with(TWO_COMPLEXES).withView().network();
    network.getDefaultNetworkTable().createColumn("species", String.class, false);
    network.getRow(network).set("species", "Homo sapiens");
    network.getDefaultNetworkTable().createColumn("ppiEnrichment", Double.class, false);
    network.getRow(network).set("ppiEnrichment", 1e-16);
    cytoscape.styles().wear(yeast.view().view(), "mine");
    run("cluster", "");

    assertThat(run("extract", "cluster=1,2 as=subnetwork").getAsJsonArray("networks")).hasSize(2);

    FakeNetwork first = cytoscape.named("yeast, cluster 1");
    assertThat(first.network().getNodeList()).contains(yeast.node("a1")).hasSize(4);
    assertThat(first.edgeValues("name"))
        .containsExactly("a1-a2", "a1-a3", "a2-a3", "a2-a4", "a3-a4");
    assertThat(first.network().getRow(first.network()).<String>get("species", String.class))
        .isEqualTo("Homo sapiens");
    assertThat(first.network().getRow(first.network()).<Double>get("ppiEnrichment", Double.class))
        .isNull();
    assertThat(styleOf(first)).isEqualTo("mine");
    assertThat(commands.resultsOf(first.network())).isEmpty();
    cytoscape.edits().get(1).undo();
    assertThat(cytoscape.getNetworkSet()).containsExactly(network);
    assertRefused("extract", "as=subnetwork", "Give cluster");
  }

  @Test
  void aSubnetworkOfAResultNetworkHasNoInsertedEdge() throws Exception {
    yeast.with(TWO_COMPLEXES);
    run("cluster", "");
    run("extract", "");

    assertThat(number(run("extract", "cluster=1 as=subnetwork"), "edges")).isEqualTo(5);
  }

  @Test
  void theTopHubsAreThoseNodesAloneByAnyMeasure(@TempDir Path folder) throws Exception {
    yeast.with("a1-a2 a1-a3 a1-a4 a2-a3 a2-a4 a3-a4 a1-m m-h h-x1 h-x2 h-x3 h-x4");
    run("hubs", "method=auto top=2 rankBy=degree");

    assertThat(texts(run("select", ""), "nodes")).containsExactly("h", "a1");
    assertThat(yeast.selection()).containsExactly("a1", "h");
    assertThat(texts(run("select", "top=2 rankBy=mcc"), "nodes")).containsExactly("a1", "a2");
    assertThat(yeast.nodeValues("CoreStar::mcc")).containsEntry("a1", 7.0);
    assertThat(yeast.nodeValues("CoreStar::hub rank")).containsEntry("h", 1);
    assertThat(export(folder, "top=3 rankBy=betweenness"))
        .contains(">h<", ">m<", ">a1<")
        .doesNotContain(">x1<");
    JsonObject again = run("rerun", Map.of("rankBy", "mcc")).getAsJsonObject();
    assertThat(texts(again, "hubs")).containsExactly("a1", "a2");
    assertRefused("select", "top=0", "top must be a whole number above 0");
    assertRefused("select", "top=1 rows=1", "only one of top and rows");
    assertThat(number(run("extract", "top=3 rankBy=mcc as=subnetwork"), "edges")).isEqualTo(3);
    run("extract", "network=yeast top=1 rankBy=degree");
    assertThat(texts(run("select", ""), "nodes")).containsExactly("h");
    run("star", "network=yeast");
    assertRefused("select", "network=yeast top=1 rankBy=mcc", "star result has no MCC");
    assertThat(yeast.nodeValues("CoreStar::mcc")).isEmpty();
  }

  @Test
  void theTopClustersAreTheStrongestAndNotTheLargest() throws Exception {
    yeast.with("s-l1 s-l2 s-l3 s-l4 s-l5 b1-b2 b1-b3 b1-b4 b2-b3 b2-b4 b3-b4");
    run("split", "");

    assertThat(texts(run("select", "cluster=1"), "nodes")).contains("s");
    assertThat(texts(run("select", "top=1"), "nodes")).containsExactly("b1", "b2", "b3", "b4");
  }
}
