package org.cytoscape.model.events;

import org.cytoscape.model.CyRow;

/** One cell that has been set. */
public final class RowSetRecord {
  private RowSetRecord() {}

  public CyRow getRow() {
    throw new UnsupportedOperationException();
  }
}
