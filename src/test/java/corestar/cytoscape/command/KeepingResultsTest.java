package corestar.cytoscape.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_FILL_COLOR;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_X_LOCATION;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import corestar.cytoscape.FakeNetwork;
import corestar.figure.canvas.Palette;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyTable;
import org.cytoscape.model.events.NetworkAboutToBeDestroyedEvent;
import org.cytoscape.model.events.NetworkAboutToBeDestroyedListener;
import org.cytoscape.work.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class KeepingResultsTest extends CommandTest {
  private final FakeNetwork yeast = cytoscape.load("yeast").with(TWO_COMPLEXES);

  @Test
  void aCommandReturnsOnlyWhenColumnsViewStyleAndLayoutAreDone() throws Exception {
    cytoscape.setCurrentNetwork(yeast.network());
    assertThat(number(run("cluster", ""), "cost")).isEqualTo(2);
    assertThat(yeast.edgeValues("CoreStar::edit")).endsWith("keep", "delete");
    assertThat(yeast.looks(NODE_FILL_COLOR)).containsEntry("b1", Palette.cluster(2));
    assertThat(Set.copyOf(yeast.looks(NODE_X_LOCATION).values())).hasSizeGreaterThan(2);
    assertThat(cytoscape.getCurrentNetworkView()).isEqualTo(yeast.view().view());
  }

  @Test
  void aLargeNetworkWithoutAViewIsAnalysedAndGetsOneOnlyWhenAsked() throws Exception {
    CyNode first = yeast.node("a1");
    for (int i = 0; i < 100_000; i++) {
      yeast.network().addEdge(first, first, false);
    }
    assertThat(texts(run("cluster", ""), "warnings")).anyMatch(text -> text.contains("no view"));
    assertThat(yeast.nodeValues("CoreStar::cluster")).hasSize(8);
    verify(views, never()).viewOf(any());

    run("show", "");
    assertThat(styleOf(yeast)).isEqualTo("CoreStar complexes");
  }

  @Test
  void undoAndRedoEachTakeAWholeRunInOneStep() throws Exception {

    List<Object> untouched = yeast.contents();
    run("cluster", "");
    List<Object> first = yeast.contents();
    run("monopolar", "style=false layout=false");
    List<Object> second = yeast.contents();
    assertThat(second).isNotEqualTo(first);
    assertThat(cytoscape.edits()).hasSize(2);

    cytoscape.edits().get(1).undo();
    assertThat(yeast.contents()).isEqualTo(first);
    cytoscape.edits().get(0).undo();
    assertThat(yeast.contents()).isEqualTo(untouched);
    assertThat(styleOf(yeast)).isEqualTo("default");
    cytoscape.edits().get(0).redo();
    cytoscape.edits().get(1).redo();
    assertThat(yeast.contents()).isEqualTo(second);
    assertThat(styleOf(yeast)).isEqualTo("CoreStar complexes");
  }

  @Test
  void redoBringsNoRowBackForANodeThatHasBeenDeleted() throws Exception {
    yeast.with("lone");
    run("cluster", "");
    cytoscape.edits().get(0).undo();
    yeast.delete("lone");
    cytoscape.edits().get(0).redo();
    assertThat(yeast.network().getDefaultNodeTable().getAllRows()).hasSize(8);
  }

  @Test
  void aRunThatFailsLeavesTheEarlierResultAndTheNextRunWorks() throws Exception {
    run("cluster", "");
    List<Object> before = yeast.contents();
    doThrow(new OutOfMemoryError()).doCallRealMethod().when(views).layOut(any(), any());

    assertRefused("monopolar", "", "ran out of memory");

    assertThat(yeast.contents()).isEqualTo(before);
    assertThat(cytoscape.edits()).hasSize(1);
    assertThat(run("monopolar", "").get("analysis").getAsString()).isEqualTo("monopolar");
  }

  @Test
  void aColumnOfTheUsersIsNeverTakenOver() throws Exception {
    yeast.withEdgeColumn("corestar::EDIT", String.class, "mine");
    List<Object> before = yeast.contents();
    assertRefused("cluster", "", "CoreStar::edit", "another namespace");
    assertThat(yeast.contents()).isEqualTo(before);

    run("cluster", "namespace=Second");
    assertThat(yeast.edgeValues("CoreStar::edit")).startsWith("mine");
    assertThat(yeast.edgeValues("Second::edit")).startsWith("keep");
  }

  @Test
  void noResultLandsOnAnotherNetwork() throws Exception {
    FakeNetwork sibling = cytoscape.load("sibling").with(TWO_COMPLEXES);
    cytoscape.setCurrentNetwork(sibling.network());
    List<Object> before = sibling.contents();

    run("split", "network=yeast");

    assertThat(sibling.contents()).isEqualTo(before);
    CyTable nodes = yeast.network().getDefaultNodeTable();
    assertThat(nodes.getColumn("CoreStar::role").getVirtualColumnInfo().isVirtual()).isFalse();
  }

  @Test
  void aNamespaceHoldsOneResultOfEachKindAndRemovingLeavesNoTrace() throws Exception {
    List<Object> untouched = yeast.contents();
    run("cluster", "");
    run("split", "");
    run("star", "");
    run("cluster", "namespace=Other");
    assertThat(analysesOf(yeast)).containsExactly("cluster", "star", "split");

    run("remove", "analysis=star");
    run("remove", "namespace=CoreStar");
    assertThat(analysesOf(yeast)).containsExactly("cluster");
    run("remove", "");
    assertThat(yeast.contents()).isEqualTo(untouched);
  }

  @Test
  void resultsReturnAfterReopeningAndASecondFileShowsOnlyItsOwn() throws Exception {
    JsonObject summary = run("cluster", "");
    JsonElement edits = run("table", Map.of("table", "edits"));
    run("star", "");
    List<String> star = texts(run("select", "centre=a1"), "nodes");

    FakeNetwork reopened = cytoscape.reopen(yeast);
    commands = startApp();

    assertThat(run("results", Map.of("analysis", "cluster")).getAsJsonArray())
        .containsExactly(summary);
    assertThat(run("table", Map.of("analysis", "cluster", "table", "edits"))).isEqualTo(edits);
    assertThat(texts(run("select", "centre=a1"), "nodes")).isEqualTo(star);

    cytoscape.destroyNetwork(reopened.network());
    assertThat(analysesOf(cytoscape.load("yeast").with("a1-a2"))).isEmpty();
  }

  @Test
  void aResultInALaterFormatIsNamedAsSuchAndANewRunReplacesIt() throws Exception {
    run("cluster", "");
    CyNetwork network = yeast.network();
    network
        .getTable(CyNetwork.class, CyNetwork.HIDDEN_ATTRS)
        .getRow(network.getSUID())
        .set("CoreStar report::editing in CoreStar", "99:later");
    assertRefused("methods", "", "saved by a newer CoreStar");
    run("split", "");
    assertThat(analysesOf(yeast)).containsExactly("split");
  }

  @Test
  void stoppingKeepsTheBestResultSoFarOnlyIfTheUserWantsIt() throws Exception {
    for (boolean keep : List.of(false, true)) {
      Caller user =
          new Caller() {
            @Override
            public boolean keepsUnfinished(String status) {
              return keep;
            }
          };
      Task task = commands.named("split").task(Map.of("method", "exact"), user);
      cytoscape.onMessage(message -> task.cancel());
      task.run(cytoscape.monitor());
      assertThat(analysesOf(yeast)).hasSize(keep ? 1 : 0);
    }
    assertThat(commands.resultsOf(yeast.network()).get(0).result().warnings())
        .anyMatch(warning -> warning.contains("stopped early"));
  }

  @Test
  void aRunWritesNothingOnceTheAppOrItsNetworkIsClosed() {
    List<Object> untouched = yeast.contents();
    cytoscape.onMessage(message -> commands.close());
    assertThatThrownBy(() -> run("cluster", "")).hasMessageContaining("shut down");

    commands = startApp();
    cytoscape.onMessage(message -> cytoscape.destroyNetwork(yeast.network()));
    assertRefused("cluster", "", "has been closed");
    assertThat(yeast.contents()).isEqualTo(untouched);
  }

  @Test
  @Timeout(30)
  void aRunWithoutATimeLimitEndsWhenItsNetworkIsClosed() {
    FakeNetwork hard = cytoscape.load("hard");
    SplittableRandom random = new SplittableRandom(1);
    IntStream.range(0, 1500).forEach(i -> hard.with(random.nextInt(90) + "-" + random.nextInt(90)));
    cytoscape.onMessage(
        message ->
            fire(
                NetworkAboutToBeDestroyedListener.class,
                NetworkAboutToBeDestroyedListener::handleEvent,
                NetworkAboutToBeDestroyedEvent.class,
                hard,
                List.of()));

    assertRefused("split", "network=hard method=exact", "has been closed");
  }

  @Test
  void withoutScipTheHeuristicResultComesWithAWarning() throws Exception {
    cytoscape.load("ring").with("a-b b-c c-d d-e e-f f-g g-a");
    JsonObject summary = run("split", "method=ilp network=ring");
    assertThat(number(summary, "cost")).isEqualTo(2);
    assertThat(texts(summary, "warnings")).anyMatch(warning -> warning.contains("SCIP"));
  }

  private List<String> analysesOf(FakeNetwork network) {
    return commands.resultsOf(network.network()).stream()
        .map(result -> result.analysis().key())
        .toList();
  }
}
