package corestar.cytoscape.ui.card;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.cytoscape.ui.Screen;
import corestar.cytoscape.ui.panel.PanelOnScreen;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.swing.JPopupMenu;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CorrectingTest extends PanelOnScreen {
  @BeforeEach
  void findComplexes() throws Exception {
    click("Find Complexes");
  }

  @Test
  void aRenamedComplexKeepsItsQValueAndStaysChosen() throws Exception {
    chooseCard(1);
    Screen.click(menuOf(1), "Rename...");
    dialogs.front().pick("Name", "<html>kinases");
    accept();

    assertThat(cards().get(1))
        .startsWith("2. <html>kinases")
        .contains("· q ")
        .doesNotContain("corrected");
    assertThat(screen.buttons()).contains("Figure of 1 Chosen");
  }

  @Test
  void membersAreUntickedAndTypedInOneStepThatUndoTakesBack() throws Exception {
    List<String> before = cards();
    Screen.click(menuOf(0), "Add or Remove Members...");
    dialogs.front().click("GENEa5  (core)");
    dialogs.front().pick("Add", "nobody");
    assertThat(dialogs.accept()).contains("nobody");
    dialogs.front().pick("Add", "geneb1");
    accept();
    assertThat(cards().get(0)).contains("corrected", "GENEb1").doesNotContain("GENEa5", "· q ");

    Screen.act(cytoscape.edits().get(cytoscape.edits().size() - 1)::undo);
    finishTasks();

    assertThat(cards()).isEqualTo(before);
  }

  @Test
  void chosenCardsAreMergedAndResetFromTheMenu() throws Exception {
    Screen.click(menuOf(0, 1), "Merge These 2");
    finishTasks();
    assertThat(cards()).singleElement().asString().contains("9 proteins");

    Screen.click(moreMenu(), "Reset 1 Correction");
    finishTasks();

    assertThat(cards()).hasSize(2);
  }

  @Test
  void aHiddenComplexCanBeShownAgain() throws Exception {
    Screen.click(menuOf(0), "Hide");
    finishTasks();
    assertThat(cards()).singleElement().asString().startsWith("Complex 2");

    Screen.click(moreMenu(), "Show Complex 1 Again");
    finishTasks();

    assertThat(cards()).hasSize(2);
  }

  @Test
  void runningAgainAsksBeforeItDiscardsCorrections() throws Exception {
    run("edit", Map.of("cluster", "1", "name", "mine"));
    finishTasks();

    click("Find Complexes");
    assertThat(dialogs.front().text()).contains("1 correction");
    dialogs.cancel();
    finishTasks();
    assertThat(cards().get(0)).startsWith("1. mine");

    click("Find Complexes");
    accept();

    assertThat(cards().get(0)).startsWith("Complex 1");
  }

  @Test
  void theClustersOfAnEditingModelCanOnlyBeRenamedOrHidden() throws Exception {
    run("cluster", Map.of("style", "false", "layout", "false"));

    assertThat(Screen.enabledIn(menuOf(0))).containsExactly("Rename...", "Hide");
  }

  private JPopupMenu menuOf(int... indices) {
    List<Card> all = Card.allOf(latest().result());
    List<Card> chosen = IntStream.of(indices).mapToObj(all::get).toList();
    return Screen.onSwing(
        () -> new CardMenu(latest(), actions).of(chosen, OptionalInt.empty(), node -> {}));
  }
}
