package corestar.cytoscape.result;

import static java.util.stream.Collectors.toMap;

import corestar.analysis.Analysis;
import corestar.analysis.report.Column;
import corestar.analysis.report.HubMeasure;
import corestar.analysis.report.ResultTable;
import corestar.complexes.Tier;
import corestar.cytoscape.table.OwnColumn;
import corestar.cytoscape.table.ResultColumn;
import corestar.figure.canvas.Palette;
import corestar.result.Complexes;
import corestar.result.Memberships;
import corestar.result.ProteinComplex;
import corestar.result.present.ResultReport;
import java.awt.Color;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNode;
import org.jspecify.annotations.Nullable;

/** What a result puts into the columns of some of its nodes, and of edges between them. */
final class ResultCells {
  private final Stored stored;
  private final ResultReport report;
  private final Map<Integer, CyNode> nodes;
  private final Memberships memberships;

  ResultCells(Stored stored, Map<Integer, CyNode> nodes) {
    this.stored = stored;
    this.report = stored.report();
    this.nodes = nodes;
    this.memberships =
        new Memberships(stored.result().complexes().map(Complexes::list).orElse(List.of()));
  }

  /** By SUID, what the result calls each node. */
  Map<Long, Object> names() {
    return byNode(id -> Optional.of(stored.names().get(id)));
  }

  /** By SUID; empty if this result has no such column. */
  Optional<Map<Long, Object>> of(ResultColumn column, Collection<CyEdge> edges) {
    boolean hubs = stored.analysis() == Analysis.HUBS;
    return switch (column) {
      case CLUSTER -> ofNodes(Column.CLUSTER);
      case ROLE -> ofNodes(Column.IS_CORE);
      case ATTACHED_TO -> ofNodes(Column.ATTACHED_TO);
      case MEMBERSHIP -> ofNodes(Column.MEMBERSHIP);
      case CLUSTER_NAME -> ofClusters(Column.NAME);
      case TIER ->
          Optional.of(
              byNode(id -> Optional.of(memberships.tier(id).name().toLowerCase(Locale.ROOT))));
      case COLOUR -> Optional.of(colours(Palette::cluster));
      case STRENGTH -> ofClusters(Column.STRENGTH);
      case Q_VALUE -> ofClusters(Column.Q_VALUE);
      case COMPLEX ->
          Optional.of(
              byNode(
                  id ->
                      memberships
                          .home(id)
                          .filter(ProteinComplex::isComplex)
                          .map(ProteinComplex::number)));
      case COMPLEXES ->
          stored.analysis() == Analysis.FIND
              ? Optional.of(byNode(this::complexesOf))
              : Optional.empty();
      case EDIT -> Optional.of(edits(edges));
      case LINK -> Optional.of(links(edges));
      case STAR_CENTRALITY -> ofNodes(Column.STAR_CENTRALITY);
      case STAR_UPPER_BOUND -> ofNodes(Column.UPPER_BOUND);
      case STAR_RANK -> ofNodes(hubs ? HubMeasure.STAR.rankColumn() : Column.RANK);
      case HUB_RANK -> hubs ? ofNodes(Column.RANK) : Optional.empty();
      case DEGREE -> hubs ? ofNodes(Column.DEGREE) : Optional.empty();
      case BETWEENNESS -> ofNodes(HubMeasure.BETWEENNESS.column());
      case CLOSENESS -> ofNodes(HubMeasure.CLOSENESS.column());
      case HARMONIC_CLOSENESS -> ofNodes(HubMeasure.HARMONIC_CLOSENESS.column());
      case WEIGHTED_DEGREE -> ofNodes(HubMeasure.WEIGHTED_DEGREE.column());
      case MCC -> ofNodes(HubMeasure.MCC.column());
    };
  }

  /** A node has the colour of its complex. An attached partner is white, since it is no member. */
  Map<Long, Object> colours(IntFunction<Color> ofCluster) {
    return byNode(
        id ->
            (memberships.tier(id) == Tier.ATTACHED
                    ? Optional.of(Color.WHITE)
                    : memberships
                        .home(id)
                        .filter(ProteinComplex::isComplex)
                        .map(it -> ofCluster.apply(it.number())))
                .map(OwnColumn::hex));
  }

  private Optional<Map<Long, Object>> ofNodes(Column<?> column) {
    ResultTable table = report.table(ResultTable.NODES);
    Map<Integer, Integer> rows = rowsBy(Column.NODE, table);
    return Optional.of(byNode(id -> cell(table, rows.get(id), column)))
        .filter(any -> table.has(column));
  }

