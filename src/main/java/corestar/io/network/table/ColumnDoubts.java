package corestar.io.network.table;

import static corestar.io.text.TextFile.quote;

import corestar.graph.InputException;
import corestar.io.network.ReadOption;
import corestar.io.network.Reading;
import corestar.io.table.Cells;
import corestar.io.table.RowSample;
import corestar.io.text.CellRow;
import corestar.io.text.Delimiter;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Signs that two neighbouring columns, which nothing says are the nodes, are not.
 *
 * @param first the left one, from 0
 */
record ColumnDoubts(Reading reading, RowSample sample, int first) {
  private static final int SMALLEST_MATRIX = 4;
  private static final int FEW_COLUMNS = 20;
  private static final Pattern SIGN = Pattern.compile("-?[01](\\.0)?");

  /** Read as a table of interactions, a matrix would give a network of its first two columns. */
  void refuseMatrix() {
    int width = sample.usualWidth();
    boolean square =
        width >= SMALLEST_MATRIX
            && Math.abs(width - sample.rows().size()) <= 1
            && (hasEvenDiagonal(0) || hasEvenDiagonal(1));
    if ((square || width > FEW_COLUMNS)
        && sample.rows().stream().allMatch(row -> MatrixLayout.hasValuesFrom(1, row))) {
      throw refusal("this looks like a matrix", "matrix");
    }
  }

  void check() {
    refuseNumbers(first, first + 1);
    refuseNumbers(first + 1, first);
    refuseRowIndex();
    refuseThirdNode();
    refuseStrangers();
    warnOfSpaces();
  }

  /** The format is what the file might be instead of a table; empty if nothing. */
  InputException refusal(String cause, String format) {
    String remedy =
        "; name the node columns with --source and --target"
            + (format.isEmpty() ? "" : ", or say --format " + format);
    return reading.file().error(sample.rows().get(0).line(), cause + remedy);
  }

  private boolean hasEvenDiagonal(int firstColumn) {
    List<CellRow> rows = sample.rows();
    return IntStream.range(0, Math.min(rows.size(), sample.usualWidth() - firstColumn))
        .allMatch(i -> rows.get(i).cell(firstColumn + i).equals(rows.get(0).cell(firstColumn)));
  }

  private void refuseNumbers(int column, int other) {
    if (!sample.holdsNumbers(column)) {
      return;
    }
    boolean measurements =
        column > other
            && (sample.always(column, SIGN.asMatchPredicate()) || sample.holdsNumbers(first + 3));
    boolean amongNames =
        !sample.mostly(other, Cells::isNumeric) && (measurements || sample.holdsText(first + 2));
    if (amongNames || hasFractionsAlone(column, other)) {
      throw refusal(
          "column %s holds numbers such as %s, which may not be nodes"
              .formatted(column + 1, quote(sample.column(column).get(0))),
          measurements ? "matrix" : "");
    }
  }

  /** 5400.0 is no fraction if the other column has 5400. */
  private boolean hasFractionsAlone(int column, int other) {
    Set<String> values = sample.values(column);
    return sample.mostly(column, Cells::isFraction)
        && !sample.always(other, Cells::isFraction)
        && sample.values(other).stream()
            .noneMatch(id -> values.contains(id + ".0") || values.contains(id + ",0"));
  }

  /** Among numbered nodes, a row index looks just like a node that has one row each. */
  private void refuseRowIndex() {
    int third = first + 2;
    if (sample.rows().size() >= RowSample.MANY_ROWS
        && sample.countsRows(first)
        && sample.always(third, cell -> !Cells.isTrueFraction(cell))
        && sample.kinds(third) > 2
        && 2 * sample.kinds(third) > sample.kinds(first + 1)
        && 2 * sample.overlap(third, first + 1) > sample.kinds(third)) {
      throw refusal("column " + (first + 1) + " seems to number the rows", "");
    }
  }

  private void refuseThirdNode() {
    int third = first + 2;
    if (!sample.holdsText(third) || sample.usualWidth() <= third) {
      return;
    }
    long known = Math.max(sample.overlap(third, first), sample.overlap(third, first + 1));
    if (5 * known > sample.rows().size()
        || (known > 0 && sample.overlap(first + 1, first) == 0)
        || Sif.hasRelationsIn(sample, first + 1)
        || (sample.kinds(first + 1) <= Sif.FEW_RELATIONS
            && sample.kinds(third) > RowSample.MANY_ROWS)) {
      throw refusal("column " + (third + 1) + " seems to hold nodes too", "sif");
    }
  }

  /** A bait and its sample share no name, and a later column then has the many preys. */
  private void refuseStrangers() {
    int rows = sample.rows().size();
    if (rows < RowSample.MANY_ROWS || sample.overlap(first, first + 1) > 0) {
      return;
    }
    int width = Math.min(FEW_COLUMNS, sample.usualWidth());
    for (int column = first + 2; column < width; column++) {
      int kinds = sample.kinds(column);
      if (sample.holdsText(column) && kinds > 2 * sample.kinds(first + 1) && kinds < rows) {
        throw refusal(
            "column %s is more like one of nodes than column %s".formatted(column + 1, first + 2),
            "");
      }
    }
  }

  /** "A B note,note" has commas in every row, and yet its columns are between the spaces. */
  private void warnOfSpaces() {
    boolean guessed =
        reading.rows().delimiter() != Delimiter.TAB && !reading.options().has(ReadOption.DELIMITER);
    if (guessed
        && sample.always(first, name -> name.contains(" "))
        && sample.overlap(first, first + 1) == 0) {
      String name = quote(sample.column(first).get(0));
      reading.file().warn("Took " + name + " for one name; if it is not, say --delimiter space.");
    }
  }
}
