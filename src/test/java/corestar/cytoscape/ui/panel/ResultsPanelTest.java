package corestar.cytoscape.ui.panel;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.analysis.Analysis;
import corestar.analysis.report.HubMeasure;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.Screen;
import corestar.cytoscape.ui.action.Actions;
import corestar.figure.FigureFormat;
import corestar.result.methods.MethodsParagraph;
import java.awt.Component;
import java.awt.Container;
import java.awt.event.ActionListener;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import org.cytoscape.model.CyNetwork;
import org.junit.jupiter.api.Test;

class ResultsPanelTest extends PanelOnScreen {
  @Test
  void theEmptyPanelHasButtonsThatNeedANetwork() throws Exception {
    assertThat(screen.buttons()).startsWith("Find Complexes").endsWith("Find Hubs");
    assertThat(screen.button("Find Hubs").isEnabled()).isTrue();

    cytoscape.destroyNetwork(network.network());
    refresh();

    assertThat(screen.button("Find Hubs").isEnabled()).isFalse();
  }

  @Test
  void theTopHubsAloneAreSelectedAndDrawn() throws Exception {
    click("Find Hubs");
    screen.pick("Top", 2);
    screen.pick("by", HubMeasure.BETWEENNESS);
    click("Select");
    click("Figure of Top 2");
    saveAs(FigureFormat.SVG);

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

    assertThat(MethodsParagraph.of(latest().result())).contains("top 3 by MCC");
    assertThat(screen.buttons()).contains("Figure of Top 3").doesNotContain("Update");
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

    refresh();
    click("Back to STRING network");
    refresh();

    assertThat(cards()).hasSize(2);
  }

  @Test
  void aResultNetworkOfOneComplexHasItsCardAlone() throws Exception {
    click("Find Complexes");

    extract(Map.of("cluster", "2"));

    assertThat(cards())
        .singleElement()
        .asString()
        .contains("Complex 2", "GENEb4")
        .doesNotContain("rank");

    screen.search("GENEb4");
    finishTasks();
    assertThat(screen.text()).doesNotContain("GENEb4 is");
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

    Screen.act(() -> tabs.setSelectedIndex(tabs.indexOfTab("Tables")));
    assertThat(screen.buttons()).contains("Figure of All");
    Screen.act(() -> tabs.setSelectedIndex(0));
    assertThat(screen.buttons()).contains("Figure of 1 Chosen");
  }

  @Test
  void anotherLabelColumnShowsAtOnceOnTheSamePageAndIsDroppedWithItsColumn() throws Exception {
    network.withNodeColumn("protein", String.class, Map.of("a1", "p53"));
    click("Find Hubs");

    screen.pick("Top", 1);
    screen.pick("by", HubMeasure.DEGREE);
    assertThat(screen.column("Hub")).containsExactly("GENEa1");

    Screen.click(moreMenu(), "Label Proteins By...");
    dialogs.front().pick("Labels:", "protein");
    dialogs.accept();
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
    assertThat(screen.buttons()).contains("Figure of 1 Chosen");

    click("Run Again");
    assertThat(screen.text()).doesNotContain("has changed");
  }

  @Test
  void aPickedResultStaysUntilThereIsANewOne() throws Exception {
    click("Find Complexes");
    click("Find Hubs");
    JComboBox<?> chooser = screen.named("Result", JComboBox.class);
    Screen.act(() -> chooser.setSelectedItem("Complexes"));
    refresh();
    assertThat(shown()).isEqualTo(Analysis.FIND);

    click("Find Hubs");
    assertThat(shown()).isEqualTo(Analysis.HUBS);
  }

  @Test
  void fourCardsFitBesideTheNodeTableOfALaptopAlsoUnderANotice() throws Exception {
    click("Find Complexes");
    network.delete("a1-b1");
    refresh();

    screen.paint(360, 550);
    screen.paint(360, 550);

    JList<?> list = screen.first(JList.class);
    assertThat(list.getParent().getHeight())
        .isGreaterThanOrEqualTo(4 * list.getCellBounds(0, 0).height);
  }

  @Test
  void theResultsOfAClosedNetworkAreLetGo() throws Exception {
    click("Find Complexes");
    click("Find Hubs");

    cytoscape.destroyNetwork(network.network());
    refresh();

    assertThat(heldBy(panel, Collections.newSetFromMap(new IdentityHashMap<>())))
        .noneMatch(
            held ->
                held instanceof CyNetwork || held instanceof Stored || held instanceof ResultPage);
  }

  /** What the panel's own classes refer to, and their components, short of the commands. */
  private static Set<Object> heldBy(Object holder, Set<Object> seen) throws IllegalAccessException {
    if (holder == null || holder instanceof Actions || !seen.add(holder)) {
      return seen;
    }
    if (holder instanceof JComboBox<?> box) {
      for (ActionListener listener : box.getActionListeners()) {
        heldBy(listener, seen);
      }
    } else if (holder instanceof Container parent) {
      for (Component child : parent.getComponents()) {
        heldBy(child, seen);
      }
    }
    if (holder.getClass().getName().startsWith("corestar.cytoscape.ui.")) {
      for (java.lang.reflect.Field field : holder.getClass().getDeclaredFields()) {
        field.setAccessible(true);
        heldBy(field.get(holder), seen);
      }
    }
    return seen;
  }

  private void extract(Map<String, String> part) throws Exception {
    actions.run("extract", panel.shown().orElseThrow(), part);
    finishTasks();
    refresh();
  }

  private Analysis shown() {
    return panel.shown().orElseThrow().analysis();
  }
}
