package corestar.figure.subject;

import corestar.analysis.report.HubMeasure;
import corestar.analysis.report.ResultTable;
import corestar.numbers.Ranks;
import corestar.result.RankedValues;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A number for each node, such as a centrality or a fold change, or NaN where it has none.
 *
 * @param ranks from 1 for the highest, with equal values sharing the best of theirs
 */
public record NodeValues(String title, double[] byNode, int[] ranks) {
  public NodeValues(String title, double[] byNode) {
    this(title, byNode, Ranks.of(byNode));
  }

  /**
   * A measure from a result's table of nodes. The table's own ranks are taken, since they tell
   * apart values that a double cannot. A value too large for one is infinite.
   */
  public static NodeValues of(
      ResultTable nodes, HubMeasure measure, int nodeCount, boolean partialMcc) {
    double[] none = DoubleStream.generate(() -> Double.NaN).limit(nodeCount).toArray();
    return of(
        measure, RankedValues.in(nodes).getOrDefault(measure, RankedValues.of(none)), partialMcc);
  }

  static NodeValues of(HubMeasure measure, RankedValues ranked, boolean partialMcc) {
    String title =
        Character.toUpperCase(measure.title().charAt(0))
            + measure.title().substring(1)
            + (partialMcc && measure == HubMeasure.MCC ? " (partial)" : "");
    return new NodeValues(title, ranked.values(), ranked.ranks());
  }

  /** For some of the nodes, numbered from 0. They keep their ranks. */
  public NodeValues select(int[] nodes) {
    return new NodeValues(
        title,
        IntStream.of(nodes)
            .mapToDouble(v -> v == Subject.NOT_ANALYSED ? Double.NaN : byNode[v])
            .toArray(),
        IntStream.of(nodes).map(v -> v == Subject.NOT_ANALYSED ? 0 : ranks[v]).toArray());
  }

  public boolean has(int v) {
    return !Double.isNaN(byNode[v]);
  }

  public int rank(int v) {
    return ranks[v];
  }
}
