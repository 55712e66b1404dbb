package corestar.figure.panel;

import corestar.figure.canvas.Place;
import corestar.figure.layout.Layout;
import corestar.figure.layout.Seating;
import corestar.figure.scene.EdgeSample;
import corestar.figure.subject.Subject;
import corestar.graph.Graph;
import corestar.result.ProteinComplex;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The nodes of one panel, numbered from 0, with the interactions among them.
 *
 * @param nodes ascending; what they are in the whole network
 */
public record Subnetwork(int[] nodes, Graph graph, BitSet core) {
  public static Subnetwork of(Subject subject, ProteinComplex cluster) {
    return of(subject, cluster.nodes(), cluster.core());
  }

  static Subnetwork of(Subject subject, int[] members, int[] coreMembers) {
    int[] nodes = IntStream.of(members).sorted().toArray();
    BitSet core = new BitSet();
    IntStream.of(coreMembers).forEach(v -> core.set(Arrays.binarySearch(nodes, v)));
    return new Subnetwork(nodes, subject.graph().induced(nodes), core);
  }

  public List<Place> seated(double[] widths, double height, double mostWidth) {
    return Seating.of(graph, core::get, widths, height, mostWidth);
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
