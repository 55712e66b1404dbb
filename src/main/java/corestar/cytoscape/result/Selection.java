package corestar.cytoscape.result;

import static java.util.stream.Collectors.toCollection;

import corestar.analysis.Analysis;
import corestar.analysis.report.CellType;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.centrality.Star;
import corestar.cytoscape.table.UserColumn;
import corestar.figure.settings.ModuleId;
import corestar.result.Complexes;
import corestar.result.EditingOutcome;
import corestar.result.ProteinComplex;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

/**
 * The nodes and edges that rows of a result stand for: a cluster's core and periphery, the ends of
 * an edit, a forbidden subgraph, a hub, or a star with all that it reaches.
 */
public final class Selection {
  private final Stored result;
  private final Set<Integer> ids = new LinkedHashSet<>();

  /** For each node, those to which its edges are selected too. */
  private final Map<Integer, Set<Integer>> partners = new HashMap<>();

  private Selection(Stored result) {
    this.result = result;
  }

  public static Selection ofRows(Stored result, ResultTable table, List<Integer> rows) {
    Selection selection = new Selection(result);
    selection.addRows(table, rows);
    return selection;
  }

  public static Selection ofClusters(Stored result, Collection<Integer> numbers) {
    return ofModules(result, numbers.stream().map(ModuleId::whole).toList());
  }

  /** Complexes, or parts of them. */
  public static Selection ofModules(Stored result, Collection<ModuleId> modules) {
    Selection selection = new Selection(result);
    modules.forEach(selection::addModule);
    return selection;
  }

  /** The star around a node, with its reach. */
  public static Selection ofStar(Stored result, int centre) {
    Selection selection = new Selection(result);
    selection.addStars(Set.of(centre));
    return selection;
  }

  /** These nodes, with the edges between them. */
  public static Selection ofSubgraph(Stored result, int... ids) {
    Selection selection = new Selection(result);
    selection.addSubgraph(ids);
    return selection;
  }

  /** The result's id for one node. It is quick enough to ask at every click. */
  public static OptionalInt nodeOf(Stored result, CyNode node) {
    Object name =
        result
            .location()
            .names()
            .valueOf(node)
            .orElseGet(() -> UserColumn.nameOf(node, result.network()));
    return IntStream.of(result.saved().nodes())
        .filter(id -> result.names().get(id).equals(name))
        .findFirst();
  }

  /** The ascending ids of the result's nodes that are selected in Cytoscape now. */
  public static int[] current(Stored result) {
    return result.nodes().entrySet().stream()
        .filter(node -> UserColumn.isSelected(node.getValue(), result.network()))
        .mapToInt(Map.Entry::getKey)
        .toArray();
  }

  public static boolean holdsNodes(Column<?> column) {
    return column.type() == CellType.NODE || column.type() == CellType.NODES;
  }

  /** The ids in all the cells of a row. */
  public static IntStream nodesIn(ResultTable table, int row) {
    return table.columns().stream()
        .filter(Selection::holdsNodes)
        .flatMap(column -> table.find(row, column).stream())
        .flatMapToInt(
            cell ->
                cell instanceof int[] nodes ? IntStream.of(nodes) : IntStream.of((Integer) cell));
  }

  /** This selection and some more nodes. */
  public Selection and(int... more) {
    add(more);
    return this;
  }

  /** By id, those that the network still has. Hubs come in the order in which they were given. */
  public Map<Integer, CyNode> nodes() {
    Map<Integer, CyNode> all = result.nodes();
    Map<Integer, CyNode> nodes = new LinkedHashMap<>();
    ids.forEach(id -> Optional.ofNullable(all.get(id)).ifPresent(node -> nodes.put(id, node)));
    return nodes;
  }

  /** Also of nodes that are gone. */
  public int[] ids() {
    return ids.stream().mapToInt(id -> id).toArray();
  }

  /** Makes this the network's selection. */
  public void select() {
    CyNetwork network = result.network();
    Set<CyIdentifiable> chosen = new HashSet<>(nodes().values());
    result.forEachEdge(
        network.getEdgeList(),
        (edge, u, v) -> {
          if (u != v && partners.getOrDefault(u, Set.of()).contains(v)) {
            chosen.add(edge);
          }
        });
    network.getNodeList().forEach(node -> mark(node, chosen.contains(node)));
    network.getEdgeList().forEach(edge -> mark(edge, chosen.contains(edge)));
  }

  private void mark(CyIdentifiable entry, boolean selected) {
    if (UserColumn.isSelected(entry, result.network()) != selected) {
      result.network().getRow(entry).set(CyNetwork.SELECTED, selected);
    }
  }

  private void addRows(ResultTable table, List<Integer> rows) {
    Analysis analysis = result.analysis();
    if (table.has(Column.CENTRE) || analysis == Analysis.STAR) {
      addStars(values(table, rows, table.has(Column.CENTRE) ? Column.CENTRE : Column.NODE));
    } else if (table.has(Column.NODE)) {
      ids.addAll(values(table, rows, Column.NODE));
    } else if (table.has(Column.SOURCE)) {
      rows.forEach(
          row -> addSubgraph(table.get(row, Column.SOURCE), table.get(row, Column.TARGET)));
    } else if (table.has(Column.CLUSTER) && analysis.findsClusters()) {
      values(table, rows, Column.CLUSTER).forEach(number -> addModule(ModuleId.whole(number)));
    } else {
      values(table, rows, Column.FORBIDDEN_NODES).forEach(this::addSubgraph);
      values(table, rows, Column.CORE).forEach(this::add);
      values(table, rows, Column.PERIPHERY).forEach(this::add);
    }
  }

  private void addSubgraph(int... members) {
    List<Integer> boxed = IntStream.of(members).boxed().toList();
    ids.addAll(boxed);
    boxed.forEach(id -> partners.computeIfAbsent(id, any -> new HashSet<>()).addAll(boxed));
  }

  /**
   * A model's cluster may also have nodes that touch too little of its core to be listed with it.
   */
  private void addModule(ModuleId module) {
    Complexes complexes = result.result().complexes().orElseThrow();
    ProteinComplex complex = complexes.get(module.cluster());
    if (module.isPart()) {
      ids.addAll(complex.found().parts().get(module.part() - 1));
      return;
    }
    add(complex.nodes());
    if (complexes instanceof EditingOutcome model) {
      int[] clusterOf = model.clusterOf();
      add(
          IntStream.range(0, clusterOf.length)
              .filter(v -> clusterOf[v] == complex.number())
              .toArray());
    }
  }

  private void addStars(Set<Integer> centres) {
    for (Star star : result.result().ranking().orElseThrow().stars()) {
      if (centres.contains(star.centre())) {
        ids.add(star.centre());
        add(result.graph().neighbours(star.centre()));
        for (int leaf : star.leaves()) {
          addSubgraph(star.centre(), leaf);
          add(result.graph().neighbours(leaf));
        }
      }
    }
  }

  private void add(int[] more) {
    IntStream.of(more).forEach(ids::add);
  }

  private static <V> Set<V> values(ResultTable table, List<Integer> rows, Column<V> column) {
    return rows.stream()
        .flatMap(row -> table.find(row, column).stream())
        .collect(toCollection(LinkedHashSet::new));
  }
}
