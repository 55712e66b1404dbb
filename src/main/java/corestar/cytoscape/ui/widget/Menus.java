package corestar.cytoscape.ui.widget;

import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;

/** Pop-up menus whose items show the user's text as text. */
public final class Menus {
  private Menus() {}

  /** The menu is made at each click, since what applies keeps changing. */
  public static JButton button(String text, String tip, Supplier<JPopupMenu> menu) {
    JButton button = new JButton(text + " ▾");
    button.setToolTipText(Widgets.tooltip(tip));
    button.addActionListener(event -> open(menu.get(), button));
    return button;
  }

  public static JMenuItem item(String text, Runnable action) {
    return with(new JMenuItem(), text, action);
  }

  /** One of several that exclude each other. */
  public static JMenuItem option(String text, boolean inForce, Runnable action) {
    return with(new JRadioButtonMenuItem("", inForce), text, action);
  }

  public static JMenuItem toggle(String text, boolean on, Runnable action) {
    return with(new JCheckBoxMenuItem("", on), text, action);
  }

  /**
   * Swing would push a menu that has no room below over its button, with an item under the mouse.
   */
  private static void open(JPopupMenu menu, JButton button) {
    int height = menu.getPreferredSize().height;
    int end = button.getLocationOnScreen().y + button.getHeight() + height;
    boolean fits = end <= button.getGraphicsConfiguration().getBounds().getMaxY();
    menu.show(button, 0, fits ? button.getHeight() : -height);
  }

  private static JMenuItem with(JMenuItem item, String text, Runnable action) {
    Widgets.plain(item).setText(text);
    item.addActionListener(event -> action.run());
    return item;
  }
}
