package corestar.cytoscape.ui.tab;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.cytoscape.ui.action.ChoiceListener;
import corestar.cytoscape.ui.action.ResultPart;
import corestar.cytoscape.ui.widget.Query;
import corestar.cytoscape.ui.widget.Widgets;
import java.awt.Component;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;

/** A table of a result that can be sorted and searched, and whose rows can be chosen. */
final class TableView {
  private static final int ROWS_TO_INSPECT = 50;

  private final ResultTable stored;
  private final ResultTable table;
  private final List<Column<?>> columns;
  private final Executor background;
  private final ChoiceListener listener;
  private final boolean[] fractional;
  private final Model model = new Model();
  private final JTable view = new JTable();
  private volatile RowOrder wanted = RowOrder.USUAL;
  private int[] rows = new int[0];

  /** Shows a table with nodes by their labels. It is sorted and searched in the background. */
  TableView(ResultTable stored, List<String> labels, Executor background, ChoiceListener listener) {
    this.stored = stored;
    this.table = stored.showing(labels);
    this.columns = table.columns();
    this.background = background;
    this.listener = listener;
    this.fractional = new boolean[columns.size()];
  }

  JComponent component() {
    view.setModel(model);
    Widgets.shrinkFont(view);
    view.setDefaultRenderer(Object.class, Widgets.plain(new Cells()));
    view.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    view.setFillsViewportHeight(true);
    Widgets.onChosen(view, view.getSelectionModel(), this::report);
    Widgets.onDoubleClick(view, listener::zoom);
    Widgets.onHeadingClick(view, column -> arrange(wanted.afterClickOn(column)));
    for (int column = 0; column < columns.size(); column++) {
      fractional[column] = firstCells(column).anyMatch(Double.class::isInstance);
    }
    if (table.name().equals(ResultTable.CLUSTERS) && table.has(Column.NAME)) {
      view.moveColumn(columns.indexOf(Column.NAME), 1);
    }
    arrange(wanted);
    JTextField search = Query.field("Find a gene", query -> arrange(wanted.finding(query)));
    return Widgets.stacked(Widgets.small(search), new JScrollPane(view));
  }

  /** An order that another has overtaken is dropped. */
  private void arrange(RowOrder order) {
    wanted = order;
    background.execute(
        () -> {
          if (order.equals(wanted)) {
            int[] sorted = order.rows(table, stored);
            SwingUtilities.invokeLater(() -> show(order, sorted));
          }
        });
  }

  private void show(RowOrder order, int[] sorted) {
    boolean first = rows.length == 0;
    view.clearSelection();
    rows = sorted;
    model.fireTableDataChanged();
    for (TableColumn heading : Collections.list(view.getColumnModel().getColumns())) {
      String arrow = order.descending() ? "▼ " : "▲ ";
      int column = heading.getModelIndex();
      heading.setHeaderValue((order.isBy(column) ? arrow : "") + model.getColumnName(column));
    }
    view.getTableHeader().repaint();
    if (first) {
      Widgets.fitColumns(view);
    }
  }

  private void report() {
    List<Integer> chosen = IntStream.of(view.getSelectedRows()).mapToObj(i -> rows[i]).toList();
    if (chosen.isEmpty()) {
      listener.offer(ResultPart.WHOLE);
    } else {
      listener.choose(ResultPart.rows(stored, chosen));
    }
  }

  /** Three decimals are enough to read; exported tables have them all. */
  private String shown(Object cell, int column) {
    if (cell instanceof Boolean holds) {
      return holds ? "yes" : "no";
    }
    if (cell instanceof Number number && (fractional[column] || cell instanceof Double)) {
      boolean tiny = number.doubleValue() != 0 && Math.abs(number.doubleValue()) < 0.001;
      return String.format(Locale.ROOT, tiny ? "%.1e" : "%.3f", number.doubleValue());
    }
    return cell.toString();
  }

  private Stream<Object> firstCells(int column) {
    return table
        .rows()
        .limit(ROWS_TO_INSPECT)
        .mapToObj(row -> table.cell(row, columns.get(column)));
  }

  private final class Model extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return rows.length;
    }

    @Override
    public int getColumnCount() {
      return columns.size();
    }

    @Override
    public String getColumnName(int column) {
      return Widgets.heading(columns.get(column).name());
    }

    @Override
    public Object getValueAt(int row, int column) {
      return table.cell(rows[row], columns.get(column));
    }
  }

  private final class Cells extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object cell, boolean chosen, boolean focused, int row, int column) {
      int own = owner.convertColumnIndexToModel(column);
      String text = shown(cell, own);
      super.getTableCellRendererComponent(owner, text, chosen, false, row, column);
      setHorizontalAlignment(cell instanceof Number ? TRAILING : LEADING);
      setToolTipText(text.isEmpty() ? null : Widgets.tooltip(text));
      return this;
    }
  }
}
