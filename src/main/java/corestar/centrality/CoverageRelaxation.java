package corestar.centrality;

import static corestar.centrality.LeafBranch.CLIQUE;
import static corestar.centrality.RowMultipliers.UNIT;
import static corestar.centrality.RowMultipliers.WHOLE;

/**
 * The linear relaxation of a branch, with at most one leaf from each clique of conflicts, solved
 * roughly by coordinate ascent on its augmented Lagrangian. It moves the branch's shares in place.
 *
 * <p>A candidate gains its profit and the weights of all its rows, and each row charges its members
 * a multiplier, which for targets is at most their weight. Whatever the multipliers are, no star
 * gains more than they and the positive balances together. So the bound does not rest on
 * convergence.
 */
final class CoverageRelaxation {
  /** More passes between bounds spend less on bounding, and prune later. */
  private static final int PASSES = 4;

  /** Longer steps converge faster, and oscillate as this nears 2. */
  private static final double OVER_RELAXATION = 1.5;

  private static final long SLOPE_OF_ONE = UNIT / WHOLE;

  /** A clique's penalty, as a share of the slopes of its members. */
  private static final double CLIQUE_PENALTY = 0.1;

  /** This limit on a clique's multiplier only keeps sums from overflowing. */
  private static final long HIGHEST_MULTIPLIER = UNIT << 16;

  /** Targets that charge their whole weight and start out with so many shares are left at that. */
  private static final long AMPLY_COVERED = WHOLE * 7 / 5;

  /** A smaller step is not worth passing on to the multipliers. */
  private static final long LEAST_STEP = WHOLE / 1024;

  private final LeafBranch branch;
  private final long[] shares;
  private final RowMultipliers multipliers;

  /** The row of the branch that each multiplier is for. */
  private final int[] contested;

  /** Where the multipliers of each column start in {@link #multipliersOf}. */
  private final int[] starts;

  private final int[] multipliersOf;
  private final long[] gains;
  private final double[] stepSizes;
  private final int[] moving;
  private int movingCount;
  private long settled;
  private long work;

  CoverageRelaxation(LeafBranch branch) {
    int size = branch.size();
    this.branch = branch;
    this.shares = branch.shares;
    this.multipliers = new RowMultipliers(branch.rowCount());
    this.contested = new int[branch.rowCount()];
    this.starts = new int[size + 1];
    this.gains = new long[size];
    this.stepSizes = new double[size];
    this.moving = new int[size];
    this.movingCount = size;
    this.settled = branch.reach() * UNIT;
    this.work = 4L * branch.entryCount() + 20L * size;
    long[] targetSlopes = new long[size];
    long[] cliqueSlopes = new long[size];
    for (int row = 0; row < branch.rowCount(); row++) {
      long weight = branch.weights[row];
      long load = branch.load(row);
      if (weight == CLIQUE) {
        contest(row, HIGHEST_MULTIPLIER, cliquePenalty(row, targetSlopes), load, cliqueSlopes);
      } else if (load >= AMPLY_COVERED && branch.multipliers[row] == weight * UNIT) {
        settled += weight * UNIT;
      } else {
        int length = branch.starts[row + 1] - branch.starts[row];
        long penalty = 1 + (long) (SLOPE_OF_ONE * weight / Math.sqrt(length));
        contest(row, weight * UNIT, penalty, load, targetSlopes);
      }
    }
    for (int i = 0; i < size; i++) {
      gains[i] += branch.profits[i] * UNIT;
      stepSizes[i] = OVER_RELAXATION / (1 + targetSlopes[i] + cliqueSlopes[i]);
      moving[i] = i;
    }
    this.multipliersOf = transposed();
  }

  /** How many list entries were visited, those for making the branch included. */
  long work() {
    return work;
  }

  /**
   * Takes a few steps and returns a reach, in units, that no star of the branch exceeds. For stars
   * with a column whose balance is negative, the bound is lower by that much.
   */
  long improve() {
    for (int pass = 0; pass < PASSES; pass++) {
      multipliers.advance();
      for (int k = 0; k < movingCount; k++) {
        step(moving[k]);
      }
    }
    long bound = settled + multipliers.total();
    movingCount = 0;
    for (int i = 0; i < shares.length; i++) {
      long balance = balance(i);
      branch.balances[i] = balance;
      bound += Math.max(0, balance);
      if (shares[i] > 0 || balance > 0) {
        moving[movingCount++] = i;
      }
    }
    return bound;
  }

  /** Leaves the multipliers with the branch, for narrower ones to start from. */
  void storeMultipliers() {
    for (int multiplier = 0; multiplier < multipliers.count(); multiplier++) {
      branch.multipliers[contested[multiplier]] = multipliers.anchor(multiplier);
    }
  }

  /** Gives a row a multiplier, and counts it in {@link #starts}. */
  private void contest(int row, long cap, long penalty, long load, long[] slopes) {
    contested[multipliers.count()] = row;
    multipliers.add(branch.multipliers[row], cap, penalty, load);
    long weight = branch.weights[row] * UNIT;
    for (int k = branch.starts[row]; k < branch.starts[row + 1]; k++) {
      int i = branch.members[k];
      slopes[i] += penalty;
      gains[i] += weight;
      starts[i]++;
    }
  }

  /** Lists the multipliers by column, and turns their counts into starts. */
  private int[] transposed() {
    for (int i = 0; i < shares.length; i++) {
      starts[i + 1] += starts[i];
    }
    int[] lists = new int[starts[shares.length]];
    for (int multiplier = multipliers.count() - 1; multiplier >= 0; multiplier--) {
      int row = contested[multiplier];
      for (int k = branch.starts[row]; k < branch.starts[row + 1]; k++) {
        lists[--starts[branch.members[k]]] = multiplier;
      }
    }
    return lists;
  }

  /**
   * Grows with the penalties on its members, so that its multiplier can offset theirs. Members with
   * a share count most.
   */
  private long cliquePenalty(int row, long[] targetSlopes) {
    long total = 0;
    long mass = 0;
    for (int k = branch.starts[row]; k < branch.starts[row + 1]; k++) {
      int i = branch.members[k];
      long say = shares[i] + WHOLE / 100;
      total += say * (targetSlopes[i] + SLOPE_OF_ONE * Math.max(0, branch.profits[i]));
      mass += say;
    }
    return (long) (CLIQUE_PENALTY * (SLOPE_OF_ONE + (double) total / mass));
  }

  private void step(int i) {
    long share = Math.max(0, Math.min(WHOLE, shares[i] + (long) (balance(i) * stepSizes[i])));
    if (Math.abs(share - shares[i]) > LEAST_STEP) {
      multipliers.shift(multipliersOf, starts[i], starts[i + 1], share - shares[i]);
      shares[i] = share;
    }
  }

  private long balance(int i) {
    work += 8 + starts[i + 1] - starts[i];
    return gains[i] - multipliers.sum(multipliersOf, starts[i], starts[i + 1]);
  }
}
