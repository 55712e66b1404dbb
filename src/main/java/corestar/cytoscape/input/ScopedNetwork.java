package corestar.cytoscape.input;

import static corestar.numbers.Numbers.count;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_VISIBLE;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_VISIBLE;

import corestar.cytoscape.table.UserColumn;
import corestar.graph.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cytoscape.group.CyGroup;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;
import org.cytoscape.view.model.VisualProperty;

/**
 * The nodes and edges in scope, with the nodes numbered and uniquely named. A collapsed group is
 * the one node that Cytoscape shows for it; the node of an expanded group is no protein and is left
 * out.
 */
public final class ScopedNetwork {
  private final CyNetwork network;
  private final List<CyNode> nodes;
  private final Map<CyNode, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final Predicate<CyNode> isSelected;
  private final List<CyEdge> edges;
  private final List<String> warnings = new ArrayList<>();

  /**
   * Takes the part as it is now.
   *
   * @param isSelected which nodes count as the selection
   * @throws InputException if it is to be the selection and there is none
   */
  public ScopedNetwork(
      CyNetwork network,
      Optional<CyNetworkView> view,
      Collection<CyGroup> groups,
      Scope scope,
      Predicate<CyNode> isSelected) {
    this.network = network;
    this.isSelected = isSelected;
    Optional<CyNetworkView> filter = view.filter(any -> scope != Scope.ALL);
    List<CyNode> wanted = wantedNodes(groups, scope);
    nodes =
        wanted.stream()
            .filter(node -> filter.map(v -> shows(v.getNodeView(node), NODE_VISIBLE)).orElse(true))
            .toList();
    nodes.forEach(node -> numbers.put(node, numbers.size()));
    List<CyEdge> between = edgesBetweenNodes().toList();
    edges =
        between.stream()
            .filter(edge -> filter.map(v -> shows(v.getEdgeView(edge), EDGE_VISIBLE)).orElse(true))
            .toList();
    nameUniquely();
    warnOfHidden(wanted.size() - nodes.size(), between.size() - edges.size());
    warnOfCollapsed(
        groups.stream().map(CyGroup::getGroupNode).filter(numbers::containsKey).count());
  }

  public CyNetwork network() {
    return network;
  }

  /** In the order of their numbers. */
  public List<CyNode> nodes() {
    return nodes;
  }

  /** The nodes' names, with a number added where several have the same. */
  public List<String> names() {
    return names;
  }

  public Map<CyNode, String> namesByNode() {
    return nodes.stream()
        .collect(toMap(node -> node, node -> names.get(numbers.getOrDefault(node, -1))));
  }

  /** Its nodes by their ascending positions in a list of names, which may have others too. */
  public Map<Integer, CyNode> nodesAmong(List<String> all) {
    Map<String, CyNode> byName = new HashMap<>();
    namesByNode().forEach((node, name) -> byName.put(name, node));
    Map<Integer, CyNode> found = new TreeMap<>();
    IntStream.range(0, all.size())
        .filter(id -> byName.containsKey(all.get(id)))
        .forEach(id -> found.put(id, byName.get(all.get(id))));
    return found;
  }

  public List<CyEdge> edges() {
    return edges;
  }

  public int source(CyEdge edge) {
    return numbers.getOrDefault(edge.getSource(), -1);
  }

  public int target(CyEdge edge) {
    return numbers.getOrDefault(edge.getTarget(), -1);
  }

  /** Hidden ones too. */
  Stream<CyEdge> edgesBetweenNodes() {
    return network.getEdgeList().stream().filter(edge -> source(edge) >= 0 && target(edge) >= 0);
  }

  boolean isSelected(CyNode node) {
    return isSelected.test(node);
  }

  List<String> warnings() {
    return warnings;
  }

  /**
   * Sorted by name, and namesakes by the names of their neighbours, since Cytoscape's order follows
   * the rows of a file and changes when a session is reopened.
   */
  private List<CyNode> wantedNodes(Collection<CyGroup> groups, Scope scope) {
    Map<CyNode, String> wanted = new HashMap<>();
    network.getNodeList().stream()
        .filter(node -> scope != Scope.SELECTED || isSelected(node))
        .forEach(node -> wanted.put(node, UserColumn.nameOf(node, network)));
    groups.stream()
        .filter(group -> !group.isCollapsed(network))
        .forEach(group -> wanted.remove(group.getGroupNode()));
    if (scope == Scope.SELECTED && wanted.isEmpty()) {
      throw new InputException("No nodes are selected");
    }
    Map<CyNode, String> neighbourhoods = new HashMap<>();
    return wanted.keySet().stream()
        .sorted(
            Comparator.<CyNode, String>comparing(wanted::get)
                .thenComparing(node -> neighbourhoods.computeIfAbsent(node, this::neighbourhood))
                .thenComparing(CyNode::getSUID))
        .toList();
  }

  private String neighbourhood(CyNode node) {
    return network.getNeighborList(node, CyEdge.Type.ANY).stream()
        .map(neighbour -> UserColumn.nameOf(neighbour, network))
        .sorted()
        .distinct()
        .collect(joining("\n"));
  }

  private static boolean shows(View<?> view, VisualProperty<Boolean> visible) {
    return view == null || !Boolean.FALSE.equals(view.getVisualProperty(visible));
  }

  private void nameUniquely() {
    List<String> given =
        nodes.stream()
            .map(node -> UserColumn.nameOf(node, network))
            .map(name -> name.isBlank() ? "unnamed" : name)
            .toList();
    Set<String> taken = new HashSet<>(given);
    Map<String, Integer> uses = new HashMap<>();
    for (String name : given) {
      String unique = name;
      if (uses.merge(name, 1, Integer::sum) > 1) {
        unique = name + " (" + uses.get(name) + ")";
        while (!taken.add(unique)) {
          unique = name + " (" + uses.merge(name, 1, Integer::sum) + ")";
        }
      }
      names.add(unique);
    }
    if (uses.size() < given.size()) {
      warnings.add(
          "Names are not unique, so the result's tables add a number to those of %s."
              .formatted(count(given.size() - uses.size(), "node")));
    }
  }

  private void warnOfHidden(int hiddenNodes, int hiddenEdges) {
    if (hiddenNodes + hiddenEdges > 0) {
      warnings.add(
          "Left out %s and %s."
              .formatted(count(hiddenNodes, "hidden node"), count(hiddenEdges, "hidden edge")));
    }
  }

  private void warnOfCollapsed(long groups) {
    if (groups > 0) {
      warnings.add(
          "Took %s as one node each; expand a group to analyse its members."
              .formatted(count(groups, "collapsed group")));
    }
  }
}
