package corestar.io.network.table;

import corestar.io.table.Cells;
import corestar.io.table.RowSample;
import corestar.io.text.CellRow;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the names and the values of an adjacency matrix are.
 *
 * @param titleRows how many rows come before the matrix
 * @param columnNames empty if the columns have none
 * @param rowsNamed whether each row starts with its name
 */
record MatrixLayout(int titleRows, List<String> columnNames, boolean rowsNamed) {
  private static final int SMALLEST = 3;

  /** Rows this wide and all numbers are no interactions, even if the sample misses their end. */
  private static final int WIDE = 50;

  private static final Pattern NOT_IN_R_NAMES = Pattern.compile("[^\\p{L}\\p{N}_]");

  /** The layout if the rows are beyond doubt a square matrix. */
  static Optional<MatrixLayout> ofSquare(RowSample sample) {
    return IntStream.range(
            0, Math.min(RowSample.MOST_TITLE_ROWS, sample.rows().size() - SMALLEST + 1))
        .mapToObj(titles -> ofSquare(titles, sample.below(titles - 1).rows()))
        .flatMap(Optional::stream)
        .findFirst()
        .filter(
            layout ->
                sample.rows().stream()
                    .limit(layout.titleRows)
                    .noneMatch(row -> hasValuesFrom(1, row) && row.width() > 1));
  }

  /** Whether most names in a first row come again down the first column, beside numbers. */
  static boolean hasLabelsOfAMatrix(RowSample sample) {
    Set<String> down = sample.values(0);
    return sample.rows().stream()
        .limit(RowSample.MOST_TITLE_ROWS)
        .anyMatch(
            top -> {
              long both =
                  top.cells().stream()
                      .filter(name -> !isValue(name) && down.contains(name))
                      .distinct()
                      .count();
              return both >= SMALLEST
                  && 2 * both > Math.min(top.width(), down.size())
                  && sample.mostly(SMALLEST - 1, Cells::isNumeric);
            });
  }

  /** On the user's word that it is a matrix, which may then have baits down and preys across. */
  static MatrixLayout ofAny(RowSample sample) {
    return ofSquare(sample).orElseGet(() -> ofRectangle(sample));
  }

  /** R makes "HLA.A" and "X5400" of the names above the columns, and leaves those of the rows. */
  static String asRHeadsIt(String name) {
    return NOT_IN_R_NAMES.matcher(name).replaceAll(".").replaceFirst("^(?=[\\d_])", "X");
  }

  static boolean isValue(String cell) {
    return Cells.isMissing(cell)
        || Cells.isNumeric(cell)
        || cell.equalsIgnoreCase("true")
        || cell.equalsIgnoreCase("false");
  }

  private static Optional<MatrixLayout> ofSquare(int titles, List<CellRow> rows) {
    List<String> top = rows.get(0).cells();
    List<CellRow> body = rows.subList(1, rows.size());
    if (top.size() < SMALLEST - 1 || (top.size() < WIDE && rows.size() > top.size() + 1)) {
      return Optional.empty();
    }
    Stream<MatrixLayout> layouts =
        Stream.of(
            new MatrixLayout(titles, top.subList(1, top.size()), true),
            new MatrixLayout(titles, top, true),
            new MatrixLayout(titles, List.of(), false),
            new MatrixLayout(titles, top, false),
            new MatrixLayout(titles, List.of(), true));
    return layouts
        .filter(layout -> layout.fits(layout.columnNames.isEmpty() ? rows : body))
        .findFirst();
  }

  private static MatrixLayout ofRectangle(RowSample sample) {
    CellRow top = sample.rows().stream().findFirst().orElse(new CellRow(0, List.of("0")));
    boolean cornered = top.cell(0).isEmpty();
    if (!cornered && hasValuesFrom(1, top)) {
      return new MatrixLayout(0, List.of(), !isValue(top.cell(0)));
    }
    RowSample body = sample.below(0);
    boolean named = cornered || body.mostly(0, cell -> !isValue(cell));
    int corner = named && body.usualWidth() <= top.width() ? 1 : 0;
    return new MatrixLayout(0, top.cells().subList(corner, top.width()), named);
  }

  private boolean fits(List<CellRow> body) {
    int first = rowsNamed ? 1 : 0;
    int size = columnNames.isEmpty() ? body.get(0).width() - first : columnNames.size();
    if (size < SMALLEST
        || (size < WIDE ? body.size() != size : body.size() > size)
        || !body.stream()
            .allMatch(row -> row.width() <= first + size && hasValuesFrom(first, row))) {
      return false;
    }
    if (rowsNamed && !columnNames.isEmpty()) {
      return namesAgree(body);
    }
    return size > SMALLEST
        && body.stream().allMatch(row -> row.width() == first + size)
        && (isSymmetric(body, first) || isBinary(body, first));
  }

  /** A triangle has short rows, but a few numbered interactions must not pass for one. */
  private boolean namesAgree(List<CellRow> body) {
    Set<String> names = new HashSet<>(columnNames);
    boolean numbered = columnNames.stream().allMatch(Cells::isNumeric);
    return names.size() == columnNames.size()
        && new RowSample(body).kinds(0) == body.size()
        && (!numbered || body.stream().allMatch(row -> row.width() > names.size()))
        && body.stream()
            .map(row -> row.cell(0))
            .allMatch(name -> names.contains(name) || names.contains(asRHeadsIt(name)));
  }

  private static boolean isSymmetric(List<CellRow> body, int first) {
    return IntStream.range(0, body.size())
        .allMatch(
            i ->
                IntStream.range(0, i)
                    .allMatch(
                        j -> body.get(i).cell(first + j).equals(body.get(j).cell(first + i))));
  }

  private static boolean isBinary(List<CellRow> body, int first) {
    return body.stream()
        .flatMap(row -> row.cells().stream().skip(first))
        .allMatch(cell -> cell.equals("0") || cell.equals("1"));
  }

  static boolean hasValuesFrom(int first, CellRow row) {
    return row.cells().stream().skip(first).allMatch(MatrixLayout::isValue);
  }
}
