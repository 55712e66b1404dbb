package corestar.editing;

import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An editing instance. Each pair has a weight: above zero it is an edge with that deletion cost,
 * otherwise a non-edge whose insertion costs the negated weight. A weight of −∞ forbids the pair.
 *
 * <p>Only listed pairs take memory. All others share one insertion cost, which is infinite when
 * only deletions are allowed. In cluster editing a node may stand for several merged ones; an
 * unlisted pair then costs as much as all the pairs that it stands for.
 */
public final class Costs {
  /** Costs that are not whole count as equal within this share of their size. */
  public static final double TOLERANCE = Precision.TIE;

  private final Graph listed;
  private final double[] weights;
  private final double insertCost;
  private final int[] sizes;
  private final Graph edges;
  private final Precision precision;
  private final boolean unit;
  private final double meanEdge;

  private Costs(Costs other, double meanEdge, Precision precision) {
    this.listed = other.listed;
    this.weights = other.weights;
    this.insertCost = other.insertCost;
    this.sizes = other.sizes;
    this.edges = other.edges;
    this.unit = other.unit;
    this.meanEdge = meanEdge;
    this.precision = precision;
  }

  private Costs(Graph listed, double[] weights, double insertCost, int[] sizes) {
    this.listed = listed;
    this.weights = weights;
    this.insertCost = insertCost;
    this.sizes = sizes;
    this.edges = listed.keepArcs(arc -> weights[arc] > 0);
    this.meanEdge = edgeWeights().average().orElse(1);
    this.precision =
        Precision.of(
            weightSizes().allMatch(Costs::isWhole),
            edgeWeights().filter(Double::isFinite).sum() / 2,
            (long) listed.arcCount() + listed.nodeCount());
    this.unit =
        (insertCost == 1 || listsEveryPair())
            && Arrays.stream(weights).allMatch(weight -> Math.abs(weight) == 1)
            && Arrays.stream(sizes).allMatch(size -> size == 1);
  }

  /** Every edit costs 1. */
  public static Costs unit(Graph graph) {
    return of(graph, arc -> 1, 1);
  }

  /** The weight function must agree on both arcs of a pair. */
  public static Costs of(Graph listed, IntToDoubleFunction weightOfArc, double insertCost) {
    double[] weights = new double[listed.arcCount()];
    Arrays.setAll(weights, weightOfArc);
    int[] sizes = new int[listed.nodeCount()];
    Arrays.fill(sizes, 1);
    return new Costs(listed, weights, insertCost, sizes);
  }

  public int nodeCount() {
    return listed.nodeCount();
  }

  /** The pairs that have a weight of their own. */
  public Graph listed() {
    return listed;
  }

  /** The pairs of positive weight. Its arcs are not numbered like those of {@link #listed()}. */
  public Graph edges() {
    return edges;
  }

  /** The weight on an arc of {@link #listed()}. */
  public double arcWeight(int arc) {
    return weights[arc];
  }

  public double weight(int u, int v) {
    int arc = listed.arc(u, v);
    return arc >= 0 ? weights[arc] : -insertionCost((long) sizes[u] * sizes[v]);
  }

  /** What inserting so many unlisted pairs costs. */
  public double insertionCost(long pairs) {
    return pairs == 0 ? 0 : pairs * insertCost;
  }

  /** How many original nodes v stands for. */
  public int size(int v) {
    return sizes[v];
  }

  /** Whether every edit is allowed and costs 1. */
  public boolean isUnit() {
    return unit;
  }

  /**
   * The mean deletion cost, which sets the scale of temperatures and of gaps. {@link ScaledCosts}
   * leaves out the edges that are only constraints.
   */
  public double meanEdge() {
    return meanEdge;
  }

  /** Whether every solution costs a whole number, small enough for bounds to be rounded up. */
  public boolean isIntegral() {
    return precision.isWhole();
  }

