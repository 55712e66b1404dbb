package corestar.evaluation.change;

import org.jspecify.annotations.Nullable;

/**
 * The values of one complex in one column.
 *
 * @param measured how many members have a value
 * @param mean of the finite values; null if there is none
 * @param up how many values are above 0
 * @param down how many are below 0
 * @param effect the rank-biserial correlation: 1 if every member is above every other protein, and
 *     -1 if below; null if no test was made
 * @param pValue null unless two members or more have a value, and as many other proteins
 * @param qValue the p-value after correction for all complexes and columns together
 */
public record ComplexChange(
    int cluster,
    String column,
    int measured,
    @Nullable Double mean,
    int up,
    int down,
    @Nullable Double effect,
    @Nullable Double pValue,
    @Nullable Double qValue) {
  /** The false discovery rate at which a change is significant. */
  public static final double SIGNIFICANCE = 0.05;

  public boolean isSignificant() {
    return qValue != null && qValue <= SIGNIFICANCE;
  }

  ComplexChange withQValue(double corrected) {
    return new ComplexChange(cluster, column, measured, mean, up, down, effect, pValue, corrected);
  }
}
