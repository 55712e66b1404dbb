package org.cytoscape.application;

import java.io.File;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.view.model.CyNetworkView;

/** What is current in the desktop. */
public interface CyApplicationManager {
  CyNetwork getCurrentNetwork();

  void setCurrentNetwork(CyNetwork network);

  CyNetworkView getCurrentNetworkView();

  void setCurrentNetworkView(CyNetworkView view);

  File getCurrentDirectory();

  boolean setCurrentDirectory(File dir);
}
