package org.cytoscape.property;

/** A set of preferences. */
public interface CyProperty<P> {
  P getProperties();
}
