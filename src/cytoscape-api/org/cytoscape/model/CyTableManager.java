package org.cytoscape.model;

import java.util.Set;

/** Knows the tables that belong to no network. */
public interface CyTableManager {
  Set<CyTable> getAllTables(boolean includePrivate);
}
