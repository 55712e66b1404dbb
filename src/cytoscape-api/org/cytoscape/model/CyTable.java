package org.cytoscape.model;

import java.util.Collection;
import java.util.List;

/** A table. */
public interface CyTable extends CyIdentifiable {
  CyColumn getColumn(String name);

  Collection<CyColumn> getColumns();

  void deleteColumn(String name);

  <T> void createColumn(String name, Class<? extends T> type, boolean immutable);

  <T> void createListColumn(String name, Class<T> type, boolean immutable);

  List<CyRow> getAllRows();

  boolean rowExists(Object key);

  CyRow getRow(Object key);

  String getTitle();
}
