package corestar.cytoscape.ui.panel;

import corestar.analysis.Analysis;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.action.ResultPart;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.result.methods.MethodsParagraph;
import java.awt.BorderLayout;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import org.cytoscape.model.CyNetwork;

/** What can be done with a result. The first button says which part of it is meant. */
final class ResultButtons extends JPanel {
  private final Stored result;
  private final Actions actions;
  private final JButton figure;
  private final JButton subnetwork;
  private ResultPart choice = ResultPart.WHOLE;

  ResultButtons(Stored result, Actions actions) {
    super(new BorderLayout());
    this.result = result;
    this.actions = actions;
    figure = Widgets.button("", "Writes it as PDF, SVG or PNG, with a legend.", this::exportFigure);
    subnetwork =
        Widgets.button(
            "Subnetwork",
            "Makes a plain subnetwork with your style and only observed edges; one for each complex.",
            () -> actions.extract(result, choice, "subnetwork"));
    JButton more = new JButton("More ▾");
    more.addActionListener(event -> menu().show(more, 0, more.getHeight()));
    add(Widgets.row(figure, subnetwork, more));
  }

  void actOn(ResultPart part) {
    choice = part;
    figure.setText("Figure of " + part.words() + "...");
    figure.setEnabled(result.analysis().isDrawn() && !part.equals(ResultPart.NOTHING));
    subnetwork.setEnabled(part.isPart());
  }

  void exportFigure() {
    actions.exportFigure(result, choice.isPart() ? choice : ResultPart.WHOLE);
  }

  /** Made at each click, since what applies changes with the choice and the view. */
  JPopupMenu menu() {
    Analysis analysis = result.analysis();
    CyNetwork network = result.network();
    JPopupMenu menu = new JPopupMenu();
    if (analysis.isDrawn()) {
      add(
          menu,
          "Figure of the Whole Network...",
          () -> actions.exportFigure(result, ResultPart.WHOLE));
    }
    if (analysis.findsClusters()) {
      JCheckBoxMenuItem inserted =
          new JCheckBoxMenuItem(
              "Draw Missing Pairs in Figures", actions.appearanceOf(network).inserted());
      inserted.addActionListener(
          event ->
              actions.setAppearance(
                  network, actions.appearanceOf(network).withInserted(inserted.isSelected())));
      menu.add(inserted);
    }
    add(menu, "Export Tables...", () -> actions.exportTables(result));
    add(menu, "Copy Methods Paragraph", () -> Actions.copy(MethodsParagraph.of(result.result())));
    menu.addSeparator();
    if (choice.isPart()) {
      add(
          menu,
          "Result Network of " + choice.words(),
          () -> actions.extract(result, choice, "result"));
    }
    add(menu, "Result Network of All", () -> actions.extract(result, ResultPart.WHOLE, "result"));
    menu.addSeparator();
    if (analysis.isDrawn()) {
      add(menu, "Style and Lay Out", () -> actions.run("show", result, Map.of()));
      add(menu, "Back to My Style and Layout", () -> actions.restore(network))
          .setEnabled(actions.commands().canRestore(network));
    }
    add(menu, "Remove Result", () -> actions.run("remove", result, Map.of()));
    return menu;
  }

  private static JMenuItem add(JPopupMenu menu, String title, Runnable action) {
    JMenuItem item = menu.add(title);
    item.addActionListener(event -> action.run());
    return item;
  }
}
