package corestar.figure.overview;

import corestar.complexes.Tier;
import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.layout.Layout;
import corestar.figure.map.ComplexLinks;
import corestar.figure.map.ComplexMap;
import corestar.figure.scene.EdgeSample;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSetting;
import corestar.figure.subject.ComplexSubject;
import corestar.graph.Graph;
import corestar.numbers.Numbers;
import corestar.result.ProteinComplex;
import java.awt.Color;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The interactions of a network with complexes. Where those between complexes would be a hairball,
 * the links of the map stand for them. Among specks, none is drawn.
 */
final class ComplexEdges {
  private static final Pen KEPT = new Pen(Palette.KEPT, 1.4, 0);
  private static final Pen OTHER = new Pen(new Color(0xbbbbbb), 1, 0);
  private static final Pen DELETED = new Pen(Palette.DELETED, 1.2, 5);
  private static final Pen MISSING = new Pen(Palette.INSERTED, 1.2, 2);
  private static final Pen LINK = new Pen(new Color(0xb8b8b8), 0.7, 0); // In points.
  private static final double KEY_SCALE = 0.5; // Symbols that stand for no size need not shrink.
  private static final int MOST_BETWEEN = 500;
  private static final int MOST_LINKED = 100;
  private static final double SHORTEST_VISIBLE = 5; // In points, from node to node.

  private final ComplexSubject subject;
  private final Sheet sheet;
  private final List<Place> places;
  private final Function<ProteinComplex, Color> colours;
  private final BitSet deletedArcs;
  private final EdgeSample kept = new EdgeSample();
  private final EdgeSample others = new EdgeSample();
  private final EdgeSample deleted = new EdgeSample();
  private final EdgeSample missing = new EdgeSample();
  private final int complexes;
  private final boolean summarised;
  private final boolean detailed;
  private final boolean withMissing;
  private final List<Place> links = new ArrayList<>();

  ComplexEdges(
      ComplexSubject subject,
      List<ProteinComplex> drawn,
      Sheet sheet,
      Function<ProteinComplex, Color> colours,
      Presentation presentation) {
    this.subject = subject;
    this.sheet = sheet;
    this.places = sheet.places();
    this.colours = colours;
    this.complexes = drawn.size();
    this.detailed = sheet.scale() * Layout.SPACING >= SHORTEST_VISIBLE;
    this.deletedArcs = detailed ? subject.deletedArcs() : new BitSet();
    if (detailed) {
      BitSet within = subject.arcsWithinClusters();
      subject
          .graph()
          .forEachEdge(
              (u, v, arc) ->
                  (deletedArcs.get(arc) ? deleted : within.get(arc) ? kept : others).add(u, v));
    }
    this.summarised = drawn.size() > 1 && deleted.size() + others.size() > MOST_BETWEEN;
    this.withMissing = detailed && presentation.isOn(FigureSetting.MISSING_PAIRS);
    if (withMissing) {
      drawn.forEach(
          it -> missing.addMissing(subject.graph(), subject.atHome(it, Tier.CORE::equals)));
    }
    if (summarised) {
      link(drawn.subList(0, Math.min(MOST_LINKED, drawn.size())));
    }
  }

  void drawBetween(Canvas canvas) {
    if (summarised) {
      canvas.lines(links, LINK.scaled(1 / sheet.scale()));
    } else {
      int far = 3 * (deleted.size() + others.size());
      canvas.lines(deleted.ends(places), DELETED.fadedFor(far, places.size()));
      canvas.lines(others.ends(places), OTHER.fadedFor(far, places.size()));
    }
    drawKept(canvas, false);
  }

  void drawWithin(Canvas canvas) {
    canvas.lines(missing.ends(places), MISSING.fadedFor(missing.size(), places.size()));
    drawKept(canvas, true);
  }

  List<LegendKey> keys() {
    if (!detailed) {
      return List.of(
          LegendKey.of("Interactions are too fine to draw. The map shows related complexes."));
    }
    List<LegendKey> keys = new ArrayList<>(List.of(key(KEPT, "Within a cluster", kept)));
    if (summarised) {
      keys.add(
          LegendKey.of(
              LINK,
              "Related, as on the map"
                  + (complexes > MOST_LINKED ? ", among the strongest " + MOST_LINKED : "")));
      keys.add(
          LegendKey.of(
              "Not drawn singly: "
                  + Numbers.count(deleted.total() + others.total(), "other interaction")
                  + "."));
    } else {
      keys.add(
          key(
              DELETED,
              "Between clusters" + (isDeletedOutsideCores() ? " or outside the cores" : ""),
              deleted));
      if (others.size() > 0) {
        keys.add(key(OTHER, "Other interactions", others));
      }
    }
    if (withMissing) {
      keys.add(1, key(MISSING, "Missing within a core", missing));
    }
    return keys;
  }

  private static LegendKey key(Pen pen, String meaning, EdgeSample edges) {
    return LegendKey.of(pen.scaled(KEY_SCALE), meaning + " (" + edges.countInWords() + ")");
  }

  private void link(List<ProteinComplex> drawn) {
    Map<Integer, Place> middles = new HashMap<>();
    for (ProteinComplex complex : drawn) {
      List<Place> own =
          IntStream.of(subject.atHome(complex, Tier::isMember)).mapToObj(places::get).toList();
      middles.put(complex.number(), Box.around(own, 0).middle());
    }
    for (ComplexMap.Link link : new ComplexLinks(subject, drawn).strongest(drawn.size())) {
      links.add(middles.get(link.from()));
      links.add(middles.get(link.to()));
    }
  }

  private boolean isDeletedOutsideCores() {
    Graph graph = subject.graph();
    return IntStream.range(0, places.size())
        .filter(this::isOutsideCores)
        .flatMap(v -> IntStream.range(graph.firstArc(v), graph.endArc(v)))
        .anyMatch(arc -> deletedArcs.get(arc) && isOutsideCores(graph.head(arc)));
  }

  private boolean isOutsideCores(int v) {
    return subject.tier(v) != Tier.CORE;
  }

  /**
   * Kept edges take the colour of their core, which shows whose a shared member is. Those that run
   * to one far away are fainter than those within a complex.
   */
  private void drawKept(Canvas canvas, boolean within) {
    Map<Color, List<Place>> ends = new LinkedHashMap<>();
    kept.forEach(
        (u, v, index) -> {
          int first = subject.homeOf(u).map(ProteinComplex::number).orElse(0);
          int second = subject.homeOf(v).map(ProteinComplex::number).orElse(0);
          boolean linked = summarised && first != second && Math.min(first, second) > 0;
          if ((first == second) == within && !linked) {
            Color colour =
                subject
                    .homeOf(subject.tier(u) == Tier.CORE ? u : v)
                    .map(colours)
                    .orElse(Palette.KEPT);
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
}
