package corestar.cytoscape.command;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import corestar.cytoscape.FakeNetwork;
import corestar.io.download.LoopbackMirror;
import corestar.naming.Organism;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnnotatingTest extends CommandTest {
  @TempDir private Path folder;
  private final LoopbackMirror mirror = new LoopbackMirror();

  /** As stringApp's: the identifiers mean nothing to GO, and the genes are in display name. */
  private final FakeNetwork human = clique(clique(cytoscape.load("human"), "p", 10, 15), "p", 0, 3);

  @BeforeEach
  void describeNetwork() {
    IntStream.range(20, 50).forEach(i -> human.with("p" + i));
    Set<String> names = human.nodeValues("name").keySet();
    human.withNodeColumn(
        "display name",
        String.class,
        names.stream().collect(toMap(name -> name, name -> name.replace('p', 'G'))));
    human.withNodeColumn(
        "log2FC",
        Double.class,
        names.stream().collect(toMap(name -> name, name -> name.matches("p1\\d") ? 2.0 : 0.0)));
    human.network().getDefaultNetworkTable().createColumn("species", String.class, false);
    human.network().getRow(human.network()).set("species", "Homo sapiens");
    cytoscape
        .getProperties()
        .putAll(
            Map.of(
                "corestar.mirror",
                mirror.address(),
                "corestar.cache",
                folder.resolve("cache").toString()));
  }

  @AfterEach
  void stopMirror() {
    mirror.close();
  }

  @Test
  void nothingIsDownloadedUntilTheOrganismIsNamedAndThenOnlyOnce() throws Exception {
    run("find", "");
    assertRefused("name", "", "organism=human");
    assertThat(commands.missingAnnotations(Organism.of("human"), false)).hasSize(3);
    assertThat(mirror.requests()).isEmpty();

    run("name", "organism=human");
    assertThat(names()).containsEntry("p0", "Exocyst").containsEntry("p10", "glycolysis");
    undo();
    assertThat(names()).isEmpty();

    run("name", "organism=human");
    run("rerun", "");
    assertThat(column("table=clusters", "name")).containsExactly("glycolysis", "Exocyst");
    assertThat(mirror.requests()).hasSize(3);
  }

  @Test
  void aFailedDownloadLeavesTheResultAndIsOnlyAWarningOfFind() throws Exception {
    assertThat(texts(run("find", "organism=fly"), "warnings"))
        .anyMatch(text -> text.contains(mirror.address()));
    List<Object> before = human.contents();

    assertRefused("name", "organism=fly", mirror.address());

    assertThat(human.contents()).isEqualTo(before);
  }

  @Test
  void stringAppsEnrichmentNamesComplexesUnlessItIsOfOtherGroupsOrAnotherNetwork()
      throws Exception {
    run("find", "");
    enrich(2, human.network().getSUID(), "of an earlier grouping", "p0", "p1", "p10");
    enrich(1, 1L, "of another network", "p10", "p11", "p12", "p13", "p14", "p15");
    assertThat(commands.hasStringEnrichment(commands.resultsOf(human.network()).get(0))).isFalse();
    assertRefused("name", "source=stringapp", "group-wise enrichment", "CoreStar::complex");

    enrich(1, human.network().getSUID(), "Glycolytic process", "p10", "p11", "p12", "p13", "p14");
    run("name", "");

    assertThat(column("table=clusters", "name")).containsExactly("Glycolytic process", "");
    assertThat(run("methods", "").get("methods").getAsString()).contains("STRING");
    assertThat(mirror.requests()).isEmpty();
  }

  @Test
  void valuesOfNodeColumnsGiveChangesThatANewRunKeepsUntilTheyAreRemoved() throws Exception {
    run("find", "");
    assertRefused("changes", "valueColumns=nothing", "no node column \"nothing\"");
    assertRefused("changes", "valueColumns=name", "is no number");

    run("changes", "valueColumns=LOG2fc");
    assertThat(column("table=changes", "mean")).containsExactly("2", "0");
    assertThat(column("table=changes node=G12", "up")).containsExactly("6");
    assertThat(export(folder, "figure=changes")).contains("log2FC");

    run("rerun", "");
    assertThat(column("table=changes", "mean")).containsExactly("2", "0");
    run("changes", "valueColumns=none");
    run("rerun", "");
    assertRefused("table", "table=changes", "no table \"changes\"");
  }

  private Map<String, Object> names() {
    return human.nodeValues("CoreStar::cluster name");
  }

  private void enrich(int group, long network, String description, String... nodes) {
    cytoscape.addTable(
        "STRING Enrichment: CoreStar::complex " + group,
        List.of(
            Map.of(
                "term name",
                "GO:0006096",
                "description",
                description,
                "category",
                "GO Biological Process",
                "FDR value",
                1e-9,
                "# background genes",
                12,
                "network.SUID",
                network,
                "nodes.SUID",
                Stream.of(nodes).map(name -> human.node(name).getSUID()).toList())));
  }
}
