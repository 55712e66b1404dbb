package org.cytoscape.application.swing;

import javax.swing.JMenuItem;

/** An item of a context menu, with its place in it. */
public final class CyMenuItem {
  public CyMenuItem(JMenuItem menuItem, float gravity) {}
}
