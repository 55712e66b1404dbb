package corestar.io.annotation.list;

import static corestar.numbers.Numbers.inWords;

import corestar.io.table.Cells;
import corestar.io.table.Header;
import corestar.io.table.RowSample;
import corestar.io.text.CellRow;
import corestar.io.text.RowReader;
import corestar.io.text.TextFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A list or table of proteins, without its title and header. Such files follow no standard, so what
 * a cell means is told from whether it names a node.
 */
public final class ProteinTable {
  static final int MOST_ENTRIES = 2_000_000;
  static final int CHARACTERS_IN_AN_ENTRY = 16;

  private static final int MOST_COLUMNS_SEARCHED = 100;

  private final NodeIndex index;
  private final MemberCell members;
  private final Header header;
  private final RowSample data;
  private final int[] nodeCounts;
  private final int proteinColumn;

  public ProteinTable(TextFile file, NodeIndex index) {
    this.index = index;
    ListRows source = ListRows.of(file, index, List.of());
    Header opening = source.takeHeader(file);
    this.data = new RowSample(readAll(source.rows(), file));
    this.header = new Header(file, opening.names(), Math.max(opening.width(), data.width()));
    this.members = MemberCell.in(data, columns(), index);
    this.nodeCounts = columns().map(column -> nodesIn(cells(column)).size()).toArray();
    this.proteinColumn = findProteinColumn();
  }

  public Header header() {
    return header;
  }

  public List<CellRow> rows() {
    return data.rows();
  }

  /** All the rows, as evidence of what the columns are. */
  public RowSample data() {
    return data;
  }

  public IntStream columns() {
    return IntStream.range(0, Math.min(Math.max(1, data.width()), MOST_COLUMNS_SEARCHED));
  }

  /** The cells of a column that are not empty. */
  public List<String> cells(int column) {
    return data.column(column);
  }

  /** The column that names the most nodes, or else the first that is not all numbers. */
  public int proteinColumn() {
    return proteinColumn;
  }

  /** How many different nodes one of the {@link #columns()} names. */
  int nodeCount(int column) {
    return nodeCounts[column];
  }

  boolean isNumbers(int column) {
    return cells(column).stream().allMatch(Cells::isNumeric);
  }

  /** Whether there is a header, with a name for every cell. */
  boolean fitsHeader() {
    return !header.names().isEmpty() && data.width() <= header.names().size();
  }

  boolean isNode(String cell) {
    return index.has(cell);
  }

  /** Whether a column holds nearly all the nodes that the rows name, as in a table but no list. */
  public boolean hasProteinsOnlyIn(int column) {
    long inColumn =
        rows().stream().mapToLong(row -> nodesIn(List.of(row.cell(column))).size()).sum();
    long inAll = rows().stream().mapToLong(row -> nodesIn(row.cells()).size()).sum();
    return 5 * inColumn >= 4 * inAll;
  }

  /** One identifier, or several if the cell is a list of them and no phrase. */
  public Stream<String> identifiers(String cell) {
    return members.identifiers(cell).stream();
  }

  public Set<Integer> nodesIn(List<String> cells) {
    Set<Integer> nodes = new HashSet<>();
    cells.stream().flatMap(this::identifiers).map(index::nodes).forEach(nodes::addAll);
    return nodes;
  }

  private int findProteinColumn() {
    return columns()
        .boxed()
        .max(Comparator.comparingInt(this::nodeCount).thenComparing(column -> !isNumbers(column)))
        .orElseThrow();
  }

  private static List<CellRow> readAll(RowReader source, TextFile file) {
    List<CellRow> rows = new ArrayList<>();
    long cells = 0;
    for (CellRow row; (row = source.next()) != null; ) {
      cells +=
          row.width()
              + row.cells().stream().mapToInt(String::length).sum() / CHARACTERS_IN_AN_ENTRY;
      if (cells > MOST_ENTRIES) {
        throw file.error("the list is past the limit of " + inWords(MOST_ENTRIES) + " entries");
      }
      if (!ListRows.isRule(row)) {
        rows.add(row);
      }
    }
    return rows;
  }
}
