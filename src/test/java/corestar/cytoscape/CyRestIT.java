package corestar.cytoscape;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import corestar.figure.canvas.Palette;
import corestar.testing.RealData;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Accepts the built jar in a real Cytoscape on this machine, whose address CYREST gives, such as
 * http://localhost:1234. It replaces the installed CoreStar and discards the open session.
 */
@Timeout(600)
class CyRestIT {
  private static final String QUICK = "method=heuristic";

  @TempDir private static Path folder;
  private static CyRest cytoscape;

  private static Path jar;

  @BeforeAll
  static void install() throws Exception {
    jar = folder.resolve("corestar.jar");
    Files.copy(Path.of("target/corestar.jar"), jar);
    cytoscape = CyRest.withApp(jar);
  }

  /** A new session would do, but rebuilds all of Cytoscape's styles, which takes long. */
  @BeforeEach
  void closeAllNetworks() {
    cytoscape.delete("networks");
  }

  @Test
  void everyAnalysisRunsOnGalFilteredAndLeavesItsNodesAndEdgesAlone() {
    long network = cytoscape.load(RealData.file("formats/galFiltered.sif"));
    int edges = cytoscape.rows(network, "edge").size();
    for (String model : List.of("cluster", "split", "monopolar")) {
      JsonObject summary = cytoscape.run("corestar " + model, "timeLimit=10");
      assertThat(number(summary, "cost")).isGreaterThanOrEqualTo(number(summary, "lowerBound"));
      assertThat(summary.get("warnings").toString()).doesNotContain("SCIP");
      assertThat(cytoscape.column(network, "node", "CoreStar::role").values())
          .hasSize(number(summary, "nodes"))
          .filteredOn("core"::equals)
          .hasSize(number(summary, "coreNodes"));
    }
    JsonObject star = cytoscape.run("corestar star");
    assertThat(star.get("status").getAsString()).isEqualTo("optimal");
    assertThat(cytoscape.column(network, "node", "CoreStar::star centrality"))
        .hasSize(number(star, "nodes"));
    cytoscape.run("corestar check");
    assertThat(cytoscape.column(network, "node", "selected")).containsValue("true");
    cytoscape.run("corestar compare", QUICK);
    assertThat(cytoscape.data("corestar table").getAsJsonArray()).hasSize(6);
    assertThat(cytoscape.rows(network, "edge")).hasSize(edges);
  }

  @Test
  void aFigureRightAfterACommandHasItsLegendAndLabelsInEveryFormat() throws IOException {
    sample();
    assertThat(cytoscape.run("corestar split").get("status").getAsString()).isEqualTo("optimal");
    cytoscape.data(
        "view export", "view=current", "options=SVG", "outputFile=" + folder.resolve("view.svg"));
    Color first = Palette.cluster(1);
    assertThat(folder.resolve("view.svg"))
        .content()
        .containsIgnoringCase("#%06x".formatted(first.getRGB() & 0xffffff));
    for (String type : List.of("svg", "pdf", "png")) {
      JsonObject reply = cytoscape.run("corestar export", "file=" + folder.resolve("a." + type));
      assertThat(reply.get("methods").getAsString()).contains("CoreStar", "Bruckner");
    }
    assertThat(folder.resolve("a.svg")).content().contains(">Ap1<", "Core", "proven optimal");
    assertThat(folder.resolve("a.pdf")).content(ISO_8859_1).startsWith("%PDF").contains("/Font");
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isGreaterThan(1000);

    cytoscape.run("corestar export tables", "folder=" + folder.resolve("tables"));
    assertThat(Files.readAllLines(folder.resolve("tables/nodes.tsv"))).hasSize(62);
  }

