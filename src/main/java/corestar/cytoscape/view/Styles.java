package corestar.cytoscape.view;

import static corestar.cytoscape.table.ResultColumn.CLUSTER;
import static corestar.cytoscape.table.ResultColumn.EDIT;
import static corestar.cytoscape.table.ResultColumn.ROLE;
import static corestar.cytoscape.table.ResultColumn.STAR_CENTRALITY;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_LINE_TYPE;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_STROKE_SELECTED_PAINT;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_STROKE_UNSELECTED_PAINT;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_WIDTH;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NETWORK_BACKGROUND_PAINT;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_BORDER_PAINT;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_BORDER_WIDTH;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_FILL_COLOR;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_LABEL;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_LABEL_COLOR;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_LABEL_FONT_SIZE;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_LABEL_POSITION;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_SELECTED_PAINT;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_SHAPE;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_SIZE;

import corestar.cytoscape.input.Labels;
import corestar.cytoscape.table.ResultColumn;
import corestar.cytoscape.table.ResultColumns;
import corestar.cytoscape.table.ResultKind;
import corestar.cytoscape.table.UserColumn;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Palette;
import corestar.figure.subject.HubSubject;
import java.awt.Color;
import java.awt.Paint;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyTable;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.VisualProperty;
import org.cytoscape.view.presentation.property.LineTypeVisualProperty;
import org.cytoscape.view.presentation.property.NodeShapeVisualProperty;
import org.cytoscape.view.presentation.property.values.ObjectPosition;
import org.cytoscape.view.vizmap.VisualMappingFunction;
import org.cytoscape.view.vizmap.VisualMappingFunctionFactory;
import org.cytoscape.view.vizmap.VisualMappingManager;
import org.cytoscape.view.vizmap.VisualStyle;
import org.cytoscape.view.vizmap.VisualStyleFactory;
import org.cytoscape.view.vizmap.mappings.BoundaryRangeValues;
import org.cytoscape.view.vizmap.mappings.ContinuousMapping;
import org.cytoscape.view.vizmap.mappings.DiscreteMapping;
import org.cytoscape.view.vizmap.mappings.PassthroughMapping;

/**
 * CoreStar's visual styles. A style's title names the namespace, scale and labels that it was made
 * for. A later run with the same ones reuses it, and so keeps the user's changes to it.
 */
final class Styles {
  private static final Color SELECTED_NODE = new Color(0xffe600);
  private static final Color SELECTED_EDGE = new Color(0x0050ff);

  /** Pale rather than translucent, since Cytoscape draws large networks without transparency. */
  private static final Color FAINT_EDGE = new Color(0xbcbcbc);

  private static final String UNDER_THE_NODE = "S,N,c,0.00,0.00";

  private static final Set<String> NAMES = Set.of(CyNetwork.NAME, "shared name");

  private final CyServiceRegistrar services;

  Styles(CyServiceRegistrar services) {
    this.services = services;
  }

  /** The style for a result. Unless a column is given, its labels are those of the view now. */
  VisualStyle styleFor(CyNetworkView view, ResultColumns columns, Optional<String> labelColumn) {
    CyNetwork network = view.getModel();
    UserColumn labels = labels(view, labelColumn);
    if (columns.kind() == ResultKind.STAR) {
      String column = columns.nameOf(STAR_CENTRALITY);
      int top = HubSubject.topFor(values(network, column).max().orElse(0));
      String title = stem(columns) + " up to " + top;
      return findOrMake(title, labels, style -> mapCentrality(style, column, top));
    }
    VisualStyle style = findOrMake(stem(columns), labels, made -> mapComplexes(made, columns));
    colourNewClusters(style, network);
    return style;
  }

