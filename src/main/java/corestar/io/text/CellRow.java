package corestar.io.text;

import java.util.List;

/**
 * A row of a table.
 *
 * @param line where it starts, from 1
 * @param cells without quotes, stray spaces or empty cells at the end; at least one
 */
public record CellRow(long line, List<String> cells) {
  public int width() {
    return cells.size();
  }

  /** The cell in a column, from 0; empty past the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** All its cells, with spaces between them. */
  public String text() {
    return String.join(" ", cells);
  }
}
