package org.cytoscape.view.vizmap;

import org.cytoscape.model.CyRow;
import org.cytoscape.view.model.VisualProperty;

/** Derives a visual property from a column. */
public interface VisualMappingFunction<K, V> {
  String getMappingColumnName();

  V getMappedValue(CyRow row);

  VisualProperty<V> getVisualProperty();
}
