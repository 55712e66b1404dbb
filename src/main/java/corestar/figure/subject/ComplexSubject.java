package corestar.figure.subject;

import corestar.complexes.Significance;
import corestar.complexes.Tier;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Text;
import corestar.graph.Graph;
import corestar.graph.IntList;
import corestar.result.AnalysedNetwork;
import corestar.result.Complexes;
import corestar.result.Interpretation;
import corestar.result.Memberships;
import corestar.result.Memberships.Standing;
import corestar.result.ProteinComplex;
import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Complexes in a network. Each node is drawn once, with the complex that is its home. */
public final class ComplexSubject implements Subject {
  private static final int NAMING_MEMBERS = 2;
  private static final String EDITED = "†";

  private final AnalysedNetwork network;
  private final Complexes complexes;
  private final Interpretation interpretation;
  private final Memberships memberships;
  private final Graph graph;
  private final int[] ids;
  private final List<ProteinComplex> shown;
  private final @Nullable Standing[] homes;
  private final Map<Integer, IntList> atHome = new HashMap<>();

  public ComplexSubject(
      AnalysedNetwork network, Complexes complexes, Interpretation interpretation) {
    this(
        network,
        complexes,
        interpretation,
        new Memberships(complexes.list()),
        network.graph(),
        IntStream.range(0, network.nodeCount()).toArray());
  }

  private ComplexSubject(
      AnalysedNetwork network,
      Complexes complexes,
      Interpretation interpretation,
      Memberships memberships,
      Graph graph,
      int[] ids) {
    this.interpretation = interpretation;
    this.network = network;
    this.complexes = complexes;
    this.memberships = memberships;
    this.graph = graph;
    this.ids = ids;
    BitSet present = new BitSet();
    IntStream.of(ids).filter(id -> id != NOT_ANALYSED).forEach(present::set);
    // A stray member of a complex that is not in view belongs with one that is.
    this.shown =
        complexes.list().stream()
            .filter(it -> it.members().stream().allMatch(member -> present.get(member.node())))
            .toList();
    BitSet inView = new BitSet();
    shown.forEach(complex -> inView.set(complex.number()));
    this.homes = new Standing[ids.length];
    for (int v = 0; v < ids.length; v++) {
      Standing home = homeAmong(memberships.of(ids[v]), inView);
      homes[v] = home;
      if (home != null) {
        atHome.computeIfAbsent(home.complex().number(), any -> new IntList()).add(v);
      }
    }
  }

  public static Color colourOf(ProteinComplex complex) {
    return complex.isComplex() ? Palette.cluster(complex.number()) : Palette.NEUTRAL;
  }

  /** In the units of the layout. A square looks larger than a circle of its width. */
  public static double sizeOf(Tier tier) {
    return switch (tier) {
      case CORE -> Glyph.CORE_SIZE;
      case LOOSE -> Glyph.PERIPHERY_SIZE;
      case SHARED -> 17;
      case ATTACHED, NONE -> 14;
    };
  }

  /** Cluster editing makes a cluster of every node that it leaves alone. */
  public static boolean isLoneNode(ProteinComplex cluster) {
    return cluster.size() == 1 && !cluster.isComplex();
  }

  public static boolean isInsignificant(ProteinComplex complex) {
    return complex.found().qValue().orElse(0) > Significance.LEVEL;
  }

  @Override
  public ComplexSubject among(Graph other, int[] otherIds) {
    return new ComplexSubject(network, complexes, interpretation, memberships, other, otherIds);
  }

  @Override
  public Graph graph() {
    return graph;
  }

  @Override
  public int[] ids() {
    return ids;
  }

  @Override
  public AnalysedNetwork network() {
    return network;
  }

  /** All those of the result, with its numbers for the nodes. */
  public Complexes complexes() {
    return complexes;
  }

  public Interpretation interpretation() {
    return interpretation;
  }

  /** Its name, or else the labels of its firmest members. */
  public String nameOf(ProteinComplex complex) {
    if (!complex.name().isEmpty()) {
      // A name that must be cut ends with a whole word.
      String name = Text.shortened(complex.name());
      return name.equals(complex.name()) ? name : name.replaceFirst("(?<=.{30}),? \\S*$", "…");
    }
    Stream<String> labels =
        complex.members().stream().map(member -> network.labels().get(member.node()));
    String first = labels.limit(NAMING_MEMBERS).collect(Collectors.joining(", "));
    return Text.shortened(first + (complex.size() > NAMING_MEMBERS ? "…" : ""));
  }