  /** The best bound that follows from one computed in floating point. */
  public double roundUp(double lowerBound) {
    return precision.safeBound(lowerBound);
  }

  /** Whether the bound shows that nothing is cheaper than the cost. */
  public boolean proves(double lowerBound, double cost) {
    return precision.proves(lowerBound, cost);
  }

  /** The instance on the given ascending nodes, in which nodes[i] becomes i. */
  public Costs induced(int[] nodes) {
    if (nodes.length == nodeCount()) {
      return this;
    }
    Graph pairs = listed.induced(nodes);
    double[] kept = new double[pairs.arcCount()];
    for (int i = 0; i < nodes.length; i++) {
      int original = listed.firstArc(nodes[i]);
      for (int arc = pairs.firstArc(i); arc < pairs.endArc(i); arc++) {
        while (listed.head(original) != nodes[pairs.head(arc)]) {
          original++;
        }
        kept[arc] = weights[original];
      }
    }
    return new Costs(pairs, kept, insertCost, IntStream.of(nodes).map(this::size).toArray());
  }

  /**
   * The cluster editing instance in which each group, numbered from 0, is one node. A clustering of
   * it costs a constant less than the same clustering of this instance.
   */
  public Costs merged(int[] groupOf) {
    int[] groupSizes = new int[Arrays.stream(groupOf).max().orElse(-1) + 1];
    for (int v = 0; v < nodeCount(); v++) {
      groupSizes[groupOf[v]] += sizes[v];
    }
    IntList ends = new IntList();
    listed.forEachEdge(
        (u, v, arc) -> {
          ends.add(groupOf[u]);
          ends.add(groupOf[v]);
        });
    Graph pairs = Graph.of(groupSizes.length, ends.toArray());
    double[] sums = new double[pairs.arcCount()];
    long[] listedPairs = new long[pairs.arcCount()];
    listed.forEachEdge(
        (u, v, arc) -> {
          int joined =
              pairs.arc(Math.min(groupOf[u], groupOf[v]), Math.max(groupOf[u], groupOf[v]));
          if (joined >= 0) {
            sums[joined] += weights[arc];
            listedPairs[joined] += (long) sizes[u] * sizes[v];
          }
        });
    pairs.forEachEdge(
        (a, b, arc) -> {
          sums[arc] -= insertionCost((long) groupSizes[a] * groupSizes[b] - listedPairs[arc]);
          sums[pairs.arc(b, a)] = sums[arc];
        });
    return new Costs(pairs, sums, insertCost, groupSizes);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(nodeCount() + " nodes, insertion " + insertCost + ":");
    listed.forEachEdge((u, v, arc) -> text.append(" " + u + "-" + v + "=" + weights[arc]));
    return text.toString();
  }

  Precision precision() {
    return precision;
  }

  /** The weight of each edge, from both of its ends. */
  DoubleStream edgeWeights() {
    return Arrays.stream(weights).filter(weight -> weight > 0);
  }

  /** What each allowed edit costs, unless it is free. Unlisted pairs count once. */
  DoubleStream weightSizes() {
    return DoubleStream.concat(
            Arrays.stream(weights), DoubleStream.of(listsEveryPair() ? 0 : insertCost))
        .map(Math::abs)
        .filter(size -> size > 0 && Double.isFinite(size));
  }

  /** The same pairs with other weights of the same signs. */
  Costs rescaled(DoubleUnaryOperator scale, double typicalEdge, boolean exact) {
    double[] scaled = Arrays.stream(weights).map(scale).toArray();
    Costs plain = new Costs(listed, scaled, scale.applyAsDouble(insertCost), sizes);
    return new Costs(
        plain, typicalEdge, exact ? plain.precision : plain.precision.withoutExactness());
  }

  private boolean listsEveryPair() {
    return listed.arcCount() == (long) nodeCount() * (nodeCount() - 1);
  }

  static boolean isWhole(double value) {
    return value == Math.rint(value);
  }
}
