package corestar.cytoscape.view;

import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_VISIBLE;

import corestar.cytoscape.result.Stored;
import corestar.figure.canvas.Place;
import corestar.figure.scene.Colouring;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.FigureSettings;
import corestar.figure.subject.NodeValues;
import corestar.graph.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkView;

/** What a figure takes from Cytoscape: the user's colours, hidden nodes and arrangements. */
public record ViewPresentation(ResultViews views, Stored result, Optional<CyNetworkView> view) {
  public static final String CHARTS_LEFT_OUT =
      "The charts that the style draws on nodes are left out.";

  /** Whether the user's style draws charts on the result's nodes. */
  public boolean hasCharts() {
    return view.filter(own -> views.hasCharts(own, List.copyOf(result.nodes().values())))
        .isPresent();
  }

  /**
   * The settings, with their colours. A figure in the user's style says what it lacks of that
   * style.
   */
  public Presentation of(FigureSettings settings) {
    Presentation plain = Presentation.of(settings);
    return switch (settings.text(FigureSetting.COLOUR)) {
      case "result" -> plain;
      case "style" ->
          (hasCharts() ? plain.withNote(CHARTS_LEFT_OUT) : plain).withColouring(byStyle());
      default ->
          plain.withValues(
              result.cells().numbers(settings.text(FigureSetting.COLOUR)).stream()
                  .map(column -> new NodeValues(column.column(), column.values()))
                  .toList());
    };
  }

  /** The ids of the nodes that the view hides. */
  public Set<Integer> hiddenNodes() {
    Map<Integer, CyNode> nodes = result.nodes();
    nodes
        .values()
        .removeIf(
            node ->
                view.map(shown -> shown.getNodeView(node))
                    .filter(drawn -> !drawn.getVisualProperty(NODE_VISIBLE))
                    .isEmpty());
    return nodes.keySet();
  }

  /**
   * Where the nodes are in a view that shows the result; empty unless there is one that has all.
   */
  public List<Place> places(int[] ids) {
    Map<Integer, CyNode> nodes = result.nodes();
    return views
        .existingViews(result.network())
        .filter(
            each ->
                result.location().drawing().filter(drawn -> views.shows(each, drawn)).isPresent())
        .map(each -> placesIn(each, nodes))
        .filter(places -> IntStream.of(ids).allMatch(places::containsKey))
        .findFirst()
        .map(places -> IntStream.of(ids).mapToObj(places::get).toList())
        .orElse(List.of());
  }

  /** By id, where those of the nodes are that the view has. */
  public static Map<Integer, Place> placesIn(CyNetworkView view, Map<Integer, CyNode> nodes) {
    Map<Integer, Place> places = new TreeMap<>();
    nodes.forEach(
        (id, node) -> {
          if (view.getModel().getNode(node.getSUID()) != null && view.getNodeView(node) != null) {
            places.put(id, ResultViews.placeOf(view.getNodeView(node)));
          }
        });
    return places;
  }

  private Colouring byStyle() {
    CyNetworkView shown =
        view.orElseThrow(
            () -> new InputException("The network has no view, and so no style to colour by"));
    Map<Integer, CyNode> present = result.nodes();
    List<Optional<CyNode>> nodes =
        IntStream.range(0, result.names().size())
            .mapToObj(id -> Optional.ofNullable(present.get(id)))
            .toList();
    return new NodeColours(result.network(), nodes).byStyle(views.ownStyle(shown), shown);
  }
}
