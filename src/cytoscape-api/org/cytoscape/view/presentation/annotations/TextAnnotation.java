package org.cytoscape.view.presentation.annotations;

/** Text in a view. */
public interface TextAnnotation extends Annotation {}
