package corestar.cytoscape.ui.panel;

import static corestar.cytoscape.ui.widget.Widgets.GAP;

import corestar.analysis.Analysis;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.numbers.Numbers;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** What to know before reading a result: whether it is out of date, what it found, any warning. */
final class ResultHeader extends JPanel {
  private static final Color NOTICE = new Color(0xfff1cc);

  private final JPanel notice = new JPanel(new BorderLayout(GAP, 0));
  private final JTextArea change = Widgets.paragraph("");

  ResultHeader(Stored result, Runnable runAgain) {
    super(new BorderLayout(0, GAP / 2));
    notice.setBackground(NOTICE);
    notice.setBorder(BorderFactory.createEmptyBorder(GAP / 2, GAP, GAP / 2, GAP / 2));
    notice.add(change);
    notice.add(
        Widgets.row(
            Widgets.button(
                "Run Again", "With the same options, on the network as it is now.", runAgain)),
        BorderLayout.EAST);
    notice.setVisible(false);
    add(notice, BorderLayout.NORTH);
    add(outcome(result));
    List<String> warnings = result.result().warnings();
    if (!warnings.isEmpty()) {
      int more = warnings.size() - 1;
      String rest =
          more == 0 ? "" : " See Summary for " + Numbers.count(more, "more warning") + ".";
      JTextArea warning = Widgets.paragraph(warnings.get(more) + rest);
      warning.setForeground(Widgets.CAUTION);
      add(warning, BorderLayout.SOUTH);
    }
  }

  /** The sentences of a ranking only repeat its list, and most others start with the run. */
  private static JComponent outcome(Stored result) {
    // Find Complexes does not set out to prove its answer, so a gap is no cause for alarm.
    boolean found = result.analysis() == Analysis.FIND;
    JLabel status = Widgets.label(Widgets.heading(result.report().status()));
    status.setFont(status.getFont().deriveFont(Font.BOLD));
    status.setForeground(
        result.result().outcome().isOptimal()
            ? Widgets.PROVEN
            : found ? Widgets.FAINT : Widgets.CAUTION);
    JPanel outcome = new JPanel(new BorderLayout());
    outcome.add(status, BorderLayout.SOUTH);
    if (!result.analysis().ranksNodes()) {
      result.report().sentences().stream()
          .skip(found ? 0 : 1)
          .findFirst()
          .map(Widgets::paragraph)
          .ifPresent(outcome::add);
    }
    return outcome;
  }

  /** Takes a sentence on how the network differs from the one analysed, if it does. */
  void showChange(Optional<String> sentence) {
    change.setText(sentence.orElse(""));
    notice.setVisible(sentence.isPresent());
  }
}
