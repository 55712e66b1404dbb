package corestar.io.network.table;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;

import corestar.graph.Network;
import corestar.graph.ScoreDirection;
import corestar.io.network.ReadOption;
import corestar.io.network.Reading;
import corestar.io.table.RowSample;
import corestar.io.text.CellRow;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A matrix with a score for each pair, as R, pandas and numpy save a network. Zero or nothing means
 * no interaction, and the diagonal is ignored.
 */
public final class AdjacencyMatrix {
  private final Reading reading;
  private final MatrixLayout layout;
  private final List<String> columnNames;
  private final Map<String, Integer> nodeByColumnName = new HashMap<>();
  private final Map<Integer, String> rowNames = new HashMap<>();

  /** The rows read so far by their nodes, to tell a mirror image from a second interaction. */
  private final Map<Integer, Entries> entriesByNode = new HashMap<>();

  /** The columns in which a row is not zero, ascending, and its values there. */
  private record Entries(int[] columns, double[] values) {
    boolean has(int column, double value) {
      int index = Arrays.binarySearch(columns, column);
      return index >= 0 && values[index] == value;
    }
  }

  private AdjacencyMatrix(Reading reading) {
    this.reading = reading;
    this.layout = MatrixLayout.ofAny(RowSample.of(reading.rows()));
    for (int i = 0; i < layout.titleRows(); i++) {
      reading.skipTitle();
    }
    if (!layout.columnNames().isEmpty()) {
      reading.nextRow();
    }
    int width = RowSample.of(reading.rows()).usualWidth() - (layout.rowsNamed() ? 1 : 0);
    this.columnNames =
        layout.columnNames().isEmpty()
            ? IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList()
            : layout.columnNames();
  }

  public static boolean fits(RowSample sample) {
    return MatrixLayout.ofSquare(sample).isPresent();
  }

  public static Network read(Reading reading) {
    return new AdjacencyMatrix(reading).readRows();
  }

  private Network readRows() {
    boolean named = layout.rowsNamed() || !layout.columnNames().isEmpty();
    reading.takeNodesFrom(named ? "its labels" : "the numbers of its rows");
    reading.takeScoresFrom("the cells that are not 0", "");
    for (String name : columnNames) {
      if (nodeByColumnName.put(name, reading.node(name)) != null) {
        throw reading.error("two columns are called " + quote(name));
      }
    }
    for (CellRow row; (row = reading.nextRow()) != null; ) {
      int node = nodeOf(row);
      if (entriesByNode.put(node, readEntries(node, row)) != null) {
        throw reading.error("two rows are called " + quote(row.cell(0)));
      }
    }
    boolean rectangle = hasBothLabels() && reading.options().has(ReadOption.FORMAT);
    if (entriesByNode.size() != columnNames.size() && !rectangle) {
      throw reading
          .file()
          .error(
              0,
              "the matrix has %s and %s; if it is not truncated, label both and say --format matrix"
                  .formatted(
                      count(entriesByNode.size(), "row"), count(columnNames.size(), "column")));
    }
    return finish();
  }

  private int nodeOf(CellRow row) {
    String name = row.cell(0);
    int node = entriesByNode.size();
    if (hasBothLabels()) {
      Integer column =
          nodeByColumnName.getOrDefault(name, nodeByColumnName.get(MatrixLayout.asRHeadsIt(name)));
      node = column == null ? reading.node(name) : column;
    } else if (node == columnNames.size()) {
      throw reading.error("the matrix has more rows than its " + count(node, "column"));
    }
    if (layout.rowsNamed()) {
      reading.requireName(name);
      rowNames.put(node, name);
    }
    return node;
  }

  private Entries readEntries(int node, CellRow row) {
    List<String> cells = row.cells().subList(layout.rowsNamed() ? 1 : 0, row.width());
    if (cells.size() > columnNames.size()) {
      throw reading.error(
          "the row has "
              + count(cells.size(), "value")
              + " for "
              + count(columnNames.size(), "column"));
    }
    double[] values = cells.stream().mapToDouble(this::value).toArray();
    int[] columns =
        IntStream.range(0, values.length).filter(c -> c != node && values[c] != 0).toArray();
    for (int column : columns) {
      Entries mirror = entriesByNode.get(column);
      if (mirror == null || !mirror.has(node, values[column])) {
        reading.add(node, column, values[column]);
      }
    }
    return new Entries(columns, Arrays.stream(columns).mapToDouble(c -> values[c]).toArray());
  }

  private double value(String cell) {
    if (cell.equals("0") || cell.equalsIgnoreCase("false") || cell.equalsIgnoreCase("nan")) {
      return 0;
    }
    double value = cell.equalsIgnoreCase("true") ? 1 : reading.number(cell);
    return Double.isNaN(value) ? 0 : value;
  }

  private Network finish() {
    Network network = reading.finish();
    List<String> old = network.names();
    List<String> names =
        IntStream.range(0, old.size()).mapToObj(v -> rowNames.getOrDefault(v, old.get(v))).toList();
    if (new HashSet<>(names).size() < names.size()) {
      throw reading.file().error(0, "two rows of the matrix have the same name");
    }
    long pairs = (long) names.size() * (names.size() - 1) / 2;
    if (network.pairs().edgeCount() == pairs && !reading.options().usesScores()) {
      reading.file().warn("Every pair has a score, and so interacts; --threshold keeps the best.");
    }
    if (network.direction() == ScoreDirection.LOWER && network.pairs().edgeCount() < pairs) {
      reading
          .file()
          .warn("A 0 in the matrix was taken for no interaction, not for the best score.");
    }
    return network.named(names);
  }

  private boolean hasBothLabels() {
    return layout.rowsNamed() && !layout.columnNames().isEmpty();
  }
}
