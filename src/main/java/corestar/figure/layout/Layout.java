package corestar.figure.layout;

import corestar.complexes.Tier;
import corestar.figure.canvas.Box;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.subject.ComplexSubject;
import corestar.figure.subject.Subject;
import corestar.graph.Graph;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The core–periphery layout. Each cluster is a {@link Rosette}, a disc with its core in the middle
 * and its own periphery around it, and every other node is a small disc. Linked discs are placed
 * near each other, which leaves shared periphery between its cores, and connected components are
 * packed from the largest down. The same subject always gets the same layout.
 */
public final class Layout {
  /** No two nodes are closer than this, which leaves room for a label under each. */
  public static final double SPACING = 58;

  /** Past this, nodes are too many for a label each, even on a poster. */
  public static final int MOST_LABELS = 2_500;

  /** Among more nodes, those of no complex would scatter the complexes, and go around them. */
  private static final int MOST_MINGLED = 250;

  private static final double MOST_STRETCH = 2.5; // Longer names may overlap, lest nodes be specks.
  private static final double CLEARANCE = 4; // Between two labels, or two large nodes.
  private static final int TURNS = 3; // Of seating, since each rosette answers to its neighbours.

  private final Graph graph;
  private final List<Rosette> rosettes;
  private final Place[] places;

  private Layout(Graph graph, List<Rosette> rosettes) {
    this.graph = graph;
    this.rosettes = rosettes;
    this.places = new Place[graph.nodeCount()];
  }

  /** The place of each node. */
  public static List<Place> of(Subject subject) {
    return of(subject, 0);
  }

  /** With room for nodes of the given diameter. */
  public static List<Place> of(Subject subject, double nodeSize) {
    List<Place> places =
        subject instanceof ComplexSubject complexes
            ? new Layout(subject.graph(), rosettesOf(complexes)).arrange(looseArcs(complexes))
            : new Layout(subject.graph(), singleNodesOf(subject)).arrange(new BitSet());
    double forLabels = places.size() > MOST_LABELS ? 1 : stretchFor(subject.labels());
    double stretch = Math.max(forLabels, (nodeSize + CLEARANCE) / SPACING);
    return places.stream().map(place -> place.times(stretch)).toList();
  }

  /** Whether most nodes have a place of their own, as they do not in a view never laid out. */
  public static boolean isSpreadOut(List<Place> places) {
    return places.stream().allMatch(place -> Double.isFinite(place.length()))
        && 2 * places.stream().distinct().count() > places.size();
  }

  /** Those that say least about where a node belongs: the deleted, and any in no cluster. */
  private static BitSet looseArcs(ComplexSubject complexes) {
    BitSet loose = complexes.arcsWithinClusters();
    loose.flip(0, complexes.graph().arcCount());
    loose.or(complexes.deletedArcs());
    return loose;
  }

  private static List<Rosette> singleNodesOf(Subject subject) {
    return IntStream.range(0, subject.graph().nodeCount())
        .mapToObj(v -> Rosette.single(v, subject.glyph(v).size()))
        .toList();
  }

  private static List<Rosette> rosettesOf(ComplexSubject complexes) {
    int count = complexes.graph().nodeCount();
    boolean mingled =
        count <= MOST_MINGLED || IntStream.range(0, count).allMatch(complexes::isUnplaced);
    List<Rosette> rosettes = new ArrayList<>();
    for (int v = 0; v < count; v++) {
      if (complexes.isUnplaced(v) ? mingled : complexes.homeOf(v).isEmpty()) {
        rosettes.add(Rosette.single(v, Glyph.PERIPHERY_SIZE));
      }
    }
    for (ProteinComplex cluster : complexes.complexes().list()) {
      if (ComplexSubject.isLoneNode(cluster)) {
        continue;
      }
      int[] core = complexes.atHome(cluster, Tier.CORE::equals);
      int[] periphery = complexes.atHome(cluster, tier -> tier.isMember() && tier != Tier.CORE);
      int[] attached = complexes.atHome(cluster, Tier.ATTACHED::equals);

      if (core.length > 0) {
        rosettes.add(Rosette.of(core, periphery, attached));
      } else {
        IntStream.of(complexes.atHome(cluster, any -> true))
            .forEach(v -> rosettes.add(Rosette.single(v, Glyph.PERIPHERY_SIZE)));
      }
    }
    return rosettes;
  }

  /** Makes room for long names, though not for the odd very long one. */
  private static double stretchFor(List<String> labels) {
    double[] widths =
        labels.stream().mapToDouble(text -> Text.width(text, Glyph.LABEL_SIZE)).sorted().toArray();
    double usual = widths.length == 0 ? 0 : widths[widths.length * 9 / 10];
    return Math.min(MOST_STRETCH, Math.max(1, (usual + CLEARANCE) / SPACING));
  }

  private List<Place> arrange(BitSet loose) {
    Links links = Links.between(rosettes, graph, loose);
    List<int[]> components = new ArrayList<>();
    for (int[] component : links.graph().components()) {
      List<Rosette> members = IntStream.of(component).mapToObj(rosettes::get).toList();
      place(members, links.induced(component));
      components.add(members.stream().flatMapToInt(Rosette::nodes).toArray());
    }
    List<Box> boxes = components.stream().map(this::boxAround).toList();
    List<Place> corners = Skyline.pack(boxes);
    for (int i = 0; i < components.size(); i++) {
      shift(IntStream.of(components.get(i)), corners.get(i).minus(boxes.get(i).corner()));
    }
    if (rosettes.stream().flatMapToInt(Rosette::nodes).count() < places.length) {
      Rim.seat(graph, places);
    }
    return List.of(places);
  }

  private void place(List<Rosette> members, Links links) {
    Discs discs = new Discs(members.stream().mapToDouble(Rosette::radius).toArray());
    Stress.minimise(discs, links);
    discs.level();
    new Compaction(discs, links).settle();
    for (int i = 0; i < members.size(); i++) {
      Place centre = discs.centre(i);
      members.get(i).nodes().forEach(v -> places[v] = centre);
    }
    for (int turn = 0; turn < TURNS; turn++) {
      for (int i = 0; i < members.size(); i++) {
        members.get(i).seat(discs.centre(i), graph, places);
      }
    }
    if (members.size() <= Spreading.CROWD
        && members.stream().anyMatch(rosette -> !rosette.outer().isEmpty())) {
      closeRanks(members, links);
    }
  }

  /** A periphery often leaves part of its ring empty. Once it is seated, that room can be used. */
  private void closeRanks(List<Rosette> members, Links links) {
    Place[] centres = new Place[members.size()];
    Arrays.setAll(centres, i -> Box.around(placesOf(members.get(i).nodes()), 0).middle());
    double[] radii = new double[members.size()];
    Arrays.setAll(radii, i -> members.get(i).radiusAround(centres[i], places));
    Discs discs = new Discs(radii);
    IntStream.range(0, centres.length).forEach(i -> discs.moveTo(i, centres[i]));
    new Compaction(discs, links).settle();
    for (int i = 0; i < members.size(); i++) {
      shift(members.get(i).nodes(), discs.centre(i).minus(centres[i]));
    }
  }

  private void shift(IntStream nodes, Place step) {
    nodes.forEach(v -> places[v] = places[v].plus(step));
  }

  private List<Place> placesOf(IntStream nodes) {
    return nodes.mapToObj(v -> places[v]).toList();
  }

  private Box boxAround(int[] nodes) {
    double margin = nodes.length == 1 ? SPACING / 2 : 0.75 * SPACING;
    return Box.around(placesOf(IntStream.of(nodes)), margin);
  }
}
