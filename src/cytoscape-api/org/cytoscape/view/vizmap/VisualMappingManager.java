package org.cytoscape.view.vizmap;

import java.util.Set;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.VisualLexicon;

/** The styles of the session, and which view has which. */
public interface VisualMappingManager {
  Set<VisualStyle> getAllVisualStyles();

  void addVisualStyle(VisualStyle style);

  VisualStyle getDefaultVisualStyle();

  VisualStyle getVisualStyle(CyNetworkView view);

  void setVisualStyle(VisualStyle style, CyNetworkView view);

  VisualStyle getCurrentVisualStyle();

  void setCurrentVisualStyle(VisualStyle style);

  Set<VisualLexicon> getAllVisualLexicon();
}
