package corestar.io.network.numbered;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;

import corestar.graph.Network;
import corestar.io.network.Reading;
import corestar.io.text.TextFile;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The .cm of TransClust and Yoshiko: the number of nodes, a name in each line, and the upper
 * triangle of signed costs. A pair at inf is permanent, and one at -inf forbidden.
 */
public final class CostMatrix {
  private static final Pattern SIZE = Pattern.compile("\\d{1,9}");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s;]++");

  private CostMatrix() {}

  /** Some edge lists start with the number of nodes too, but go on with pairs. */
  public static boolean opens(TextFile file) {
    List<String> lines = file.firstContent("#").limit(3).toList();
    if (lines.isEmpty() || !SIZE.matcher(lines.get(0)).matches()) {
      return false;
    }
    boolean names = lines.size() == 3 && lines.stream().allMatch(l -> l.matches("[^\\s,;]++"));
    return file.extension().equals("cm") || (names && !file.extension().equals("sif"));
  }

  public static Network read(Reading reading) {
    String first = nextLine(reading, "the number of nodes");
    if (!SIZE.matcher(first).matches()) {
      throw reading.error("expected the number of nodes, not " + quote(first));
    }
    int size = Integer.parseInt(first);
    reading.requireRoomFor((long) size * (size - 1) / 2);
    reading.markAsCostMatrix();
    reading.takeScoresFrom("its costs", "");
    for (int v = 0; v < size; v++) {
      String name = nextLine(reading, "name " + (v + 1) + " of " + size);
      if (reading.node(name) != v) {
        throw reading.error("the name " + quote(name) + " is listed twice");
      }
    }
    for (int u = 0; u < size - 1; u++) {
      String[] costs = SEPARATOR.split(nextLine(reading, "row " + (u + 1) + " of the costs"), -1);
      if (costs.length != size - 1 - u) {
        throw reading.error("expected " + count(size - 1L - u, "cost") + ", not " + costs.length);
      }
      for (int i = 0; i < costs.length; i++) {
        reading.add(u, u + 1 + i, cost(costs[i], reading));
      }
    }
    if (!reading.file().nextContent("#").isEmpty()) {
      throw reading.error("there is more after the matrix of " + count(size, "node"));
    }
    return reading.finish();
  }

  private static double cost(String text, Reading reading) {
    double cost =
        switch (text.toLowerCase(Locale.ROOT)) {
          case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
          case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
          default -> reading.score(text);
        };
    if (Double.isNaN(cost)) {
      throw reading.error("the cost " + quote(text) + " is not a number");
    }
    return cost;
  }

  private static String nextLine(Reading reading, String expected) {
    String line = reading.file().nextContent("#");
    if (line.isEmpty()) {
      throw reading.error("the file ends before " + expected + "; is it truncated?");
    }
    return line;
  }
}
