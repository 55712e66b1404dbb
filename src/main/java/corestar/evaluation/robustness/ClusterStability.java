package corestar.evaluation.robustness;

import corestar.evaluation.NodeSets;
import corestar.evaluation.Prediction;
import corestar.run.Run;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How much of a clustering comes back on resampled networks. A node's mates are the other members,
 * core or periphery, of the clusters that it is reported with.
 */
public final class ClusterStability {
  private final BitSet inCores;
  private final List<Prediction> predictions;
  private final NodeSets clusters;
  private final int[] rolesKept;
  private final double[] matesKept;
  private final double[] recovered;
  private int samples;

  public ClusterStability(int nodeCount, List<Prediction> predictions) {
    this.rolesKept = new int[nodeCount];
    this.inCores = coresOf(predictions);
    this.predictions = predictions;
    this.clusters = membersOf(predictions);
    this.matesKept = new double[rolesKept.length];
    this.recovered = new double[predictions.size()];
  }

  /** Counts the clustering of one more network, and returns true, unless the run ends first. */
  public boolean add(List<Prediction> sample, Run run) {
    NodeSets redrawn = membersOf(sample);
    double[] mates = new double[matesKept.length];
    Arrays.setAll(mates, v -> run.isOver() ? 0 : shareOfMatesKept(v, redrawn));
    double[] closest = new double[recovered.length];
    Arrays.setAll(closest, i -> run.isOver() ? 0 : bestJaccard(clusters.get(i), redrawn));
    if (run.isOver()) {
      return false;
    }
    samples++;
    BitSet cores = coresOf(sample);
    Arrays.setAll(rolesKept, v -> rolesKept[v] + (cores.get(v) == isCore(v) ? 1 : 0));
    Arrays.setAll(matesKept, v -> matesKept[v] + mates[v]);
    Arrays.setAll(recovered, i -> recovered[i] + closest[i]);
    return true;
  }

  /** In the original clustering. */
  public boolean isCore(int v) {
    return inCores.get(v);
  }

  /** The share of networks in which v has the same role. */
  public double keepsRole(int v) {
    return (double) rolesKept[v] / samples;
  }

  /** The mean share of v's mates that stay its mates; NaN if it has none. */
  public double keepsMates(int v) {
    return matesKept[v] / samples;
  }

  /** The clusters that have a core. */
  public List<Prediction> predictions() {
    return predictions;
  }

  /** The mean Jaccard index between that one of {@link #predictions()} and its closest redrawn. */
  public double stability(int index) {
    return recovered[index] / samples;
  }

  private double shareOfMatesKept(int v, NodeSets redrawn) {
    BitSet mates = matesOf(v, clusters);
    double before = mates.cardinality();
    mates.and(matesOf(v, redrawn));
    return mates.cardinality() / before;
  }

  private static BitSet matesOf(int v, NodeSets clusters) {
    BitSet mates = new BitSet();
    for (int cluster : clusters.containing(v)) {
      for (int member : clusters.get(cluster)) {
        mates.set(member);
      }
    }
    mates.clear(v);
    return mates;
  }

  private static double bestJaccard(int[] cluster, NodeSets redrawn) {
    return redrawn.intersect(cluster).stream()
        .mapToDouble(
            common ->
                (double) common.size()
                    / (cluster.length + redrawn.get(common.set()).length - common.size()))
        .max()
        .orElse(0);
  }

  private NodeSets membersOf(List<Prediction> found) {
    return new NodeSets(rolesKept.length, found.stream().map(Prediction::members).toList());
  }

  private static BitSet coresOf(List<Prediction> found) {
    BitSet cores = new BitSet();
    found.forEach(cluster -> IntStream.of(cluster.core()).forEach(cores::set));
    return cores;
  }
}
