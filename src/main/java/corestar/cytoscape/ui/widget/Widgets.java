package corestar.cytoscape.ui.widget;

import static java.util.stream.Collectors.joining;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.RenderingHints;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.SpinnerNumberModel;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;
import javax.swing.text.DefaultFormatter;
import org.jspecify.annotations.Nullable;

/** Swing components that show text as text, where Swing would take some of it for HTML. */
public final class Widgets {
  public static final int GAP = 8;
  public static final Color PROVEN = new Color(0x00694d);
  public static final Color CAUTION = new Color(0xa04000);
  public static final Color FAINT = new Color(0x666666);

  private static final int LONG_TEXT = 30;
  private static final int ROWS_TO_MEASURE = 50;
  private static final int WIDEST_COLUMN = 200;

  /** Wrapped text finds its height from a width, and needs some height to start from. */
  private static final Dimension DIALOG_TEXT = new Dimension(440, 100);

  private Widgets() {}

  public static <C extends JComponent> C plain(C component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  public static JLabel label(String text) {
    JLabel label = plain(new JLabel());
    label.setText(text);
    return label;
  }

  /** Wrapped text that can be selected and copied. */
  public static JTextArea paragraph(String text) {
    JTextArea area = new JTextArea();
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setText(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.setBackground(new Color(0, true));
    area.setBorder(BorderFactory.createEmptyBorder());
    area.setFont(UIManager.getFont("Label.font"));
    return area;
  }

  /** A paragraph of a dialog, whose width it sets. */
  public static JTextArea dialogText(String text) {
    JTextArea area = paragraph(text);
    area.setFocusable(false);
    area.setSize(DIALOG_TEXT);
    return area;
  }

  /** As Cytoscape's own side panels have their controls. */
  public static <C extends JComponent> C small(C component) {
    component.putClientProperty("JComponent.sizeVariant", "small");
    component.updateUI();
    return component;
  }

  /** For long text in a side panel. */
  public static void shrinkFont(JComponent component) {
    component.setFont(component.getFont().deriveFont(component.getFont().getSize2D() - 1));
  }

  /** From the top down, and the last takes any room that is left. */
  public static JPanel stacked(JComponent first, JComponent... rest) {
    // Only this layout gives wrapped text its height at any width.
    JPanel all = new JPanel(new BorderLayout(0, GAP / 4));
    all.add(first, rest.length == 0 ? BorderLayout.CENTER : BorderLayout.NORTH);
    if (rest.length > 0) {
      all.add(stacked(rest[0], Arrays.copyOfRange(rest, 1, rest.length)));
    }
    return all;
  }

  /** The first takes the room that the second leaves. */
  public static JPanel beside(JComponent wide, JComponent narrow) {
    JPanel both = new JPanel(new BorderLayout(GAP / 2, 0));
    both.add(wide);
    both.add(narrow, BorderLayout.EAST);
    return both;
  }

  public static JButton button(String text, String tip, Runnable action) {
    JButton button = new JButton(text);
    button.setToolTipText(tooltip(tip));
    button.addActionListener(event -> action.run());
    return button;
  }

  public static <T> JComboBox<T> choices(Class<T> type, Function<T, String> shown) {
    JComboBox<T> box = new JComboBox<>();
    box.setRenderer(
        plain(
            new DefaultListCellRenderer() {
              @Override
              public Component getListCellRendererComponent(
                  JList<?> list, Object value, int index, boolean chosen, boolean focused) {
                String text = type.isInstance(value) ? shown.apply(type.cast(value)) : "";
                setToolTipText(text.length() > LONG_TEXT ? tooltip(text) : null);
                return super.getListCellRendererComponent(list, text, index, chosen, focused);
              }
            }));
    return box;
  }

  /** An editor after its label, which takes any room that is left. */
  public static JPanel labelled(String text, String tip, JComponent editor) {
    JLabel label = label(text);
    label.setLabelFor(editor);
    label.setToolTipText(tooltip(tip));
    editor.setToolTipText(tooltip(tip));
    JPanel pair = new JPanel(new BorderLayout(GAP / 2, 0));
    pair.add(label, BorderLayout.WEST);
    pair.add(editor);
    return pair;
  }

  /** Side by side. They share the spare room, since equal widths would cut off the longest. */
  public static JPanel row(JComponent... parts) {
    JPanel row = new JPanel(new GridBagLayout());
    row.setOpaque(false);
    GridBagConstraints stretched = new GridBagConstraints();
    stretched.fill = GridBagConstraints.HORIZONTAL;
    stretched.weightx = 1;
    for (JComponent part : parts) {
      row.add(part, stretched);
      stretched.insets.left = GAP / 2;
    }
    return row;
  }

  /** For small whole numbers, which take effect as they are typed. */
  public static JSpinner spinner(SpinnerNumberModel model) {
    JSpinner spinner = new JSpinner(model);
    JFormattedTextField text = ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
    text.setColumns(2);
    ((DefaultFormatter) text.getFormatter()).setCommitsOnValidEdit(true);
    return spinner;
  }

  public static void onResize(JComponent component, Runnable action) {
    component.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            action.run();
          }
        });
  }

  /** The action gets the index of the column in the table's model. */
  public static void onHeadingClick(JTable table, IntConsumer action) {
    table
        .getTableHeader()
        .addMouseListener(
            new MouseAdapter() {
              @Override
              public void mouseClicked(MouseEvent event) {
                int column = table.columnAtPoint(event.getPoint());
                if (column >= 0) {
                  action.accept(table.convertColumnIndexToModel(column));
                }
              }
            });
  }

  public static void onDoubleClick(JComponent component, Runnable action) {
    component.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              action.run();
            }
          }
        });
  }

  /**
   * Runs the action when a selection is complete, not while it is dragged out. Escape clears it.
   */
  public static void onChosen(JComponent list, ListSelectionModel selection, Runnable action) {
    list.registerKeyboardAction(
        event -> selection.clearSelection(),
        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
        JComponent.WHEN_FOCUSED);
    selection.addListSelectionListener(
        event -> {
          if (!event.getValueIsAdjusting()) {
            action.run();
          }
        });
  }

  /** Makes each column as wide as its heading and first cells. */
  public static void fitColumns(JTable table) {
    FontMetrics font = table.getFontMetrics(table.getFont());
    for (int column = 0; column < table.getColumnCount(); column++) {
      int width = font.stringWidth(table.getColumnName(column)) + 2 * GAP;
      for (int row = 0; row < Math.min(ROWS_TO_MEASURE, table.getRowCount()); row++) {
        Component cell = table.prepareRenderer(table.getCellRenderer(row, column), row, column);
        width = Math.max(width, Math.min(WIDEST_COLUMN, cell.getPreferredSize().width + GAP / 2));
      }
      table.getColumnModel().getColumn(column).setPreferredWidth(width);
    }
  }

  /** A copy, to be disposed of, that draws text and images smoothly. */
  public static Graphics2D smooth(Graphics graphics) {
    Graphics2D canvas = (Graphics2D) graphics.create();
    canvas.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    canvas.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    return canvas;
  }

  /** Wraps long lines, which only HTML does in a tooltip. */
  public static String tooltip(String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
    return text.length() > 2 * LONG_TEXT ? "<html><p width=340>" + escaped : "<html>" + escaped;
  }

  /** A message with one full stop at its end. */
  public static String sentence(@Nullable String message) {
    return String.valueOf(message).replaceFirst("\\.?$", ".");
  }

  /** Turns "Find hubs" into "Find Hubs", as menus and buttons have it. */
  public static String titleCase(String words) {
    return Stream.of(words.split(" ")).map(Widgets::heading).collect(joining(" "));
  }

  /** Turns {@code core_size} into "Core size". */
  public static String heading(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('_', ' ');
  }
}
