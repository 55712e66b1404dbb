package corestar.cytoscape.ui.dialog;

import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.widget.Checklist;
import corestar.cytoscape.ui.widget.HintedText;
import corestar.cytoscape.ui.widget.Widgets;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;

/**
 * A line of a dialog that gives one argument of a command.
 *
 * @param label empty if the editor says what it is
 * @param value as a command takes it; empty for the default
 */
record Field(String key, String label, JComponent editor, Supplier<String> value) {
  private static final int WIDTH = 18;
  private static final int LIST_ROWS = 4;

  /** Hears of each edit of text, each choice and each click on a check box. */
  void onEdit(Runnable listener) {
    if (editor instanceof JTextField text) {
      text.getDocument().addUndoableEditListener(edit -> listener.run());
    } else if (editor instanceof JCheckBox box) {
      box.addItemListener(event -> listener.run());
    } else if (editor instanceof JComboBox<?> box) {
      box.addActionListener(event -> listener.run());
      if (box.getEditor().getEditorComponent() instanceof JTextField typed) {
        typed.getDocument().addUndoableEditListener(edit -> listener.run());
      }
    }
  }

  /** The same field, which gives a value in place of empty text. */
  Field orElse(String usual) {
    return new Field(key, label, editor, () -> value.get().isEmpty() ? usual : value.get());
  }

  /** What a field is before it has an editor; {@code initial} is a value as commands take it. */
  record Spec(String key, String label, String help, String initial) {
    /** The hint stands in the field while it is empty. */
    Field text(String hint) {
      JTextField text = described(new HintedText(initial, hint));
      text.setColumns(WIDTH);
      return new Field(key, label, text, () -> text.getText().strip());
    }

    Field file(Actions actions) {
      JTextField path = described(new HintedText(initial, "none"));
      path.setColumns(WIDTH / 2);
      Runnable browse =
          () -> actions.chooseFile(label).ifPresent(f -> path.setText(f.getAbsolutePath()));
      JPanel line = new JPanel(new BorderLayout(Widgets.GAP / 2, 0));
      line.add(path);
      line.add(Widgets.button("Browse...", help, browse), BorderLayout.EAST);
      return new Field(key, label, line, () -> path.getText().strip());
    }

    /** A check box that gives {@code other} while it is not in its default state. */
    Field toggle(boolean byDefault, String other) {
      JCheckBox box = described(new JCheckBox(label, initial.equals(other) != byDefault));
      return new Field(key, "", box, () -> box.isSelected() == byDefault ? "" : other);
    }

    /** Values, of which the first is the default, with the words for those that have any. */
    Field choice(List<String> values, Map<String, String> words) {
      return choice(values, value -> words.getOrDefault(value, value));
    }

    Field choice(List<String> values, Function<String, String> words) {
      JComboBox<String> box = Widgets.choices(String.class, words);
      values.forEach(box::addItem);
      box.setSelectedIndex(Math.max(0, values.indexOf(initial)));
      return of(box, () -> box.getSelectedIndex() == 0 ? "" : values.get(box.getSelectedIndex()));
    }

    /** Any number of values, with commas between them. */
    Field several(List<String> values, Function<String, String> words) {
      Checklist<String> list =
          new Checklist<>(values, words, List.of(initial.split("(?<!\\\\),"))::contains);
      return new Field(
          key, label, described(list.component(LIST_ROWS)), () -> String.join(",", list.ticked()));
    }

    /** Suggests values but takes any text. */
    Field suggestion(List<String> values) {
      JComboBox<String> box = Widgets.choices(String.class, value -> value);
      values.forEach(box::addItem);
      box.setEditable(true);
      box.setSelectedItem(initial);
      return of(box, () -> box.getEditor().getItem().toString().strip());
    }

    Field of(JComboBox<String> box, Supplier<String> value) {
      box.setPrototypeDisplayValue("x".repeat(WIDTH));
      return new Field(key, label, described(box), value);
    }

    private <C extends JComponent> C described(C editor) {
      editor.setToolTipText(Widgets.tooltip(help));
      editor.getAccessibleContext().setAccessibleName(label);
      return editor;
    }
  }
}
