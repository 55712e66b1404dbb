package corestar.cytoscape.ui.panel;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.analysis.Analysis;
import corestar.analysis.report.HubMeasure;
import corestar.cytoscape.FakeStyles;
import corestar.cytoscape.ui.AppOnScreen;
import corestar.cytoscape.ui.Screen;
import corestar.cytoscape.ui.action.Appearance;
import corestar.result.methods.MethodsParagraph;
import java.util.Map;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.ListModel;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.cytoscape.view.vizmap.mappings.ContinuousMapping;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ResultsPanelTest extends AppOnScreen {
  private final ResultsPanel panel = Screen.onSwing(() -> new ResultsPanel(actions));
  private final Screen screen = new Screen(panel);

  @BeforeEach
  void showThePanel() throws Exception {
    commands.addListener(changed -> panel.refresh());
    refresh();
  }

  @Test
  void theEmptyPanelHasTwoButtonsThatNeedANetwork() throws Exception {
    assertThat(screen.buttons()).containsExactly("Find Complexes", "Find Hubs");
    assertThat(screen.button("Find Hubs").isEnabled()).isTrue();

    cytoscape.destroyNetwork(network.network());
    refresh();

    assertThat(screen.button("Find Hubs").isEnabled()).isFalse();
  }

  @Test
  void theTopComplexesBecomeAFigureInGeneNamesAndTheChosenColours() throws Exception {
    click("Find Complexes");
    screen.pick("Colours", "log2FC");
    click("Figure of Top 2...");

    assertThat(folder.resolve("complexes-1-2.svg"))
        .content()
        .contains("GENEa5", "GENEb4", "log2FC");
  }

  @Test
  void theUsersOwnColoursAreTheDefaultOnceThereAreAny() {
    assertThat(actions.usualColour(network.network())).isEqualTo(Appearance.BY_RESULT);

    cytoscape
        .styles()
        .wear(
            network.view().view(),
            "mine",
            FakeStyles.mapping(
                ContinuousMapping.class, "log2FC", BasicVisualLexicon.NODE_FILL_COLOR));

    assertThat(actions.usualColour(network.network())).isEqualTo(Appearance.BY_STYLE);
  }

  @Test
  void theTopHubsAloneAreSelectedAndDrawn() throws Exception {
    click("Find Hubs");
    screen.pick("Top", 2);
    screen.pick("by", HubMeasure.BETWEENNESS);
    click("Select");
    click("Figure of Top 2...");

    assertThat(network.selection()).containsExactlyInAnyOrder("a1", "b1", "a1-b1");
    assertThat(folder.resolve("top-2-hubs-by-betweenness.svg"))
        .content()
        .contains("GENEa1", "GENEb1")
        .doesNotContain("GENEa2");
  }

  @Test
  void oneClickBringsTheMethodsParagraphInLineWithAnotherMeasure() throws Exception {
    click("Find Hubs");
    assertThat(screen.buttons()).doesNotContain("Update");
    screen.pick("Top", 3);
    screen.pick("by", HubMeasure.MCC);

    click("Update");

    assertThat(MethodsParagraph.of(panel.shown().orElseThrow().result())).contains("top 3 by MCC");
    assertThat(screen.buttons()).contains("Figure of Top 3...").doesNotContain("Update");
  }

  @Test
  void aCardSelectsItsComplexAndMakesItsSubnetwork() throws Exception {
    click("Find Complexes");
    chooseCard(1);
    assertThat(network.selection()).containsExactlyInAnyOrder("b1", "b2", "b3", "b4");

    click("Subnetwork");

    assertThat(cytoscape.getNetworkSet())
        .map(CyNetwork::getNodeCount)
        .containsExactlyInAnyOrder(9, 4);
  }

  @Test
  void aResultNetworkOfOneComplexHasItsCardAlone() throws Exception {
    click("Find Complexes");

    extract(Map.of("cluster", "2"));

    ListModel<?> cards = screen.first(JList.class).getModel();
    assertThat(cards.getSize()).isEqualTo(1);
    assertThat(cards.getElementAt(0).toString())
        .contains("Complex 2", "GENEb4")
        .doesNotContain("rank");
  }

  @Test
  void aResultNetworkOfSomeHubsKeepsTheirRanksInTheWhole() throws Exception {
    click("Find Hubs");
    extract(Map.of("table", "nodes", "rows", "1,9"));

    screen.pick("by", HubMeasure.DEGREE);

    assertThat(screen.column("#")).hasSize(2).last().isEqualTo("7");
  }

  @Test
  void theButtonsFollowTheTabInFront() throws Exception {
    click("Find Complexes");
    chooseCard(0);
    JTabbedPane tabs = screen.first(JTabbedPane.class);

    Screen.act(() -> tabs.setSelectedIndex(tabs.indexOfTab("Nodes")));
    assertThat(screen.buttons()).contains("Figure of All...");
    Screen.act(() -> tabs.setSelectedIndex(0));
    assertThat(screen.buttons()).contains("Figure of 1 Chosen...");
  }

  @Test
  void anotherLabelColumnShowsAtOnceOnTheSamePageAndIsDroppedWithItsColumn() throws Exception {
    network.withNodeColumn("protein", String.class, Map.of("a1", "p53"));
    click("Find Hubs");

    screen.pick("Top", 1);
    screen.pick("by", HubMeasure.DEGREE);
    assertThat(screen.column("Hub")).containsExactly("GENEa1");

    screen.pick("Labels", "protein");
    finishTasks();
    assertThat(screen.column("Hub")).containsExactly("p53");

    network.network().getDefaultNodeTable().deleteColumn("protein");
    refresh();
    assertThat(screen.column("Hub")).contains("GENEa1");
  }

  @Test
  void anEditedNetworkGetsANoticeThatKeepsTheChoiceAndGoesWithRunAgain() throws Exception {
    click("Find Complexes");
    chooseCard(0);
    assertThat(screen.buttons()).doesNotContain("Run Again");

    network.delete("a1-b1");
    refresh();
    assertThat(screen.text()).contains("has changed");
    assertThat(screen.buttons()).contains("Figure of 1 Chosen...");

    click("Run Again");
    assertThat(screen.text()).doesNotContain("has changed");
  }

  @Test
  void aPickedResultStaysUntilThereIsANewOne() throws Exception {
    click("Find Complexes");
    click("Find Hubs");
    screen.pick("Result", "Complexes");
    refresh();
    assertThat(shown()).isEqualTo(Analysis.FIND);

    click("Find Hubs");
    assertThat(shown()).isEqualTo(Analysis.HUBS);
  }

  private void extract(Map<String, String> part) throws Exception {
    actions.run("extract", panel.shown().orElseThrow(), part);
    finishTasks();
    refresh();
  }

  private Analysis shown() {
    return panel.shown().orElseThrow().analysis();
  }

  private void chooseCard(int index) throws Exception {
    JList<?> cards = screen.first(JList.class);
    Screen.act(() -> cards.setSelectedIndex(index));
    finishTasks();
  }

  private void click(String button) throws Exception {
    screen.click(button);
    finishTasks();
  }

  private void refresh() throws Exception {
    panel.refresh();
    finishTasks();
  }
}
