package corestar.cytoscape.network;

import corestar.cytoscape.input.StringApp;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.table.UserColumn;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkManager;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyTable;
import org.cytoscape.model.subnetwork.CyRootNetwork;

/**
 * Some nodes with the edges that were observed between them, as a network of the same collection.
 * It has the attributes by which other apps know their networks, such as stringApp's species, but
 * not stringApp's statistics of the whole.
 */
public final class PlainSubnetwork {
  /** By this hidden column, Cytoscape's list of networks shows one under its parent. */
  private static final String PARENT = "__parentNetwork.SUID";

  /** What says which network or drawing this is, and so must not pass to another. */
  private static final Set<String> IDENTITY =
      Set.of(CyNetwork.NAME, "shared name", "__Annotations");

  private PlainSubnetwork() {}

  /** The network is not yet registered, and has no name. */
  public static CyNetwork of(Stored result, Set<CyNode> members, CyRootNetwork collection) {
    CyNetwork parent = result.network();
    Set<Long> inserted = result.location().insertedEdges();
    List<CyNode> nodes = parent.getNodeList().stream().filter(members::contains).toList();
    List<CyEdge> edges =
        parent.getEdgeList().stream()
            .filter(
                edge -> members.contains(edge.getSource()) && members.contains(edge.getTarget()))
            .filter(edge -> !inserted.contains(edge.getSUID()))
            .toList();
    CyNetwork part = collection.addSubNetwork(nodes, edges);
    copyLocalCells(parent, part, CyNode.class, nodes);
    copyLocalCells(parent, part, CyEdge.class, edges);
    copyAttributes(parent, part);
    CyTable hidden = part.getTable(CyNetwork.class, CyNetwork.HIDDEN_ATTRS);
    hidden.createColumn(PARENT, Long.class, true);
    hidden.getRow(part.getSUID()).set(PARENT, parent.getSUID());
    return part;
  }

  /** The open network that this one was made of, by CoreStar or by Cytoscape itself. */
  public static Optional<CyNetwork> parentOf(CyNetwork part, CyNetworkManager networks) {
    Long suid =
        part.getTable(CyNetwork.class, CyNetwork.HIDDEN_ATTRS)
            .getRow(part.getSUID())
            .get(PARENT, Long.class);
    return networks.getNetworkSet().stream()
        .filter(network -> network.getSUID().equals(suid))
        .findAny();
  }

  /** Shared columns have their values already. */
  private static <T extends CyIdentifiable> void copyLocalCells(
      CyNetwork parent, CyNetwork part, Class<T> owner, List<T> entries) {
    for (UserColumn column : UserColumn.allIn(parent.getTable(owner, CyNetwork.LOCAL_ATTRS))) {
      if (!column.isShared()) {
        column.declareIn(part.getTable(owner, CyNetwork.LOCAL_ATTRS));
        entries.forEach(entry -> column.copy(parent.getRow(entry), part.getRow(entry)));
      }
    }
    entries.forEach(entry -> part.getRow(entry).set(CyNetwork.SELECTED, false));
  }

  private static void copyAttributes(CyNetwork parent, CyNetwork part) {
    for (UserColumn column : UserColumn.allIn(parent.getDefaultNetworkTable())) {
      if (!IDENTITY.contains(column.name()) && !StringApp.describesWholeNetwork(column.name())) {
        column.declareIn(part.getTable(CyNetwork.class, CyNetwork.LOCAL_ATTRS));
        column.copy(parent.getRow(parent), part.getRow(part));
      }
    }
  }
}
