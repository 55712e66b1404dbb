package corestar.result;

import corestar.complexes.Affinities;
import corestar.complexes.FoundComplex;
import corestar.complexes.Rater;
import corestar.complexes.Tier;
import corestar.editing.Cluster;
import corestar.editing.Clustering;
import corestar.editing.Model;
import corestar.numbers.Ranks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The answer of an editing model. Its clusters are numbered from the largest.
 *
 * @param clusterOf for each node its cluster, which may have no core; 0 in a shared periphery
 * @param attachedTo for each node, the ascending clusters whose core it touches as periphery
 */
public record EditingOutcome(
    List<ProteinComplex> list,
    EditList edits,
    Model model,
    double cost,
    double lowerBound,
    int[] clusterOf,
    int[][] attachedTo)
    implements Complexes {

  /** Rates the clusters and the edits by the affinities. */
  public static EditingOutcome of(Clustering clustering, Affinities affinities) {
    int[] nodes = IntStream.range(0, clustering.graph().nodeCount()).toArray();
    return new EditingOutcome(
        complexesOf(clustering, new Rater(affinities)),
        EditList.rated(clustering.edits(), () -> affinities),
        clustering.model(),
        clustering.solution().cost(),
        clustering.solution().lowerBound(),
        IntStream.of(nodes).map(clustering::clusterOf).toArray(),
        IntStream.of(nodes).mapToObj(clustering::attachedTo).toArray(int[][]::new));
  }

  @Override
  public boolean isOptimal() {
    return lowerBound == cost;
  }

  @Override
  public EditingOutcome with(List<ProteinComplex> others, EditList theirEdits) {
    return new EditingOutcome(others, theirEdits, model, cost, lowerBound, clusterOf, attachedTo);
  }

  private static List<ProteinComplex> complexesOf(Clustering clustering, Rater rater) {
    List<Cluster> clusters = clustering.clustersWithCore();
    double[] strengths =
        clusters.stream().mapToDouble(it -> rater.strength(it.core(), it.periphery())).toArray();
    int[] ranks =
        Ranks.of(
            strengths.length,
            Comparator.<Integer>comparingDouble(i -> -strengths[i]).thenComparingInt(i -> i));
    List<ProteinComplex> complexes = new ArrayList<>();
    for (int i = 0; i < ranks.length; i++) {
      List<FoundComplex.Protein> members = membersOf(clusters.get(i), clustering);
      FoundComplex found =
          new FoundComplex(
              members, List.of(), List.of(), strengths[i], OptionalDouble.empty(), List.of());
      complexes.add(new ProteinComplex(clusters.get(i).number(), ranks[i], "", found));
    }
    return List.copyOf(complexes);
  }

  private static List<FoundComplex.Protein> membersOf(Cluster cluster, Clustering clustering) {
    return IntStream.concat(IntStream.of(cluster.core()), IntStream.of(cluster.periphery()))
        .mapToObj(v -> new FoundComplex.Protein(v, tierOf(v, clustering), Double.NaN))
        .sorted(Comparator.comparing(FoundComplex.Protein::tier))
        .toList();
  }

  private static Tier tierOf(int v, Clustering clustering) {
    if (clustering.isCore(v)) {
      return Tier.CORE;
    }
    boolean shared = clustering.model().sharesPeriphery() && clustering.attachedTo(v).length > 1;
    return shared ? Tier.SHARED : Tier.LOOSE;
  }
}
