package corestar.figure.subject;

import corestar.analysis.report.HubMeasure;
import corestar.figure.canvas.Glyph;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.graph.NetworkBuilder;
import corestar.result.AnalysedNetwork;
import corestar.result.HubOutcome;
import corestar.result.Ranking;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A network whose nodes are ranked by a measure, with other measures to set beside it. */
public final class HubSubject implements Subject {
  private final AnalysedNetwork network;
  private final Graph graph;
  private final int[] ids;

  private final NodeValues ranking;
  private final List<NodeValues> others;
  private final double scaleTop;

  public HubSubject(Graph graph, List<String> labels, NodeValues ranking, List<NodeValues> others) {
    this(unscored(graph, labels), ranking, others);
  }

  private HubSubject(AnalysedNetwork network, NodeValues ranking, List<NodeValues> others) {
    this(
        network,
        network.graph(),
        IntStream.range(0, network.nodeCount()).toArray(),
        ranking,
        others);
  }

  private HubSubject(
      AnalysedNetwork network,
      Graph graph,
      int[] ids,
      NodeValues ranking,
      List<NodeValues> others) {
    this.graph = graph;
    this.ids = ids;
    this.network = network;
    this.ranking = ranking;
    this.others = others;
    double highest =
        DoubleStream.of(ranking.byNode()).filter(Double::isFinite).reduce(0, Math::max);
    boolean counts = highest < 1e6 && highest == Math.rint(highest);
    BigDecimal quarter = BigDecimal.valueOf(highest / 4).round(new MathContext(2, RoundingMode.UP));
    this.scaleTop = counts ? topFor((int) highest) : 4 * quarter.doubleValue();
  }

  public static HubSubject of(AnalysedNetwork network, Ranking ranking, HubMeasure measure) {
    if (!ranking.measures().containsKey(measure)) {
      throw new InputException("This result has no " + measure.title());
    }
    List<NodeValues> others =
        ranking.measures().keySet().stream()
            .filter(it -> it != measure)
            .map(it -> valuesOf(ranking, it))
            .toList();
    return new HubSubject(network, valuesOf(ranking, measure), others);
  }

  public static HubSubject unranked(Graph graph, List<String> labels) {
    double[] none = labels.stream().mapToDouble(any -> Double.NaN).toArray();
    return new HubSubject(graph, labels, new NodeValues("", none), List.of());
  }

  private static AnalysedNetwork unscored(Graph graph, List<String> labels) {
    NetworkBuilder nodes = new NetworkBuilder();
    labels.forEach(nodes::addNode);
    return new AnalysedNetwork(nodes.build(), graph, labels, "");
  }

  private static NodeValues valuesOf(Ranking ranking, HubMeasure measure) {
    boolean partial = ranking instanceof HubOutcome hubs && hubs.partialMcc();
    return NodeValues.of(measure, ranking.values(measure), partial);
  }

  /** The next round number whose quarters are whole. */
  public static int topFor(int highest) {
    int step = 4;
    while (highest > 20L * step) {
      step *= 5;
    }
    return Math.max(1, (highest + step - 1) / step) * step;
  }

  @Override
  public HubSubject among(Graph other, int[] otherIds) {
    return new HubSubject(
        network,
        other,
        otherIds,
        ranking.select(otherIds),
        others.stream().map(it -> it.select(otherIds)).toList());
  }

  @Override
  public int[] ids() {
    return ids;
  }

  @Override
  public Graph graph() {
    return graph;
  }

  @Override
  public AnalysedNetwork network() {
    return network;
  }

  public NodeValues ranking() {
    return ranking;
  }

  public List<NodeValues> others() {
    return others;
  }

  /** Of the scale of sizes and shades, which starts at 0. */
  public double scaleTop() {
    return scaleTop;
  }

  /** At most so many nodes, the highest first. Ties go to the higher degree, as in the tables. */
  public int[] top(int count) {
    return IntStream.range(0, ids.length)
        .filter(ranking::has)
        .boxed()
        .sorted(Comparator.comparingInt(ranking::rank).thenComparingInt(v -> -graph.degree(v)))
        .limit(count)
        .mapToInt(v -> v)
        .toArray();
  }

  @Override
  public Glyph glyph(int v) {
    return ranking.has(v)
        ? Glyph.ofCentrality(Math.min(1, ranking.byNode()[v] / scaleTop))
        : Glyph.ofUnknown();
  }
}
