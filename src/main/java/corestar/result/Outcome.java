package corestar.result;

/** What an analysis found. */
public sealed interface Outcome permits Complexes, Ranking, TabularOutcome {
  /** Whether it is proven that no better answer exists. */
  boolean isOptimal();
}
