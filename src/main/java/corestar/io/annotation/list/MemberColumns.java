package corestar.io.annotation.list;

import corestar.io.table.Header;
import corestar.io.table.Heading;
import corestar.io.text.CellRow;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** The columns of a table of sets that have the members. */
final class MemberColumns {
  private final ProteinTable table;
  private final Header header;
  private final int main;
  private final boolean holdLists;
  private final List<Integer> all;

  MemberColumns(ProteinTable table) {
    this.table = table;
    this.header = table.header();
    this.main = findMain();
    this.holdLists = holdsLists(main);
    this.all =
        table
            .columns()
            .filter(c -> c == main || (table.fitsHeader() && addsMembers(c)))
            .boxed()
            .toList();
  }

  /** The one that has most of them. */
  int main() {
    return main;
  }

  /** Whether a cell has many proteins, as in CORUM, and not one, as in CYC2008. */
  boolean holdLists() {
    return holdLists;
  }

  List<String> of(CellRow row) {
    return all.stream().map(row::cell).flatMap(table::identifiers).toList();
  }

  /**
   * Sizes and ranks can be the names of numbered nodes, and comments mention proteins, so a column
   * that is headed as members goes before one that merely names more nodes.
   */
  private int findMain() {
    int fullest = table.proteinColumn();
    return table
        .columns()
        .filter(column -> header.is(column, Heading.MEMBERS) && rivals(column, fullest))
        .boxed()
        .max(
            Comparator.comparingInt(table::nodeCount)
                .thenComparing(column -> header.is(column, Heading.EXPANDED_MEMBERS)))
        .orElse(fullest);
  }

  /** Enriched terms often have one gene each, so a few lists are enough if no term repeats. */
  private boolean holdsLists(int column) {
    long lists =
        table.cells(column).stream().filter(cell -> table.identifiers(cell).count() > 1).count();
    boolean hasRowForEachSet =
        table
                .columns()
                .anyMatch(
                    c ->
                        header.is(c, Heading.SET, Heading.TERM_ID, Heading.SET_NAME, Heading.ID)
                            && table.data().isKey(c))
            && !table.data().isKey(column);
    return 2 * lists > table.cells(column).size() || (lists > 0 && hasRowForEachSet);
  }

  private boolean rivals(int column, int fullest) {
    if (table.nodeCount(column) == 0) {
      return table.nodeCount(fullest) == 0 && !table.isNumbers(column);
    }
    return 2 * table.nodeCount(column) >= table.nodeCount(fullest) || table.isNumbers(fullest);
  }

  /** As a periphery does beside a core. Another kind of identifier adds no node to its row. */
  private boolean addsMembers(int column) {
    if (table.nodeCount(column) == 0) {
      return false;
    }
    if (header.is(column, Heading.SOME_MEMBERS)) {
      return nodesAddedBy(column) > 0;
    }
    return !table.isNumbers(column)
        && !header.is(column, Heading.ANY_NAME, Heading.SET)
        && 2 * nodesAddedBy(column)
            > table.cells(column).stream().flatMap(table::identifiers).count();
  }

  private long nodesAddedBy(int column) {
    long added = 0;
    for (CellRow row : table.rows()) {
      Set<Integer> nodes = table.nodesIn(List.of(row.cell(column)));
      nodes.removeAll(table.nodesIn(List.of(row.cell(main))));
      added += nodes.size();
    }
    return added;
  }
}
