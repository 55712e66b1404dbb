package corestar.cytoscape.network;

import corestar.cytoscape.result.EditedPairs;
import corestar.cytoscape.result.Reports;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.table.OwnColumn;
import corestar.cytoscape.table.ResultColumn;
import corestar.cytoscape.table.UserColumn;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;
import org.cytoscape.model.CyTable;

/**
 * A copy of analysed nodes and edges with the user's attributes, together with the inserted edges,
 * for which the user's own network has no place.
 */
public final class ResultNetwork {
  private final Stored source;
  private final Stored copy;
  private final Map<Integer, CyNode> twins = new HashMap<>();

  private ResultNetwork(Stored source, Stored copy) {
    this.source = source;
    this.copy = copy;
  }

  /**
   * Fills an empty network with the nodes of these ids. It gets their part of the report too, so
   * that the panel and the commands work there as well.
   */
  public static Stored fill(CyNetwork empty, Stored source, int[] ids, Reports reports) {
    BitSet part = new BitSet();
    IntStream.of(ids).forEach(part::set);
    ResultNetwork builder =
        new ResultNetwork(source, new Stored(empty, source.report().restrictedTo(part)));
    builder.copyNodes(part);
    builder.copyEdges();
    if (source.report().analysis().findsClusters()) {
      builder.insertEdges();
    }
    reports.putInCopy(builder.copy, builder.twins);
    return builder.copy;
  }

  private void copyNodes(BitSet part) {
    List<UserColumn> columns =
        declare(
            source.network().getDefaultNodeTable(), network().getDefaultNodeTable(), CyNode.class);
    source
        .nodes()
        .forEach(
            (id, node) -> {
              if (part.get(id)) {
                CyNode twin = network().addNode();
                twins.put(id, twin);
                copyRow(node, twin, columns);
              }
            });
  }

  /** Of a clustering, only the edges that it has kept or deleted. */
  private void copyEdges() {
    List<UserColumn> columns =
        declare(
            source.network().getDefaultEdgeTable(), network().getDefaultEdgeTable(), CyEdge.class);
    boolean all = !source.report().analysis().findsClusters();
    source.forEachEdge(
        source.network().getEdgeList(),
        (edge, u, v) -> {
          CyNode from = twins.get(u);
          CyNode to = twins.get(v);
          if (from != null && to != null && (all || source.report().graph().hasEdge(u, v))) {
            copyRow(edge, network().addEdge(from, to, edge.isDirected()), columns);
          }
        });
  }

  private void insertEdges() {
    OwnColumn column = copy.location().column(ResultColumn.EDIT);
    Map<Long, Object> edits = column.values();
    new EditedPairs(copy.report())
        .inserted()
        .forEachEdge(
            (u, v, arc) -> {
              CyNode from = twins.get(u);
              CyNode to = twins.get(v);
              if (from != null && to != null) {
                edits.put(insert(from, to).getSUID(), "insert");
              }
            });
    column.fill(edits).apply();
  }

  private CyEdge insert(CyNode from, CyNode to) {
    CyEdge edge = network().addEdge(from, to, false);
    String name =
        "%s (%s) %s"
            .formatted(
                UserColumn.nameOf(from, network()),
                EditedPairs.INSERTED_TYPE,
                UserColumn.nameOf(to, network()));
    network().getRow(edge).set(CyNetwork.NAME, name);
    network().getRow(edge).set(CyEdge.INTERACTION, EditedPairs.INSERTED_TYPE);
    return edge;
  }

  /** Shared columns stay shared, and local ones, such as those of results, stay local. */
  private List<UserColumn> declare(
      CyTable from, CyTable shared, Class<? extends CyIdentifiable> owner) {
    CyTable local = network().getTable(owner, CyNetwork.LOCAL_ATTRS);
    List<UserColumn> columns = UserColumn.allIn(from);
    columns.forEach(column -> column.declareIn(column.isShared() ? shared : local));
    return columns;
  }

  private void copyRow(CyIdentifiable original, CyIdentifiable twin, List<UserColumn> columns) {
    CyRow from = source.network().getRow(original);
    CyRow to = network().getRow(twin);
    columns.forEach(column -> column.copy(from, to));
  }

  private CyNetwork network() {
    return copy.network();
  }
}
