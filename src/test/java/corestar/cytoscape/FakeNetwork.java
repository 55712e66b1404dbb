package corestar.cytoscape;

import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_VISIBLE;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_VISIBLE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.cytoscape.group.CyGroup;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;
import org.cytoscape.model.CyTable;
import org.cytoscape.model.subnetwork.CySubNetwork;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.VisualProperty;

/** A network in memory, with what a test needs to set it up and look into it. */
public final class FakeNetwork {
  static final AtomicLong SUIDS = new AtomicLong(100);
  private static final List<Class<?>> OWNERS = List.of(CyNetwork.class, CyNode.class, CyEdge.class);

  private final Long suid = SUIDS.incrementAndGet();
  private final List<CyNode> nodes = new ArrayList<>();
  private final List<CyEdge> edges = new ArrayList<>();
  private final Map<Class<?>, FakeTable> shown = new HashMap<>();
  private final Map<Class<?>, FakeTable> hidden = new HashMap<>();

  private final Map<CyIdentifiable, String> deleted = new LinkedHashMap<>();
  private final CyNetwork network = Duck.as(CySubNetwork.class, this);
  final Set<CyGroup> groups = new HashSet<>();
  final List<CyNetworkView> views = new ArrayList<>();

  FakeNetwork() {
    for (Class<?> owner : OWNERS) {
      shown.put(owner, new FakeTable());
      hidden.put(owner, new FakeTable());
      shown.get(owner).createColumn("name", String.class, false);
      shown.get(owner).createColumn("selected", Boolean.class, false);
    }
    shown.get(CyEdge.class).createColumn("interaction", String.class, false);
    addRow(network);
  }

  public CyNetwork network() {
    return network;
  }

  /** Adds edges and lone nodes such as "a-b c"; an edge gets that text as its name. */
  public FakeNetwork with(String items) {
    for (String item : items.split(" ")) {
      List<CyNode> ends = Stream.of(item.split("-")).map(this::node).toList();
      if (ends.size() == 2) {
        getRow(addEdge(ends.get(0), ends.get(1), true)).set("name", item);
      }
    }
    return this;
  }

  /** The first node of this name, added if there is none. */
  public CyNode node(String name) {
    return named(nodes, name).findFirst().orElseGet(() -> newNode(name));
  }

  public CyNode newNode(String name) {
    CyNode node = addNode();
    getRow(node).set("name", name);
    return node;
  }

  /** A shared column with a value, or null, for each edge in turn. */
  public FakeNetwork withEdgeColumn(String name, Class<?> type, Object... values) {
    getDefaultEdgeTable().createColumn(name, type, false);
    for (int i = 0; i < values.length; i++) {
      getRow(edges.get(i)).set(name, values[i]);
    }
    return this;
  }

  /** A shared column with values for the nodes of these names. */
  public FakeNetwork withNodeColumn(String name, Class<?> type, Map<String, ?> values) {
    getDefaultNodeTable().createColumn(name, type, false);
    values.forEach((node, value) -> getRow(node(node)).set(name, value));
    return this;
  }

  /** Adds a view that hides the nodes and edges of these names. */
  public FakeNetwork withView(String... hiddenNames) {
    FakeView view = new FakeView(network);
    for (String name : hiddenNames) {
      named(nodes, name).forEach(node -> view.lock(node, NODE_VISIBLE, false));
      named(edges, name).forEach(edge -> view.lock(edge, EDGE_VISIBLE, false));
    }
    views.add(view.view());
    return this;
  }

  public FakeView view() {
    return Duck.behind(views.get(0), FakeView.class);
  }

  /** A visual property of each node, by name. */
  public <V> Map<String, V> looks(VisualProperty<V> property) {
    Map<String, V> values = new TreeMap<>();
    nodes.forEach(
        node ->
            values.put(nameOf(node), views.get(0).getNodeView(node).getVisualProperty(property)));
    return values;
  }

  public CyEdge edge(String name) {
    return named(edges, name).findFirst().orElseThrow();
  }

  public FakeNetwork withGroup(String groupNode, boolean collapsed) {
    groups.add(Duck.as(CyGroup.class, new Group(node(groupNode), collapsed)));
    return this;
  }

  public FakeNetwork select(String... names) {
    Stream.of(names).forEach(name -> getRow(node(name)).set("selected", true));
    return this;
  }

  /** Deletes nodes with their edges, and edges, by name. Their local cells are lost for good. */
  public void delete(String... names) {
    for (String name : names) {
      List<CyNode> gone = named(nodes, name).toList();
      edges.stream()
          .filter(
              edge ->
                  name.equals(nameOf(edge))
                      || gone.contains(edge.getSource())
                      || gone.contains(edge.getTarget()))
          .toList()
          .forEach(this::remove);
      gone.forEach(this::remove);
    }
  }

  /** Brings back all that was deleted, as Undo does: with its name and nothing else. */
  public void undelete() {
    deleted.forEach(this::adopt);
    deleted.clear();
  }

  void adopt(CyIdentifiable entry, String name) {
    if (entry instanceof CyNode node) {
      nodes.add(node);
    } else {
      edges.add((CyEdge) entry);
    }
    getRow(entry).set("name", name);
  }

