package corestar.centrality;

import corestar.graph.Graph;
import corestar.numbers.Ranks;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The stars of the nodes that were asked for, from the highest reach down. */
public final class StarRanking {
  private final Graph graph;
  private final List<Star> stars;
  private final int[] ranks;

  public StarRanking(Graph graph, Collection<Star> stars) {
    this.graph = graph;
    this.stars =
        stars.stream()
            .sorted(Comparator.comparingInt(Star::reach).reversed().thenComparingInt(Star::centre))
            .toList();
    double[] reaches = new double[graph.nodeCount()];
    stars.forEach(star -> reaches[star.centre()] = star.reach());
    this.ranks = Ranks.of(reaches);
  }

  public Graph graph() {
    return graph;
  }

  public List<Star> stars() {
    return stars;
  }

  /** From 1; equal values share the best rank among them. */
  public int rank(Star star) {
    return ranks[star.centre()];
  }

  public boolean isProven() {
    return stars.stream().allMatch(Star::isProven);
  }

  /** Whether the first so many stars are proven, and no other centre can exceed any of them. */
  public boolean isTopProven(int count) {
    return isTopProven(stars, count);
  }

  /** The same, of stars that go from the highest reach down. */
  public static boolean isTopProven(List<Star> stars, int count) {
    return stars.stream().limit(count).allMatch(Star::isProven)
        && stars.stream().skip(count).allMatch(s -> s.upperBound() <= stars.get(count - 1).reach());
  }

  /** The ascending nodes that the star reaches. */
  public int[] reached(Star star) {
    int[] members =
        IntStream.concat(IntStream.of(star.centre()), IntStream.of(star.leaves())).toArray();
    BitSet reached = new BitSet();
    IntStream.of(members).flatMap(v -> IntStream.of(graph.neighbours(v))).forEach(reached::set);
    IntStream.of(members).forEach(reached::clear);
    return reached.stream().toArray();
  }
}
