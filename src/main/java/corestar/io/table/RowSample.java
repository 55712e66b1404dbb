package corestar.io.table;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import corestar.io.text.CellRow;
import corestar.io.text.RowReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first rows of a file, as evidence of what its columns are. */
public final class RowSample {
  /** How far down a header may be. */
  public static final int MOST_TITLE_ROWS = 20;

  /** Enough rows for a pattern in all of them to be no chance. */
  public static final int MANY_ROWS = 10;

  private static final int MOST_NAMING_COLUMNS = 30;

  public static final int SIZE = 2000;
  private static final Pattern WORD = Pattern.compile("(?=.*\\p{Ll}{2})\\D++");

  private final List<CellRow> rows;
  private final Map<Integer, List<String>> cellsByColumn = new HashMap<>();
  private final Map<Integer, Set<String>> valuesByColumn = new HashMap<>();

  public RowSample(List<CellRow> rows) {
    this.rows = rows;
  }

  public List<CellRow> rows() {
    return rows;
  }

  public static RowSample of(RowReader rows) {
    return new RowSample(rows.peek(SIZE));
  }

  /** The rows below the one at an index. */
  public RowSample below(int index) {
    return new RowSample(rows.subList(index + 1, rows.size()));
  }

  /** The commonest number of cells in a row; of equally common ones, the greatest. */
  public int usualWidth() {
    return rows.stream().collect(groupingBy(CellRow::width, counting())).entrySet().stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** The cells of a column that are not empty. */
  public List<String> column(int index) {
    return cellsByColumn.computeIfAbsent(
        index, c -> rows.stream().map(row -> row.cell(c)).filter(cell -> !cell.isEmpty()).toList());
  }

  /** The different values of a column. */
  public Set<String> values(int column) {
    return valuesByColumn.computeIfAbsent(column, c -> new HashSet<>(column(c)));
  }

  /** Whether a column has values, and at least half of them pass the test. */
  public boolean mostly(int column, Predicate<String> test) {
    List<String> cells = column(column);
    int seen = 0;
    int lead = 0;
    for (int i = 0; i < cells.size() && Math.abs(lead) <= cells.size() - i; i++) {
      if (!Cells.isMissing(cells.get(i))) {
        seen++;
        lead += test.test(cells.get(i)) ? 1 : -1;
      }
    }
    return seen > 0 && lead >= 0;
  }

  public boolean holdsText(int column) {
    return mostly(column, cell -> !Cells.isNumeric(cell));
  }

  public boolean always(int column, Predicate<String> test) {
    return !column(column).isEmpty() && column(column).stream().allMatch(test);
  }

  /** How many cells of one column have a name that is also in another. */
  public long overlap(int column, int other) {
    return column(column).stream().filter(values(other)::contains).count();
  }

  /** How many different values a column has. */
  public int kinds(int column) {
    return values(column).size();
  }

  /** How many rows have the same name in two columns. */
  public long loops(int first, int second) {
    return rows.stream()
        .filter(row -> !row.cell(first).isEmpty() && row.cell(first).equals(row.cell(second)))
        .count();
  }

  /** Whether a value that comes up again in one column nearly always has the same in another. */
  public boolean determines(int column, int other) {
    List<CellRow> full =
        rows.stream()
            .filter(row -> !Cells.isMissing(row.cell(column)) && !Cells.isMissing(row.cell(other)))
            .toList();
    RowSample filled = new RowSample(full);
    long repeats = full.size() - (long) filled.kinds(column);
    long pairs = filled.differentPairs(column, other);
    long alike = full.size() - pairs;
    return !full.isEmpty() && 5 * alike >= 4 * repeats && pairs <= 2L * filled.kinds(column);
  }

  /**
   * Whether a column with many values has the same one wherever a source comes up with another
   * target, and that often enough to be no chance.
   */
  public boolean isPropertyOf(int column, Ends ends) {
    Map<String, CellRow> firstRows = new HashMap<>();
    int repeats = 0;
    for (CellRow row : rows) {
      CellRow first = firstRows.computeIfAbsent(row.cell(ends.source()), unseen -> row);
      if (!first.cell(column).equals(row.cell(column))) {
        return false;
      }
      repeats += first.cell(ends.target()).equals(row.cell(ends.target())) ? 0 : 1;
    }
    return repeats >= MANY_ROWS && kinds(column) > 2 && 2 * kinds(column) > firstRows.size();
  }

  /** Whether two columns go together one to one, as a name and its id do. */
  public boolean areTwins(int first, int second) {
    return determines(first, second) && determines(second, first);
  }

  /** Whether a column counts the rows, from 0 or from 1. */
  public boolean countsRows(int column) {
    int start = !rows.isEmpty() && rows.get(0).cell(column).equals("1") ? 1 : 0;
    return !rows.isEmpty()
        && IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).cell(column).equals(Integer.toString(start + i)));
  }

  /**
   * Whether a name that a row has in one of two columns is also there in a different row of the
   * sample. Then the row is an interaction, since no node is named after a header.
   */
  public boolean repeatsNameOf(CellRow row, int first, int second) {
    List<String> names = List.of(row.cell(first), row.cell(second));
    return rows.stream()
        .filter(other -> !other.cells().equals(row.cells()))
        .flatMap(other -> Stream.of(other.cell(first), other.cell(second)))
        .anyMatch(name -> !name.isEmpty() && names.contains(name));
  }

  /** Whether a cell is a plain word while the sample's first column holds identifiers. */
  public boolean isProse(String cell) {
    List<String> names = column(0);
    long words = names.stream().filter(WORD.asMatchPredicate()).count();
    return WORD.matcher(cell).matches() && names.size() > 1 && 10 * words < names.size();
  }

  /**
   * How many different names two columns have in common. A row with the same name in both counts
   * only if such rows are few, as where a bait finds itself, and not where one column copies
   * another.
   */
  public long sharedNames(int first, int second) {
    if (2 * loops(first, second) > rows.size()) {
      return 0;
    }
    return values(first).stream()
        .filter(name -> values(second).contains(name) && !Cells.isMissing(name))
        .count();
  }

  /** Whether more names than chance would give are in both columns, as in a network. */
  public boolean areConnected(int first, int second) {
    return 10 * sharedNames(first, second) > Math.min(kinds(first), kinds(second));
  }

  /** How many different combinations of values two columns have. */
  public long differentPairs(int first, int second) {
    return rows.stream().map(row -> List.of(row.cell(first), row.cell(second))).distinct().count();
  }

  /** Whether nearly every row has a value of its own in a column. */
  public boolean isKey(int column) {
    return 20 * kinds(column) >= 19 * rows.size();
  }

  public boolean holdsNumbers(int column) {
    return always(column, Cells::isNumeric);
  }

  /** The most cells that a row has. */
  public int width() {
    return rows.stream().mapToInt(CellRow::width).max().orElse(0);
  }

  /** Of those near the start of a row, where tables name things. */
  public IntStream textColumns() {
    return IntStream.range(0, Math.min(MOST_NAMING_COLUMNS, width())).filter(this::holdsText);
  }
}
