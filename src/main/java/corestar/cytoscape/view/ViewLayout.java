package corestar.cytoscape.view;

import static java.util.stream.Collectors.toMap;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.EDGE_VISIBLE;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_HEIGHT;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_LABEL;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_VISIBLE;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_WIDTH;

import corestar.cytoscape.input.Labels;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.table.UserColumn;
import corestar.figure.ResultFigures;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Place;
import corestar.figure.subject.Subject;
import corestar.graph.Graph;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkView;

/** Where the layout puts the visible nodes of a view, by their SUIDs. */
final class ViewLayout {
  private final CyNetworkView view;
  private final CyNetwork network;
  private final List<CyNode> nodes;

  ViewLayout(CyNetworkView view, Predicate<CyNode> wanted) {
    this.view = view;
    this.network = view.getModel();
    this.nodes =
        network.getNodeList().stream()
            .filter(wanted)
            .filter(
                node ->
                    view.getNodeView(node) != null
                        && view.getNodeView(node).getVisualProperty(NODE_VISIBLE))
            .sorted(Comparator.comparing((CyNode node) -> UserColumn.nameOf(node, network)))
            .toList();
  }

  /**
   * By a result, which may be that of a parent network. Nodes that it did not analyse are placed
   * too.
   */
  Map<Long, Place> by(Stored stored) {
    Map<CyNode, Integer> idOf = new HashMap<>();
    stored.nodes().forEach((id, node) -> idOf.put(node, id));
    int[] ids =
        nodes.stream().mapToInt(node -> idOf.getOrDefault(node, Subject.NOT_ANALYSED)).toArray();
    Graph graph =
        graph(
            edge ->
                !idOf.containsKey(edge.getSource())
                    || !idOf.containsKey(edge.getTarget())
                    || stored
                        .graph()
                        .hasEdge(idOf.get(edge.getSource()), idOf.get(edge.getTarget())));
    Labels shown = new Labels(stored.network(), Optional.of(view), Optional.empty());
    ResultFigures figures = ResultFigures.of(stored.withLabels(shown).result()).orElseThrow();
    return bySuid(
        figures.layout(
            graph,
            ids,
            nodeSize(v -> ids[v] < 0 ? Glyph.ofUnknown() : figures.subject().glyph(ids[v]))));
  }

  Map<Long, Place> byEdgesAlone() {
    Graph graph =
        graph(
            edge ->
                view.getEdgeView(edge) == null
                    || view.getEdgeView(edge).getVisualProperty(EDGE_VISIBLE));
    List<String> labels =
        nodes.stream().map(node -> view.getNodeView(node).getVisualProperty(NODE_LABEL)).toList();
    return bySuid(ResultFigures.plainLayout(graph, labels, nodeSize(v -> Glyph.ofUnknown())));
  }

  private Graph graph(Predicate<CyEdge> wanted) {
    Map<CyNode, Integer> indices = new HashMap<>();
    nodes.forEach(node -> indices.put(node, indices.size()));
    IntStream ends =
        network.getEdgeList().stream()
            .filter(
                edge ->
                    indices.containsKey(edge.getSource()) && indices.containsKey(edge.getTarget()))
            .filter(wanted)
            .flatMap(edge -> Stream.of(edge.getSource(), edge.getTarget()))
            .mapToInt(indices::get);
    return Graph.of(nodes.size(), ends.toArray());
  }

  /** Other styles and bypasses can make nodes larger than ours, and then they need more room. */
  private double nodeSize(IntFunction<Glyph> ours) {
    double largest = 0;
    for (int v = 0; v < nodes.size(); v++) {
      double width = view.getNodeView(nodes.get(v)).getVisualProperty(NODE_WIDTH);
      double height = view.getNodeView(nodes.get(v)).getVisualProperty(NODE_HEIGHT);
      if (Math.max(width, height) > ours.apply(v).size() + 1) {
        largest = Math.max(largest, Math.hypot(width, height));
      }
    }
    return largest;
  }

  private Map<Long, Place> bySuid(List<Place> places) {
    return IntStream.range(0, nodes.size())
        .boxed()
        .collect(toMap(v -> nodes.get(v).getSUID(), places::get));
  }
}
