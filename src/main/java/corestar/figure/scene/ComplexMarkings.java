package corestar.figure.scene;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.complexes.Significance;
import corestar.complexes.Tier;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.layout.Layout;
import corestar.figure.settings.FigureSetting;
import corestar.figure.subject.ComplexSubject;
import corestar.graph.Graph;
import corestar.result.ProteinComplex;
import java.awt.Color;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Complexes as tinted, numbered areas, with the edges within and between them. */
final class ComplexMarkings implements Markings {
  private static final Pen KEPT = new Pen(Palette.KEPT, 1.4, 0);
  private static final Pen OTHER = new Pen(new Color(0xbbbbbb), 1, 0);
  private static final Pen DELETED = new Pen(Palette.DELETED, 1.2, 5);
  private static final Pen MISSING = new Pen(Palette.INSERTED, 1.2, 2);
  private static final double KEY_SCALE = 0.5; // Symbols that stand for no size need not shrink.
  private static final int SWATCHES = 4;
  private static final int HULL_DIRECTIONS = 36; // Enough for corners to look round.
  private static final double HULL_MARGIN = Layout.SPACING / 2; // So that hulls never meet.
  private static final double SMALLEST_NUMBER = 15;

  private final ComplexSubject subject;
  private final List<Place> places;
  private final Presentation presentation;
  private final BitSet deletedArcs;
  private final List<ProteinComplex> complexes;
  private final List<ProteinComplex> drawn;
  private final EdgeSample kept = new EdgeSample();
  private final EdgeSample others = new EdgeSample();
  private final EdgeSample deleted = new EdgeSample();
  private final EdgeSample missing = new EdgeSample();

  ComplexMarkings(ComplexSubject subject, List<Place> places, Presentation presentation) {
    this.subject = subject;
    this.places = places;
    this.deletedArcs = subject.deletedArcs();
    this.presentation = presentation;
    this.complexes = subject.shown().stream().filter(ProteinComplex::isComplex).toList();
    this.drawn =
        complexes.stream().filter(it -> subject.atHome(it, Tier.CORE::equals).length > 0).toList();
    BitSet within = subject.arcsWithinClusters();
    subject
        .graph()
        .forEachEdge(
            (u, v, arc) ->
                (deletedArcs.get(arc) ? deleted : within.get(arc) ? kept : others).add(u, v));
    drawn.forEach(it -> missing.addMissing(subject.graph(), subject.atHome(it, Tier.CORE::equals)));
  }

  /** The areas pale the edges that run from afar, which would otherwise bury them. */
  @Override
  public void drawBackground(Canvas canvas) {
    int far = 3 * (deleted.size() + others.size());
    canvas.lines(deleted.ends(places), DELETED.fadedFor(far, places.size()));
    canvas.lines(others.ends(places), OTHER.fadedFor(far, places.size()));
    drawKept(canvas, false);
    for (ProteinComplex complex : drawn) {
      Color colour = colourOf(complex);
      int[] members = subject.atHome(complex, Tier::isMember);
      int[] core = subject.atHome(complex, Tier.CORE::equals);
      Color tint = Palette.translucent(Palette.mix(Color.WHITE, colour, 0.16), 0.65);
      canvas.polygon(hull(members, HULL_MARGIN), tint, new Pen(colour, 1, 0));
      if (core.length < members.length) {
        canvas.area(hull(core, 0.7 * HULL_MARGIN), Palette.translucent(colour, 0.13));
      }
    }
    if (presentation.isOn(FigureSetting.MISSING_PAIRS)) {
      canvas.lines(missing.ends(places), MISSING.fadedFor(missing.size(), places.size()));
    }
    drawKept(canvas, true);
  }

  /** Numbers grow with their complexes, so the large ones can be named from the whole page. */
  @Override
  public void drawCaptions(Canvas canvas, double legible) {
    for (ProteinComplex complex : drawn) {
      List<Place> points =
          IntStream.of(subject.atHome(complex, Tier::isMember)).mapToObj(places::get).toList();
      double size =
          Math.max(SMALLEST_NUMBER, Math.min(1.2 * legible, 12 * Math.sqrt(points.size())));
      Place top = points.stream().min(Comparator.comparingDouble(Place::y)).orElseThrow();
      Place at = top.minus(new Place(0, Glyph.CORE_SIZE / 2 + 4));
      Color ink = Palette.mix(colourOf(complex), Color.BLACK, 0.5);
      String number =
          ComplexSubject.isInsignificant(complex)
              ? "(" + complex.number() + ")"
              : Integer.toString(complex.number());
      canvas.text(
          new Text(
              number, at, size, ink, !ComplexSubject.isInsignificant(complex), Text.Anchor.MIDDLE));
    }
  }

