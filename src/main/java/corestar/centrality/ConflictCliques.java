package corestar.centrality;

import corestar.graph.IntList;
import java.util.ArrayList;
import java.util.List;

/** Finds sets of candidates that are all in conflict, so that a star has at most one of each. */
final class ConflictCliques {
  /** Shares are only roughly solved, so a smaller excess may be noise. */
  private static final long CLEARLY_VIOLATED = RowMultipliers.WHOLE * 21 / 20;

  /** A clique that is violated nearly always has a member with a larger share. */
  private static final long LEAST_SEED = RowMultipliers.WHOLE / 8;

  private final LeafBranch branch;
  private final int[] order;
  private final int[] common;
  private final IntList clique = new IntList();

  private ConflictCliques(LeafBranch branch, int[] order) {
    this.branch = branch;
    this.order = order;
    this.common = new int[order.length];
  }

  /**
   * Maximal cliques of columns whose shares add up to more than one. They grow greedily by share,
   * and then by balance, since those columns are the next to get a share.
   */
  static List<int[]> violated(LeafBranch branch) {
    long[] keys = new long[branch.size()];
    IntList open = new IntList();
    int support = 0;
    for (int i = 0; i < keys.length; i++) {
      if (!branch.dropped[i]) {
        open.add(i);
        keys[i] = branch.shares[i] > 0 ? branch.shares[i] : Math.min(0, branch.balances[i]);
        support += branch.shares[i] > 0 ? 1 : 0;
      }
    }
    return new ConflictCliques(branch, Lists.descending(open.toArray(), keys)).violated(support);
  }

  private List<int[]> violated(int support) {
    List<int[]> cliques = new ArrayList<>();
    boolean[] used = new boolean[branch.size()];
    for (int rank = 0; rank < support && branch.shares[order[rank]] >= LEAST_SEED; rank++) {
      int seed = order[rank];
      if (!used[seed] && grow(seed, support) > CLEARLY_VIOLATED) {
        grow(seed, order.length);
        int[] members = clique.toArray();
        cliques.add(members);
        for (int member : members) {
          used[member] = true;
        }
      }
    }
    return cliques;
  }

  /** Grows a clique within the first so many columns of the order, and sums its shares. */
  private long grow(int seed, int within) {
    clique.clear();
    clique.add(seed);
    long load = branch.shares[seed];
    for (int left = keepRivals(seed, order, within); left > 0; ) {
      int next = common[0];
      clique.add(next);
      load += branch.shares[next];
      left = keepRivals(next, common, left);
    }
    return load;
  }

  private int keepRivals(int member, int[] columns, int count) {
    long[] rivals = branch.rivals(member);
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int column = columns[k];
      common[kept] = column;
      kept += Bits.bit(rivals, branch.candidates[column]);
    }
    return kept;
  }
}
