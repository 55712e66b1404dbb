package corestar.cytoscape.view;

import static java.util.Objects.requireNonNullElse;

import corestar.cytoscape.table.UserColumn;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cytoscape.model.CyColumn;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;
import org.cytoscape.view.model.VisualLexicon;
import org.cytoscape.view.model.VisualProperty;
import org.cytoscape.view.vizmap.VisualMappingFunction;
import org.cytoscape.view.vizmap.VisualStyle;
import org.cytoscape.view.vizmap.mappings.PassthroughMapping;
import org.jspecify.annotations.Nullable;

/**
 * Finds the charts that a style draws on nodes, such as Omics Visualizer's donuts and stringApp's
 * enrichment charts. They are custom graphics, which a figure cannot draw and so has to mention.
 */
final class NodeCharts {
  private static final int LAYERS = 9;

  /** How enhancedGraphics and Cytoscape itself begin a chart, as opposed to a label or an image. */
  private static final Pattern CHART =
      Pattern.compile("\\s*([a-z]+chart|org\\.cytoscape\\.\\w+Chart):");

  private NodeCharts() {}

  static boolean areOn(
      List<CyNode> nodes,
      CyNetworkView view,
      VisualStyle style,
      Collection<VisualLexicon> lexicons) {
    return lexicons.stream()
        .flatMap(
            lexicon ->
                IntStream.rangeClosed(1, LAYERS)
                    .<VisualProperty<?>>mapToObj(
                        layer -> lexicon.lookup(CyNode.class, "NODE_CUSTOMGRAPHICS_" + layer)))
        .filter(Objects::nonNull)
        .anyMatch(
            layer ->
                nodes.stream()
                    .anyMatch(
                        node -> CHART.matcher(graphic(layer, node, view, style)).lookingAt()));
  }

  /** Worked out from the style, since the view may be wearing CoreStar's. */
  private static <T> String graphic(
      VisualProperty<T> layer, CyNode node, CyNetworkView view, VisualStyle style) {
    View<CyNode> drawn = view.getNodeView(node);
    if (drawn != null && drawn.isValueLocked(layer)) {
      return text(layer, drawn.getVisualProperty(layer));
    }
    CyRow row = view.getModel().getRow(node);
    VisualMappingFunction<?, T> mapping = style.getVisualMappingFunction(layer);
    if (mapping instanceof PassthroughMapping<?, ?>) {
      CyColumn column =
          view.getModel().getDefaultNodeTable().getColumn(mapping.getMappingColumnName());
      return column == null ? "" : String.join(" ", new UserColumn(column).textsIn(row));
    }
    T mapped = mapping == null ? null : mapping.getMappedValue(row);
    return text(layer, mapped == null ? style.getDefaultValue(layer) : mapped);
  }

  private static <T> String text(VisualProperty<T> layer, @Nullable T graphic) {
    return graphic == null ? "" : requireNonNullElse(layer.toSerializableString(graphic), "");
  }
}
