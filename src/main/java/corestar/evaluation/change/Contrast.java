package corestar.evaluation.change;

/**
 * A measurement of the proteins, such as the log fold change between two conditions.
 *
 * @param values for each node, or NaN where it has none
 */
public record Contrast(String column, double[] values) {}
