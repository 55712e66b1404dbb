package corestar.io.table;

import corestar.io.text.CellRow;

/** What a reader knows of its kind of table that tells the opening rows from the data. */
public interface RowClues {
  /** How plainly the words of a row say that it is a header. */
  enum Wording {
    NONE,
    /** It is the header unless a later row is. */
    LIKELY,
    SURE
  }

  Wording wording(CellRow row, RowSample below);

  /** Whether a comment has the header, as databases like to put it. */
  boolean isHeaderInComment(CellRow comment, RowSample below);

  boolean isData(CellRow row, RowSample below);

  boolean isTitle(CellRow row, RowSample below);

  /** Whether the first row is a header, though its words are none that we know. */
  boolean isUnusualHeader(CellRow row, RowSample below);

  /** Called for each title that is dropped from a table without a usual header. */
  default void skipped(CellRow title) {}
}
