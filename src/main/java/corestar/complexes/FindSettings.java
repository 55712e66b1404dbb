package corestar.complexes;

import corestar.complexes.search.ScaleSearch;
import corestar.graph.InputException;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a user may choose about the search for complexes. The seed and the time come with the run.
 *
 * @param granularity the one scale to search at; empty to choose the scale region by region
 * @param leastSize the fewest members of a complex, from 2 up
 * @param greatestSize the most members of a complex, or {@link #ANY_SIZE}
 * @param absolute whether a negative score counts by its absolute value
 * @param proof how far to go for the bound of the editing
 * @param assess whether to compute q-values
 */
public record FindSettings(
    OptionalDouble granularity,
    int leastSize,
    int greatestSize,
    boolean absolute,
    Discovery.Proof proof,
    boolean assess) {

  public static final int DEFAULT_LEAST_SIZE = 3;
  public static final int ANY_SIZE = Integer.MAX_VALUE;
  public static final FindSettings DEFAULT =
      new FindSettings(
          OptionalDouble.empty(), DEFAULT_LEAST_SIZE, ANY_SIZE, false, Discovery.Proof.BOUND, true);

  /** Throws an {@link InputException} for sizes that no complex can have. */
  public FindSettings {
    if (leastSize < 2) {
      throw new InputException("The least size of a complex is 2 or more, not " + leastSize);
    }
    if (greatestSize < leastSize) {
      throw new InputException(
          "The greatest size, %s, is below the least size, %s".formatted(greatestSize, leastSize));
    }
  }

  public FindSettings withGranularity(double value) {
    return new FindSettings(
        OptionalDouble.of(value), leastSize, greatestSize, absolute, proof, assess);
  }

  public FindSettings withSizes(int least, int greatest) {
    return new FindSettings(granularity, least, greatest, absolute, proof, assess);
  }

  public FindSettings withAbsoluteScores() {
    return new FindSettings(granularity, leastSize, greatestSize, true, proof, assess);
  }

  public FindSettings withProof(Discovery.Proof value) {
    return new FindSettings(granularity, leastSize, greatestSize, absolute, value, assess);
  }

  /** The same complexes as quickly as possible: no q-values, and no work on the bound. */
  public FindSettings complexesOnly() {
    return new FindSettings(
        granularity, leastSize, greatestSize, absolute, Discovery.Proof.QUICK, false);
  }

  /** The granularities to search at, ascending. */
  List<Double> scales() {
    return granularity.isPresent() ? List.of(granularity.getAsDouble()) : ScaleSearch.SCALES;
  }
}