  @Test
  void undoAndRedoRestoreColumnsStyleAndPositionsAndTheUsersStyleIsUntouched() {
    long network = sample();
    JsonElement usersStyle = cytoscape.get("styles/default");
    List<Object> before = state(network);
    cytoscape.run("corestar split", QUICK);
    List<Object> after = state(network);
    IntStream.range(0, 4).forEach(i -> assertThat(after.get(i)).isNotEqualTo(before.get(i)));
    cytoscape.run("corestar monopolar", QUICK);

    cytoscape.run("corestar undo");
    assertThat(state(network)).isEqualTo(after);
    cytoscape.run("corestar undo");
    assertThat(state(network)).isEqualTo(before);
    assertThat(cytoscape.data("corestar results").getAsJsonArray()).isEmpty();
    cytoscape.run("corestar redo");
    assertThat(state(network)).isEqualTo(after);
    assertThat(cytoscape.get("styles/default")).isEqualTo(usersStyle);

    cytoscape.run("corestar remove");
    assertThat(cytoscape.style(network)).isEqualTo("default");
    assertThat(cytoscape.column(network, "node", "CoreStar::role")).isEmpty();
  }

  @Test
  void theResultNetworkShowsInsertionsAndTheLayoutIsRegistered() {
    long network = sample();
    JsonObject summary = cytoscape.run("corestar split", QUICK);
    long copy = cytoscape.run("corestar extract").get("network").getAsLong();

    assertThat(cytoscape.column(copy, "edge", "CoreStar::edit").values())
        .filteredOn("insert"::equals)
        .hasSize(number(summary, "insertions"));
    String inserted = "#%06x".formatted(Palette.INSERTED.getRGB() & 0xffffff);
    assertThat(cytoscape.looks(copy, "edges", "EDGE_STROKE_UNSELECTED_PAINT"))
        .filteredOn(look -> look.toLowerCase(Locale.ROOT).contains(inserted))
        .hasSize(number(summary, "insertions"));
    assertThat(cytoscape.looks(copy, "edges", "EDGE_LINE_TYPE"))
        .filteredOn(look -> look.contains("DASH"))
        .hasSize(number(summary, "deletions"));
    assertThat(cytoscape.column(copy, "edge", "score"))
        .isEqualTo(cytoscape.column(network, "edge", "score"));
    assertThat(cytoscape.get("collections").getAsJsonArray()).hasSize(2);

    cytoscape.data("layout grid", "network=SUID:" + copy);
    List<String> grid = cytoscape.looks(copy, "nodes", "NODE_X_LOCATION");
    cytoscape.data("layout corestar", "network=SUID:" + copy);
    assertThat(cytoscape.looks(copy, "nodes", "NODE_X_LOCATION")).isNotEqualTo(grid);
  }

  @Test
  void aNetworkWithoutAViewGetsOneUnlessItIsLarge() throws IOException {
    long small = sample();
    cytoscape.data("view destroy");
    cytoscape.run("corestar cluster", QUICK, "network=" + small);
    assertThat(cytoscape.style(small)).startsWith("CoreStar");

    List<String> pairs = IntStream.range(0, 34_000).mapToObj(i -> i + "a pp " + i + "b").toList();
    long large = cytoscape.load(Files.write(folder.resolve("large.sif"), pairs));
    JsonObject summary = cytoscape.run("corestar cluster", QUICK, "network=" + large);
    assertThat(number(summary, "clusters")).isEqualTo(34_000);
    assertThat(summary.get("warnings").toString()).contains("no view");
  }

  @Test
  void hiddenNodesAndCollapsedGroupsFollowTheStatedRules() {
    sample();
    cytoscape.data("network hide", "nodeList=name:Ap1", "edgeList=selected");
    assertThat(number(cytoscape.run("corestar split", QUICK), "nodes")).isEqualTo(60);
    assertThat(number(cytoscape.run("corestar split", QUICK, "scope=all"), "nodes")).isEqualTo(61);
    cytoscape.run("corestar select", "cluster=2");
    assertThat(number(cytoscape.run("corestar star", "scope=selected"), "nodes")).isEqualTo(12);

    cytoscape.data("group create", "groupName=F", "nodeList=name:F1,name:F2,name:F3");
    cytoscape.data("group collapse", "groupList=all");
    JsonObject summary = cytoscape.run("corestar split", QUICK, "scope=all");
    assertThat(number(summary, "nodes")).isEqualTo(59);
    assertThat(summary.get("warnings").toString()).contains("1 collapsed group");
  }

