package org.cytoscape.view.model;

/** Something about how a view looks. */
public interface VisualProperty<T> {
  String toSerializableString(T value);
}
