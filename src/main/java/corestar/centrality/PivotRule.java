package corestar.centrality;

import static corestar.centrality.LeafBranch.CLIQUE;
import static corestar.centrality.LeafBranch.NO_LEAF;
import static corestar.centrality.RowMultipliers.UNIT;
import static corestar.centrality.RowMultipliers.WHOLE;

import corestar.graph.IntList;

/**
 * Chooses the candidate to branch on. Read as independent chances, the shares overrate a branch in
 * two ways: rivals cannot both be leaves, and leaves that meet in a row cover it only once. The
 * pivot is the candidate that has most at stake in that.
 */
final class PivotRule {
  /** A row adds this times its weight over its length squared to what its members are worth. */
  private static final double SCARCITY = 6;

  /** A longer row matters only while its multiplier is below its weight. */
  private static final int SHORT_ROW = 12;

  /** The conflicts of a smaller share are not worth counting. */
  private static final long LEAST_SHARE = WHOLE / 12;

  private final LeafBranch branch;
  private final double[] chances;
  private final double[] worth;
  private final double[] overlaps;
  private final int[] support;

  private PivotRule(LeafBranch branch) {
    this.branch = branch;
    this.chances = new double[branch.size()];
    this.worth = new double[branch.size()];
    this.overlaps = new double[branch.size()];
    IntList positive = new IntList();
    for (int i = 0; i < branch.size(); i++) {
      chances[i] = (double) branch.shares[i] / WHOLE;
      worth[i] = 1 + branch.profits[i];
      if (branch.shares[i] > 0 && !branch.dropped[i]) {
        positive.add(i);
      }
    }
    this.support = positive.toArray();
  }

  /** A column that is not dropped, or {@link LeafBranch#NO_LEAF} if there is none. */
  static int choose(LeafBranch branch) {
    PivotRule rule = new PivotRule(branch);
    for (int row = 0; row < branch.rowCount() && branch.weights[row] != CLIQUE; row++) {
      rule.credit(row);
    }
    int best = NO_LEAF;
    double bestStake = -1;
    for (int i = 0; i < branch.size(); i++) {
      double stake = branch.dropped[i] ? -1 : rule.stake(i);
      if (stake > bestStake) {
        best = i;
        bestStake = stake;
      }
    }
    return best;
  }

  private void credit(int row) {
    int from = branch.starts[row];
    int to = branch.starts[row + 1];
    double weight = branch.weights[row];
    double price = weight - (double) branch.multipliers[row] / UNIT;
    if (price <= 0 && to - from > SHORT_ROW) {
      return;
    }
    double missed = price > 0 ? weight : 0;
    double load = 0;
    for (int k = from; k < to; k++) {
      missed *= 1 - chances[branch.members[k]];
      load += chances[branch.members[k]];
    }
    double credit = price + SCARCITY * weight / (to - from) / (to - from);
    for (int k = from; k < to; k++) {
      int i = branch.members[k];
      worth[i] += credit;
      overlaps[i] += missed * (load - chances[i]);
    }
  }

  private double stake(int i) {
    long rivalShares = 0;
    if (branch.shares[i] >= LEAST_SHARE) {
      long[] rivals = branch.rivals(i);
      for (int other : support) {
        rivalShares += branch.shares[other] * Bits.bit(rivals, branch.candidates[other]);
      }
    }
    return chances[i] * (overlaps[i] + worth[i] * rivalShares / WHOLE);
  }
}
