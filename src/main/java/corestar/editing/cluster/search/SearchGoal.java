package corestar.editing.cluster.search;

import corestar.editing.Partition;

/** What a search looks for, and where its findings go. */
public interface SearchGoal {
  /** Clusterings that cost more than this are of no interest. It never rises. */
  double limit();

  /** A clustering, which may or may not be within the limit. */
  void offer(Partition partition);

  /** No clustering within the limit that is yet to be offered costs less than this. */
  default void raiseBound(double lowerBound) {}

  /** Every clustering within the limit has been offered, or one that is no worse. */
  default void complete() {}
}
