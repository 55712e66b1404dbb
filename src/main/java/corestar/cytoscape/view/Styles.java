package corestar.cytoscape.view;

import static corestar.cytoscape.table.ResultColumn.EDIT;
import static corestar.cytoscape.table.ResultColumn.STAR_CENTRALITY;
import static java.util.stream.Collectors.toMap;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_LINE_TYPE;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_STROKE_SELECTED_PAINT;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_STROKE_UNSELECTED_PAINT;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_WIDTH;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_Z_ORDER;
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

import corestar.complexes.Tier;
import corestar.cytoscape.input.Labels;
import corestar.cytoscape.network.MapNetwork;
import corestar.cytoscape.table.ResultColumn;
import corestar.cytoscape.table.ResultColumns;
import corestar.cytoscape.table.ResultKind;
import corestar.cytoscape.table.UserColumn;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Palette;
import corestar.figure.subject.ComplexSubject;
import corestar.figure.subject.HubSubject;
import java.awt.Color;
import java.util.Locale;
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

  private static final String MAP = "CoreStar map";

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
    // A session may hold a style of this title from an earlier release, which knew no tiers.
    boolean taken =
        titled(title(stem(columns), labels))
            .filter(style -> isOutdated(style, columns))
            .isPresent();
    return findOrMake(
        stem(columns) + (taken ? " by tier" : ""), labels, made -> mapComplexes(made, columns));
  }

  /** Whether it is an earlier release's style for these complexes, which shows roles. */
  static boolean isOutdated(VisualStyle style, ResultColumns columns) {
    return isOurs(style)
        && columns.kind() == ResultKind.EDITING
        && maps(style, columns.nameOf(ResultColumn.ROLE))
        && !maps(style, columns.nameOf(ResultColumn.TIER))
        && !maps(style, columns.nameOf(ResultColumn.COLOUR));
  }

  /** The style of maps, which takes the look of each bubble from its columns. */
  VisualStyle ofMaps() {
    return titled(MAP)
        .orElseGet(
            () -> {
              VisualStyle style =
                  services.getService(VisualStyleFactory.class).createVisualStyle(MAP);
              setDefaults(style);
              style.setDefaultValue(NODE_LABEL_FONT_SIZE, MapNetwork.FONT_SIZE);
              style.addVisualMappingFunction(
                  mapping("passthrough", MapNetwork.LABEL, String.class, NODE_LABEL));
              style.addVisualMappingFunction(
                  mapping(
                      "passthrough", MapNetwork.LABEL_POSITION, String.class, NODE_LABEL_POSITION));
              style.addVisualMappingFunction(
                  mapping("passthrough", MapNetwork.COLOUR, String.class, NODE_FILL_COLOR));
              style.addVisualMappingFunction(
                  mapping("passthrough", MapNetwork.DIAMETER, Double.class, NODE_SIZE));
              style.addVisualMappingFunction(
                  mapping("passthrough", MapNetwork.WIDTH, Double.class, EDGE_WIDTH));
              manager().addVisualStyle(style);
              return style;
            });
  }

  /** Whether the view's style shows this result, as ours do and the user's copies of them. */
  boolean shows(CyNetworkView view, ResultColumns columns) {
    return maps(wornBy(view), columns.nameOf(columns.key()))
        || (columns.kind() == ResultKind.EDITING
            && maps(wornBy(view), columns.nameOf(ResultColumn.TIER)));
  }

  private static boolean maps(VisualStyle style, String column) {
    return mappedColumns(style).anyMatch(column::equalsIgnoreCase);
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
    String title = title(stem, labels);
    return titled(title).orElseGet(() -> make(title, labels, mapResult));
  }

  private static String title(String stem, UserColumn labels) {
    return labels.name().equals(CyNetwork.NAME) ? stem : stem + " (" + labels.name() + ")";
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
    String tier = columns.nameOf(ResultColumn.TIER);
    String edit = columns.nameOf(EDIT);
    style.setDefaultValue(NODE_FILL_COLOR, Palette.NEUTRAL);
    style.addVisualMappingFunction(
        mapping("passthrough", columns.nameOf(ResultColumn.COLOUR), String.class, NODE_FILL_COLOR));
    map(
        style,
        tier,
        NODE_SHAPE,
        Map.of(
            "loose", NodeShapeVisualProperty.DIAMOND, "shared", NodeShapeVisualProperty.RECTANGLE));
    map(
        style,
        tier,
        NODE_SIZE,
        Stream.of(Tier.values())
            .collect(toMap(each -> each.name().toLowerCase(Locale.ROOT), ComplexSubject::sizeOf)));
    style.setDefaultValue(EDGE_STROKE_UNSELECTED_PAINT, Palette.NEUTRAL);
    String link = columns.nameOf(ResultColumn.LINK);
    map(
        style,
        link,
        EDGE_STROKE_UNSELECTED_PAINT,
        Map.of("within", Palette.KEPT, "outside", Palette.NEUTRAL, "missing", Palette.INSERTED));
    map(style, link, EDGE_Z_ORDER, Map.of("within", 1.0));
    map(
        style,
        edit,
        EDGE_LINE_TYPE,
        Map.of("delete", LineTypeVisualProperty.LONG_DASH, "insert", LineTypeVisualProperty.DOT));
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
