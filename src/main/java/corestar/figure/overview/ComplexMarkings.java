package corestar.figure.overview;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.complexes.Tier;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.layout.Hull;
import corestar.figure.layout.Layout;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.NodeMark;
import corestar.figure.scene.Presentation;
import corestar.figure.subject.ComplexSubject;
import corestar.result.ProteinComplex;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Complexes as tinted areas with their numbers and names, and nodes shaped by their tiers. */
final class ComplexMarkings implements Markings {
  private static final Pen OUTLINE = new Pen(Palette.OUTLINE, 1, 0);
  private static final double HULL_MARGIN = (Layout.SPACING - Glyph.CORE_SIZE) / 2;
  private static final double KEY_SIZE = 7;
  private static final int SWATCHES = 4;

  private final ComplexSubject subject;
  private final Sheet sheet;
  private final boolean ownColours;
  private final Map<Integer, Color> colours;
  private final List<ProteinComplex> complexes;

  /** The strongest first. */
  private final List<ProteinComplex> drawn;

  private final ComplexEdges edges;
  private final ComplexCaptions captions;

  ComplexMarkings(ComplexSubject subject, Sheet sheet, Presentation presentation) {
    this.subject = subject;
    this.sheet = sheet;
    this.ownColours = presentation.colouring().isEmpty();
    this.colours = ComplexColours.of(subject, sheet.places());
    this.drawn = subject.complexes().ranked().stream().filter(this::isDrawn).toList();
    Stream<ProteinComplex> hidden =
        subject.shown().stream().filter(it -> it.isComplex() && !isDrawn(it));
    this.complexes = Stream.concat(drawn.stream(), hidden).toList();
    this.edges = new ComplexEdges(subject, drawn, sheet, this::colourOf, presentation);
    this.captions = new ComplexCaptions(subject, drawn, sheet, this::colourOf);
  }

  @Override
  public NodeMark mark(int v) {
    Color colour = subject.homeOf(v).map(it -> colours.get(it.number())).orElse(Palette.NEUTRAL);
    return markOf(tierOf(v), colour, 1);
  }

  /** The areas pale the edges that run from afar, which would otherwise bury them. */
  @Override
  public void drawBackground(Canvas canvas) {
    edges.drawBetween(canvas);
    for (ProteinComplex complex : drawn) {
      Color colour = colourOf(complex);
      Color tint = Palette.translucent(Palette.mix(Color.WHITE, colour, 0.2), 0.8);
      int[] members = subject.atHome(complex, Tier::isMember);
      int[] withAttached = subject.atHome(complex, any -> true);
      for (List<Place> area : Hull.areas(sheet.nodes(), members, withAttached, HULL_MARGIN)) {
        canvas.polygon(area, tint, new Pen(colour, 1, 0));
      }
    }
    edges.drawWithin(canvas);
  }

  @Override
  public void drawCaptions(Canvas canvas) {
    captions.draw(canvas);
  }

  @Override
  public int[] labelled() {
    return IntStream.range(0, sheet.holdsLabels() ? sheet.places().size() : 0)
        .boxed()
        .sorted(Comparator.comparing(this::tierOf))
        .mapToInt(v -> v)
        .toArray();
  }

  @Override
  public List<List<LegendKey>> keys() {
    List<LegendKey> names =
        captions.namedOnlyInLegend().stream()
            .map(
                it ->
                    LegendKey.of(swatchesOf(List.of(it)), it.number() + ": " + subject.nameOf(it)))
            .toList();
    return List.of(nodeKeys(), edges.keys(), LegendKey.headed("Names:", names), remarks());
  }

  private List<LegendKey> nodeKeys() {
    Map<Tier, Integer> counts = new EnumMap<>(Tier.class);
    IntStream.range(0, sheet.places().size())
        .forEach(v -> counts.merge(tierOf(v), 1, Integer::sum));
    List<LegendKey> keys = new ArrayList<>();
    counts.forEach(
        (tier, count) -> {
          NodeMark mark =
              markOf(
                  tier, tier == Tier.NONE ? Palette.NEUTRAL : Palette.KEPT, NodeMark.THIN.width());
          double size = KEY_SIZE * ComplexSubject.sizeOf(tier) / Glyph.CORE_SIZE;
          keys.add(mark.key(size, size, NodeMark.wordsFor(tier) + " (" + inWords(count) + ")"));
        });
    keys.add(
        LegendKey.of(swatchesOf(drawn), "Complexes, numbered (" + inWords(complexes.size()) + ")"));
    return keys;
  }

  private List<LegendKey> remarks() {
    List<String> remarks = new ArrayList<>(captions.remarks());
    if (complexes.stream().anyMatch(it -> subject.atHome(it, Tier::isMember).length < it.size())) {
      remarks.add("A protein of several complexes is drawn once.");
    }
    int hidden = complexes.size() - drawn.size();
    if (hidden > 0) {
      remarks.add("Hidden within others: " + count(hidden, "complex") + ".");
    }
    return remarks.stream().map(LegendKey::of).toList();
  }

  /** Whether any of its core is drawn with it. One that was edited may have no core. */
  private boolean isDrawn(ProteinComplex complex) {
    return subject.atHome(complex, complex.core().length > 0 ? Tier.CORE::equals : Tier::isMember)
            .length
        > 0;
  }

  private Tier tierOf(int v) {
    return subject.isUnplaced(v) ? Tier.NONE : subject.tier(v);
  }

  /** An attached partner is hollow. */
  private static NodeMark markOf(Tier tier, Color colour, double penWidth) {
    return tier == Tier.ATTACHED
        ? new NodeMark(
            NodeMark.Outline.of(tier), List.of(Color.WHITE), new Pen(colour, 2.5 * penWidth, 0))
        : new NodeMark(NodeMark.Outline.of(tier), List.of(colour), OUTLINE.scaled(penWidth));
  }

  private List<Color> swatchesOf(List<ProteinComplex> some) {
    return some.stream().limit(ownColours ? SWATCHES : 0).map(this::colourOf).toList();
  }

  /** Beside the user's colours, those of the complexes would be read as data. */
  private Color colourOf(ProteinComplex cluster) {
    return ownColours && cluster.isComplex()
        ? colours.getOrDefault(cluster.number(), Palette.KEPT)
        : Palette.KEPT;
  }
}