  /** Follows the name or number of a complex whose members the user changed; else it is empty. */
  public String editedMark(ProteinComplex complex) {
    return interpretation.hasChangedMembers(complex.number()) ? EDITED : "";
  }

  /** Explains the mark, if any of these has it. */
  public Optional<String> editedNote(List<ProteinComplex> some) {
    return Optional.of(EDITED + " Its members were edited by hand.")
        .filter(note -> some.stream().anyMatch(it -> !editedMark(it).isEmpty()));
  }

  /** The clusters that have all their members among these nodes. */
  public List<ProteinComplex> shown() {
    return shown;
  }

  /** Empty for a node of no complex, and for one that several share alike. */
  public Optional<ProteinComplex> homeOf(int v) {
    return Optional.ofNullable(homes[v]).map(Standing::complex);
  }

  /** In its home, if it has one. */
  public Tier tier(int v) {
    Standing home = homes[v];
    return home == null ? memberships.tier(ids[v]) : home.tier();
  }

  /** Whether it is in no cluster, or alone in one. */
  public boolean isUnplaced(int v) {
    Standing home = homes[v];
    return home == null ? tier(v) == Tier.NONE : isLoneNode(home.complex());
  }

  /** The nodes that are drawn with a complex, and have one of the wanted tiers there. */
  public int[] atHome(ProteinComplex complex, Predicate<Tier> wanted) {
    int[] nodes = atHome.getOrDefault(complex.number(), new IntList()).toArray();
    return IntStream.of(nodes).filter(v -> wanted.test(tier(v))).toArray();
  }

  /** The numbers of the clusters of which it is a member. */
  public IntStream clustersOf(int v) {
    return memberships.of(ids[v]).stream()
        .filter(it -> it.tier().isMember())
        .mapToInt(it -> it.complex().number());
  }

  /** Both arcs of each edge that the result deletes. */
  public BitSet deletedArcs() {
    Graph whole = network.graph();
    BitSet inWhole = complexes.edits().deletedArcs(whole);
    return arcs(
        (u, v) -> {
          int arc = Math.min(ids[u], ids[v]) == NOT_ANALYSED ? -1 : whole.arc(ids[u], ids[v]);
          return arc >= 0 && inWhole.get(arc);
        });
  }

  /** Both arcs of each edge whose ends belong to one cluster. */
  public BitSet arcsWithinClusters() {
    int[][] numbers = new int[ids.length][];
    Arrays.setAll(
        numbers,
        v ->
            memberships.of(ids[v]).stream()
                .mapToInt(it -> it.complex().number())
                .sorted()
                .toArray());
    return arcs((u, v) -> intersect(numbers[u], numbers[v]));
  }

  @Override
  public Glyph glyph(int v) {
    Tier tier = isUnplaced(v) ? Tier.NONE : tier(v);
    Glyph.Shape shape = tier == Tier.LOOSE ? Glyph.Shape.DIAMOND : Glyph.Shape.CIRCLE;
    return new Glyph(
        shape, sizeOf(tier), homeOf(v).map(ComplexSubject::colourOf).orElse(Palette.NEUTRAL));
  }

  private interface EdgeTest {
    boolean holds(int u, int v);
  }

  private BitSet arcs(EdgeTest test) {
    BitSet arcs = new BitSet(graph.arcCount());
    graph.forEachEdge(
        (u, v, arc) -> {
          if (test.holds(u, v)) {
            arcs.set(arc);
            arcs.set(graph.arc(v, u));
          }
        });
    return arcs;
  }

  private static boolean intersect(int[] some, int[] ascending) {
    for (int number : some) {
      if (Arrays.binarySearch(ascending, number) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Standing homeAmong(List<Standing> firmestFirst, BitSet inView) {
    List<Standing> visible =
        firmestFirst.stream().filter(it -> inView.get(it.complex().number())).toList();
    List<Standing> standings = visible.isEmpty() ? firmestFirst : visible;
    return standings.isEmpty() || (standings.size() > 1 && standings.get(0).tier() == Tier.SHARED)
        ? null
        : standings.get(0);
  }
}
