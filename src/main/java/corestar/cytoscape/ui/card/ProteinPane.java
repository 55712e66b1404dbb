package corestar.cytoscape.ui.card;

import static corestar.cytoscape.ui.widget.Widgets.GAP;

import corestar.cytoscape.ui.widget.Menus;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.result.AnalysisResult;
import corestar.result.Explanation;
import corestar.result.present.ExplanationReport;
import java.awt.BorderLayout;
import java.awt.Font;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** Says where one protein stands and why, and offers to put it in or take it out. */
final class ProteinPane extends JPanel {
  /** It must leave room for the protein's cards on a laptop. */
  private static final int TEXT_ROWS = 8;

  private final JLabel title = Widgets.label("");
  private final JTextArea text = Widgets.paragraph("");
  private final Box buttons = Box.createHorizontalBox();
  private final Runnable onClose;
  private List<Explanation.ComplexFit> fits = List.of();

  ProteinPane(Runnable onClose) {
    super(new BorderLayout(GAP / 2, 0));
    this.onClose = onClose;
    title.setFont(title.getFont().deriveFont(Font.BOLD));
    Widgets.shrinkFont(text);
    text.setBorder(BorderFactory.createEmptyBorder(2, GAP / 2, 2, GAP / 2));
    text.getAccessibleContext().setAccessibleName("Explanation");
    add(Widgets.beside(title, buttons), BorderLayout.NORTH);
    add(new JScrollPane(text));
    setVisible(false);
  }

  void show(Explanation explanation, CardMenu corrections) {
    AnalysisResult result = corrections.result().result();
    int node = explanation.node();
    buttons.removeAll();
    fits =
        Stream.concat(explanation.complexes().stream(), explanation.nextBest().stream()).toList();
    if (corrections.changesMembers() && !fits.isEmpty()) {
      buttons.add(
          Widgets.small(
              Menus.button(
                  "Correct",
                  "Adds it to a complex, or removes it.",
                  () -> corrections.ofProtein(node, fits))));
    }
    text.setRows(TEXT_ROWS);
    open(
        result.network().labels().get(node),
        String.join("\n\n", new ExplanationReport(result, explanation).paragraphs()));
  }

  /** For when there is no protein to explain. */
  void say(String message) {
    buttons.removeAll();
    text.setRows(2);
    open("Not found", message);
  }

  void close() {
    fits = List.of();
    setVisible(false);
  }

  /** The numbers of the complexes that it speaks of, the protein's own first. */
  IntStream complexes() {
    return fits.stream().mapToInt(fit -> fit.complex().number());
  }

  private void open(String heading, String sentences) {
    buttons.add(
        Widgets.small(Widgets.button("Close", "Gives its room back to the cards.", onClose)));
    title.setText(heading);
    text.setText(sentences);
    text.setCaretPosition(0);
    setVisible(true);
    revalidate();
    repaint();
  }
}
