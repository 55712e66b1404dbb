package corestar.io.network.table;

import corestar.io.network.Reading;
import corestar.io.table.RowSample;
import corestar.io.text.CellRow;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A way of naming both nodes in one cell. */
record PairCell(Pattern separator) {
  /** These are in no name: Cytoscape's "A (pp) B", AlphaPulldown's "A_and_B", and their like. */
  private static final List<PairCell> PLAIN =
      of(
          " \\([^()]*+\\) ",
          "_and_|_AND_",
          "_vs_|_with_",
          " ?<?--?> ?",
          " interacts with ",
          "['\"], ?['\"]");

  /** These are in names too, so they count only if the same names come up on both sides. */
  private static final List<PairCell> DOUBTFUL =
      of(
          " ?-- ?", "__", "::", " - ", " ?\\| ?", " ?; ?", " ?, ?", ":", "~", " ?\\+ ?", "/", "_",
          "-", " ");

  static final PairCell CYTOSCAPE = PLAIN.get(0);

  /** The brackets of a Python tuple, and the length that ColabFold screens add to a job's name. */
  private static final Pattern WRAPPING = Pattern.compile("^[(\\[]['\"]|['\"][)\\]]$|__\\d++aa$");

  private static final int FEWEST_SHARED = 3;

  /** The way that a column has, if the evidence shows one. */
  static Optional<PairCell> evidentIn(RowSample sample, int column) {
    return fitting(PLAIN, sample, column)
        .findFirst()
        .or(
            () ->
                fitting(DOUBTFUL, sample, column)
                    .filter(way -> way.joinsANetwork(sample, column))
                    .findFirst());
  }

  /** On the user's word that the column has both nodes. */
  static Optional<PairCell> anyIn(RowSample sample, int column) {
    return evidentIn(sample, column).or(() -> fitting(DOUBTFUL, sample, column).findFirst());
  }

  /** The two names, or else none. */
  List<String> split(String cell) {
    String[] names =
        cell.length() > 2 * Reading.LONGEST_NAME
            ? new String[0]
            : separator.split(WRAPPING.matcher(cell).replaceAll(""), -1);
    return names.length == 2 && !names[0].isEmpty() && !names[1].isEmpty()
        ? List.of(names)
        : List.of();
  }

  private boolean joinsANetwork(RowSample sample, int column) {
    RowSample pairs =
        new RowSample(
            sample.values(column).stream().map(cell -> new CellRow(0, split(cell))).toList());
    return 10 * pairs.column(0).size() >= 9 * pairs.rows().size()
        && pairs.holdsText(0)
        && pairs.sharedNames(0, 1) >= FEWEST_SHARED
        && pairs.areConnected(0, 1)
        && !pairs.isKey(0);
  }

  private static Stream<PairCell> fitting(List<PairCell> ways, RowSample sample, int column) {
    return sample.holdsText(column)
        ? ways.stream().filter(way -> sample.mostly(column, cell -> !way.split(cell).isEmpty()))
        : Stream.empty();
  }

  private static List<PairCell> of(String... separators) {
    return Stream.of(separators).map(Pattern::compile).map(PairCell::new).toList();
  }
}
