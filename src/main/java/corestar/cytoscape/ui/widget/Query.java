package corestar.cytoscape.ui.widget;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JTextField;
import javax.swing.Timer;

/** What was typed to search for: alternatives between commas, each any part of a text. */
public record Query(List<String> alternatives) {
  public static final Query EVERYTHING = new Query(List.of());

  private static final int TYPING_MILLIS = 200;

  public static Query of(String typed) {
    return new Query(
        Stream.of(typed.toLowerCase(Locale.ROOT).split("[,;]"))
            .map(String::strip)
            .filter(part -> !part.isEmpty())
            .toList());
  }

  /** A field that reports its query whenever the typing pauses. */
  public static JTextField field(String hint, Consumer<Query> onChange) {
    JTextField field = new HintedText("", hint);
    field.setToolTipText("Any part of a name or identifier. Put commas between several.");
    field.getAccessibleContext().setAccessibleName(hint);
    Timer pause = new Timer(TYPING_MILLIS, event -> onChange.accept(of(field.getText())));
    pause.setRepeats(false);
    field.getDocument().addUndoableEditListener(edit -> pause.restart());
    field.addActionListener(event -> onChange.accept(of(field.getText())));
    return field;
  }

  public boolean isEmpty() {
    return alternatives.isEmpty();
  }

  /** Ignores case. An empty query is found nowhere. */
  public boolean isFoundIn(String text) {
    return !isEmpty() && alternatives.stream().anyMatch(text.toLowerCase(Locale.ROOT)::contains);
  }

  /** Whether it is this text and nothing else, ignoring case. */
  public boolean is(String text) {
    return alternatives.equals(List.of(text.toLowerCase(Locale.ROOT)));
  }
}
