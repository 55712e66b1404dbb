package corestar.cytoscape.result;

import corestar.cytoscape.input.Labels;
import corestar.cytoscape.table.UserColumn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

/** A result in its network. */
public record Stored(CyNetwork network, Report report) {
  /** Receives an edge with the ids of its ends. */
  @FunctionalInterface
  public interface EdgeConsumer {
    void accept(CyEdge edge, int source, int target);
  }

  public ResultLocation location() {
    return new ResultLocation(network, report.namespace(), report.analysis());
  }

  /**
   * The analysed nodes that the network still has, by ascending id. A node loses its cells when it
   * leaves a network, even for a collapsed group; one that has come back is known by its name.
   */
  public Map<Integer, CyNode> nodes() {
    Map<String, Integer> unfound = new HashMap<>();
    IntStream.of(report.basis().members()).forEach(id -> unfound.put(report.names().get(id), id));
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

  /** Visits those of the edges that join two analysed nodes. */
  public void forEachEdge(Collection<CyEdge> edges, EdgeConsumer visitor) {
    Map<CyNode, Integer> ids = new HashMap<>();
    nodes().forEach((id, node) -> ids.put(node, id));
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
    List<String> labels = new ArrayList<>(report.labels());
    nodes().forEach((id, node) -> labels.set(id, now.of(node).orElse(report.names().get(id))));
    return labels.equals(report.labels()) ? this : new Stored(network, report.withLabels(labels));
  }

  Fingerprint fingerprint(String scoreColumn) {
    Map<CyNode, String> names = new HashMap<>();
    nodes().forEach((id, node) -> names.put(node, report.names().get(id)));
    return Fingerprint.of(network, names, scoreColumn);
  }
}
