package corestar.evaluation;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How well a ranking finds essential proteins. Among equal values every order is taken to be as
 * likely, so a curve crosses a tie in a straight line and the order of the input never matters.
 */
public final class Retrieval {
  /** At index k, how many essential proteins to expect among the top k. */
  private final double[] found;

  /** There must be both essential proteins and others. */
  public Retrieval(double[] values, boolean[] isEssential) {
    int n = values.length;
    double[] all = Arrays.stream(values).map(value -> -value).sorted().toArray();
    double[] essential =
        IntStream.range(0, n)
            .filter(i -> isEssential[i])
            .mapToDouble(i -> -values[i])
            .sorted()
            .toArray();
    found = new double[n + 1];
    for (int from = 0, to = 0, seen = 0; from < n; from = to) {
      while (to < n && all[to] == all[from]) {
        to++;
      }
      while (seen < essential.length && essential[seen] == all[from]) {
        seen++;
      }
      for (int k = from + 1; k <= to; k++) {
        found[k] = found[from] + (seen - found[from]) * (k - from) / (to - from);
      }
    }
  }

  /** The share of essential proteins that are among the top k: the true positive rate. */
  public double top(int k) {
    return found[k] / essentials();
  }

  /** The share of essential proteins that are among the bottom k. */
  public double bottom(int k) {
    return 1 - top(size() - k);
  }

  /** The share of other proteins that are among the top k. */
  public double falsePositiveRate(int k) {
    return (k - found[k]) / (size() - essentials());
  }

  /** The area under the ROC curve: the chance that an essential protein outranks another one. */
  public double auc() {
    return IntStream.range(0, size())
        .mapToDouble(
            k -> (falsePositiveRate(k + 1) - falsePositiveRate(k)) * (top(k) + top(k + 1)) / 2)
        .sum();
  }

  private int size() {
    return found.length - 1;
  }

  private double essentials() {
    return found[size()];
  }
}
