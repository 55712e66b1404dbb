package corestar.cytoscape.command;

import static java.util.stream.Collectors.toSet;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.result.Stored;
import corestar.figure.settings.ModuleId;
import corestar.graph.InputException;
import corestar.result.Memberships;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Picks the rows of any table that are about the clusters and the proteins that a call names. */
final class RowFilter {
  private RowFilter() {}

  static ResultTable apply(ResultTable table, Stored result, Call call) {
    IntStream rows = table.rows();
    if (call.text("cluster").isPresent()) {
      List<IntPredicate> modules =
          Choice.modules(result, call, "cluster").stream()
              .map(module -> about(module, table, result))
              .toList();
      rows = rows.filter(row -> modules.stream().anyMatch(module -> module.test(row)));
    }
    if (call.text("node").isPresent()) {
      rows = rows.filter(about(Set.copyOf(Choice.nodes(result, call, "node")), table, result));
    }
    return table.select(table.name(), rows.boxed().toList());
  }

  /** The table of nodes has one cluster for each node, so it goes by the members, as edits do. */
  private static IntPredicate about(ModuleId module, ResultTable table, Stored result) {
    Set<Integer> members =
        IntStream.of(Selection.ofModules(result, List.of(module)).ids()).boxed().collect(toSet());
    if (!table.has(Column.CLUSTER) || table.name().equals(ResultTable.NODES)) {
      requireNodes(table, "clusters");
      return row -> Selection.nodesIn(table, row).anyMatch(members::contains);
    }
    return row ->
        table.find(row, Column.CLUSTER).equals(Optional.of(module.cluster()))
            && (!module.isPart()
                || table.find(row, Column.NODE).map(members::contains).orElse(true));
  }

  /** A table of clusters that lists no members has the rows of the proteins' complexes. */
  private static IntPredicate about(Set<Integer> nodes, ResultTable table, Stored result) {
    if (table.has(Column.CLUSTER) && !table.has(Column.NODE) && result.analysis().findsClusters()) {
      Memberships memberships = new Memberships(result.result().complexes().orElseThrow().list());
      Set<Integer> clusters =
          nodes.stream()
              .flatMap(v -> memberships.of(v).stream())
              .map(standing -> standing.complex().number())
              .collect(toSet());
      return row -> table.find(row, Column.CLUSTER).filter(clusters::contains).isPresent();
    }
    requireNodes(table, "proteins");
    return row -> Selection.nodesIn(table, row).anyMatch(nodes::contains);
  }

  private static void requireNodes(ResultTable table, String wanted) {
    if (table.columns().stream().noneMatch(Selection::holdsNodes)) {
      throw new InputException(
          "The table %s lists no %s to filter by".formatted(table.name(), wanted));
    }
  }
}
