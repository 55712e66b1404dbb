package corestar.centrality;

/**
 * The multipliers of an augmented Lagrangian, for rows that each compare a sum of shares with one.
 * A multiplier moves from its anchor in proportion to the excess, between zero and its cap.
 *
 * <p>All is in fixed point, which is quicker to sum and leaves no rounding in a proof.
 */
final class RowMultipliers {
  /** A share of one. */
  static final long WHOLE = 1 << 20;

  /** A multiplier of one. */
  static final long UNIT = 1 << 30;

  private final long[] caps;
  private final long[] penalties;
  private final long[] anchors;
  private final long[] unclipped;
  private final long[] values;
  private int count;

  RowMultipliers(int capacity) {
    this.caps = new long[capacity];
    this.penalties = new long[capacity];
    this.anchors = new long[capacity];
    this.unclipped = new long[capacity];
    this.values = new long[capacity];
  }

  /** Adds a row whose shares sum to the load. The penalty is the slope of its multiplier. */
  void add(long anchor, long cap, long penalty, long load) {
    caps[count] = cap;
    penalties[count] = penalty;
    anchors[count] = anchor;
    set(count++, anchor + penalty * (load - WHOLE));
  }

  int count() {
    return count;
  }

  long anchor(int row) {
    return anchors[row];
  }

  long sum(int[] rows, int from, int to) {
    long sum = 0;
    for (int k = from; k < to; k++) {
      sum += values[rows[k]];
    }
    return sum;
  }

  long total() {
    long sum = 0;
    for (int row = 0; row < count; row++) {
      sum += values[row];
    }
    return sum;
  }

  /** Follows a change in a share that these rows hold. */
  void shift(int[] rows, int from, int to, long change) {
    for (int k = from; k < to; k++) {
      int row = rows[k];
      set(row, unclipped[row] + penalties[row] * change);
    }
  }

  /** The dual step: anchors each multiplier where it stands. */
  void advance() {
    for (int row = 0; row < count; row++) {
      long moved = values[row] - anchors[row];
      anchors[row] = values[row];
      set(row, unclipped[row] + moved);
    }
  }

  private void set(int row, long multiplier) {
    unclipped[row] = multiplier;
    values[row] = positivePart(multiplier) - positivePart(multiplier - caps[row]);
  }

  /** Without a branch, which could not be predicted. */
  private static long positivePart(long value) {
    return value & ~(value >> 63);
  }
}
