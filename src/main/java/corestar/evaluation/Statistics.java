package corestar.evaluation;

import corestar.numbers.Ranks;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Summaries of values. NaN stands for no value, both going in and coming out. */
public final class Statistics {
  private Statistics() {}

  public static double mean(DoubleStream values) {
    return present(values).average().orElse(Double.NaN);
  }

  public static double median(DoubleStream values) {
    double[] sorted = present(values).sorted().toArray();
    int n = sorted.length;
    return n == 0 ? Double.NaN : (sorted[(n - 1) / 2] + sorted[n / 2]) / 2;
  }

  public static DoubleStream present(DoubleStream values) {
    return values.filter(value -> !Double.isNaN(value));
  }

  /** From 1 for the highest value. Equal values share the mean of the ranks that they cover. */
  public static double[] ranks(double[] values) {
    int[] best = Ranks.of(values);
    int[] sharing = new int[values.length + 1];
    IntStream.of(best).forEach(rank -> sharing[rank]++);
    return IntStream.of(best).mapToDouble(rank -> rank + (sharing[rank] - 1) / 2.0).toArray();
  }
}