  /** A node's own cluster, or else the complex of which it is a loose member. */
  Map<Integer, ProteinComplex> complexesByNode() {
    Map<Integer, ProteinComplex> byNumber =
        stored.result().complexes().orElseThrow().list().stream()
            .collect(toMap(ProteinComplex::number, complex -> complex));
    ResultTable table = report.table(ResultTable.NODES);
    Map<Integer, ProteinComplex> byNode = new HashMap<>();
    table
        .rows()
        .forEach(
            row -> {
              int id = table.get(row, Column.NODE);
              table
                  .find(row, Column.CLUSTER)
                  .or(() -> memberships.home(id).map(ProteinComplex::number))
                  .map(byNumber::get)
                  .ifPresent(complex -> byNode.put(id, complex));
            });
    return byNode;
  }

  private Optional<Map<Long, Object>> ofClusters(Column<?> column) {
    ResultTable clusters = report.table(ResultTable.CLUSTERS);
    Map<Integer, ProteinComplex> complexes = complexesByNode();
    Map<Integer, Integer> rows = rowsBy(Column.CLUSTER, clusters);
    Map<Long, Object> cells =
        byNode(
            id ->
                Optional.ofNullable(complexes.get(id))
                    .flatMap(complex -> cell(clusters, rows.get(complex.number()), column)));
    return Optional.of(cells)
        .filter(any -> clusters.rows().anyMatch(row -> cell(clusters, row, column).isPresent()));
  }

  private Optional<List<Integer>> complexesOf(int id) {
    return Optional.of(
            memberships.of(id).stream()
                .filter(standing -> standing.tier().isMember())
                .map(standing -> standing.complex().number())
                .sorted()
                .toList())
        .filter(numbers -> !numbers.isEmpty());
  }

  private Map<Long, Object> edits(Collection<CyEdge> edges) {
    EditedPairs edits = new EditedPairs(stored);
    Set<Long> marked = stored.location().insertedEdges();
    Map<Long, Object> cells = new HashMap<>();
    Stored.forEachEdge(
        nodes,
        edges,
        (edge, u, v) -> {
          if (stored.graph().hasEdge(u, v)) {
            cells.put(edge.getSUID(), edits.deleted().hasEdge(u, v) ? "delete" : "keep");
          } else if (marked.contains(edge.getSUID())
              || (edits.inserted().hasEdge(u, v) && isPredicted(edge))) {
            cells.put(edge.getSUID(), "insert");
          }
        });
    return cells;
  }

  /** An attached partner's interactions with its complex count as within. */
  private Map<Long, Object> links(Collection<CyEdge> edges) {
    Map<Long, Object> cells = edits(edges);
    Stored.forEachEdge(
        nodes,
        edges,
        (edge, u, v) ->
            cells.computeIfPresent(
                edge.getSUID(),
                (suid, edit) ->
                    edit.equals("insert")
                        ? "missing"
                        : edit.equals("keep") && shareAComplex(u, v) ? "within" : "outside"));
    return cells;
  }

  private boolean shareAComplex(int u, int v) {
    return memberships.of(u).stream()
        .anyMatch(
            one ->
                memberships.of(v).stream()
                    .anyMatch(other -> one.complex().number() == other.complex().number()));
  }

  private boolean isPredicted(CyEdge edge) {
    return EditedPairs.INSERTED_TYPE.equals(
        stored.network().getRow(edge).get(CyEdge.INTERACTION, String.class));
  }

  private Map<Long, Object> byNode(IntFunction<Optional<?>> value) {
    Map<Long, Object> cells = new HashMap<>();
    nodes.forEach((id, node) -> value.apply(id).ifPresent(cell -> cells.put(node.getSUID(), cell)));
    return cells;
  }

  private static Map<Integer, Integer> rowsBy(Column<Integer> key, ResultTable table) {
    return table.rows().boxed().collect(toMap(row -> table.get(row, key), row -> row));
  }

  /** As Cytoscape's tables take it. */
  private static Optional<Object> cell(ResultTable table, @Nullable Integer row, Column<?> column) {
    if (row == null || table.cell(row, column).equals("")) {
      return Optional.empty();
    }
    Object cell = table.cell(row, column);
    if (table.get(row, column) instanceof int[] numbers) {
      return Optional.of(IntStream.of(numbers).boxed().toList());
    }
    return Optional.of(
        column.type().valueClass() == Double.class ? (Object) ((Number) cell).doubleValue() : cell);
  }
}
