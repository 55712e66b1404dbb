package org.cytoscape.view.presentation.annotations;

/** Text or a shape in a view. */
public interface Annotation {
  String getName();
}
