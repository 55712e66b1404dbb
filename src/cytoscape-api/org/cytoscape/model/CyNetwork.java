package org.cytoscape.model;

import java.util.Collection;
import java.util.List;

/** A network with its tables. */
public interface CyNetwork extends CyIdentifiable {
  String NAME = "name";
  String SELECTED = "selected";
  String LOCAL_ATTRS = "LOCAL_ATTRS";
  String HIDDEN_ATTRS = "HIDDEN";

  CyNode addNode();

  CyEdge addEdge(CyNode source, CyNode target, boolean directed);

  int getNodeCount();

  int getEdgeCount();

  List<CyNode> getNodeList();

  List<CyEdge> getEdgeList();

  CyNode getNode(long suid);

  CyEdge getEdge(long suid);

  CyTable getDefaultNodeTable();

  CyTable getDefaultEdgeTable();

  CyTable getTable(Class<? extends CyIdentifiable> type, String namespace);

  CyRow getRow(CyIdentifiable entry);

  CyRow getRow(CyIdentifiable entry, String namespace);

  CyTable getDefaultNetworkTable();

  List<CyNode> getNeighborList(CyNode node, CyEdge.Type type);

  boolean removeNodes(Collection<CyNode> nodes);

  boolean removeEdges(Collection<CyEdge> edges);
}
