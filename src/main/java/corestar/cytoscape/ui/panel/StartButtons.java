package corestar.cytoscape.ui.panel;

import static corestar.cytoscape.ui.widget.Widgets.GAP;

import corestar.analysis.Analysis;
import corestar.cytoscape.table.UserColumn;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.dialog.AnalysisDialog;
import corestar.cytoscape.ui.widget.Widgets;
import java.awt.Font;
import java.awt.Insets;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.cytoscape.model.CyNetwork;

/** Find Complexes and Find Hubs, which run at one click. */
final class StartButtons {

  private StartButtons() {}

  /** For above a result. Its network is not the current one while the user looks at its map. */
  static JComponent compact(Actions actions, CyNetwork network) {
    return Widgets.row(
        Widgets.small(button(Analysis.FIND, () -> actions.analyse(Analysis.FIND, network))),
        Widgets.small(options("Options...", actions, () -> Optional.of(network))),
        Widgets.small(button(Analysis.HUBS, () -> actions.analyse(Analysis.HUBS, network))));
  }

  /** For a panel with no result: each says what it does, and a message follows. */
  static JComponent page(Actions actions, String message) {
    JTextArea note = Widgets.paragraph(message);
    note.setForeground(Widgets.FAINT);
    return Widgets.stacked(
        explained(Analysis.FIND, actions),
        options("With Options, or in Several Networks...", actions, actions::currentNetwork),
        explained(Analysis.HUBS, actions),
        note);
  }

  /**
   * Empty if the network is closed. The button keeps only its number, since it may be closed later.
   */
  static Optional<JComponent> back(Actions actions, long suid) {
    Supplier<Optional<CyNetwork>> network =
        () -> actions.openNetworks().stream().filter(it -> it.getSUID() == suid).findAny();
    return network
        .get()
        .map(
            it ->
                Widgets.button(
                    "Back to " + UserColumn.nameOf(it, it),
                    "Shows that network and its result again.",
                    () -> network.get().ifPresent(actions::makeCurrent)));
  }

  private static JComponent explained(Analysis analysis, Actions actions) {
    JButton button = button(analysis, () -> actions.analyse(analysis));
    button.setEnabled(actions.currentNetwork().isPresent());
    button.setFont(button.getFont().deriveFont(Font.BOLD));
    button.setMargin(new Insets(GAP, -GAP, GAP, -GAP));
    JComponent pair = Widgets.stacked(button, Widgets.paragraph(analysis.description()));
    pair.setBorder(BorderFactory.createEmptyBorder(GAP, 0, GAP, 0));
    return pair;
  }

  private static JButton options(
      String title, Actions actions, Supplier<Optional<CyNetwork>> network) {
    JButton button =
        Widgets.button(
            title,
            "Finds complexes with your options, or in several networks together.",
            () ->
                network
                    .get()
                    .ifPresent(it -> new AnalysisDialog(Analysis.FIND, it, actions).open()));
    button.setEnabled(network.get().isPresent());
    return button;
  }

  private static JButton button(Analysis analysis, Runnable action) {
    return Widgets.button(Widgets.titleCase(analysis.title()), analysis.description(), action);
  }
}
