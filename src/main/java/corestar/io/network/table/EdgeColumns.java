package corestar.io.network.table;

import corestar.io.table.Ends;
import java.util.Optional;

/**
 * The columns of an edge table that say who interacts.
 *
 * @param spare where a name is to be had if its cell is empty
 * @param symbols where the nodes' gene symbols are
 */
record EdgeColumns(Ends ends, Optional<Ends> spare, Optional<Ends> symbols) {
  /** The column after those of the nodes, where a table without a header has its scores. */
  int next() {
    Ends last = spare.orElse(ends);
    return Math.max(last.source(), last.target()) + 1;
  }
}
