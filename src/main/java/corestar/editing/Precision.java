package corestar.editing;

/**
 * What "optimal" guarantees, and every comparison of costs and bounds that follows from it.
 *
 * <ul>
 *   <li>If all weights are whole and add up to less than 10¹⁵, no answer is cheaper.
 *   <li>Otherwise none is cheaper by more than one part in 10⁶ of the answer's own cost. Searches
 *       take costs for equal within one part in 10⁹; the rest is left for rounding and for SCIP.
 * </ul>
 *
 * <p>A lower bound holds to the same precision. A cost is a sum of terms that are not negative, so
 * it is accurate whatever the weights. A bound is a difference of sums as large as all edges
 * together, so it is trusted only up to {@link #error()}; {@link ScaledCosts} keeps that small.
 */
public final class Precision {
  /** Costs that are not whole count as equal within this share. */
  static final double TIE = 1e-9;

  /** The share of its cost by which an optimal answer may be beaten, unless costs are whole. */
  private static final double GUARANTEE = 1e-6;

  /** A double holds every whole number up to nine times this, so sums of weights are exact. */
  private static final double LARGEST_WHOLE_TOTAL = 1e15;

  /** Sixteen times the error of one operation in double precision. */
  private static final double ROUNDING = 0x1p-49;

  /** Even a small instance has many cuts, and each adds a term to a bound. */
  private static final int LEAST_TERMS = 256;

  /** With whole costs, a wider margin than rounding needs loses nothing. */
  private static final double LEAST_WHOLE_MARGIN = 1e-6;

  private final boolean whole;
  private final boolean exact;
  private final double error;

  private Precision(boolean whole, boolean exact, double error) {
    this.whole = whole;
    this.exact = exact;
    this.error = error;
  }

  public static Precision of(Costs costs) {
    return costs.precision();
  }

  /** Rounding errors have random signs, so in a sum they grow with the root of its terms. */
  static Precision of(boolean wholeWeights, double edgeTotal, long terms) {
    boolean whole = wholeWeights && edgeTotal < LARGEST_WHOLE_TOTAL;
    double error = ROUNDING * Math.sqrt((double) LEAST_TERMS + terms) * edgeTotal;
    return new Precision(whole, whole, whole ? Math.max(LEAST_WHOLE_MARGIN, error) : error);
  }

  /** For weights that only scaling has made whole, of which exactness was never promised. */
  Precision withoutExactness() {
    return new Precision(whole, false, error);
  }

  /** Whether every partition costs a whole number. */
  public boolean isWhole() {
    return whole;
  }

  /** How far rounding may have moved a computed bound. */
  public double error() {
    return error;
  }

  /** Whether a proof may ignore an error of this size. There is room for a few such errors. */
  public boolean tolerates(double otherError, double cost) {
    return !exact && otherError <= GUARANTEE / 4 * cost;
  }

  /** The line between a cost and the cheaper ones. */
  public double justBelow(double cost) {
    return whole ? cost - 0.5 : cost * (1 - TIE);
  }

  /** The line between a cost and the dearer ones. */
  public double justAbove(double cost) {
    return whole ? cost + 0.5 : cost * (1 + TIE);
  }

  public boolean isCheaper(double cost, double other) {
    return cost < justBelow(other);
  }

  /** What follows for certain from a computed bound. */
  public double safeBound(double computed) {
    return whole ? Math.ceil(computed - error) + 0.0 : computed - error;
  }

  /** A branch whose computed bound is above this holds nothing cheaper than the cost. */
  public double cutoff(double cost) {
    return whole ? cost - 1 + error : justBelow(cost);
  }

  /** A branch whose computed bound is above this holds nothing as cheap as the cost. */
  public double cutoffKeepingTies(double cost) {
    return (whole ? cost : justAbove(cost)) + error;
  }

  /** Whether a computed bound shows that nothing is cheaper than the cost. */
  public boolean proves(double computed, double cost) {
    return whole ? safeBound(computed) >= cost : computed >= cutoff(cost);
  }

  /** Whether a partition of this cost would break the guarantee of the bound. */
  public boolean contradicts(double lowerBound, double cost) {
    return lowerBound > (exact ? cost : cost * (1 + GUARANTEE));
  }

  /**
   * Decides the status of an answer, from its own cost and a bound that is known to hold.
   *
   * @throws IllegalStateException if the bound is above the cost, which would be a bug of ours
   */
  public Solution solution(Partition partition, double cost, double lowerBound) {
    if (contradicts(lowerBound, cost)) {
      throw new IllegalStateException("A bound of " + lowerBound + " excluded a cost of " + cost);
    }
    return new Solution(partition, cost, Math.min(lowerBound, cost));
  }

  /** The same, where a bound that ties with the cost counts as reaching it. */
  public Solution solutionAllowingTies(Partition partition, double cost, double lowerBound) {
    return solution(
        partition, cost, isCheaper(lowerBound, cost) ? lowerBound : Math.max(lowerBound, cost));
  }
}
