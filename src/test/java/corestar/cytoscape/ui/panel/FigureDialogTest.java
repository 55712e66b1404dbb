package corestar.cytoscape.ui.panel;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.cytoscape.FakeStyles;
import corestar.cytoscape.ui.Screen;
import corestar.figure.FigureFormat;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.swing.JComboBox;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.cytoscape.view.vizmap.mappings.ContinuousMapping;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FigureDialogTest extends PanelOnScreen {
  @BeforeEach
  void openTheDialog() throws Exception {
    click("Find Complexes");
    click("Figure of Top 2");
  }

  @Test
  void theThirdClickSavesAPdfAndAddsNoUndoStep() throws Exception {
    int steps = cytoscape.edits().size();

    accept();

    assertThat(Files.readAllBytes(folder.resolve("complexes-1-2.pdf")))
        .startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
    assertThat(cytoscape.edits()).hasSize(steps);
  }

  @Test
  void thePreviewFollowsTheWidthAndAWrongOneKeepsTheDialogOpen() throws Exception {
    dialogs.front().pick("Width (mm):", "Two columns");
    finishTasks();
    assertThat(dialogs.front().text()).contains("174 × ");

    dialogs.front().pick("Width (mm):", "5");

    assertThat(dialogs.accept()).startsWith("Width takes");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aComplexThatIsNotThereIsRefusedBeforeTheDialogCloses() throws Exception {
    dialogs.front().pick("Complexes:", "7");
    finishTasks();

    assertThat(dialogs.accept()).contains("7");
  }

  @Test
  void choicesShapeTheFileAndAreThereTheNextTime() throws Exception {
    dialogs.front().pick("Colour of nodes:", "log2FC");
    dialogs.front().click("Footer");
    saveAs(FigureFormat.SVG);
    assertThat(folder.resolve("complexes-1-2.svg"))
        .content()
        .contains("GENEa5", "GENEb4", "log2FC");

    chooseCard(1);
    click("Figure of 1 Chosen");

    assertThat(dialogs.front().button("Footer").isSelected()).isFalse();
    accept();
    assertThat(folder.resolve("complexes-2.svg"))
        .content()
        .contains("log2FC")
        .doesNotContain("GENEa5");
  }

  @Test
  void severalColumnsSplitTheNodes() throws Exception {
    dialogs.cancel();
    network.withNodeColumn("late, treated", Double.class, Map.of("a1", 1.0, "a2", -1.0));
    click("Figure of Top 2");

    dialogs.front().pick("Colour of nodes:", "Several columns...");
    finishTasks();
    dialogs.front().click("log2FC");
    dialogs.front().click("late, treated");
    dialogs.accept();
    saveAs(FigureFormat.SVG);

    assertThat(folder.resolve("complexes-1-2.svg")).content().contains("log2FC", "late, treated");
  }

  @Test
  void theFormatFollowsATypedEndingAndAWrongFolderKeepsTheDialogOpen() throws Exception {
    dialogs.front().pick("Save as", "nowhere/mine.png");
    assertThat(dialogs.accept()).startsWith("There is no folder");
    assertThat(dialogs.front().named("Format", JComboBox.class).getSelectedItem())
        .isEqualTo(FigureFormat.PNG);

    dialogs.front().pick("Save as", "mine.png");
    saveAs(FigureFormat.SVG);

    assertThat(folder.resolve("mine.svg")).exists();
  }

  @Test
  void aFileIsReplacedOnlyAfterAQuestion() throws Exception {
    Path file = Files.writeString(folder.resolve("complexes-1-2.pdf"), "mine");

    dialogs.accept();
    assertThat(dialogs.titles()).containsExactly("Replace the File?", "Figure");
    dialogs.cancel();
    finishTasks();

    assertThat(dialogs.titles()).containsExactly("Figure");
    assertThat(file).hasContent("mine");
  }

  @Test
  void aHeatMapStartsWithAllComplexesWhicheverAreChosen() throws Exception {
    dialogs.cancel();
    run("changes", Map.of("valueColumns", "log2FC"));
    finishTasks();
    chooseCard(1);
    click("Figure of 1 Chosen");

    JComboBox<?> figures = dialogs.front().after("Figure:", JComboBox.class);
    Screen.act(() -> figures.setSelectedIndex(2));
    saveAs(FigureFormat.SVG);

    assertThat(folder.resolve("changes.svg")).content().contains("GENEa", "GENEb");
  }

  @Test
  void theMapButtonStartsWithTheMap() throws Exception {
    dialogs.cancel();

    click("Map");
    saveAs(FigureFormat.SVG);

    assertThat(folder.resolve("map.svg")).content().doesNotContain("log2FC").contains("<svg");
  }

  @Test
  void theUsersOwnColoursAreTheDefaultOnceThereAreAny() throws Exception {
    assertThat(colour()).isEqualTo("result");
    dialogs.cancel();
    cytoscape
        .styles()
        .wear(
            network.view().view(),
            "mine",
            FakeStyles.mapping(
                ContinuousMapping.class, "log2FC", BasicVisualLexicon.NODE_FILL_COLOR));

    screen.click("Figure of Top 2");

    assertThat(colour()).isEqualTo("style");
  }

  private Object colour() {
    return dialogs.front().after("Colour of nodes:", JComboBox.class).getSelectedItem();
  }
}
