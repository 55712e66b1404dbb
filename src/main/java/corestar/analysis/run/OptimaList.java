package corestar.analysis.run;

import static corestar.numbers.Numbers.count;

import corestar.analysis.Findings;
import corestar.analysis.Table;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.editing.Partition;
import corestar.editing.cluster.Optima;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The optimal clusterings that were listed, and the pairs that are together in all of them. */
final class OptimaList implements Findings {
  private final List<int[]> clusterNumbers;
  private final boolean complete;
  private final List<String> names;
  private final List<int[]> together = new ArrayList<>();

  OptimaList(Optima optima, List<String> names) {
    this.clusterNumbers = optima.partitions().stream().map(OptimaList::largestFirst).toList();
    this.complete = optima.complete();
    this.names = names;
    for (int[] group : optima.alwaysTogether()) {
      for (int i = 0; i < group.length; i++) {
        for (int j = i + 1; j < group.length; j++) {
          together.add(new int[] {group[i], group[j]});
        }
      }
    }
  }

  @Override
  public Map<String, Object> figures() {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("listed", clusterNumbers.size());
    figures.put("complete", complete);
    figures.put("pairsAlwaysTogether", together.size());
    return Map.of("optima", figures);
  }

  @Override
  public List<Table> tables() {
    return Table.of(resultTables());
  }

  @Override
  public List<ResultTable> resultTables() {
    int nodes = names.size();
    return List.of(
        new ResultTable("optima", names, clusterNumbers.size() * nodes)
            .with(Column.whole("optimum"), row -> row / nodes + 1)
            .with(Column.NODE, row -> row % nodes)
            .with(Column.CLUSTER, row -> clusterNumbers.get(row / nodes)[row % nodes]),
        ResultTable.of("always_together", names, together)
            .with(Column.SOURCE, pair -> pair[0])
            .with(Column.TARGET, pair -> pair[1])
            .table());
  }

  @Override
  public List<String> sentences() {
    if (clusterNumbers.isEmpty()) {
      return List.of();
    }
    if (complete && clusterNumbers.size() == 1) {
      return List.of("No other clustering is optimal.");
    }
    return List.of(
        "Listed %s, %s. They agree on keeping %s together."
            .formatted(
                count(clusterNumbers.size(), "optimal clustering"),
                complete ? "and there is no other" : "and there may be more",
                count(together.size(), "pair")));
  }

  /** The cluster of each node, numbered from 1. */
  private static int[] largestFirst(Partition partition) {
    int[][] clusters = partition.members();
    Arrays.sort(clusters, Comparator.comparingInt(cluster -> -cluster.length));
    int[] numbers = new int[partition.nodeCount()];
    for (int i = 0; i < clusters.length; i++) {
      for (int v : clusters[i]) {
        numbers[v] = i + 1;
      }
    }
    return numbers;
  }
}
