package corestar.cytoscape.result;

import static java.util.stream.Collectors.toSet;

import corestar.analysis.Analysis;
import corestar.analysis.report.ResultTable;
import corestar.cytoscape.input.Labels;
import corestar.cytoscape.input.NodeCells;
import corestar.cytoscape.saved.SavedResult;
import corestar.cytoscape.table.UserColumn;
import corestar.graph.Graph;
import corestar.result.AnalysisResult;
import corestar.result.Complexes;
import corestar.result.Provenance;
import corestar.result.present.ResultReport;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

/** A result in its network. */
public record Stored(CyNetwork network, SavedResult saved) {
  /** Receives an edge with the ids of its ends. */
  @FunctionalInterface
  public interface EdgeConsumer {
    void accept(CyEdge edge, int source, int target);
  }

  public AnalysisResult result() {
    return saved.result();
  }

  /** Its tables and prose, made anew on each call. */
  public ResultReport report() {
    return new ResultReport(result());
  }

  public Analysis analysis() {
    return result().analysis();
  }

  public String namespace() {
    return result().provenance().arguments().getOrDefault("namespace", "");
  }

  public long finished() {
    return saved.finished();
  }

  /** Whether the network was made of a part of another's result. */
  public boolean isPart() {
    return saved.isPart();
  }

  /** The nodes' identifiers, by id. */
  public List<String> names() {
    return result().network().names();
  }

  public List<String> labels() {
    return result().network().labels();
  }

  /** As it was analysed. */
  public Graph graph() {
    return result().network().graph();
  }

  /** The arguments of the command that gives this result. */
  public Map<String, String> arguments() {
    Map<String, String> arguments = new LinkedHashMap<>();
    result().request().parameters().forEach((key, value) -> arguments.put(key, value.toString()));
    arguments.putAll(result().provenance().arguments());
    return arguments;
  }

  /** The result with more arguments that a new run needs in order to give it again. */
  public static AnalysisResult withArguments(AnalysisResult result, Map<String, String> more) {
    Provenance run = result.provenance();
    Map<String, String> arguments = new LinkedHashMap<>(run.arguments());
    arguments.putAll(more);
    return result.withProvenance(
        new Provenance(run.version(), run.seconds(), arguments, run.fixed()));
  }

  /** The table to show first. */
  public ResultTable mainTable() {
    List<ResultTable> tables = report().resultTables();
    return ResultTable.named(ResultTable.CLUSTERS, tables)
        .or(() -> ResultTable.named(ResultTable.HUBS, tables))
        .orElse(tables.get(0));
  }

  public ResultLocation location() {
    return new ResultLocation(network, namespace(), analysis());
  }

  public Stored with(AnalysisResult other) {
    return new Stored(network, saved.with(other));
  }

  /**
   * The analysed nodes that the network still has, by ascending id. A node loses its cells when it
   * leaves a network, even for a collapsed group; one that has come back is known by its name.
   */
  public Map<Integer, CyNode> nodes() {
    Map<String, Integer> unfound = new HashMap<>();
    IntStream.of(saved.nodes()).forEach(id -> unfound.put(names().get(id), id));
    Map<Long, Object> cells = location().names().values();
    List<CyNode> all = network.getNodeList();
    Map<Integer, CyNode> nodes = new TreeMap<>();
    BiConsumer<CyNode, Object> claim =
        (node, name) ->
            Optional.ofNullable(unfound.remove(name.toString()))
                .ifPresent(id -> nodes.put(id, node));
    all.forEach(
        node ->
            Optional.ofNullable(cells.get(node.getSUID()))
                .ifPresent(name -> claim.accept(node, name)));
    all.stream()
        .filter(node -> !unfound.isEmpty() && !cells.containsKey(node.getSUID()))
        .forEach(node -> claim.accept(node, UserColumn.nameOf(node, network)));
    return nodes;
  }

  public NodeCells cells() {
    return new NodeCells(network, nodes(), names().size());
  }

  /** The ids of the analysed nodes that are deleted or in a collapsed group. */
  public Set<Integer> deletedNodes() {
    Map<Integer, CyNode> present = nodes();
    return IntStream.of(saved.nodes())
        .boxed()
        .filter(id -> !present.containsKey(id))
        .collect(toSet());
  }

  /**
   * The result as it is drawn: complexes lose their deleted members, and with them their q-value.
   */
  public AnalysisResult withoutDeletedMembers() {
    Set<Integer> deleted = deletedNodes();
    if (deleted.isEmpty() || !(result().outcome() instanceof Complexes complexes)) {
      return result();
    }
    return result()
        .withOutcome(
            complexes.with(
                complexes.list().stream()
                    .map(complex -> NetworkChanges.without(deleted::contains, complex))
                    .filter(complex -> complex.size() > 0)
                    .toList()));
  }

  /** Visits those of the edges that join two analysed nodes. */
  public void forEachEdge(Collection<CyEdge> edges, EdgeConsumer visitor) {
    forEachEdge(nodes(), edges, visitor);
  }

  static void forEachEdge(
      Map<Integer, CyNode> nodes, Collection<CyEdge> edges, EdgeConsumer visitor) {
    Map<CyNode, Integer> ids = new HashMap<>();
    nodes.forEach((id, node) -> ids.put(node, id));
    for (CyEdge edge : edges) {
      Integer source = ids.get(edge.getSource());
      Integer target = ids.get(edge.getTarget());
      if (source != null && target != null) {
        visitor.accept(edge, source, target);
      }
    }
  }

  /** With the labels that the nodes have now. One that is gone keeps its old label. */
  public Stored withLabels(Labels now) {
    List<String> labels = new ArrayList<>(labels());
    nodes().forEach((id, node) -> labels.set(id, now.of(node).orElse(names().get(id))));
    return labels.equals(labels()) ? this : with(result().withLabels(labels));
  }
}
