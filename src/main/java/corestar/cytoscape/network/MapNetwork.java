package corestar.cytoscape.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import corestar.cytoscape.result.Stored;
import corestar.cytoscape.table.OwnColumn;
import corestar.cytoscape.table.UserColumn;
import corestar.evaluation.change.ComplexChange;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.map.ComplexMap;
import corestar.result.Interpretation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkManager;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyTable;

/**
 * A network with a node for each bubble of a result's map. It remembers which result that is, also
 * when its session is reopened.
 */
public record MapNetwork(CyNetwork network) {
  public static final String LABEL = "label";
  public static final String LABEL_POSITION = "label position";
  public static final String COLOUR = "colour";
  public static final String DIAMETER = "diameter";
  public static final String WIDTH = "width";

  /** A view's units for each point of the printed map. */
  private static final int SCALE = 2;

  /** A little below scale, since Cytoscape's font can be wider than the figure's. */
  public static final int FONT_SIZE = (int) (SCALE * Text.BODY_SIZE) - 2;

  private static final String CLUSTER = "cluster";
  private static final String MEAN = "mean of ";

  /** Hidden. Cytoscape keeps a column of this ending true when SUIDs change. */
  private static final String SOURCE = "CoreStar map 1::source.SUID";

  private static final String RESULT = "CoreStar map 1::result";

  /** The open network whose result it shows; empty if this is no map. */
  public Optional<CyNetwork> source(CyNetworkManager networks) {
    if (!networks.networkExists(network.getSUID()) || hidden().getColumn(SOURCE) == null) {
      return Optional.empty();
    }
    Long suid = hidden().getRow(network.getSUID()).get(SOURCE, Long.class);
    return networks.getNetworkSet().stream().filter(open -> open.getSUID().equals(suid)).findAny();
  }

  /** For a result of its source. */
  public boolean shows(Stored result) {
    return result
        .location()
        .key()
        .equals(hidden().getRow(network.getSUID()).get(RESULT, String.class));
  }

  /** The ascending numbers of the complexes whose bubbles are selected. */
  public List<Integer> selectedClusters() {
    return bubbles().entrySet().stream()
        .filter(bubble -> UserColumn.isSelected(bubble.getValue(), network))
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * Gives it these bubbles and links and no others.
   *
   * @return by SUID, the places of all bubbles if some have come or gone, and otherwise none
   */
  public Map<Long, Place> fill(Stored result, ComplexMap map) {
    set(hidden(), network, SOURCE, result.network().getSUID());
    set(hidden(), network, RESULT, result.location().key());
    Map<Integer, CyNode> nodes = bubbles();
    Set<Integer> wanted = map.bubbles().stream().map(ComplexMap.Bubble::cluster).collect(toSet());
    boolean same = nodes.keySet().equals(wanted);
    network.removeEdges(network.getEdgeList());
    network.removeNodes(
        nodes.keySet().stream()
            .filter(cluster -> !wanted.contains(cluster))
            .map(nodes::get)
            .toList());
    Map<Long, Place> places = new HashMap<>();
    for (ComplexMap.Bubble bubble : map.bubbles()) {
      CyNode node = nodes.computeIfAbsent(bubble.cluster(), any -> network.addNode());
      describe(node, bubble);
      explainColour(node, bubble.cluster(), result.result().interpretation());
      places.put(node.getSUID(), bubble.centre().times(SCALE));
    }
    for (ComplexMap.Link link : map.links()) {
      describe(
          network.addEdge(
              requireNonNull(nodes.get(link.from())), requireNonNull(nodes.get(link.to())), false),
          link);
    }
    return same ? Map.of() : places;
  }

  private void describe(CyNode node, ComplexMap.Bubble bubble) {
    CyTable table = network.getDefaultNodeTable();
    Place offset = bubble.label().middle().minus(bubble.centre()).times(SCALE);
    set(table, node, CyNetwork.NAME, bubble.name());
    set(table, node, CLUSTER, bubble.cluster());
    set(table, node, "size", bubble.size());
    set(table, node, COLOUR, OwnColumn.hex(bubble.colour()));
    set(table, node, DIAMETER, 2 * SCALE * bubble.radius());
    set(table, node, LABEL, String.join("\n", bubble.lines()));
    set(
        table,
        node,
        LABEL_POSITION,
        "C,C,c," + Math.round(offset.x()) + "," + Math.round(offset.y()));
  }

  /** A view has no legend, so the table says what the colours stand for. */
  private void explainColour(CyNode node, int cluster, Interpretation known) {
    CyTable table = network.getDefaultNodeTable();
    set(
        table,
        node,
        "novelty",
        known.names().of(cluster).map(name -> name.novelty().words()).orElse(""));
    UserColumn.allIn(table).stream()
        .filter(column -> column.name().startsWith(MEAN))
        .forEach(column -> network.getRow(node).set(column.name(), null));
    for (ComplexChange change : known.changes().of(cluster)) {
      Optional.ofNullable(change.mean())
          .ifPresent(mean -> set(table, node, MEAN + change.column(), mean));
    }
  }

  private void describe(CyEdge edge, ComplexMap.Link link) {
    CyTable table = network.getDefaultEdgeTable();
    String kind = link.shared() > 0 ? "shares members with" : "interacts with";
    set(table, edge, CyNetwork.NAME, "%s (%s) %s".formatted(link.from(), kind, link.to()));
    set(table, edge, CyEdge.INTERACTION, kind);
    set(table, edge, "shared members", link.shared());
    set(table, edge, "interactions", link.interactions());
    set(table, edge, "expected interactions", link.expected());
    set(table, edge, WIDTH, 1 + 4 * link.strength());
  }

  /** By the number of their complex. */
  private Map<Integer, CyNode> bubbles() {
    Map<Integer, CyNode> nodes = new TreeMap<>();
    for (CyNode node : network.getNodeList()) {
      Optional.ofNullable(network.getRow(node).<Integer>get(CLUSTER, Integer.class))
          .ifPresent(cluster -> nodes.put(cluster, node));
    }
    return nodes;
  }

  private static void set(CyTable table, CyIdentifiable entry, String column, Object value) {
    if (table.getColumn(column) == null) {
      table.createColumn(column, value.getClass(), false);
    }
    table.getRow(entry.getSUID()).set(column, value);
  }

  private CyTable hidden() {
    return network.getTable(CyNetwork.class, CyNetwork.HIDDEN_ATTRS);
  }
}
