package corestar.editing.cluster.bound;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The multipliers behind the bound of a {@link ClusterRelaxation}. That bound comes from a running
 * mean, of which the relaxation keeps only the loads; this keeps it cut by cut.
 */
public final class MeanMultipliers {
  private final ClusterRelaxation relaxation;
  private final double negligible;
  private final Map<Long, Mean> means = new LinkedHashMap<>();

  /** A cut with its mean multiplier, and without its terms, which take far more memory. */
  public record Mean(int[] nodes, int[] coefficients, double multiplier) {
    private Mean with(double other) {
      return new Mean(nodes, coefficients, other);
    }
  }

  /** For a relaxation that has had no round yet. Cuts with a negligible multiplier are dropped. */
  public MeanMultipliers(ClusterRelaxation relaxation, double negligible) {
    this.relaxation = relaxation;
    this.negligible = negligible;
    follow();
  }

  /** Must be called once after each round. */
  public void follow() {
    double share = relaxation.newestShare();
    means.replaceAll((key, mean) -> mean.with((1 - share) * mean.multiplier));
    for (ClusterCut cut : relaxation.cuts()) {
      Mean part = new Mean(cut.nodes, cut.coefficients, share * cut.multiplier);
      means.merge(
          cut.fingerprint, part, (older, newer) -> older.with(older.multiplier + newer.multiplier));
    }
    means.values().removeIf(mean -> mean.multiplier < negligible);
  }

  public List<Mean> cuts() {
    return List.copyOf(means.values());
  }
}
