package org.cytoscape.application.swing;

/** The sides of the window. */
public enum CytoPanelName {
  WEST
}
