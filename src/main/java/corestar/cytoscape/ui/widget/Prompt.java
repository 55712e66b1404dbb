package corestar.cytoscape.ui.widget;

import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;

/**
 * What a dialog shows and asks.
 *
 * @param verb on the button that goes ahead, such as "Save"
 * @param check runs when that is clicked. An {@link corestar.graph.InputException} is shown and
 *     keeps the dialog open.
 * @param extras further buttons, which leave it open
 */
public record Prompt(
    String title, JComponent content, String verb, Runnable check, List<JButton> extras) {
  public Prompt(String title, JComponent content, String verb) {
    this(title, content, verb, () -> {}, List.of());
  }

  public Prompt checkedBy(Runnable other) {
    return new Prompt(title, content, verb, other, extras);
  }

  public Prompt with(JButton extra) {
    return new Prompt(title, content, verb, check, List.of(extra));
  }
}
