package corestar.io.network.table;

import corestar.io.table.Ends;
import java.util.Optional;

/**
 * The columns of an edge table that say who interacts.
 *
 * @param pairCell how one cell names both nodes, if the ends are one column
 * @param spare where a name is to be had if its cell is empty
 * @param symbols where the nodes' gene symbols are
 */
record EdgeColumns(
    Ends ends, Optional<PairCell> pairCell, Optional<Ends> spare, Optional<Ends> symbols) {
  /** Whether a column is the one after the nodes, where a plain edge list has its scores. */
  boolean areFollowedBy(int column) {
    return column == next() && !pairCell.equals(Optional.of(PairCell.CYTOSCAPE));
  }

  int next() {
    Ends last = spare.orElse(ends);
    return Math.max(Math.max(ends.source(), ends.target()), Math.max(last.source(), last.target()))
        + 1;
  }
}
