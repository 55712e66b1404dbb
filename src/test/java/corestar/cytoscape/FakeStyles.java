package corestar.cytoscape;

import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_FILL_COLOR;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_LABEL;
import static org.mockito.Mockito.mock;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;
import org.cytoscape.view.model.VisualLexicon;
import org.cytoscape.view.model.VisualProperty;
import org.cytoscape.view.vizmap.VisualMappingFunction;
import org.cytoscape.view.vizmap.VisualMappingFunctionFactory;
import org.cytoscape.view.vizmap.VisualStyle;
import org.cytoscape.view.vizmap.mappings.BoundaryRangeValues;
import org.cytoscape.view.vizmap.mappings.ContinuousMapping;
import org.cytoscape.view.vizmap.mappings.ContinuousMappingPoint;
import org.cytoscape.view.vizmap.mappings.DiscreteMapping;
import org.cytoscape.view.vizmap.mappings.PassthroughMapping;

/** Cytoscape's styles in memory. Of a style's mappings, those of labels and colours are applied. */
public final class FakeStyles {
  /** The one layer of custom graphics, whose values are text here. */
  @SuppressWarnings("unchecked") // A class literal is raw.
  public static final VisualProperty<String> CUSTOM_GRAPHIC =
      Duck.as(VisualProperty.class, new FakeStyles());

  private final VisualStyle usual = createVisualStyle("default");
  private final Set<VisualStyle> all = new HashSet<>(Set.of(usual));
  private final Map<CyNetworkView, VisualStyle> worn = new HashMap<>();

  FakeStyles() {
    usual.addVisualMappingFunction(mapping(PassthroughMapping.class, "name", NODE_LABEL));
  }

  /** Gives the view a new style, as its user would. */
  public VisualStyle wear(
      CyNetworkView view, String title, VisualMappingFunction<?, ?>... mappings) {
    VisualStyle style = createVisualStyle(title);
    Stream.of(mappings).forEach(style::addVisualMappingFunction);
    addVisualStyle(style);
    setVisualStyle(style, view);
    style.apply(view);
    return style;
  }

  public static <M> M mapping(Class<M> kind, String column, VisualProperty<?> property) {
    return Duck.as(kind, new Mapping(kind, column, property, new HashMap<>(), new ArrayList<>()));
  }

  public VisualStyle getVisualStyle(CyNetworkView view) {
    return worn.getOrDefault(view, usual);
  }

  public Set<VisualStyle> getAllVisualStyles() {
    return all;
  }

  static VisualMappingFunctionFactory factory(String filter) {
    Class<?> kind =
        filter.contains("discrete")
            ? DiscreteMapping.class
            : filter.contains("continuous") ? ContinuousMapping.class : PassthroughMapping.class;
    return Duck.as(VisualMappingFunctionFactory.class, new Factory(kind));
  }

  VisualStyle createVisualStyle(String title) {
    return Duck.as(VisualStyle.class, new Style(title));
  }

  void addVisualStyle(VisualStyle style) {
    all.add(style);
  }

  Set<VisualLexicon> getAllVisualLexicon() {
    return Set.of(Duck.as(VisualLexicon.class, this));
  }

  VisualProperty<?> lookup(Class<?> type, String id) {
    return id.equals("NODE_CUSTOMGRAPHICS_4") ? CUSTOM_GRAPHIC : null;
  }

  String toSerializableString(Object graphic) {
    return graphic.toString();
  }

  VisualStyle getDefaultVisualStyle() {
    return usual;
  }

  VisualStyle getCurrentVisualStyle() {
    return usual;
  }

  void setCurrentVisualStyle(VisualStyle style) {}

  void setVisualStyle(VisualStyle style, CyNetworkView view) {
    worn.put(view, style);
  }

  private record Factory(Class<?> kind) {
    Object createVisualMappingFunction(String column, Class<?> type, VisualProperty<?> property) {
      return mapping(kind, column, property);
    }
  }

  /** A continuous mapping has values at its points alone. */
  private record Mapping(
      Class<?> kind,
      String getMappingColumnName,
      VisualProperty<?> getVisualProperty,
      Map<Object, Object> getAll,
      List<Object> getAllPoints) {

    void putAll(Map<?, ?> values) {
      getAll.putAll(values);
    }

    void addPoint(Object value, BoundaryRangeValues<?> around) {
      getAll.put(value, around.equalValue);
      getAllPoints.add(
          mock(
              ContinuousMappingPoint.class,
              call -> call.getMethod().getName().equals("getValue") ? value : around));
    }

    Object getMappedValue(CyRow row) {
      Object value = row.get(getMappingColumnName, Object.class);
      if (kind != PassthroughMapping.class) {
        return getAll.get(value);
      }
      return value instanceof String hex && getVisualProperty == NODE_FILL_COLOR
          ? Color.decode(hex)
          : value;
    }
  }

  private static final class Style {
    private final String title;
    private final Map<Object, VisualMappingFunction<?, ?>> mappings = new HashMap<>();
    private final Map<Object, Object> defaults =
        new HashMap<>(Map.of(NODE_LABEL, "", NODE_FILL_COLOR, Color.CYAN));

    Style(String title) {
      this.title = title;
    }

    String getTitle() {
      return title;
    }

    void addVisualMappingFunction(VisualMappingFunction<?, ?> mapping) {
      mappings.put(mapping.getVisualProperty(), mapping);
    }

    void removeVisualMappingFunction(Object property) {
      mappings.remove(property);
    }

    VisualMappingFunction<?, ?> getVisualMappingFunction(Object property) {
      return mappings.get(property);
    }

    Collection<VisualMappingFunction<?, ?>> getAllVisualMappingFunctions() {
      return mappings.values();
    }

    void setDefaultValue(Object property, Object value) {
      defaults.put(property, value);
    }

    Object getDefaultValue(Object property) {
      return defaults.get(property);
    }

    void apply(CyNetworkView view) {
      for (View<CyNode> node : view.getNodeViews()) {
        CyRow row = view.getModel().getRow(node.getModel());
        for (VisualProperty<?> property : List.of(NODE_LABEL, NODE_FILL_COLOR)) {
          Object value =
              mappings.containsKey(property) ? mappings.get(property).getMappedValue(row) : null;
          node.<Object, Object>setVisualProperty(
              property, value == null ? defaults.get(property) : value);
        }
      }
    }
  }
}
