package corestar.cytoscape.ui.card;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.cytoscape.ui.HeardChoices;
import corestar.cytoscape.ui.Screen;
import corestar.cytoscape.ui.action.ResultPart;
import corestar.cytoscape.ui.panel.PanelOnScreen;
import java.util.List;
import java.util.Map;
import org.cytoscape.model.CyNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CardTabTest extends PanelOnScreen {
  @BeforeEach
  void findComplexes() throws Exception {
    click("Find Complexes");
  }

  @Test
  void aSearchFindsGeneNamesIdentifiersAndTheNamesOfComplexes() throws Exception {
    run("edit", Map.of("cluster", "2", "name", "ribosome"));
    finishTasks();

    assertThat(found("genea")).containsExactly("Complex 1");
    assertThat(found("RIBO")).containsExactly("2");
    assertThat(found("a3, b3")).containsExactly("Complex 1", "2");
    assertThat(found("zzz")).isEmpty();
    assertThat(screen.text()).contains("No protein", "0 of 2 complexes");
  }

  @Test
  void aSoughtGeneIsExplainedBesideItsComplexAndTheNextBest() throws Exception {
    assertThat(found("geneb1")).containsExactly("Complex 2", "Complex 1");

    assertThat(screen.text())
        .contains("GENEb1 is in the core of complex 2", "GENEb2 (0.9)", "complex 1");
  }

  @Test
  void aProteinInNoComplexGetsAnAnswerAndTheCardThatItMisses() throws Exception {
    found("genea5");

    run("edit", Map.of("cluster", "1", "remove", "a5"));
    finishTasks();

    assertThat(screen.text()).contains("GENEa5 is in no complex");
    assertThat(cards()).singleElement().asString().startsWith("Complex 1");
  }

  @Test
  void oneSelectedNodeIsExplainedUntilOthersAreSelected() throws Exception {
    List<CyNode> nodes = List.copyOf(latest().nodes().values());

    panel.followSelection(network.network(), nodes.subList(2, 3));
    finishTasks();
    assertThat(screen.text()).contains("GENEa3 is in the core of complex 1");
    assertThat(cards()).hasSize(2);

    panel.followSelection(network.network(), nodes);
    finishTasks();
    assertThat(screen.text()).doesNotContain("GENEa3");
  }

  @Test
  void theContextMenuTurnsFromHubsToTheComplexes() throws Exception {
    CyNode node = latest().nodes().get(2);
    click("Find Hubs");

    panel.explain(network.network(), node);
    finishTasks();
    finishTasks();

    assertThat(screen.text()).contains("GENEa3 is in the core of complex 1");
  }

  @Test
  void aFilterLeavesTheFirstCardsOnOfferUntilThereAreNone() {
    HeardChoices heard = new HeardChoices();
    CardTab tab = Screen.onSwing(() -> new CardTab(new CardContent(latest()), actions, heard));

    Screen.click(Screen.onSwing(tab::sortMenu), "Only 5 Members or More");
    assertThat(heard.offered.arguments()).containsEntry("cluster", "1");

    Screen.click(Screen.onSwing(tab::sortMenu), "Only 10 Members or More");
    assertThat(heard.offered).isEqualTo(ResultPart.NOTHING);
  }

  @Test
  void tickedColumnsPutTheirChangesOnTheCards() throws Exception {
    Screen.click(moreMenu(), "Compare With Fold Changes...");
    dialogs.front().click("log2FC");
    accept();

    assertThat(cards().get(0)).contains("log2FC 0.5 (mean of 5; 3 up, 2 down");
  }

  @Test
  void severalNetworksShowWhoIsLostAndWhoWasNotMeasured() throws Exception {
    cytoscape.load("treated").with("a1-a2 a1-a3 a1-a4 a2-a3 a2-a4 a3-a4 a5-x1 b1-x1");
    cytoscape.setCurrentNetwork(network.network());
    click("Options...");
    dialogs.front().click("treated");
    accept();

    assertThat(cards())
        .anySatisfy(
            card ->
                assertThat(card).contains("treated: density 60% among 5 measured", "lost: GENEa5"));
    assertThat(cards())
        .anySatisfy(
            card ->
                assertThat(card)
                    .contains("GENEb4", "treated: not measured")
                    .doesNotContain("lost"));
    assertThat(CardOrder.allFor(latest().result()))
        .map(CardOrder::title)
        .contains("Most Different Between Networks");
  }

  /** The cards, each up to its first full stop. */
  private List<String> found(String typed) throws Exception {
    screen.search(typed);
    finishTasks();
    return cards().stream().map(card -> card.substring(0, card.indexOf('.'))).toList();
  }
}
