package corestar.cytoscape.ui;

import static java.util.stream.Collectors.joining;

import corestar.cytoscape.ui.widget.HintedText;
import java.awt.Component;
import java.awt.Container;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** Works Swing components as a user would, without a window. */
public record Screen(JComponent root) {
  /** Makes the component on the Swing thread. */
  public static Screen of(Supplier<JComponent> maker) {
    return new Screen(onSwing(maker));
  }

  public static <T> T onSwing(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, SwingUtilities::invokeLater).join();
  }

  /** Also waits for all that was posted to the Swing thread before. */
  public static void act(Runnable action) {
    CompletableFuture.runAsync(action, SwingUtilities::invokeLater).join();
  }

  /** Those that are visible, as on the tab in front. */
  public <C> List<C> all(Class<C> type) {
    return onSwing(() -> visibleIn(root).filter(type::isInstance).map(type::cast).toList());
  }

  public <C> C first(Class<C> type) {
    return all(type).get(0);
  }

  public List<String> buttons() {
    return all(JButton.class).stream()
        .map(JButton::getText)
        .filter(text -> !text.isEmpty())
        .toList();
  }

  public AbstractButton button(String text) {
    return all(AbstractButton.class).stream()
        .filter(button -> text.equals(button.getText()))
        .findFirst()
        .orElseThrow();
  }

  /** It returns also if the click opens a dialog. */
  public void click(String text) {
    press(button(text));
  }

  public static void press(AbstractButton button) {
    SwingUtilities.invokeLater(() -> button.doClick(0));
    act(() -> {});
  }

  /** The titles of a menu's items that can be clicked. */
  public static List<String> enabledIn(JPopupMenu menu) {
    return itemsOf(menu).filter(JMenuItem::isEnabled).map(JMenuItem::getText).toList();
  }

  public static void click(JPopupMenu menu, String title) {
    press(itemsOf(menu).filter(item -> item.getText().equals(title)).findFirst().orElseThrow());
  }

  private static Stream<JMenuItem> itemsOf(JPopupMenu menu) {
    return Stream.of(menu.getComponents())
        .filter(JMenuItem.class::isInstance)
        .map(JMenuItem.class::cast);
  }

  /** The editor that follows a label. */
  public <C> C after(String label, Class<C> type) {
    return all(JLabel.class).stream()
        .filter(each -> label.equals(each.getText()))
        .map(each -> type.cast(each.getLabelFor()))
        .findFirst()
        .orElseThrow();
  }

  /** By the name that a screen reader gives it. */
  public <C extends Component> C named(String name, Class<C> type) {
    return all(type).stream()
        .filter(each -> name.equals(each.getAccessibleContext().getAccessibleName()))
        .findFirst()
        .orElseThrow();
  }

  public void pick(String label, Object value) {
    Component editor = after(label, Component.class);
    act(
        () -> {
          if (editor instanceof JComboBox<?> box) {
            box.setSelectedItem(value);
          } else if (editor instanceof JTextField text) {
            text.setText(value.toString());
          } else {
            ((JSpinner) editor).setValue(value);
          }
        });
  }

  public void search(String text) {
    JTextField field = first(HintedText.class);
    act(
        () -> {
          field.setText(text);
          field.postActionEvent();
        });
  }

  public List<Object> column(String heading) {
    JTable table = first(JTable.class);
    int column = table.getColumnModel().getColumnIndex(heading);
    return onSwing(
        () ->
            IntStream.range(0, table.getRowCount())
                .mapToObj(row -> table.getValueAt(row, column))
                .toList());
  }

  /** Of its labels and paragraphs. */
  public String text() {
    return Stream.concat(
            all(JLabel.class).stream().map(JLabel::getText),
            all(JTextArea.class).stream().map(JTextArea::getText))
        .collect(joining("\n"));
  }

  public void paint(int width, int height) {
    act(
        () -> {
          root.setSize(width, height);
          visibleIn(root).forEach(Component::doLayout);
          root.paint(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB).getGraphics());
        });
  }

  private static Stream<Component> visibleIn(Component part) {
    Component[] children =
        part instanceof Container parent ? parent.getComponents() : new Component[0];
    return part.isVisible()
        ? Stream.concat(Stream.of(part), Stream.of(children).flatMap(Screen::visibleIn))
        : Stream.empty();
  }
}