  @Override
  public List<List<LegendKey>> keys(double scale) {
    List<LegendKey> edges = new ArrayList<>();
    edges.add(
        LegendKey.of(KEPT.scaled(KEY_SCALE), "Within a cluster (" + kept.countInWords() + ")"));
    String between =
        "Between clusters" + (isDeletedInPeriphery() ? " or within the periphery" : "");
    edges.add(
        LegendKey.of(DELETED.scaled(KEY_SCALE), between + " (" + deleted.countInWords() + ")"));
    if (others.size() > 0) {
      edges.add(
          LegendKey.of(
              OTHER.scaled(KEY_SCALE), "Other interactions (" + others.countInWords() + ")"));
    }
    if (presentation.isOn(FigureSetting.MISSING_PAIRS)) {
      edges.add(
          LegendKey.of(
              MISSING.scaled(KEY_SCALE), "Missing within a core (" + missing.countInWords() + ")"));
    }
    List<LegendKey> names =
        drawn.stream()
            .filter(it -> !it.name().isEmpty())
            .map(
                it ->
                    LegendKey.of(
                        swatchesOf(List.of(it)), it.number() + ": " + Text.shortened(it.name())))
            .toList();
    return List.of(nodeKeys(), edges, LegendKey.headed("Best match:", names), remarks());
  }

  private List<LegendKey> nodeKeys() {
    long inCores = IntStream.range(0, places.size()).filter(this::isCore).count();
    String core = "Core (" + inWords((double) inCores) + ")";
    String others = "Periphery or alone (" + inWords((double) (places.size() - inCores)) + ")";
    return List.of(
        LegendKey.of(Glyph.ofRole(true, Palette.NEUTRAL), KEY_SCALE * 0.7, core),
        LegendKey.of(Glyph.ofRole(false, Palette.NEUTRAL), KEY_SCALE * 0.7, others),
        LegendKey.of(swatchesOf(drawn), "Complexes, numbered (" + inWords(complexes.size()) + ")"));
  }

  private List<LegendKey> remarks() {
    List<LegendKey> remarks = new ArrayList<>();
    if (drawn.stream().anyMatch(ComplexSubject::isInsignificant)) {
      remarks.add(
          LegendKey.of("Numbers in brackets: not significant (q > " + Significance.LEVEL + ")."));
    }
    if (complexes.stream().anyMatch(it -> subject.atHome(it, Tier::isMember).length < it.size())) {
      remarks.add(LegendKey.of("A protein of several complexes is drawn once."));
    }
    if (drawn.size() < complexes.size()) {
      remarks.add(
          LegendKey.of(
              "Hidden within others: " + count(complexes.size() - drawn.size(), "complex") + "."));
    }
    return remarks;
  }

  private boolean isCore(int v) {
    return subject.tier(v) == Tier.CORE;
  }

  private boolean isDeletedInPeriphery() {
    Graph graph = subject.graph();
    return IntStream.range(0, places.size())
        .filter(v -> !isCore(v))
        .flatMap(v -> IntStream.range(graph.firstArc(v), graph.endArc(v)))
        .anyMatch(arc -> deletedArcs.get(arc) && !isCore(graph.head(arc)));
  }

  private List<Color> swatchesOf(List<ProteinComplex> some) {
    int most = presentation.colouring().isPresent() ? 0 : SWATCHES;
    return some.stream().limit(most).map(ComplexSubject::colourOf).toList();
  }

  /** Beside the user's colours, those of the complexes would be read as data. */
  private Color colourOf(ProteinComplex cluster) {
    return presentation.colouring().isPresent() || !cluster.isComplex()
        ? Palette.KEPT
        : ComplexSubject.colourOf(cluster);
  }

  /**
   * Kept edges take the colour of their core, which shows whose a shared periphery node is. Those
   * to the shared periphery run far, so they are fainter than those within a complex.
   */
  private void drawKept(Canvas canvas, boolean within) {
    Map<Color, List<Place>> ends = new LinkedHashMap<>();
    kept.forEach(
        (u, v, index) -> {
          if (subject.homeOf(u).equals(subject.homeOf(v)) == within) {
            Color colour =
                subject.homeOf(isCore(u) ? u : v).map(this::colourOf).orElse(Palette.KEPT);
            ends.computeIfAbsent(colour, key -> new ArrayList<>())
                .addAll(List.of(places.get(u), places.get(v)));
          }
        });
    int all = ends.values().stream().mapToInt(List::size).sum();
    ends.forEach(
        (colour, some) -> {
          Pen pen = new Pen(Palette.mix(colour, Palette.KEPT, 0.3), KEPT.width(), 0);
          canvas.lines(
              some,
              within
                  ? pen.fadedFor(some.size() / 4, Set.copyOf(some).size())
                  : pen.fadedFor(2 * all, places.size()));
        });
  }

  /** The rounded convex hull: in each direction, a margin beyond the node that is furthest out. */
  private List<Place> hull(int[] nodes, double margin) {
    List<Place> corners = new ArrayList<>();
    for (int i = 0; i < HULL_DIRECTIONS; i++) {
      Place outwards = Place.polar(margin, 2 * Math.PI * i / HULL_DIRECTIONS);
      Place furthest = places.get(nodes[0]);
      for (int v : nodes) {
        furthest = places.get(v).dot(outwards) > furthest.dot(outwards) ? places.get(v) : furthest;
      }
      corners.add(furthest.plus(outwards));
    }
    return corners;
  }
}
