package corestar.cytoscape.result;

import corestar.cytoscape.table.OwnColumn;
import corestar.cytoscape.table.ResultColumn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

/**
 * Cytoscape deletes the local cells of whatever leaves a network, and neither Undo nor expanding a
 * group brings them back. This does, from the stored results.
 */
public final class CellRecovery {
  private static final String OUR_COLUMNS = "CoreStar ";

  private final StoredResults store;

  /** The hidden cells of nodes that are away. They tell renamed nodes and namesakes apart. */
  private final Map<CyNode, List<Cell>> away = Collections.synchronizedMap(new WeakHashMap<>());

  private record Cell(long network, String column, Object value) {}

  public CellRecovery(StoredResults store) {
    this.store = store;
  }

  /** For nodes that are about to leave. */
  public void remember(CyNetwork network, Collection<CyNode> nodes) {
    for (OwnColumn column : OwnColumn.hiddenStartingWith(network, CyNode.class, OUR_COLUMNS)) {
      Map<Long, Object> values = column.values();
      for (CyNode node : nodes) {
        Object value = values.get(node.getSUID());
        if (value != null) {
          away.computeIfAbsent(node, any -> new CopyOnWriteArrayList<>())
              .add(new Cell(network.getSUID(), column.name(), value));
        }
      }
    }
  }

  /** For nodes that have joined the network. */
  public void restoreNodes(CyNetwork network, Collection<CyNode> nodes) {
    for (CyNode node : nodes) {
      List<Cell> cells = away.getOrDefault(node, new ArrayList<>());
      cells.stream()
          .filter(cell -> cell.network() == network.getSUID())
          .forEach(
              cell ->
                  OwnColumn.hidden(network, CyNode.class, cell.column())
                      .add(Map.of(node.getSUID(), cell.value())));
      cells.removeIf(cell -> cell.network() == network.getSUID());
    }
    Set<CyNode> joined = Set.copyOf(nodes);
    for (Stored result : store.of(network)) {
      Map<Integer, CyNode> back = result.nodes();
      back.values().retainAll(joined);
      ResultCells cells = new ResultCells(result, back);
      result.location().names().add(cells.names());
      for (ResultColumn column :
          back.isEmpty() ? List.<ResultColumn>of() : result.location().columns()) {
        cells.of(column, List.of()).ifPresent(result.location().column(column)::add);
      }
    }
  }

  /** For edges that have joined the network. */
  public void restoreEdges(CyNetwork network, Collection<CyEdge> edges) {
    for (Stored result : store.of(network)) {
      ResultCells cells = new ResultCells(result, result.nodes());
      for (ResultColumn column : result.location().columns()) {
        if (column.owner() == CyEdge.class) {
          cells.of(column, edges).ifPresent(result.location().column(column)::add);
        }
      }
    }
  }
}
