package corestar.complexes.scores;

import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the pairs to keep of a table that scores nearly all, most of them background.
 *
 * <p>The cut-off is the one at which neighbourhoods are most like cliques: a stricter one leaves
 * holes in the modules, and a looser one lets in strangers. That depends on the order of the scores
 * alone, so correlations, their powers and overlap measures are served alike.
 */
public final class AllPairs {
  private static final int LEAST_NODES = 10;
  private static final double NEARLY_ALL = 0.9;

  /** From so many partners on, a table that has a third of all pairs is background too. */
  private static final int MANY_PARTNERS = 100;

  /** Each cut-off keeps this share of the pairs of the one before. */
  private static final double STEP = 0.93;

  private static final double MOST_KEPT_SHARE = 0.6;
  private static final int SAMPLED_NODES = 600;
  private static final int SAMPLED_PATHS = 64;

  /** A few neighbours are a clique by chance, so each node starts with so many open paths. */
  private static final int OPEN_PATHS = 3;

  /** Noise has about so much clustering above its density, which does not count. */
  private static final double CLUSTERING_OF_NOISE = 0.3;

  private static final double NEARLY_BEST = 0.97;

  /** Below this, no cut-off shows any module. */
  private static final double LEAST_CLUSTERING = 0.002;

  /** A few nodes reach more by chance. */
  private static final double LEAST_CLUSTERING_IF_SMALL = 0.02;

  /** A gene that matches a few of a module by chance shares less of their partners than this. */
  private static final double LEAST_OVERLAP = 1.0 / 3;

  /** In an overlap measure, a stranger has an even, faint score with all of a module. */
  private static final double LEAST_SHARE_OF_BEST = 1.0 / 8;

  /** Ties take a step for each two partners of a node; all nodes may share so many steps. */
  private static final double MOST_STEPS = 1e9;

  private final Graph pairs;
  private final IntToDoubleFunction scoreOfArc;
  private final int[] nodes;

  /** Higher scores are better; NaN marks a pair that is not to be kept. */
  public AllPairs(Graph pairs, IntToDoubleFunction scoreOfArc) {
    this.pairs = pairs;
    this.scoreOfArc = scoreOfArc;
    this.nodes = IntStream.range(0, pairs.nodeCount()).filter(v -> pairs.degree(v) > 0).toArray();
  }

  /**
   * The least score to keep. It is empty for an ordinary network, and for a small table that shows
   * no modules, which may well be one complex.
   */
  public OptionalDouble cutOff() {
    double partners = (double) pairs.arcCount() / nodes.length;
    double density = partners / (nodes.length - 1);
    boolean large = partners >= MANY_PARTNERS;
    if (nodes.length < LEAST_NODES || density < (large ? 1.0 / 3 : NEARLY_ALL)) {
      return OptionalDouble.empty();
    }
    int sampled = Math.min(SAMPLED_NODES, nodes.length);
    int[][] sample = new int[sampled][];
    Arrays.setAll(sample, i -> arcsOf(nodes[(int) ((long) i * nodes.length / sampled)]));
    keepFrom(Double.NEGATIVE_INFINITY, sample);
    double[] scores =
        Stream.of(sample).flatMapToInt(IntStream::of).mapToDouble(scoreOfArc).toArray();
    Arrays.sort(scores);
    double all = (double) sampled * (nodes.length - 1);
    NavigableMap<Double, Double> clusteringAt = new TreeMap<>();
    double most = Math.min(scores.length, MOST_KEPT_SHARE * all);
    for (double kept = most; kept >= Math.max(1, Math.min(most, sampled / 8.0)); kept *= STEP) {
      double cutOff = scores[scores.length - (int) kept];
      keepFrom(cutOff, sample);
      clusteringAt.computeIfAbsent(cutOff, key -> clustering(sample, cutOff));
    }
    double best = clusteringAt.values().stream().max(Double::compare).orElse(0.0);
    if (best < (large ? LEAST_CLUSTERING : LEAST_CLUSTERING_IF_SMALL)) {
      return large
          ? clusteringAt.keySet().stream().mapToDouble(Double::doubleValue).max()
          : OptionalDouble.empty();
    }
    // A hole in a module does more harm than a stranger at its edge.
    return clusteringAt.entrySet().stream()
        .filter(entry -> entry.getValue() >= NEARLY_BEST * best)
        .mapToDouble(Map.Entry::getKey)
        .findFirst();
  }