  /** Returns whether the style colours by complex, and had no colour for one in this network. */
  @SuppressWarnings("unchecked") // The column's type is checked.
  static boolean colourNewClusters(VisualStyle style, CyNetwork network) {
    if (!(style.getVisualMappingFunction(NODE_FILL_COLOR) instanceof DiscreteMapping<?, ?> found)
        || found.getMappingColumnType() != Integer.class
        || !numbersClusters(found.getMappingColumnName(), network)) {
      return false;
    }
    Map<Integer, Paint> colours = new HashMap<>();
    values(network, found.getMappingColumnName())
        .forEach(number -> colours.put(number, Palette.cluster(number)));
    colours.keySet().removeAll(found.getAll().keySet());
    if (!colours.isEmpty()) {
      ((DiscreteMapping<Integer, Paint>) found).putAll(colours);
    }
    return !colours.isEmpty();
  }

  /** Whether the view's style shows this result, as ours do and the user's copies of them. */
  boolean shows(CyNetworkView view, ResultColumns columns) {
    return mappedColumns(wornBy(view)).anyMatch(columns.nameOf(columns.key())::equalsIgnoreCase);
  }

  /** A style of the user's stays theirs when they map a result's column in it. */
  static boolean isOurs(VisualStyle style) {
    return ResultColumns.possibleIn(mappedColumns(style))
        .anyMatch(columns -> style.getTitle().startsWith(stem(columns)));
  }

  VisualStyle wornBy(CyNetworkView view) {
    return manager().getVisualStyle(view);
  }

  Optional<VisualStyle> titled(String title) {
    return manager().getAllVisualStyles().stream()
        .filter(style -> title.equals(style.getTitle()))
        .findAny();
  }

  VisualMappingManager manager() {
    return services.getService(VisualMappingManager.class);
  }

  private static String stem(ResultColumns columns) {
    return columns.namespace()
        + (columns.kind() == ResultKind.STAR ? " star centrality" : " complexes");
  }

  private static Stream<String> mappedColumns(VisualStyle style) {
    return style.getAllVisualMappingFunctions().stream()
        .map(VisualMappingFunction::getMappingColumnName);
  }

  /** The rule of {@link Labels}, for a whole column. */
  private UserColumn labels(CyNetworkView view, Optional<String> chosen) {
    CyTable nodes = view.getModel().getDefaultNodeTable();
    Optional<String> shown =
        wornBy(view).getVisualMappingFunction(NODE_LABEL) instanceof PassthroughMapping<?, ?> own
            ? Optional.of(own.getMappingColumnName())
            : Optional.empty();
    String name =
        chosen
            .filter(column -> nodes.getColumn(column) != null)
            .or(
                () ->
                    shown.filter(
                        column -> !NAMES.contains(column) && nodes.getColumn(column) != null))
            .or(() -> Labels.usualColumn(view.getModel()))
            .orElse(CyNetwork.NAME);
    return UserColumn.named(name, nodes, "node");
  }

  private VisualStyle findOrMake(String stem, UserColumn labels, Consumer<VisualStyle> mapResult) {
    String title = labels.name().equals(CyNetwork.NAME) ? stem : stem + " (" + labels.name() + ")";
    return titled(title).orElseGet(() -> make(title, labels, mapResult));
  }

  private VisualStyle make(String title, UserColumn labels, Consumer<VisualStyle> mapResult) {
    VisualStyle style = services.getService(VisualStyleFactory.class).createVisualStyle(title);
    setDefaults(style);
    style.addVisualMappingFunction(
        mapping("passthrough", labels.name(), labels.column().getType(), NODE_LABEL));
    mapResult.accept(style);
    manager().addVisualStyle(style);
    return style;
  }

  /** The defaults are the look of whatever the analysis left out. */
  private static void setDefaults(VisualStyle style) {
    style.setDefaultValue(NETWORK_BACKGROUND_PAINT, Color.WHITE);
    style.setDefaultValue(NODE_SHAPE, NodeShapeVisualProperty.ELLIPSE);
    style.setDefaultValue(NODE_SIZE, Glyph.ofUnknown().size());
    style.setDefaultValue(NODE_FILL_COLOR, Glyph.ofUnknown().colour());
    style.setDefaultValue(NODE_SELECTED_PAINT, SELECTED_NODE);
    style.setDefaultValue(NODE_BORDER_PAINT, Palette.OUTLINE);
    style.setDefaultValue(NODE_BORDER_WIDTH, 1.0);
    style.setDefaultValue(NODE_LABEL_COLOR, Palette.TEXT);
    style.setDefaultValue(NODE_LABEL_FONT_SIZE, Glyph.LABEL_SIZE);
    style.setDefaultValue(NODE_LABEL_POSITION, ObjectPosition.parse(UNDER_THE_NODE));
    style.setDefaultValue(EDGE_STROKE_UNSELECTED_PAINT, FAINT_EDGE);
    style.setDefaultValue(EDGE_STROKE_SELECTED_PAINT, SELECTED_EDGE);
    style.setDefaultValue(EDGE_WIDTH, 1.5);
  }