  @Test
  void parallelEdgesAndScoresOfAnyTypeAreRead() throws IOException {
    Path table =
        CyRest.write(
            folder.resolve("scores.csv"),
            "from,to,whole,wide,text,word",
            "a,b,100,100,100.5,high",
            "b,a,900,90000000000,900.5,low",
            "a,b,,,,",
            "c,d,200,200,200.5,low");
    JsonObject loaded =
        cytoscape.run(
            "network import file",
            "file=" + table,
            "firstRowAsColumnNames=true",
            "startLoadRow=1",
            "columnTypeList=s,t,ea,ea,ea,ea",
            "dataTypeList=s,s,i,l,s,s");
    long network = loaded.getAsJsonArray("networks").get(0).getAsLong();
    for (String column : List.of("whole", "wide", "text")) {
      JsonObject summary = cytoscape.run("corestar cluster", "score=" + column, "threshold=700.5");
      assertThat(number(summary, "edges")).isEqualTo(1);
      assertThat(summary.get("warnings").toString()).contains("2 parallel", "without a score");
      assertThat(summary.get("parameters").toString()).contains("\"threshold\":700.5");
    }
    assertThat(cytoscape.rows(network, "edge"))
        .filteredOn(row -> row.toString().contains("\"keep\""))
        .hasSize(3);
    assertThat(cytoscape.refusal("corestar cluster", "score=word")).contains("\"word\"");
  }

  @Test
  void noResultLandsOnASiblingAndARefusedRunLeavesNothing() {
    long network = sample();
    long sibling =
        cytoscape
            .run("network create", "source=SUID:" + network, "nodeList=all")
            .get("network")
            .getAsLong();
    String target = "network=SUID:" + network;

    assertThat(cytoscape.refusal("corestar split", "network=none")).startsWith("No network is");
    assertThat(cytoscape.refusal("corestar split", target, "method=x")).startsWith("method must");
    assertThat(cytoscape.refusal("corestar split", target, "score=x")).contains("no edge column");
    assertThat(cytoscape.refusal("corestar split", target, "complexes=/no/file")).contains("file");
    assertThat(cytoscape.rows(network, "node").toString()).doesNotContain("CoreStar");

    cytoscape.run("corestar split", target, QUICK);
    assertThat(cytoscape.column(network, "node", "CoreStar::role")).hasSize(61);
    assertThat(cytoscape.rows(sibling, "node").toString()).doesNotContain("CoreStar");
  }

  @Test
  void savedResultsReturnWithTheirFileEvenAfterAVisitWithoutTheApp() throws Exception {
    String first = "file=" + folder.resolve("first.cys");
    String second = "file=" + folder.resolve("second.cys");
    long network = sample();
    Path known = Path.of("test-networks/planted-complexes.gmt").toAbsolutePath();
    cytoscape.run("corestar split", QUICK, "complexes=" + known);
    Map<String, String> names = cytoscape.column(network, "node", "CoreStar::cluster name");
    JsonElement results = cytoscape.data("corestar results");
    JsonElement cluster = cytoscape.data("corestar select", "cluster=3");
    assertThat(cluster.getAsJsonObject().getAsJsonArray("nodes")).hasSize(11);
    cytoscape.data("session save as", first);
    cytoscape.run("corestar remove");
    cytoscape.run("corestar star");
    cytoscape.data("session save as", second);

    if (cytoscape.managesApps()) {
      cytoscape.uninstall();
    }
    cytoscape.data("session open", first);
    long reopened = cytoscape.get("networks").getAsJsonArray().get(0).getAsLong();
    assertThat(cytoscape.column(reopened, "node", "CoreStar::cluster name"))
        .containsEntry("A1", "Complex A")
        .isEqualTo(names);
    cytoscape.data("session save");
    if (cytoscape.managesApps()) {
      cytoscape.install(jar);
    }

    cytoscape.data("session open", second);
    assertThat(cytoscape.refusal("corestar table", "analysis=split")).contains("no split result");
    assertThat(cytoscape.run("corestar select", "centre=A1").getAsJsonArray("nodes")).isNotEmpty();
    cytoscape.data("session open", first);
    assertThat(cytoscape.data("corestar results")).isEqualTo(results);
    assertThat(cytoscape.data("corestar select", "cluster=3")).isEqualTo(cluster);
    cytoscape.run("corestar export", "file=" + folder.resolve("reopened.svg"));
  }