  /**
   * The kept pairs.
   *
   * @param mostPartners a pair is among so many best of one of its nodes; 0 if no node had more
   */
  public record Kept(Graph graph, int mostPartners) {}

  /**
   * The pairs that reach the cut-off, are not faint beside either node's best, and share partners.
   */
  public Kept keep(double cutOff) {
    int most = (int) Math.sqrt(MOST_STEPS / nodes.length);
    double[] least = new double[pairs.nodeCount()];
    double[] faint = new double[pairs.nodeCount()];
    BitSet[] closed = new BitSet[pairs.nodeCount()];
    int[] sizes = new int[pairs.nodeCount()];
    for (int v : nodes) {
      int[] arcs = reaching(cutOff, arcsOf(v));
      double[] own = IntStream.of(arcs).mapToDouble(scoreOfArc).sorted().toArray();
      least[v] = own.length > most ? own[own.length - most] : cutOff;
      double best = own.length == 0 ? 0 : own[own.length - 1];
      faint[v] = best > 0 ? LEAST_SHARE_OF_BEST * best : cutOff;
      closed[v] = new BitSet();
      closed[v].set(v);
      IntStream.of(arcs).map(pairs::head).forEach(closed[v]::set);
      sizes[v] = arcs.length + 1;
    }
    IntList ends = new IntList();
    BitSet shared = new BitSet();
    pairs.forEachEdge(
        (u, v, arc) -> {
          double score = scoreOfArc.applyAsDouble(arc);
          if (score >= Math.min(least[u], least[v]) && score >= Math.max(faint[u], faint[v])) {
            shared.clear();
            shared.or(closed[u]);
            shared.and(closed[v]);
            if (shared.cardinality() >= LEAST_OVERLAP * Math.max(sizes[u], sizes[v])) {
              ends.add(u);
              ends.add(v);
            }
          }
        });
    boolean capped = IntStream.of(sizes).anyMatch(size -> size - 1 > most);
    return new Kept(Graph.of(pairs.nodeCount(), ends.toArray()), capped ? most : 0);
  }

  private void keepFrom(double cutOff, int[][] sample) {
    Arrays.setAll(sample, i -> reaching(cutOff, sample[i]));
  }

  /** The mean square of the nodes' clustering coefficients, beyond what density and noise give. */
  private double clustering(int[][] sample, double cutOff) {
    double partners = Stream.of(sample).mapToDouble(arcs -> arcs.length).sum() / sample.length;
    double density = partners / (nodes.length - 1);
    SplittableRandom random = new SplittableRandom(0);
    double sum = 0;
    for (int[] own : sample) {
      double paths = own.length * (own.length - 1) / 2.0;
      double closed = closedShare(own, cutOff, random) * paths / (paths + OPEN_PATHS);
      double excess = density < 1 ? (closed - density) / (1 - density) - CLUSTERING_OF_NOISE : 0;
      sum += excess > 0 ? excess * excess : 0;
    }
    return sum / sample.length;
  }

  /** How many pairs of a node's partners reach the cut-off too, by a sample. */
  private double closedShare(int[] arcs, double cutOff, SplittableRandom random) {
    int closed = 0;
    for (int i = 0; arcs.length > 1 && i < SAMPLED_PATHS; i++) {
      int one = random.nextInt(arcs.length);
      int other = (one + 1 + random.nextInt(arcs.length - 1)) % arcs.length;
      int third = pairs.arc(pairs.head(arcs[one]), pairs.head(arcs[other]));
      closed += third >= 0 && scoreOfArc.applyAsDouble(third) >= cutOff ? 1 : 0;
    }
    return (double) closed / SAMPLED_PATHS;
  }

  private int[] arcsOf(int v) {
    return IntStream.range(pairs.firstArc(v), pairs.endArc(v)).toArray();
  }

  private int[] reaching(double cutOff, int[] all) {
    IntList arcs = new IntList();
    for (int arc : all) {
      if (scoreOfArc.applyAsDouble(arc) >= cutOff) {
        arcs.add(arc);
      }
    }
    return arcs.toArray();
  }
}
