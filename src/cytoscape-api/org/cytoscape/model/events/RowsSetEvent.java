package org.cytoscape.model.events;

import java.util.Collection;
import java.util.Set;
import org.cytoscape.event.AbstractCyEvent;
import org.cytoscape.model.CyTable;

/** Cells of a table have been set. */
public final class RowsSetEvent extends AbstractCyEvent<CyTable> {
  private RowsSetEvent() {}

  public Set<String> getColumns() {
    throw new UnsupportedOperationException();
  }

  public Collection<RowSetRecord> getColumnRecords(String column) {
    throw new UnsupportedOperationException();
  }
}
