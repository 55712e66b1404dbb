package corestar.io.table;

import corestar.io.table.RowClues.Wording;
import corestar.io.text.CellRow;
import corestar.io.text.RowReader;
import corestar.io.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds where the titles and the header of a table end and its data begin. A row is dropped only on
 * evidence.
 */
public final class HeaderSearch {
  private final RowReader rows;
  private final RowClues clues;
  private final RowSample sample;
  private final int openingRows;

  /** The names of the columns, and how many rows come before the data. */
  private record Opening(List<String> names, int rows) {}

  public HeaderSearch(RowReader rows, RowClues clues) {
    this.rows = rows;
    this.clues = clues;
    this.sample = RowSample.of(rows);
    this.openingRows = Math.min(RowSample.MOST_TITLE_ROWS, sample.rows().size());
  }

  /** Takes the titles and the header off the rows. */
  public Header take(TextFile file) {
    Opening opening = byWording().orElseGet(this::byValues);
    for (int i = 0; i < opening.rows(); i++) {
      rows.next();
    }
    RowSample data = RowSample.of(rows);
    List<String> names = new ArrayList<>(opening.names());
    if (hasUnheadedRowNumbers(names, data)) {
      names.add(0, "");
    }
    return new Header(file, List.copyOf(names), Math.max(names.size(), data.width()));
  }

  /** Whether one of the first rows, or a comment above them, is a header by its words. */
  public boolean findsUsualHeader() {
    return byWording().isPresent();
  }

  private Optional<Opening> byWording() {
    Optional<Opening> likely = Optional.empty();
    for (int i = 0; i < openingRows; i++) {
      CellRow row = sample.rows().get(i);
      RowSample below = sample.below(i);
      Wording wording = clues.wording(row, below);
      if (wording == Wording.SURE) {
        return Optional.of(new Opening(row.cells(), i + 1));
      }
      Optional<Opening> commented = inCommentAbove(i);
      if (commented.isPresent()) {
        return commented;
      }
      if (clues.isData(row, below)) {
        break;
      }
      if (wording == Wording.LIKELY) {
        likely = Optional.of(new Opening(row.cells(), i + 1));
      }
    }
    return likely;
  }

  private Optional<Opening> inCommentAbove(int index) {
    RowSample below = sample.below(index - 1);
    return rows.commentsAbove(sample.rows().get(index)).stream()
        .filter(comment -> clues.isHeaderInComment(comment, below))
        .reduce((above, last) -> last)
        .map(comment -> new Opening(comment.cells(), index));
  }

  private Opening byValues() {
    int first = 0;
    while (first < openingRows - 1
        && clues.isTitle(sample.rows().get(first), sample.below(first))) {
      clues.skipped(sample.rows().get(first++));
    }
    boolean headed =
        first < openingRows && clues.isUnusualHeader(sample.rows().get(first), sample.below(first));
    return headed
        ? new Opening(sample.rows().get(first).cells(), first + 1)
        : new Opening(List.of(), first);
  }

  /** R numbers the rows in a first column that its header leaves out. */
  private static boolean hasUnheadedRowNumbers(List<String> names, RowSample data) {
    return !names.isEmpty()
        && data.usualWidth() == names.size() + 1
        && data.always(0, name -> name.matches("\\d+"))
        && data.kinds(0) == data.rows().size()
        && data.column(0).get(0).equals("1");
  }
}
