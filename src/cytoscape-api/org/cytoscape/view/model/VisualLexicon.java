package org.cytoscape.view.model;

/** The visual properties that a renderer knows. */
public interface VisualLexicon {
  VisualProperty<?> lookup(Class<?> type, String id);
}