  private void mapComplexes(VisualStyle style, ResultColumns columns) {
    String role = columns.nameOf(ROLE);
    String edit = columns.nameOf(EDIT);
    style.setDefaultValue(NODE_FILL_COLOR, Palette.NEUTRAL);
    style.addVisualMappingFunction(
        mapping("discrete", columns.nameOf(ResultColumn.COMPLEX), Integer.class, NODE_FILL_COLOR));
    map(style, role, NODE_SHAPE, Map.of("periphery", NodeShapeVisualProperty.DIAMOND));
    map(style, role, NODE_SIZE, Map.of("core", Glyph.CORE_SIZE, "periphery", Glyph.PERIPHERY_SIZE));
    style.setDefaultValue(EDGE_STROKE_UNSELECTED_PAINT, Palette.NEUTRAL);
    map(
        style,
        edit,
        EDGE_STROKE_UNSELECTED_PAINT,
        Map.of("keep", Palette.KEPT, "delete", FAINT_EDGE, "insert", Palette.INSERTED));
    map(
        style,
        edit,
        EDGE_LINE_TYPE,
        Map.of("delete", LineTypeVisualProperty.LONG_DASH, "insert", LineTypeVisualProperty.DOT));
  }

  /** Release 1.0.0's style, which a session may hold, colours by cluster. */
  private static boolean numbersClusters(String column, CyNetwork network) {
    return network.getDefaultNodeTable().getColumn(column) != null
        && ResultColumns.possibleIn(Stream.of(column))
            .flatMap(columns -> Stream.of(ResultColumn.COMPLEX, CLUSTER).map(columns::nameOf))
            .anyMatch(column::equalsIgnoreCase);
  }

  private void mapCentrality(VisualStyle style, String column, int top) {
    scale(style, column, top, NODE_SIZE, Glyph::size);
    scale(style, column, top, NODE_FILL_COLOR, Glyph::colour);
  }

  private <V> void scale(
      VisualStyle style,
      String column,
      int top,
      VisualProperty<V> property,
      Function<Glyph, V> aspect) {
    var mapping =
        (ContinuousMapping<Integer, V>) mapping("continuous", column, Integer.class, property);
    for (int step = 0; step <= Palette.SHADE_STEPS; step++) {
      V value = aspect.apply(Glyph.ofCentrality((double) step / Palette.SHADE_STEPS));
      mapping.addPoint(
          top / Palette.SHADE_STEPS * step, new BoundaryRangeValues<>(value, value, value));
    }
    style.addVisualMappingFunction(mapping);
  }

  private <V> void map(
      VisualStyle style, String column, VisualProperty<V> property, Map<String, V> values) {
    var mapping = (DiscreteMapping<String, V>) mapping("discrete", column, String.class, property);
    mapping.putAll(values);
    style.addVisualMappingFunction(mapping);
  }

  private <K, V> VisualMappingFunction<K, V> mapping(
      String kind, String column, Class<K> type, VisualProperty<V> property) {
    return services
        .getService(VisualMappingFunctionFactory.class, "(mapping.type=" + kind + ")")
        .createVisualMappingFunction(column, type, property);
  }

  private static IntStream values(CyNetwork network, String column) {
    return network.getNodeList().stream()
        .map(node -> network.getRow(node).<Integer>get(column, Integer.class))
        .filter(Objects::nonNull)
        .mapToInt(value -> value);
  }
}
