package org.cytoscape.model.events;

import org.cytoscape.event.CyListener;

/** Hears of a {@link SelectedNodesAndEdgesEvent}. */
public interface SelectedNodesAndEdgesListener extends CyListener {
  void handleEvent(SelectedNodesAndEdgesEvent event);
}
