package corestar.io.network.table;

import static corestar.io.text.TextFile.quote;
import static java.util.stream.Collectors.joining;

import corestar.graph.InputException;
import corestar.io.network.ReadOption;
import corestar.io.network.Reading;
import corestar.io.table.Cells;
import corestar.io.table.Ends;
import corestar.io.table.Header;
import corestar.io.table.Heading;
import corestar.io.table.RowSample;
import corestar.io.table.Trait;
import corestar.io.text.CellRow;
import corestar.io.text.Delimiter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Signs that two neighbouring columns, which nothing says are the nodes, are not.
 *
 * @param left the first of the two, from 0
 */
record ColumnDoubts(Reading reading, Header header, RowSample sample, int left) {
  private static final int SMALLEST_MATRIX = 4;
  private static final int FEW_COLUMNS = 20;
  private static final int MOST_COLUMNS = 100;
  private static final int WIDEST_PLAIN_LIST = 4;
  private static final int ROWS_SHOWN = 3;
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
      throw refusal("this looks like a matrix", "say --format matrix");
    }
  }

  /** The alternative is what else the user could do than name columns; it may be empty. */
  record Doubt(String cause, String alternative) {}

  Optional<Doubt> first() {
    return nodeTable()
        .or(() -> numbersIn(left, left + 1))
        .or(() -> numbersIn(left + 1, left))
        .or(this::rowIndex)
        .or(this::thirdNode)
        .or(this::laterNodes)
        .or(this::unconnectedSides);
  }

  void check() {
    Optional<Doubt> doubt = first();
    if (doubt.isPresent()) {
      throw refusal(doubt.get().cause(), doubt.get().alternative());
    }
    warnOfSpaces();
  }

  /** Shows what would become of the first rows, and how to say otherwise. */
  InputException refusal(String cause, String alternative) {
    String pairs =
        sample.rows().stream()
            .limit(ROWS_SHOWN)
            .map(row -> quote(row.cell(left)) + " with " + quote(row.cell(left + 1)))
            .collect(joining(", "));
    String message =
        "%s. The first interactions would be %s; name the node columns with --source and --target%s"
            .formatted(cause, pairs, alternative.isEmpty() ? "" : ", or " + alternative);
    return reading.file().error(sample.rows().get(0).line(), message);
  }

  /** In a list of nodes each has one row, and the other columns say things about it. */
  private Optional<Doubt> nodeTable() {
    if (sample.rows().size() < RowSample.MANY_ROWS) {
      return Optional.empty();
    }
    boolean measured = isMeasurement(left) || isMeasurement(left + 1);
    return IntStream.range(0, Math.min(header.width(), MOST_COLUMNS))
        .filter(column -> sample.isKey(column) && sample.holdsText(column))
        .filter(
            key ->
                measured
                    || ((key == left || key == left + 1)
                        && describes(key == left ? left + 1 : left, key)))
        .mapToObj(
            key ->
                "this looks like a table of nodes, with one row for each in "
                    + header.describe(key)
                    + ", and not one of interactions")
        .map(
            cause ->
                new Doubt(
                    cause,
                    PairCell.anyIn(sample, left).isPresent()
                        ? "give them both column %s if each of its cells names two nodes"
                            .formatted(left + 1)
                        : "give the table of edges instead"))
        .findFirst();
  }

  private boolean isMeasurement(int column) {
    return sample.mostly(column, Cells::isNumeric)
        && header.isNamed(column)
        && !header.is(column, Heading.IDENTIFIER, Heading.MERE_NUMBER)
        && (sample.column(column).stream().anyMatch(Cells::isTrueFraction)
            || header.is(column, Heading.TOPOLOGY, Heading.NODE_COUNT));
  }

  /** By a copy of its name, an identifier of another kind, a number or a word. */
  private boolean describes(int column, int key) {
    if (sample.column(column).isEmpty() || sample.sharedNames(column, key) > 0) {
      return false;
    }
    boolean copies = 2 * sample.loops(column, key) > sample.rows().size();
    boolean isOtherKind = Trait.tellsApart(sample.values(column), sample.values(key));
    if (sample.isKey(column)) {
      return copies || isOtherKind || !sample.holdsText(column);
    }
    return key == left
        && (!sample.holdsText(column)
            || (isOtherKind && sample.mostly(column, Trait.LOWER_CASE_WORD::isIn)));
  }

  private boolean hasEvenDiagonal(int firstColumn) {
    List<CellRow> rows = sample.rows();
    return IntStream.range(0, Math.min(rows.size(), sample.usualWidth() - firstColumn))
        .allMatch(i -> rows.get(i).cell(firstColumn + i).equals(rows.get(0).cell(firstColumn)));
  }

  private Optional<Doubt> numbersIn(int column, int other) {
    if (!sample.holdsNumbers(column)) {
      return Optional.empty();
    }
    boolean measurements =
        column > other
            && (sample.always(column, SIGN.asMatchPredicate()) || sample.holdsNumbers(left + 3));
    boolean amongNames =
        !sample.mostly(other, Cells::isNumeric) && (measurements || sample.holdsText(left + 2));
    String cause =
        "column %s holds numbers such as %s, which may not be nodes"
            .formatted(column + 1, quote(sample.column(column).get(0)));
    return doubtIf(
        amongNames || hasFractionsAlone(column, other),
        cause,
        measurements ? "say --format matrix" : "");
  }

  /** 5400.0 is no fraction if the other column has 5400, nor is 562.17 if the other has it too. */
  private boolean hasFractionsAlone(int column, int other) {
    Set<String> values = sample.values(column);
    if (sample.always(other, Cells::isFraction)) {
      return sample.rows().size() >= RowSample.MANY_ROWS
          && sample.mostly(column, Cells::isTrueFraction)
          && 10 * sample.sharedNames(column, other) < sample.kinds(column);
    }
    return sample.mostly(column, Cells::isFraction)
        && sample.values(other).stream()
            .noneMatch(id -> values.contains(id + ".0") || values.contains(id + ",0"));
  }

  /** Among numbered nodes, a row index looks just like a node that has one row each. */
  private Optional<Doubt> rowIndex() {
    int third = left + 2;
    return doubtIf(
        sample.rows().size() >= RowSample.MANY_ROWS
            && sample.countsRows(left)
            && sample.always(third, cell -> !Cells.isTrueFraction(cell))
            && sample.kinds(third) > 2
            && 2 * sample.kinds(third) > sample.kinds(left + 1)
            && 2 * sample.overlap(third, left + 1) > sample.kinds(third),
        "column " + (left + 1) + " seems to number the rows",
        "");
  }

  private Optional<Doubt> thirdNode() {
    int third = left + 2;
    if (!sample.holdsText(third) || sample.usualWidth() <= third) {
      return Optional.empty();
    }
    // A column with a word or two holds types, even if a node has the same name.
    boolean isType =
        sample.rows().size() >= RowSample.MANY_ROWS
            && sample.kinds(third) <= 2
            && sample.kinds(third) < sample.kinds(left + 1);
    long known =
        isType ? 0 : Math.max(sample.overlap(third, left), sample.overlap(third, left + 1));
    return doubtIf(
        5 * known > sample.rows().size()
            || (known > 0 && sample.overlap(left + 1, left) == 0)
            || Sif.hasRelationsIn(sample, left + 1)
            || (sample.kinds(left + 1) <= Sif.FEW_RELATIONS
                && sample.kinds(third) > RowSample.MANY_ROWS),
        "column " + (third + 1) + " seems to hold nodes too",
        "say --format sif");
  }

  /** A bait and its sample share no name, and a later column then has the many preys. */
  private Optional<Doubt> laterNodes() {
    int rows = sample.rows().size();
    if (rows < RowSample.MANY_ROWS || sample.overlap(left, left + 1) > 0) {
      return Optional.empty();
    }
    return IntStream.range(left + 2, Math.min(FEW_COLUMNS, sample.usualWidth()))
        .filter(
            c ->
                sample.holdsText(c)
                    && sample.kinds(c) > 2 * sample.kinds(left + 1)
                    && sample.kinds(c) < rows)
        .mapToObj(
            c -> "column %s is more like one of nodes than column %s".formatted(c + 1, left + 2))
        .map(cause -> new Doubt(cause, ""))
        .findFirst();
  }

  /**
   * Two columns without a name in common may be drugs and their targets. But they may as well be a
   * mapping of identifiers, a name and its category, or just the start of some wide table.
   */
  private Optional<Doubt> unconnectedSides() {
    int right = left + 1;
    if (header.names().isEmpty()
        || sample.rows().size() < SMALLEST_MATRIX
        || sample.sharedNames(left, right) > 0) {
      return Optional.empty();
    }
    boolean headedAsNodes =
        header.twinOf(left).equals(Optional.of(right))
            || (header.hasWord(left, Heading.USUAL_WORD)
                && header.hasWord(right, Heading.USUAL_WORD));
    // A large sorted file starts with all the partners of a few nodes.
    boolean mayBeSorted =
        sample.rows().size() > RowSample.SIZE / 2 && sample.kinds(left) < RowSample.MANY_ROWS;
    boolean isMapping =
        isNearlyKey(left) && isNearlyKey(right) && sample.rows().size() >= RowSample.MANY_ROWS;
    boolean isGrouping = hasOnePartnerEach(left, right) || hasOnePartnerEach(right, left);
    return doubtIf(
        isMapping
            || (!headedAsNodes
                && ((isGrouping && !mayBeSorted) || header.width() > WIDEST_PLAIN_LIST)),
        "%s share no name, and do not look like two sides of a network"
            .formatted(header.inWords(new Ends(left, right))),
        "");
  }

  private boolean isNearlyKey(int column) {
    return 5 * sample.kinds(column) >= 4 * sample.column(column).size();
  }

  private boolean hasOnePartnerEach(int column, int other) {
    return 20L * sample.kinds(column) >= 19 * sample.differentPairs(column, other);
  }

  private static Optional<Doubt> doubtIf(boolean isDoubtful, String cause, String alternative) {
    return isDoubtful ? Optional.of(new Doubt(cause, alternative)) : Optional.empty();
  }

  /** "A B note,note" has commas in every row, and yet its columns are between the spaces. */
  private void warnOfSpaces() {
    boolean guessed =
        reading.rows().delimiter() != Delimiter.TAB && !reading.options().has(ReadOption.DELIMITER);
    if (guessed
        && sample.always(left, name -> name.contains(" "))
        && sample.overlap(left, left + 1) == 0) {
      String name = quote(sample.column(left).get(0));
      reading.file().warn("Took " + name + " for one name; if it is not, say --delimiter space.");
    }
  }
}
