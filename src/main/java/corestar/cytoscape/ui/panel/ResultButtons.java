package corestar.cytoscape.ui.panel;

import corestar.analysis.Analysis;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.action.ResultPart;
import corestar.cytoscape.ui.dialog.FigureDialog;
import corestar.cytoscape.ui.dialog.LabelDialog;
import corestar.cytoscape.ui.dialog.ValuesDialog;
import corestar.cytoscape.ui.widget.Menus;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.numbers.Numbers;
import corestar.result.Correction;
import corestar.result.methods.MethodsParagraph;
import corestar.result.revise.Corrections;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;

/** What can be done with a result. The first button says which part of it is meant. */
final class ResultButtons extends JPanel {
  private final Supplier<Stored> current;
  private final Analysis analysis;
  private final Actions actions;
  private final JButton figure;
  private final JButton subnetwork;
  private ResultPart choice = ResultPart.WHOLE;

  ResultButtons(Supplier<Stored> current, Analysis analysis, Actions actions) {
    super(new BorderLayout());
    this.current = current;
    this.analysis = analysis;
    this.actions = actions;
    figure =
        Widgets.button(
            "", "Previews it, and saves it as PDF, SVG, PNG or TIFF.", this::exportFigure);
    subnetwork =
        Widgets.button(
            "Subnetwork",
            "Makes a plain subnetwork with your style and only observed edges; one for each complex.",
            () -> actions.extract(current.get(), choice, "subnetwork"));
    JButton map =
        Widgets.button(
            "Map",
            "One bubble for each complex, linked to those that it is related to.",
            () -> FigureDialog.openMap(current.get(), choice, actions));
    map.setVisible(analysis.findsClusters());
    JButton more =
        Menus.button("More", "Tables, the methods paragraph, labels and the view.", this::menu);
    add(
        Widgets.row(
            Stream.of(figure, map, subnetwork, more)
                .map(Widgets::small)
                .toArray(JComponent[]::new)));
  }

  void actOn(ResultPart part) {
    choice = part;
    figure.setText("Figure of " + part.words());
    figure.setEnabled(analysis.isDrawn() && !part.equals(ResultPart.NOTHING));
    subnetwork.setEnabled(part.isPart());
  }

  void exportFigure() {
    FigureDialog.open(current.get(), choice, actions);
  }

  JPopupMenu menu() {
    Stored result = current.get();
    JPopupMenu menu = new JPopupMenu();
    menu.add(
        Menus.item(
            "Copy Methods Paragraph", () -> Actions.copy(MethodsParagraph.of(result.result()))));
    menu.add(Menus.item("Export Tables...", () -> actions.exportTables(result)));
    menu.add(Menus.item("Label Proteins By...", () -> LabelDialog.open(result, actions)));
    if (analysis.findsClusters() && !result.isPart()) {
      menu.add(
          Menus.item("Compare With Fold Changes...", () -> ValuesDialog.open(result, actions)));
      addCorrections(menu, result);
    }
    menu.addSeparator();
    if (analysis.findsClusters()) {
      menu.add(
          Menus.item("Map as a Network", () -> actions.extract(result, ResultPart.WHOLE, "map")));
    }
    if (choice.isPart()) {
      menu.add(
          Menus.item(
              "Result Network of " + choice.words(),
              () -> actions.extract(result, choice, "result")));
    }
    menu.add(
        Menus.item(
            "Result Network of All", () -> actions.extract(result, ResultPart.WHOLE, "result")));
    menu.addSeparator();
    if (analysis.isDrawn()) {
      menu.add(Menus.item("Style and Lay Out", () -> actions.run("show", result, Map.of())));
      menu.add(Menus.item("Back to My Style and Layout", () -> actions.restore(result.network())))
          .setEnabled(actions.commands().canRestore(result.network()));
    }
    menu.add(Menus.item("Remove Result", () -> actions.run("remove", result, Map.of())));
    return menu;
  }

  private void addCorrections(JPopupMenu menu, Stored result) {
    List<Correction> corrections = result.result().interpretation().corrections();
    if (corrections.isEmpty()) {
      return;
    }
    menu.addSeparator();
    for (int hidden : Corrections.hidden(result.result())) {
      Map<String, String> show = Map.of("cluster", Integer.toString(hidden), "hide", "false");
      menu.add(
          Menus.item("Show Complex " + hidden + " Again", () -> actions.run("edit", result, show)));
    }
    String reset = "Reset " + Numbers.count(corrections.size(), "Correction");
    menu.add(Menus.item(reset, () -> actions.run("edit", result, Map.of("reset", "true"))));
  }
}
