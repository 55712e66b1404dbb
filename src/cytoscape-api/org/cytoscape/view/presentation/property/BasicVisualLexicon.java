package org.cytoscape.view.presentation.property;

import java.awt.Paint;
import org.cytoscape.view.model.VisualProperty;
import org.cytoscape.view.presentation.property.values.LineType;
import org.cytoscape.view.presentation.property.values.NodeShape;
import org.cytoscape.view.presentation.property.values.ObjectPosition;

/** The standard visual properties. Each is a distinct object, so that tests can tell them apart. */
public final class BasicVisualLexicon {
  public static final VisualProperty<LineType> EDGE_LINE_TYPE = property();
  public static final VisualProperty<Paint> EDGE_STROKE_SELECTED_PAINT = property();
  public static final VisualProperty<Paint> EDGE_STROKE_UNSELECTED_PAINT = property();
  public static final VisualProperty<Boolean> EDGE_VISIBLE = property();
  public static final VisualProperty<Double> EDGE_WIDTH = property();
  public static final VisualProperty<Double> EDGE_Z_ORDER = property();
  public static final VisualProperty<Paint> NETWORK_BACKGROUND_PAINT = property();
  public static final VisualProperty<Double> NETWORK_CENTER_X_LOCATION = property();
  public static final VisualProperty<Double> NETWORK_CENTER_Y_LOCATION = property();
  public static final VisualProperty<Double> NETWORK_SCALE_FACTOR = property();
  public static final VisualProperty<Paint> NODE_BORDER_PAINT = property();
  public static final VisualProperty<Double> NODE_BORDER_WIDTH = property();
  public static final VisualProperty<Paint> NODE_FILL_COLOR = property();
  public static final VisualProperty<Double> NODE_HEIGHT = property();
  public static final VisualProperty<String> NODE_LABEL = property();
  public static final VisualProperty<Paint> NODE_LABEL_COLOR = property();
  public static final VisualProperty<Integer> NODE_LABEL_FONT_SIZE = property();
  public static final VisualProperty<ObjectPosition> NODE_LABEL_POSITION = property();
  public static final VisualProperty<Paint> NODE_SELECTED_PAINT = property();
  public static final VisualProperty<NodeShape> NODE_SHAPE = property();
  public static final VisualProperty<Double> NODE_SIZE = property();
  public static final VisualProperty<Boolean> NODE_VISIBLE = property();
  public static final VisualProperty<Double> NODE_WIDTH = property();
  public static final VisualProperty<Double> NODE_X_LOCATION = property();
  public static final VisualProperty<Double> NODE_Y_LOCATION = property();

  private static <T> VisualProperty<T> property() {
    return new VisualProperty<>() {
      @Override
      public String toSerializableString(T value) {
        return value.toString();
      }
    };
  }

  private BasicVisualLexicon() {}
}
