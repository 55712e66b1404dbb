package corestar.cytoscape.view;

import static java.util.stream.Collectors.toSet;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_FILL_COLOR;

import corestar.cytoscape.table.UserColumn;
import corestar.figure.canvas.Palette;
import corestar.figure.scene.Colouring;
import java.awt.Color;
import java.awt.Paint;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cytoscape.model.CyColumn;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;
import org.cytoscape.view.vizmap.VisualMappingFunction;
import org.cytoscape.view.vizmap.VisualStyle;
import org.cytoscape.view.vizmap.mappings.ContinuousMapping;
import org.cytoscape.view.vizmap.mappings.DiscreteMapping;

/** The user's colours for the nodes of a figure, with their key. A node that is gone has none. */
record NodeColours(CyNetwork network, List<Optional<CyNode>> nodes) {
  /** More colours than this cannot be told apart in a key. */
  private static final int MOST_CATEGORIES = 12;

  /** Whether the style's colours say something, which one colour for all or for each does not. */
  static boolean areMeaningfulIn(VisualStyle style, CyNetwork network) {
    VisualMappingFunction<?, Paint> mapping = style.getVisualMappingFunction(NODE_FILL_COLOR);
    return mapping != null
        && network.getDefaultNodeTable().getColumn(mapping.getMappingColumnName()) != null
        && (mapping instanceof ContinuousMapping<?, ?> || !categories(mapping, network).isEmpty());
  }

  Colouring byStyle(VisualStyle style, CyNetworkView view) {
    VisualMappingFunction<?, Paint> mapping = style.getVisualMappingFunction(NODE_FILL_COLOR);
    List<Optional<Color>> fills =
        nodes.stream()
            .map(
                node ->
                    node.flatMap(present -> fill(present, style, view)).map(NodeColours::colour))
            .toList();
    if (mapping instanceof ContinuousMapping<?, Paint> ramp && ramp.getAllPoints().size() > 1) {
      // Without the style's default colour, which could pass for a place on the bar.
      return ramp(fills, ramp);
    }
    Color unmapped = colour(style.getDefaultValue(NODE_FILL_COLOR));
    Color[] colours = fills.stream().map(fill -> fill.orElse(unmapped)).toArray(Color[]::new);
    return mapping == null
        ? Colouring.ofCategories(colours, "", Map.of())
        : Colouring.ofCategories(
            colours, mapping.getMappingColumnName(), categories(mapping, network));
  }

  /** Worked out from the style, since the view may be wearing CoreStar's. */
  private Optional<Paint> fill(CyNode node, VisualStyle style, CyNetworkView view) {
    View<CyNode> drawn = view.getNodeView(node);
    if (drawn != null && drawn.isValueLocked(NODE_FILL_COLOR)) {
      return Optional.of(drawn.getVisualProperty(NODE_FILL_COLOR));
    }
    return Optional.ofNullable(style.getVisualMappingFunction(NODE_FILL_COLOR))
        .map(mapping -> mapping.getMappedValue(network.getRow(node)));
  }

  private static Colouring ramp(List<Optional<Color>> fills, ContinuousMapping<?, Paint> mapping) {
    SortedMap<Double, Color> stops = new TreeMap<>();
    mapping
        .getAllPoints()
        .forEach(
            point ->
                stops.put(
                    ((Number) point.getValue()).doubleValue(),
                    colour(point.getRange().equalValue)));
    return Colouring.ofRamp(
        fills::get,
        mapping.getMappingColumnName(),
        stops.keySet().stream().mapToDouble(stop -> stop).toArray(),
        List.copyOf(stops.values()));
  }

  /**
   * The key of the values that occur. There is none for a column of identifiers, in which each node
   * has a value of its own, as in stringApp's default style.
   */
  private static Map<String, Color> categories(
      VisualMappingFunction<?, Paint> mapping, CyNetwork network) {
    CyColumn column = network.getDefaultNodeTable().getColumn(mapping.getMappingColumnName());
    if (column == null || !(mapping instanceof DiscreteMapping<?, Paint> discrete)) {
      return Map.of();
    }
    Set<String> values =
        network.getNodeList().stream()
            .flatMap(node -> new UserColumn(column).textsIn(network.getRow(node)).stream())
            .collect(toSet());
    Map<String, Color> key = new TreeMap<>();
    discrete
        .getAll()
        .forEach(
            (value, paint) -> {
              if (paint != null && values.contains(String.valueOf(value).strip())) {
                key.put(String.valueOf(value), colour(paint));
              }
            });
    return key.size() > MOST_CATEGORIES || values.size() == network.getNodeCount() ? Map.of() : key;
  }

  private static Color colour(Paint paint) {
    return paint instanceof Color plain ? plain : Palette.NEUTRAL;
  }
}