  private void remove(CyIdentifiable entry) {
    deleted.put(entry, nameOf(entry));
    (entry instanceof CyNode ? nodes : edges).remove(entry);
    List.of(shown, hidden).forEach(tables -> tables.get(ownerOf(entry)).deleteRow(entry.getSUID()));
  }

  /** The values of a node column, by node name. */
  public Map<String, Object> nodeValues(String column) {
    Map<String, Object> values = new TreeMap<>();
    nodes.forEach(node -> values.put(nameOf(node), getRow(node).get(column, Object.class)));
    values.values().removeIf(value -> value == null);
    return values;
  }

  /** The values of an edge column, or null, for each edge in turn. */
  public List<Object> edgeValues(String column) {
    return edges.stream().map(edge -> getRow(edge).<Object>get(column, Object.class)).toList();
  }

  /** The names of the selected nodes and edges. */
  public List<String> selection() {
    return Stream.concat(nodes.stream(), edges.stream())
        .filter(entry -> Boolean.TRUE.equals(getRow(entry).get("selected", Boolean.class)))
        .map(this::nameOf)
        .toList();
  }

  /** Everything in its tables, hidden ones included. */
  public List<Object> contents() {
    return Stream.of(shown, hidden)
        .flatMap(tables -> OWNERS.stream().<Object>map(owner -> tables.get(owner).contents()))
        .toList();
  }

  /** The same network under new SUIDs. */
  FakeNetwork reopened() {
    FakeNetwork copy = new FakeNetwork();
    Map<Long, Long> suids = new HashMap<>(Map.of(suid, copy.suid));
    Map<CyNode, CyNode> twins = new HashMap<>();
    nodes.forEach(node -> twins.put(node, copy.addNode()));
    twins.forEach((node, twin) -> suids.put(node.getSUID(), twin.getSUID()));
    for (CyEdge edge : edges) {
      CyEdge twin = copy.addEdge(twins.get(edge.getSource()), twins.get(edge.getTarget()), true);
      suids.put(edge.getSUID(), twin.getSUID());
    }
    for (Class<?> owner : OWNERS) {
      shown.get(owner).copyTo(copy.shown.get(owner), suids);
      hidden.get(owner).copyTo(copy.hidden.get(owner), suids);
    }
    return copy;
  }

  Long getSUID() {
    return suid;
  }

  CyNode addNode() {
    nodes.add(addRow(Duck.as(CyNode.class, new Node(SUIDS.incrementAndGet()))));
    return nodes.get(nodes.size() - 1);
  }

  CyEdge addEdge(CyNode source, CyNode target, boolean directed) {
    Edge edge = new Edge(SUIDS.incrementAndGet(), source, target, directed);
    edges.add(addRow(Duck.as(CyEdge.class, edge)));
    return edges.get(edges.size() - 1);
  }

  boolean removeNodes(Collection<CyNode> gone) {
    gone.forEach(this::remove);
    return true;
  }

  boolean removeEdges(Collection<CyEdge> gone) {
    gone.forEach(this::remove);
    return true;
  }

  List<CyNode> getNeighborList(CyNode node, CyEdge.Type type) {
    return edges.stream()
        .filter(edge -> edge.getSource() == node || edge.getTarget() == node)
        .map(edge -> edge.getSource() == node ? edge.getTarget() : edge.getSource())
        .toList();
  }

  CyTable getDefaultNetworkTable() {
    return shown.get(CyNetwork.class).face(true);
  }

  CyNode getNode(long id) {
    return nodes.stream().filter(node -> node.getSUID() == id).findAny().orElse(null);
  }

  CyEdge getEdge(long id) {
    return edges.stream().filter(edge -> edge.getSUID() == id).findAny().orElse(null);
  }

  int getNodeCount() {
    return nodes.size();
  }

  int getEdgeCount() {
    return edges.size();
  }

  List<CyNode> getNodeList() {
    return List.copyOf(nodes);
  }

  List<CyEdge> getEdgeList() {
    return List.copyOf(edges);
  }

  CyTable getDefaultNodeTable() {
    return shown.get(CyNode.class).face(true);
  }

  CyTable getDefaultEdgeTable() {
    return shown.get(CyEdge.class).face(true);
  }

  CyTable getTable(Class<?> owner, String namespace) {
    return (namespace.equals(CyNetwork.HIDDEN_ATTRS) ? hidden : shown).get(owner).face(false);
  }

  CyRow getRow(CyIdentifiable entry) {
    return shown.get(ownerOf(entry)).row(entry.getSUID());
  }

  /** Hidden tables get no row until one is asked for. */
  private <T extends CyIdentifiable> T addRow(T entry) {
    getRow(entry);
    return entry;
  }

  private static Class<?> ownerOf(CyIdentifiable entry) {
    return OWNERS.stream().filter(owner -> owner.isInstance(entry)).findFirst().orElseThrow();
  }

  private String nameOf(CyIdentifiable entry) {
    return getRow(entry).get("name", String.class);
  }

  private <T extends CyIdentifiable> Stream<T> named(List<T> entries, String name) {
    return entries.stream().filter(entry -> name.equals(nameOf(entry)));
  }

  private record Node(Long getSUID) {}

  private record Edge(Long getSUID, CyNode getSource, CyNode getTarget, boolean isDirected) {}

  private record Group(CyNode getGroupNode, boolean collapsed) {
    boolean isCollapsed(CyNetwork in) {
      return collapsed;
    }
  }
}
