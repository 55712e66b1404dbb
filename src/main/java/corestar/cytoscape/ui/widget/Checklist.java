package corestar.cytoscape.ui.widget;

import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;

/** Check boxes one below the other, which scroll when there are many. */
public final class Checklist<T> {
  private static final int WIDTH = 300;

  private final Map<T, JCheckBox> boxes = new LinkedHashMap<>();

  public Checklist(List<T> items, Function<T, String> words, Predicate<T> ticked) {
    for (T item : items) {
      JCheckBox box = Widgets.plain(new JCheckBox());
      box.setText(words.apply(item));
      box.setSelected(ticked.test(item));
      boxes.put(item, box);
    }
  }

  /** In the order of the list. */
  public List<T> ticked() {
    return boxes.entrySet().stream()
        .filter(entry -> entry.getValue().isSelected())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** It is as tall as so many boxes at most. */
  public JComponent component(int mostRows) {
    JPanel column = new JPanel(new GridLayout(0, 1));
    boxes.values().forEach(column::add);
    int row = column.getPreferredSize().height / Math.max(1, boxes.size());
    JScrollPane scroller = new JScrollPane(column);
    scroller.getVerticalScrollBar().setUnitIncrement(row);
    scroller.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    scroller
        .getViewport()
        .setPreferredSize(new Dimension(WIDTH, row * Math.min(mostRows, boxes.size())));
    return scroller;
  }
}
