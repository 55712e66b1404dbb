package corestar.complexes;

import corestar.graph.Graph;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * How strongly a network suggests that two nodes are in one complex. Immutable.
 *
 * <p>An interaction has a confidence s from 0 to 1, by the {@link ScoreScale}; other pairs have 0.
 * A node's profile has s² at each neighbour, and the highest s to the power 2.5 at itself. With c
 * the cosine of two profiles, the pair's affinity is 0.2 s + 0.425 c + 0.375 s c, from 0 to 1.
 */
public final class Affinities {
  /** Sharing a node with more neighbours than this is no evidence, and takes quadratic time. */
  public static final int LARGEST_SHARED_DEGREE = 5_000;

  private final Graph graph;
  private final ScoreScale scale;
  private final double[] confidences;
  private final double[] selfWeights;
  private final double[] inverseNorms;

  Affinities(Graph graph, double[] confidences, ScoreScale scale) {
    this.graph = graph;
    this.scale = scale;
    this.confidences = confidences;
    this.selfWeights = new double[graph.nodeCount()];
    this.inverseNorms = new double[graph.nodeCount()];
    for (int v = 0; v < graph.nodeCount(); v++) {
      double highest = 0;
      double squares = 0;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        highest = Math.max(highest, confidences[arc]);
        squares += weight(arc) * weight(arc);
      }
      selfWeights[v] = highest * highest * Math.sqrt(highest);
      squares += selfWeights[v] * selfWeights[v];
      inverseNorms[v] = squares > 0 ? 1 / Math.sqrt(squares) : 0;
    }
  }

  /** From the score on each arc, on any scale on which higher is better; NaN is no score. */
  public static Affinities of(Graph graph, IntToDoubleFunction scoreOfArc) {
    double[] values = new double[graph.arcCount()];
    Arrays.setAll(values, scoreOfArc);
    double[] sorted = Arrays.stream(values).filter(score -> !Double.isNaN(score)).toArray();
    Arrays.sort(sorted);
    ScoreScale scale = ScoreScale.of(sorted);
    DoubleUnaryOperator confidence = scale.confidence(sorted);
    Arrays.setAll(values, arc -> confidence.applyAsDouble(values[arc]));
    return new Affinities(graph, values, scale);
  }

  public Graph graph() {
    return graph;
  }

  public ScoreScale scale() {
    return scale;
  }

  /** The affinity of an arc's ends, given what shared neighbours add to their profiles' product. */
  double ofInteraction(int tail, int arc, double shared) {
    int head = graph.head(arc);
    double mutual = weight(arc) * (selfWeights[tail] + selfWeights[head]);
    return affinity(confidences[arc], cosine(tail, head, shared + mutual));
  }

  static double affinity(double confidence, double cosine) {
    return 0.2 * confidence + (0.425 + 0.375 * confidence) * cosine;
  }

  /** By arc. Nobody may change them. */
  double[] confidences() {
    return confidences;
  }

  double confidence(int arc) {
    return confidences[arc];
  }

  /** What the profile of an arc's tail has at its head. */
  double weight(int arc) {
    return confidences[arc] * confidences[arc];
  }

  /** Whether having v in common counts as evidence. */
  boolean isTelling(int v) {
    return graph.degree(v) <= LARGEST_SHARED_DEGREE;
  }

  /** From the scalar product of the two profiles. */
  double cosine(int u, int v, double product) {
    return Math.min(1, product * (inverseNorms[u] * inverseNorms[v]));
  }
}
