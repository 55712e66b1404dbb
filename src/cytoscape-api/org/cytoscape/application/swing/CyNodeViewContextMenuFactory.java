package org.cytoscape.application.swing;

import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;

/** Adds an item to the context menu of a node. */
public interface CyNodeViewContextMenuFactory {
  CyMenuItem createMenuItem(CyNetworkView netView, View<CyNode> nodeView);
}
