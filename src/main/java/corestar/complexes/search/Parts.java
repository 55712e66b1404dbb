package corestar.complexes.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The parts of a complex: groups of its members that are clearly tighter than the whole. */
public final class Parts {
  private static final int LEAST_SIZE = 3;

  /** The mean tie within a part is at least so many times that to any other part. */
  private static final double LEAST_CONTRAST = 1.3;

  private static final int STEPS = 20;

  private Parts() {}

  /**
   * Edits the ties among the members at ever coarser scales, and keeps the last at which two or
   * more clusters stand out.
   *
   * @param members ascending
   * @return each ascending and the largest first; or none
   */
  public static List<List<Integer>> of(Ties ties, int[] members) {
    if (members.length < 2 * LEAST_SIZE) {
      return List.of();
    }
    Ties within = ties.induced(members);
    GreedyEditing editing = new GreedyEditing(within);
    double whole = 0;
    for (int i = 0; i < members.length; i++) {
      whole += within.totalTie(i) / members.length / (members.length - 1);
    }
    List<int[]> parts = List.of();
    for (int step = STEPS - 1; step > whole * STEPS / LEAST_CONTRAST; step--) {
      List<int[]> clusters =
          Arrays.stream(GreedyEditing.clusters(editing.coarsenTo((double) step / STEPS)))
              .filter(cluster -> cluster.length >= LEAST_SIZE)
              .toList();
      if (clusters.size() > 1 && standOut(clusters, within, whole)) {
        parts = clusters;
      }
    }
    return parts.stream()
        .sorted(Comparator.<int[]>comparingInt(part -> -part.length).thenComparingInt(p -> p[0]))
        .map(part -> Arrays.stream(part).mapToObj(i -> members[i]).toList())
        .toList();
  }

  private static boolean standOut(List<int[]> clusters, Ties ties, double whole) {
    TieSums sums = new TieSums(ties);
    for (int i = 0; i < clusters.size(); i++) {
      sums.load(clusters.get(i));
      double own = meanMembership(clusters.get(i), sums);
      for (int j = 0; j < clusters.size(); j++) {
        double toBeat = i == j ? whole : LEAST_CONTRAST * meanMembership(clusters.get(j), sums);
        if (own <= toBeat) {
          return false;
        }
      }
    }
    return true;
  }

  private static double meanMembership(int[] nodes, TieSums sums) {
    return Arrays.stream(nodes).mapToDouble(sums::membership).sum() / nodes.length;
  }
}
