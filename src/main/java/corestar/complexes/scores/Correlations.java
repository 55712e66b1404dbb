package corestar.complexes.scores;

import corestar.graph.Graph;
import corestar.graph.Network;
import corestar.graph.ScoreDirection;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises scores that are correlations: by their heading, their signs or their geometry. */
public final class Correlations {
  private static final Pattern CORRELATION =
      Pattern.compile(
          "correl|pearson|spearman|kendall|(^|\\P{L})(r|rho|corr?|bicor|pcor|[ps]cc)(\\P{L}|$)");
  private static final Pattern LOGARITHM = Pattern.compile("(^|\\P{L})(log|lod|ln|z(\\P{L}|sc|$))");

  /** Rounding may take a correlation so far past its bounds. */
  private static final double ROUNDING = 0.02;

  /** Negative scores that reach above this, but not past 0, are logarithms of probabilities. */
  private static final double NEAR_ZERO = -0.1;

  private static final int LEAST_PAIRS = 50;

  /** The strongest pairs of a node say the most about its geometry. */
  private static final int PARTNERS_TO_CHECK = 12;

  private Correlations() {}

  /** The heading of the scores may be empty. */
  public static boolean are(Network network, String heading) {
    if (network.direction() != ScoreDirection.HIGHER
        || network.isCostMatrix()
        || network.lowestScore() > network.highestScore()
        || Math.max(-network.lowestScore(), network.highestScore()) > 1 + ROUNDING) {
      return false;
    }
    String words = heading.toLowerCase(Locale.ROOT);
    if (CORRELATION.matcher(words).find()) {
      return true;
    }
    if (network.lowestScore() >= 0) {
      return pileUpAtTheCutOff(network) && fitTogether(network);
    }
    boolean upToZero = network.highestScore() <= 0 && network.highestScore() > NEAR_ZERO;
    return !upToZero && !LOGARITHM.matcher(words).find();
  }

  /** Chance correlations above a cut-off are the tail of a bell curve. */
  private static boolean pileUpAtTheCutOff(Network network) {
    double range = network.highestScore() - network.lowestScore();
    int[] byEighth = new int[9];
    network
        .pairs()
        .forEachEdge(
            (u, v, arc) -> {
              if (!Double.isNaN(network.score(arc))) {
                byEighth[(int) (8 * (network.score(arc) - network.lowestScore()) / range)]++;
              }
            });
    return range > 0
        && network.lowestScore() > 0
        && byEighth[0] >= LEAST_PAIRS
        && byEighth[0] > 2 * byEighth[2];
  }

  /**
   * Correlations are cosines of angles. So two that meet at a node bound the third from below, and
   * make it likelier to pass the cut-off. Confidences break that bound wherever two sure
   * interactions meet without a third.
   */
  private static boolean fitTogether(Network network) {
    Graph pairs = network.pairs();
    long paths = 0;
    long triangles = 0;
    for (int v = 0; v < pairs.nodeCount(); v++) {
      int[] arcs = strongestArcs(network, v);
      for (int i = 0; i < arcs.length; i++) {
        for (int j = 0; j < i; j++) {
          int third = pairs.arc(pairs.head(arcs[i]), pairs.head(arcs[j]));
          double atMost = third < 0 ? network.lowestScore() : network.score(third);
          if (atMost + ROUNDING < leastThird(network.score(arcs[i]), network.score(arcs[j]))) {
            return false;
          }
          paths++;
          triangles += third < 0 ? 0 : 1;
        }
      }
    }
    double density = pairs.arcCount() / (pairs.nodeCount() * (pairs.nodeCount() - 1.0));
    return triangles > 2 * density * paths;
  }

  private static double leastThird(double x, double y) {
    return x * y - Math.sqrt(Math.max(0, (1 - x * x) * (1 - y * y)));
  }

  private static int[] strongestArcs(Network network, int v) {
    return IntStream.range(network.pairs().firstArc(v), network.pairs().endArc(v))
        .boxed()
        .sorted(Comparator.comparingDouble(arc -> -network.score(arc)))
        .limit(PARTNERS_TO_CHECK)
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
