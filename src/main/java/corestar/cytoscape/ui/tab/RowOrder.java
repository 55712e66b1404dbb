package corestar.cytoscape.ui.tab;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.cytoscape.ui.widget.Query;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Which rows of a table are shown, and in what order. Working it out takes seconds for the largest.
 *
 * @param column the index of the column to sort by, if any
 */
record RowOrder(Query query, OptionalInt column, boolean descending) {
  static final RowOrder USUAL = new RowOrder(Query.EVERYTHING, OptionalInt.empty(), false);

  /** Numbers by size, before text; a cell without a value is empty text. */
  private static final Comparator<Object> CELL_ORDER =
      (a, b) ->
          a instanceof Number x && b instanceof Number y
              ? Double.compare(x.doubleValue(), y.doubleValue())
              : String.CASE_INSENSITIVE_ORDER.compare(textOf(a), textOf(b));

  RowOrder finding(Query other) {
    return new RowOrder(other, column, descending);
  }

  /** A second click on a heading reverses the order. */
  RowOrder afterClickOn(int heading) {
    return new RowOrder(query, OptionalInt.of(heading), isBy(heading) && !descending);
  }

  boolean isBy(int heading) {
    return column.equals(OptionalInt.of(heading));
  }

  /** It searches the identifiers of the stored table as well as the labels that are shown. */
  int[] rows(ResultTable shown, ResultTable stored) {
    List<Column<?>> columns = shown.columns();
    IntPredicate found =
        row ->
            columns.stream()
                .anyMatch(it -> query.isFoundIn(shown.cell(row, it) + "\n" + stored.cell(row, it)));
    Comparator<Integer> order = bestEvidenceFirst(shown);
    if (column.isPresent()) {
      Column<?> by = columns.get(column.getAsInt());
      Object[] cells = shown.rows().mapToObj(row -> shown.cell(row, by)).toArray();
      order =
          Comparator.<Integer, Boolean>comparing(row -> cells[row].equals(""))
              .thenComparing(row -> cells[row], descending ? CELL_ORDER.reversed() : CELL_ORDER);
    }
    return shown
        .rows()
        .filter(row -> query.isEmpty() || found.test(row))
        .boxed()
        .sorted(order)
        .mapToInt(row -> row)
        .toArray();
  }

  /**
   * Evidence says that two nodes belong together, so the best insertions have the most and the best
   * deletions the least. Insertions come first. A table without evidence keeps its order.
   */
  private static Comparator<Integer> bestEvidenceFirst(ResultTable table) {
    if (!table.has(Column.EVIDENCE)) {
      return Comparator.naturalOrder();
    }
    double[] evidence =
        table.rows().mapToDouble(row -> table.find(row, Column.EVIDENCE).orElse(0.0)).toArray();
    Predicate<Integer> deletes = row -> !table.get(row, Column.IS_INSERTION);
    return Comparator.comparing(deletes::test)
        .thenComparingDouble(row -> deletes.test(row) ? evidence[row] : -evidence[row]);
  }

  private static String textOf(Object cell) {
    return cell instanceof Number ? " " : cell.toString();
  }
}