  @Test
  void killingOrStoppingTheSolverLosesNothingAndNoProcessOutlivesTheApp() throws Exception {
    assumeTrue(cytoscape.managesApps(), "this Cytoscape cannot install the test's own jar");
    assumeTrue(
        System.getenv("CYTOSCAPE_PID") != null, "CYTOSCAPE_PID does not say whose solvers to kill");
    SplittableRandom random = new SplittableRandom(1);
    List<String> edges =
        IntStream.range(0, 600)
            .mapToObj(i -> random.nextInt(60) + " pp " + random.nextInt(60))
            .toList();
    long network = cytoscape.load(Files.write(folder.resolve("hard.sif"), edges));

    CompletableFuture<JsonObject> killed =
        CompletableFuture.supplyAsync(() -> cytoscape.run("corestar split", "method=ilp"));
    CyRest.await(() -> !solvers().isEmpty());
    solvers().forEach(ProcessHandle::destroyForcibly);
    assertThat(killed.get().get("warnings").toString()).contains("SCIP");
    assertThat(cytoscape.column(network, "node", "CoreStar::role")).hasSize(60);

    CompletableFuture<JsonObject> stopped =
        CompletableFuture.supplyAsync(() -> cytoscape.run("corestar split", "method=ilp"));
    CyRest.await(() -> !solvers().isEmpty());
    cytoscape.run("corestar stop");
    assertThat(stopped.get().get("warnings").toString()).contains("stopped early");
    assertThat(solvers()).isEmpty();

    CompletableFuture<String> ended =
        CompletableFuture.supplyAsync(() -> cytoscape.refusal("corestar split", "method=ilp"));
    CyRest.await(() -> !solvers().isEmpty());
    cytoscape.uninstall();
    ended.get();
    assertThat(solvers()).isEmpty();
    cytoscape.install(jar);
  }

  @Test
  void swaggerDocumentsTheArguments() {
    assertThat(cytoscape.get("commands/swagger.json").toString())
        .contains(
            "/v1/commands/corestar/monopolar",
            "Seconds for the whole analysis",
            "/home/me/figure.pdf");
  }

  private static long sample() {
    return cytoscape.run("corestar sample").get("network").getAsLong();
  }

  private static List<Object> state(long network) {
    return List.of(
        cytoscape.column(network, "node", "CoreStar::cluster"),
        cytoscape.style(network),
        cytoscape.looks(network, "nodes", "NODE_X_LOCATION"),
        cytoscape.looks(network, "nodes", "NODE_FILL_COLOR"));
  }

  /** Only those of the Cytoscape under test. */
  private static List<ProcessHandle> solvers() {
    return ProcessHandle.of(Long.parseLong(System.getenv("CYTOSCAPE_PID")))
        .orElseThrow()
        .children()
        .filter(process -> process.info().commandLine().orElse("").contains("ChildMain"))
        .toList();
  }

  private static int number(JsonObject summary, String key) {
    return summary.get(key).getAsInt();
  }
}
