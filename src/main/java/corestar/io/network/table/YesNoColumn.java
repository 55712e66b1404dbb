package corestar.io.network.table;

import static corestar.io.text.TextFile.quote;

import corestar.io.table.Cells;
import corestar.io.table.Header;
import corestar.io.table.Heading;
import corestar.io.table.ScoreSearch.Candidate;
import corestar.io.text.CellRow;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Watches a column of yes and no, or 1 and 0, which may tell interactions from counterexamples. The
 * counterexamples often come last, so every row counts.
 */
final class YesNoColumn {
  private static final Set<String> YES = Set.of("1", "1.0", "yes", "true", "positive", "pos");
  private static final Set<String> NO = Set.of("0", "0.0", "no", "false", "negative", "neg");

  private final int column;
  private boolean isWatched;
  private boolean hasYes;
  private String firstNo = "";

  /** Beside other scores, only a column that is headed as a class is watched. */
  YesNoColumn(List<Candidate> columns, boolean hasScores) {
    Optional<Candidate> watched =
        columns.stream()
            .filter(
                c ->
                    Heading.CLASS.matches(c.name())
                        || (c.followsNodes() && !hasScores && !Heading.POSITION.matches(c.name())))
            .filter(
                c ->
                    2 * c.cells().stream().filter(YesNoColumn::isAnswer).count() > c.cells().size())
            .findFirst();
    this.column = watched.map(Candidate::column).orElse(0);
    this.isWatched = watched.isPresent();
  }

  void see(CellRow row) {
    if (!isWatched) {
      return;
    }
    String cell = row.cell(column);
    if (isIn(NO, cell)) {
      firstNo = firstNo.isEmpty() ? cell : firstNo;
    } else if (isIn(YES, cell)) {
      hasYes = true;
    } else {
      // Other words, such as "failed", may stand among the answers, but other numbers are scores.
      isWatched = !Cells.isNumeric(cell);
    }
  }

  /** Whether this is the column, and it has both answers and no other number. */
  boolean isAt(int other) {
    return other == column && isWatched && hasYes && !firstNo.isEmpty();
  }

  Optional<String> warning(Header header, int scoreColumn) {
    if (!isAt(column)) {
      return Optional.empty();
    }
    String score = column == scoreColumn ? "" : "--score " + (column + 1) + " ";
    String remedy =
        Cells.isNumeric(firstNo)
            ? score + "--threshold 1 leaves them out"
            : "delete them if they are not";
    return Optional.of(
        "Rows with %s in %s count as interactions too; %s."
            .formatted(quote(firstNo), header.inWords(column), remedy));
  }

  private static boolean isAnswer(String cell) {
    return isIn(YES, cell) || isIn(NO, cell);
  }

  private static boolean isIn(Set<String> words, String cell) {
    return words.contains(cell.toLowerCase(Locale.ROOT));
  }
}
