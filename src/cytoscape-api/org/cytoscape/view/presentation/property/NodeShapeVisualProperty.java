package org.cytoscape.view.presentation.property;

import org.cytoscape.view.presentation.property.values.NodeShape;

/** The shapes of nodes. */
public final class NodeShapeVisualProperty {
  public static final NodeShape DIAMOND = new NodeShape() {};
  public static final NodeShape ELLIPSE = new NodeShape() {};

  public static final NodeShape RECTANGLE = new NodeShape() {};

  private NodeShapeVisualProperty() {}
}
