package corestar.cytoscape.ui.tab;

import corestar.analysis.Chart;
import corestar.analysis.report.ResultTable;
import corestar.cytoscape.ui.action.ChoiceListener;
import corestar.cytoscape.ui.action.ResultPart;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.figure.chart.Charts;
import java.awt.BorderLayout;
import java.awt.Graphics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** The tables and charts of a result, one at a time. */
public final class TableTab {
  private static final Map<String, String> TITLES =
      Map.of(
          ResultTable.CLUSTERS,
          "Complexes, one in each row",
          ResultTable.NODES,
          "Proteins",
          ResultTable.EDITS,
          "Missing pairs and interactions between cores",
          "attached",
          "Attached partners",
          "support",
          "Support by network",
          "complexes",
          "Known complexes");

  private final Executor background;
  private final ChoiceListener listener;
  private final JComboBox<Entry> chooser = Widgets.choices(Entry.class, Entry::title);
  private final JPanel holder = new JPanel(new BorderLayout());

  /** Its view is made only when it is chosen. */
  private record Entry(String title, Supplier<JComponent> view) {}

  public TableTab(Executor background, ChoiceListener listener) {
    this.background = background;
    this.listener = listener;
    chooser.getAccessibleContext().setAccessibleName("Table");
    chooser.addActionListener(event -> showChosen());
  }

  public JComponent component() {
    return Widgets.stacked(Widgets.small(chooser), holder);
  }

  /** What was chosen before stays chosen, if it is still there. */
  public void show(List<ResultTable> tables, List<Chart> charts, List<String> labels) {
    List<Entry> entries = new ArrayList<>();
    for (ResultTable table : tables) {
      entries.add(
          new Entry(
              TITLES.getOrDefault(table.name(), Widgets.heading(table.name())),
              () -> new TableView(table, labels, background, listener).component()));
    }
    charts.forEach(chart -> entries.add(new Entry("Chart: " + chart.title(), () -> viewOf(chart))));
    DefaultComboBoxModel<Entry> model = new DefaultComboBoxModel<>(entries.toArray(Entry[]::new));
    if (chooser.getSelectedItem() instanceof Entry before) {
      entries.stream()
          .filter(it -> it.title().equals(before.title()))
          .forEach(model::setSelectedItem);
    }
    chooser.setModel(model);
    showChosen();
  }

  private void showChosen() {
    holder.removeAll();
    if (chooser.getSelectedItem() instanceof Entry entry) {
      holder.add(entry.view().get());
    }
    holder.revalidate();
    holder.repaint();
    listener.offer(ResultPart.WHOLE);
  }

  private static JComponent viewOf(Chart chart) {
    return new JComponent() {
      @Override
      protected void paintComponent(Graphics graphics) {
        graphics.drawImage(
            Charts.image(chart, getWidth(), Math.min(getWidth(), getHeight())), 0, 0, null);
      }
    };
  }
}
