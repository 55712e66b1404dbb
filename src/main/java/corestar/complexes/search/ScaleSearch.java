package corestar.complexes.search;

import corestar.editing.Partition;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Edits the ties at one scale or several, and chooses complexes among all the clusters. */
public final class ScaleSearch {
  /** The granularities that are searched unless the user names one. */
  public static final List<Double> SCALES = List.of(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8);

  private static final double LEAST_TIGHTNESS = 0.148;

  /** What is left of the support of a complex that only one of two networks shows. */
  private static final double LEAST_AGREEMENT = Math.sqrt(0.5);

  private final Ties ties;
  private final NavigableMap<Double, int[]> clusterings = new TreeMap<>();
  private final boolean complete;

  /** At one scale a bloated cluster has no tighter rival, so its members must reach that scale. */
  private final double leastMembership;

  /** Searches at once, from the finest of the ascending scales on, until the run is over. */
  public ScaleSearch(Ties ties, List<Double> scales, Run run) {
    this.ties = ties;
    this.leastMembership = scales.size() == 1 ? scales.get(0) : 0;
    GreedyEditing editing = new GreedyEditing(ties);
    // The finer scales are steps towards a given one, too.
    List<Double> steps = new ArrayList<>(scales);
    SCALES.stream().filter(scale -> scale > scales.get(scales.size() - 1)).forEach(steps::add);
    for (int i = steps.size() - 1; i >= 0 && !run.isOver(); i--) {
      int[] clusterOf = editing.coarsenTo(steps.get(i));
      if (i < scales.size()) {
        clusterings.put(steps.get(i), clusterOf);
      }
    }
    this.complete = clusterings.size() == scales.size();
  }

  /** Whether there was time for every scale. */
  public boolean isComplete() {
    return complete;
  }

  /** The clusters at one of the scales; single nodes if there was no time for it. */
  public Partition partition(double scale) {
    int[] clusterOf = clusterings.get(scale);
    return clusterOf == null
        ? Partition.singletons(ties.pairs().nodeCount())
        : Partition.ofClusters(clusterOf);
  }

  /** Takes a cheaper editing for one of the scales. */
  public void replace(double scale, Partition cheaper) {
    int[] clusterOf = new int[cheaper.nodeCount()];
    Arrays.setAll(clusterOf, cheaper::cluster);
    clusterings.put(scale, clusterOf);
  }

  /** The complexes within the sizes, strongest first. */
  public List<Group> groups(int leastSize, int greatestSize) {
    TieSums sums = new TieSums(ties, leastMembership);
    List<Group> groups =
        new CandidateChoice(sums, ties.pairs().nodeCount(), leastSize, greatestSize)
            .among(candidates(sums));
    return groups.stream().sorted(Comparator.comparingDouble(Group::strength).reversed()).toList();
  }

  /** Networks that disagree lower all support, so less tightness is asked of them. */
  private List<ComplexCandidate> candidates(TieSums sums) {
    List<ComplexCandidate> candidates = new ArrayList<>();
    int[][] lastOf = new int[ties.pairs().nodeCount()][];
    clusterings.forEach(
        (scale, clusterOf) -> {
          for (int[] cluster : GreedyEditing.clusters(clusterOf)) {
            // Up to the least pull, a cluster has the same outsiders at every scale.
            if (cluster.length > 1
                && (scale > ComplexCandidate.LEAST_PULL
                    || !Arrays.equals(cluster, lastOf[cluster[0]]))) {
              lastOf[cluster[0]] = cluster;
              candidates.add(new ComplexCandidate(cluster, scale, sums));
            }
          }
        });
    double least = LEAST_TIGHTNESS * Math.max(LEAST_AGREEMENT, ties.agreement());
    candidates.removeIf(candidate -> candidate.tightness() < least);
    return candidates;
  }
}
