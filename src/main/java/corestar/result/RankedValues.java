package corestar.result;

import corestar.analysis.report.Column;
import corestar.analysis.report.HubMeasure;
import corestar.analysis.report.ResultTable;
import corestar.numbers.Ranks;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A measure by node.
 *
 * @param values NaN for a node that was not measured, and infinite beyond the range of a double
 * @param ranks see {@link Ranks}. They are exact also where the values are not.
 */
public record RankedValues(double[] values, int[] ranks) {
  public static RankedValues of(double[] values) {
    return new RankedValues(values, Ranks.of(values));
  }

  /** A clique of 172 nodes has an MCC beyond any double. */
  public static RankedValues exactly(int nodeCount, IntFunction<BigDecimal> valueOfNode) {
    List<BigDecimal> exact = IntStream.range(0, nodeCount).mapToObj(valueOfNode).toList();
    return new RankedValues(
        exact.stream().mapToDouble(BigDecimal::doubleValue).toArray(),
        Ranks.of(nodeCount, Comparator.comparing(exact::get, Comparator.reverseOrder())));
  }

  /** The measures of a table of nodes, as the released results hold them. */
  public static Map<HubMeasure, RankedValues> in(ResultTable nodes) {
    Map<HubMeasure, RankedValues> measures = new EnumMap<>(HubMeasure.class);
    for (HubMeasure measure : HubMeasure.in(nodes)) {
      double[] values = new double[nodes.nodeNames().size()];
      Arrays.fill(values, Double.NaN);
      int[] ranks = new int[values.length];
      for (int row = 0; row < nodes.size(); row++) {
        int v = nodes.get(row, Column.NODE);
        ranks[v] = nodes.find(row, measure.rankColumn()).orElse(0);
        values[v] =
            nodes
                .find(row, measure.column())
                .map(Number::doubleValue)
                .orElse(Double.POSITIVE_INFINITY);
      }
      measures.put(
          measure, nodes.has(measure.rankColumn()) ? new RankedValues(values, ranks) : of(values));
    }
    return measures;
  }
}
