package corestar.numbers;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Ranks from 1 for the best. Equal items share the best rank among them, as in 1, 2, 2, 4. */
public final class Ranks {
  private Ranks() {}

  /** The highest value is the best. NaN stands for no value, and gets the rank 0. */
  public static int[] of(double[] values) {
    IntStream present = IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i]));
    // Subtracting from zero makes 0.0 and -0.0 equal.
    return of(values.length, present, Comparator.comparingDouble(i -> 0 - values[i]));
  }

  /** Of the items from 0 to {@code count - 1}. */
  public static int[] of(int count, Comparator<Integer> bestFirst) {
    return of(count, IntStream.range(0, count), bestFirst);
  }

  private static int[] of(int count, IntStream items, Comparator<Integer> bestFirst) {
    List<Integer> order = items.boxed().sorted(bestFirst).toList();
    int[] ranks = new int[count];
    for (int place = 0; place < order.size(); place++) {
      boolean tied = place > 0 && bestFirst.compare(order.get(place - 1), order.get(place)) == 0;
      ranks[order.get(place)] = tied ? ranks[order.get(place - 1)] : place + 1;
    }
    return ranks;
  }
}
