package corestar.cytoscape.ui.panel;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.cytoscape.ui.AppOnScreen;
import corestar.cytoscape.ui.Screen;
import corestar.figure.FigureFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import org.junit.jupiter.api.BeforeEach;

/** The panel, with the real commands behind it. */
public abstract class PanelOnScreen extends AppOnScreen {
  protected final ResultsPanel panel = Screen.onSwing(() -> new ResultsPanel(actions));
  protected final Screen screen = new Screen(panel);

  @BeforeEach
  void showThePanel() throws Exception {
    commands.addListener(changed -> panel.refresh());
    refresh();
  }

  /** As a screen reader hears them. */
  protected List<String> cards() {
    JList<?> list = screen.first(JList.class);
    return Screen.onSwing(() -> spoken(list));
  }

  protected void chooseCard(int... indices) throws Exception {
    JList<?> cards = screen.first(JList.class);
    Screen.act(() -> cards.setSelectedIndices(indices));
    finishTasks();
  }

  protected JPopupMenu moreMenu() {
    return Screen.onSwing(screen.first(ResultButtons.class)::menu);
  }

  /** In the figure dialog. */
  void saveAs(FigureFormat format) throws Exception {
    JComboBox<?> formats = dialogs.front().named("Format", JComboBox.class);
    Screen.act(() -> formats.setSelectedItem(format));
    accept();
  }

  protected void accept() throws Exception {
    finishTasks();
    assertThat(dialogs.accept()).isEmpty();
    finishTasks();
  }

  protected void click(String button) throws Exception {
    screen.click(button);
    finishTasks();
  }

  protected void refresh() throws Exception {
    panel.refresh();
    finishTasks();
  }

  private static <T> List<String> spoken(JList<T> list) {
    return IntStream.range(0, list.getModel().getSize())
        .mapToObj(
            i ->
                list.getCellRenderer()
                    .getListCellRendererComponent(
                        list, list.getModel().getElementAt(i), i, false, false)
                    .getAccessibleContext()
                    .getAccessibleName())
        .toList();
  }
}
