package org.cytoscape.model.events;

import java.util.Collection;
import org.cytoscape.event.AbstractCyEvent;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

/** The selection of a network has changed. */
public class SelectedNodesAndEdgesEvent extends AbstractCyEvent<CyNetwork> {
  SelectedNodesAndEdgesEvent() {}

  public boolean nodesChanged() {
    throw new UnsupportedOperationException();
  }

  public Collection<CyNode> getSelectedNodes() {
    throw new UnsupportedOperationException();
  }
}
