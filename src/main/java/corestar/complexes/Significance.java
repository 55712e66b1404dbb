package corestar.complexes;

/**
 * What the q-values compare the complexes with, or why there are none.
 *
 * @param copies how many random networks were searched
 * @param floor the least q-value that so few copies can show. A q-value that equals it reads "at
 *     most". It is 0 if there are no q-values, or no complex beats all copies.
 */
public record Significance(Basis basis, int copies, double floor) {
  /** A complex is significant if its q-value is at most this. */
  public static final double LEVEL = 0.05;

  /** What was compared. */
  public enum Basis {
    /** Copies of each network in which every protein keeps its number of partners. */
    REWIRED,
    /** No q-values: the network is made of cliques, as when all preys of a bait are joined. */
    UNION_OF_CLIQUES,
    /** No q-values: the scores are correlations or the like, which form triangles by themselves. */
    NONE_FITS,
    /** No q-values: the run ended before a random network had been searched. */
    NOT_ASSESSED,
    /** No q-values: none were asked for, or there is no complex. */
    NOT_NEEDED
  }

  public boolean hasQValues() {
    return copies > 0;
  }

  /** Whether a q-value is only an upper bound, since no random network had anything as strong. */
  public boolean isUpperBound(double qValue) {
    return qValue <= floor;
  }
}
