package corestar.figure.panel;

import corestar.figure.canvas.Place;
import corestar.figure.layout.Layout;
import corestar.figure.layout.PartSeating;
import corestar.figure.layout.Seating;
import corestar.figure.scene.EdgeSample;
import corestar.figure.subject.Subject;
import corestar.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The nodes of one panel, numbered from 0, with the interactions among them.
 *
 * @param nodes ascending; what they are in the whole network
 * @param parts each ascending
 */
public record Subnetwork(int[] nodes, Graph graph, BitSet core, List<int[]> parts) {
  /** From nodes of the whole network. */
  static Subnetwork of(
      Subject subject, int[] members, IntPredicate isCore, List<List<Integer>> parts) {
    int[] nodes = IntStream.of(members).sorted().toArray();
    BitSet core = new BitSet();
    IntStream.range(0, nodes.length).forEach(v -> core.set(v, isCore.test(nodes[v])));
    List<int[]> own =
        parts.stream()
            .map(
                part ->
                    part.stream().mapToInt(v -> Arrays.binarySearch(nodes, v)).sorted().toArray())
            .toList();
    return new Subnetwork(nodes, subject.graph().induced(nodes), core, own);
  }

  public List<Place> seated(double[] widths, double height, double mostWidth) {
    return parts.isEmpty()
        ? Seating.of(graph, core::get, widths, height, mostWidth)
        : PartSeating.of(graph, parts, core::get, widths, height, mostWidth);
  }

  /** Empty unless every node has a place, and most have one of their own. */
  List<Place> placesIn(Map<Integer, Place> arrangement) {
    List<Place> places =
        IntStream.of(nodes).mapToObj(arrangement::get).filter(Objects::nonNull).toList();
    return places.size() == nodes.length && Layout.isSpreadOut(places) ? places : List.of();
  }

  public EdgeSample edges(int most) {
    EdgeSample edges = new EdgeSample(most);
    graph.forEachEdge((u, v, arc) -> edges.add(u, v));
    return edges;
  }

  EdgeSample missingEdges() {
    EdgeSample missing = new EdgeSample();
    missing.addMissing(graph, core.stream().toArray());
    return missing;
  }
}
