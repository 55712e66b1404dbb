package corestar.centrality;

import static corestar.centrality.RowMultipliers.UNIT;

import java.util.Arrays;
import java.util.List;

/**
 * A node of the search. The open candidates of a kernel are numbered anew as columns, so that the
 * work shrinks with the branch. A row is a group of targets, as in the kernel, or a clique of
 * conflicts; the cliques come last.
 *
 * <p>The branch also holds the state of its relaxation, from which narrower branches start. Its
 * arrays are open to the package, whose inner loops run over them.
 */
final class LeafBranch {
  static final int NO_LEAF = -1;

  /** The weight that marks a row as a clique. */
  static final int CLIQUE = 0;

  /**
   * A clique without a multiplier is kept while its shares add up to more, since it may soon bind.
   */
  private static final long NEARLY_FULL = RowMultipliers.WHOLE / 2;

  /** The candidate that each column is. */
  final int[] candidates;

  final int[] profits;

  /** How much of a leaf each column is, up to {@link RowMultipliers#WHOLE}. */
  final long[] shares;

  /** What each column gains, less its multipliers. */
  final long[] balances;

  /** The columns that narrower branches leave out. */
  final boolean[] dropped;

  /** Where the members of each row start, and those of the one before end. */
  final int[] starts;

  final int[] members;
  final int[] weights;
  final long[] multipliers;

  private final long[][] conflicts;
  private final int[] taken;
  private int reach;
  private int rowCount;

  private LeafBranch(long[][] conflicts, int[] candidates, int[] taken, int rows, int entries) {
    this.conflicts = conflicts;
    this.candidates = candidates;
    this.taken = taken;
    this.profits = new int[candidates.length];
    this.shares = new long[candidates.length];
    this.balances = new long[candidates.length];
    this.dropped = new boolean[candidates.length];
    this.starts = new int[rows + 1];
    this.members = new int[entries];
    this.weights = new int[rows];
    this.multipliers = new long[rows];
  }

  static LeafBranch of(StarKernel kernel) {
    List<int[]> rows = Arrays.asList(kernel.coverers());
    LeafBranch root =
        new LeafBranch(
            kernel.conflicts(), kernel.candidates(), kernel.taken(), rows.size(), entries(rows));
    root.reach = kernel.reach();
    int[] columns = new int[kernel.size()];
    for (int column = 0; column < root.size(); column++) {
      columns[root.candidates[column]] = column;
      root.profits[column] = kernel.profits()[root.candidates[column]];
    }
    for (int row = 0; row < rows.size(); row++) {
      int weight = kernel.weights()[row];
      root.addRow(rows.get(row), 0, rows.get(row).length, columns, weight, weight * UNIT);
    }
    return root;
  }

  int size() {
    return candidates.length;
  }

  int rowCount() {
    return rowCount;
  }

  int entryCount() {
    return starts[rowCount];
  }

  /** The candidates that are leaves of every star of this branch. */
  int[] taken() {
    return taken;
  }

  /** The reach of the star whose leaves are those taken. */
  int reach() {
    return reach;
  }

  /** The candidates that are in conflict with a column, open or not, as {@link Bits}. */
  long[] rivals(int column) {
    return conflicts[candidates[column]];
  }

  /** The sum of the shares in a row. */
  long load(int row) {
    long load = 0;
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      load += shares[members[k]];
    }
    return load;
  }

  /** Takes a column, unless it is {@link #NO_LEAF}, leaves out those dropped, and adds cliques. */
  LeafBranch narrowed(int leaf, List<int[]> cliques) {
    boolean takes = leaf != NO_LEAF;
    int[] columns = new int[size()];
    int[] kept = new int[size()];
    int count = 0;
    for (int i = 0; i < size(); i++) {
      boolean closed =
          dropped[i] || (takes && (i == leaf || Bits.has(rivals(leaf), candidates[i])));
      kept[count] = candidates[i];
      columns[i] = closed ? -1 : count++;
    }
    LeafBranch next =
        new LeafBranch(
            conflicts,
            Arrays.copyOf(kept, count),
            takes ? Lists.concat(taken, new int[] {candidates[leaf]}) : taken,
            rowCount + cliques.size(),
            entryCount() + entries(cliques));
    next.reach = takes ? reach + profits[leaf] : reach;
    for (int i = 0; i < size(); i++) {
      if (columns[i] >= 0) {
        next.profits[columns[i]] = profits[i];
        next.shares[columns[i]] = shares[i];
      }
    }
    for (int row = 0; row < rowCount; row++) {
      if (takes && holds(row, leaf)) {
        next.reach += weights[row];
      } else if (weights[row] != CLIQUE || multipliers[row] > 0 || load(row) > NEARLY_FULL) {
        next.addRow(members, starts[row], starts[row + 1], columns, weights[row], multipliers[row]);
      }
    }
    for (int[] clique : cliques) {
      next.addRow(clique, 0, clique.length, columns, CLIQUE, 0);
    }
    return next;
  }

  private boolean holds(int row, int column) {
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      if (members[k] == column) {
        return true;
      }
    }
    return false;
  }

  /** Adds the members that have a column. Targets that no two leaves can share go into profits. */
  private void addRow(int[] source, int from, int to, int[] columns, int weight, long multiplier) {
    int start = entryCount();
    int end = start;
    for (int k = from; k < to; k++) {
      int column = columns[source[k]];
      members[end] = column;
      end += ~column >>> 31;
    }
    boolean shrunk = end - start < to - from;
    if (end - start <= 1 || (weight != CLIQUE && shrunk && isClique(start, end))) {
      for (int k = start; k < end; k++) {
        profits[members[k]] += weight;
      }
    } else {
      weights[rowCount] = weight;
      multipliers[rowCount] = multiplier;
      starts[++rowCount] = end;
    }
  }

  private boolean isClique(int start, int end) {
    for (int k = start + 1; k < end; k++) {
      for (int earlier = start; earlier < k; earlier++) {
        if (!Bits.has(rivals(members[k]), candidates[members[earlier]])) {
          return false;
        }
      }
    }
    return true;
  }

  private static int entries(List<int[]> rows) {
    int entries = 0;
    for (int[] row : rows) {
      entries += row.length;
    }
    return entries;
  }
}
