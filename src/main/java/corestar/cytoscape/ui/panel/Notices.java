package corestar.cytoscape.ui.panel;

import static corestar.cytoscape.ui.widget.Widgets.GAP;

import corestar.analysis.Analysis;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.numbers.Numbers;
import corestar.result.AnalysisResult;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** What to know before reading a result. It takes no room unless there is something. */
final class Notices extends JPanel {
  private static final Color NOTICE = new Color(0xfff1cc);

  private final JTextArea change = Widgets.small(Widgets.paragraph(""));
  private final JPanel outdated;
  private final JLabel warning = Widgets.small(Widgets.label(""));
  private final JLabel status = Widgets.small(Widgets.label(""));

  Notices(Runnable runAgain, Runnable showSummary) {
    super(new BorderLayout());
    JButton again =
        Widgets.button(
            "Run Again", "With the same options, on the network as it is now.", runAgain);
    outdated = Widgets.beside(change, Widgets.row(Widgets.small(again)));
    outdated.setBackground(NOTICE);
    outdated.setBorder(BorderFactory.createEmptyBorder(2, GAP / 2, 2, 2));
    warning.setForeground(Widgets.CAUTION);
    warning.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    warning.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            showSummary.run();
          }
        });
    add(outdated, BorderLayout.NORTH);
    add(status);
    add(warning, BorderLayout.SOUTH);
  }

  /** Takes a sentence on how the network differs from the one analysed, if it does. */
  void show(ResultContent content, Optional<String> changeSince) {
    AnalysisResult result = content.stored().result();
    change.setText(changeSince.orElse(""));
    outdated.setVisible(changeSince.isPresent());

    // Find Complexes and Find Hubs do not set out to prove anything.
    status.setVisible(result.analysis() != Analysis.FIND && result.analysis() != Analysis.HUBS);
    status.setText(Widgets.heading(content.report().status()));
    status.setForeground(result.outcome().isOptimal() ? Widgets.PROVEN : Widgets.CAUTION);

    List<String> warnings = result.warnings();
    String all = String.join(" ", warnings);
    warning.setVisible(!warnings.isEmpty());
    warning.setText(Numbers.count(warnings.size(), "warning") + ": " + all);
    warning.setToolTipText(Widgets.tooltip(all));
  }
}
