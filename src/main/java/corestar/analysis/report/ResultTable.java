package corestar.analysis.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table of typed columns, which refer to nodes by id. A value is made when it is read, since a
 * table of edits can have millions of rows.
 */
public final class ResultTable {
  public static final String NODES = "nodes";
  public static final String EDITS = "edits";
  public static final String CLUSTERS = "clusters";
  public static final String STARS = "stars";
  public static final String HUBS = "hubs";
  public static final String MEMBERS = "members";
  public static final String ENRICHMENT = "enrichment";
  public static final String COHERENCE = "coherence";
  public static final String ESSENTIAL_CURVES = "essential_curves";

  private final String name;
  private final List<String> nodeNames;
  private final int size;
  private final Map<Column<?>, IntFunction<?>> values = new LinkedHashMap<>();

  /** A table of so many rows, with no column yet. */
  public ResultTable(String name, List<String> nodeNames, int size) {
    this.name = name;
    this.nodeNames = nodeNames;
    this.size = size;
  }

  /** Starts a table with a row for each item. */
  public static <T> Builder<T> of(String name, List<String> nodeNames, List<T> items) {
    return new Builder<>(new ResultTable(name, nodeNames, items.size()), items);
  }

  public static Optional<ResultTable> named(String name, List<ResultTable> tables) {
    return tables.stream().filter(table -> table.name.equals(name)).findFirst();
  }

  /** Takes the columns of a table from its items. */
  public record Builder<T>(ResultTable table, List<T> items) {
    public <V> Builder<T> with(Column<V> column, Function<T, @Nullable V> value) {
      return new Builder<>(table.with(column, row -> value.apply(items.get(row))), items);
    }
  }

  /** This table and one more column. Null and NaN stand for no value. */
  public <V> ResultTable with(Column<V> column, IntFunction<@Nullable V> valueInRow) {
    ResultTable wider = new ResultTable(name, nodeNames, size);
    wider.values.putAll(values);
    wider.values.put(column, valueInRow);
    return wider;
  }

  /** As {@link #with}, but right after a column, since released columns keep their places. */
  public <V> ResultTable withAfter(
      Column<?> before, Column<V> column, IntFunction<@Nullable V> valueInRow) {
    ResultTable wider = new ResultTable(name, nodeNames, size);
    values.forEach(
        (each, value) -> {
          wider.values.put(each, value);
          if (each.equals(before)) {
            wider.values.put(column, valueInRow);
          }
        });
    return wider;
  }

  /** This table and some columns of another, from the first row there that has the same key. */
  public ResultTable withFirstOf(ResultTable other, Column<Integer> key, List<Column<?>> columns) {
    Map<Integer, Integer> firstRows = new HashMap<>();
    other.rows().forEach(row -> firstRows.putIfAbsent(other.get(row, key), row));
    ResultTable wider = new ResultTable(name, nodeNames, size);
    wider.values.putAll(values);
    for (Column<?> column : columns) {
      IntFunction<@Nullable Object> value =
          row ->
              Optional.ofNullable(firstRows.get(get(row, key)))
                  .flatMap(first -> other.find(first, column))
                  .orElse(null);
      wider.values.put(column, value);
    }
    return wider;
  }

  /** Some of its rows, in the order given, under another name. */
  public ResultTable select(String newName, List<Integer> rows) {
    ResultTable part = new ResultTable(newName, nodeNames, rows.size());
    values.forEach((column, value) -> part.values.put(column, row -> value.apply(rows.get(row))));
    return part;
  }

  /** The table as people read it: nodes go by these labels, and no column repeats them. */
  public ResultTable showing(List<String> labels) {
    ResultTable shown = new ResultTable(name, labels, size);
    shown.values.putAll(values);
    shown.values.keySet().removeIf(column -> column.type() == CellType.LABELS);
    return shown;
  }

  /**
   * With a column of labels for each column of nodes, unless the labels are the names. Such a
   * column keeps its place if the table has it, and otherwise goes last.
   */
  public ResultTable withLabels(List<String> labels) {
    if (labels.equals(nodeNames)) {
      return showing(nodeNames);
    }
    ResultTable shown = showing(labels);
    ResultTable wider = new ResultTable(name, nodeNames, size);
    wider.values.putAll(values);
    for (Column<?> column : columns()) {
      if (column.type() == CellType.NODE || column.type() == CellType.NODES) {
        String heading = column.name() + (column.type() == CellType.NODE ? "_label" : "_labels");
        wider.values.put(new Column<>(heading, CellType.LABELS), row -> shown.cell(row, column));
      }
    }
    return wider;
  }

  /** On the command line it becomes the file {@code name.tsv}. */
  public String name() {
    return name;
  }

  /** What its cells call each node of the network. */
  public List<String> nodeNames() {
    return nodeNames;
  }

  public int size() {
    return size;
  }

  public IntStream rows() {
    return IntStream.range(0, size);
  }

  public List<Column<?>> columns() {
    return List.copyOf(values.keySet());
  }

  public List<String> headings() {
    return values.keySet().stream().map(Column::name).toList();
  }

  public boolean has(Column<?> column) {
    return values.containsKey(column);
  }

  /** Empty where the row has no value, or the table no such column. */
  @SuppressWarnings("unchecked") // with() ties the values of a column to its type.
  public <V> Optional<V> find(int row, Column<V> column) {
    return Optional.ofNullable(values.get(column))
        .map(valueInRow -> (V) valueInRow.apply(row))
        .filter(value -> !(value instanceof Double number && number.isNaN()));
  }

  /** For a column that has a value in every row. */
  public <V> V get(int row, Column<V> column) {
    return find(row, column).orElseThrow();
  }

  /** As files and scripts get it: text, a boolean or a finite number; empty text for no value. */
  public Object cell(int row, Column<?> column) {
    return find(row, column).map(value -> column.type().cell(value, nodeNames)).orElse("");
  }

  public List<Object> cells(int row) {
    return values.keySet().stream().map(column -> cell(row, column)).toList();
  }
}
