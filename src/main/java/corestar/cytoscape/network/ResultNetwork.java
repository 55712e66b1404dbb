package corestar.cytoscape.network;

import corestar.cytoscape.result.EditedPairs;
import corestar.cytoscape.result.NetworkChanges;
import corestar.cytoscape.result.SavedChoices;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.result.StoredResults;
import corestar.cytoscape.saved.Fingerprint;
import corestar.cytoscape.saved.SavedResult;
import corestar.cytoscape.table.UserColumn;
import corestar.result.AnalysisResult;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
  private final CyNetwork copy;
  private final Map<Integer, CyNode> twins = new TreeMap<>();

  private ResultNetwork(Stored source, CyNetwork copy) {
    this.source = source;
    this.copy = copy;
  }

  /**
   * Fills an empty network with the nodes of these ids. It gets their part of the result too, so
   * that the panel and the commands work there as well.
   */
  public static Stored fill(CyNetwork empty, Stored source, int[] ids, StoredResults store) {
    BitSet part = new BitSet();
    IntStream.of(ids).forEach(part::set);
    ResultNetwork builder = new ResultNetwork(source, empty);
    builder.copyNodes(part);
    builder.copyEdges();
    builder.insertEdges();
    Stored stored = new Stored(empty, builder.saved(part));
    store.putCopy(stored, source, builder.twins).apply();

    SavedChoices.replace(stored.location(), SavedChoices.of(source.location())).apply();
    return stored;
  }

  private SavedResult saved(BitSet part) {
    SavedResult saved = source.saved();
    boolean all = IntStream.of(saved.nodes()).allMatch(part::get);
    AnalysisResult result = all ? saved.result() : PartialResult.of(source, part);
    Map<CyNode, String> names = new HashMap<>();
    twins.forEach((id, twin) -> names.put(twin, source.names().get(id)));
    String scores = saved.fingerprint().map(Fingerprint::scoreColumn).orElse("");
    return new SavedResult(
        result,
        saved.finished(),
        IntStream.of(saved.nodes()).filter(part::get).toArray(),
        all ? saved.edges() : NetworkChanges.edgesHeld(source.graph(), twins, copy.getEdgeList()),
        saved.isPart() || !all,
        Optional.of(Fingerprint.of(copy, names, scores)));
  }

  private void copyNodes(BitSet part) {
    List<UserColumn> columns =
        declare(source.network().getDefaultNodeTable(), copy.getDefaultNodeTable(), CyNode.class);
    source
        .nodes()
        .forEach(
            (id, node) -> {
              if (part.get(id)) {
                CyNode twin = copy.addNode();
                twins.put(id, twin);
                copyRow(node, twin, columns);
              }
            });
  }

  /** Of a clustering, only the edges that it has kept or deleted. */
  private void copyEdges() {
    List<UserColumn> columns =
        declare(source.network().getDefaultEdgeTable(), copy.getDefaultEdgeTable(), CyEdge.class);
    boolean all = !source.analysis().findsClusters();
    source.forEachEdge(
        source.network().getEdgeList(),
        (edge, u, v) -> {
          CyNode from = twins.get(u);
          CyNode to = twins.get(v);
          if (from != null && to != null && (all || source.graph().hasEdge(u, v))) {
            copyRow(edge, copy.addEdge(from, to, edge.isDirected()), columns);
          }
        });
  }

  private void insertEdges() {
    new EditedPairs(source)
        .inserted()
        .forEachEdge(
            (u, v, arc) -> {
              CyNode from = twins.get(u);
              CyNode to = twins.get(v);
              if (from != null && to != null) {
                insert(from, to);
              }
            });
  }

  private void insert(CyNode from, CyNode to) {
    CyEdge edge = copy.addEdge(from, to, false);
    String name =
        "%s (%s) %s"
            .formatted(
                UserColumn.nameOf(from, copy),
                EditedPairs.INSERTED_TYPE,
                UserColumn.nameOf(to, copy));
    copy.getRow(edge).set(CyNetwork.NAME, name);
    copy.getRow(edge).set(CyEdge.INTERACTION, EditedPairs.INSERTED_TYPE);
  }

  /** Shared columns stay shared, and local ones, such as those of results, stay local. */
  private List<UserColumn> declare(
      CyTable from, CyTable shared, Class<? extends CyIdentifiable> owner) {
    CyTable local = copy.getTable(owner, CyNetwork.LOCAL_ATTRS);
    List<UserColumn> columns = UserColumn.allIn(from);
    columns.forEach(column -> column.declareIn(column.isShared() ? shared : local));
    return columns;
  }

  private void copyRow(CyIdentifiable original, CyIdentifiable twin, List<UserColumn> columns) {
    CyRow from = source.network().getRow(original);
    CyRow to = copy.getRow(twin);
    columns.forEach(column -> column.copy(from, to));
  }
}
