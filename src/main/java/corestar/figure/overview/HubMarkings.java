package corestar.figure.overview;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.scene.EdgeSample;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.NodeFills;
import corestar.figure.scene.NodeMark;
import corestar.figure.subject.HubSubject;
import corestar.figure.subject.NodeValues;
import corestar.numbers.Numbers;
import java.awt.Color;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The edges under nodes that are sized by a measure, with the highest few ranked and picked out.
 */
final class HubMarkings implements Markings {
  private static final Pen INTERACTION = new Pen(Palette.DELETED, 1.2, 0);
  private static final Pen OF_HUB = new Pen(new Color(0x2c5f98), 1.4, 0);
  private static final Pen OUTLINE = new Pen(Palette.OUTLINE, 1, 0);
  private static final int NAMED = 5;

  /** Among specks, a label needs a number on its node to show whose it is. */
  private static final int NUMBERED_IN_A_CROWD = 10;

  private static final int MOST_OTHERS_IN_A_CROWD = 2000; // More are only a grey haze.

  private final HubSubject subject;
  private final NodeValues ranking;
  private final List<Place> places;
  private final Sheet sheet;
  private final Optional<NodeFills> fills;
  private final int[] hubs;
  private final int[] numbered;
  private final List<Consumer<Canvas>> ranks = new ArrayList<>();
  private final EdgeSample ofHubs = new EdgeSample();
  private final EdgeSample others = new EdgeSample();

  HubMarkings(HubSubject subject, Sheet sheet, Optional<NodeFills> fills) {
    this.subject = subject;
    this.ranking = subject.ranking();
    this.places = sheet.places();
    this.sheet = sheet;
    this.fills = fills;
    this.hubs = highest(NAMED);
    this.numbered = sheet.holdsLabels() ? hubs : highest(NUMBERED_IN_A_CROWD);
    IntStream.of(numbered).mapToObj(this::rankOf).forEach(ranks::add);
    BitSet isHub = new BitSet();
    IntStream.of(hubs).forEach(isHub::set);
    subject
        .graph()
        .forEachEdge((u, v, arc) -> (isHub.get(u) || isHub.get(v) ? ofHubs : others).add(u, v));
  }

  /** A hub's edges are the longest, and would be lost in the haze of the others. */
  @Override
  public void drawBackground(Canvas canvas) {
    if (drawsOthers()) {
      canvas.lines(others.ends(places), INTERACTION.fadedFor(others.size(), places.size()));
    }
    canvas.lines(ofHubs.ends(places), OF_HUB.fadedFor(2 * ofHubs.size(), places.size()));
  }

  @Override
  public NodeMark mark(int v) {
    return new NodeMark(NodeMark.Outline.ROUND, List.of(subject.glyph(v).colour()), OUTLINE);
  }

  @Override
  public void drawCaptions(Canvas canvas) {
    ranks.forEach(rank -> rank.accept(canvas));
  }

  @Override
  public int[] labelled() {
    return sheet.holdsLabels()
        ? IntStream.concat(
                IntStream.of(subject.top(places.size())), IntStream.range(0, places.size()))
            .distinct()
            .toArray()
        : numbered;
  }

  @Override
  public List<List<LegendKey>> keys() {
    double scale = sheet.scale();
    List<LegendKey> sizes = new ArrayList<>(List.of(LegendKey.of(ranking.title() + ":")));
    for (int step = 0; step <= Palette.SHADE_STEPS; step++) {
      double share = (double) step / Palette.SHADE_STEPS;
      Glyph glyph = Glyph.ofCentrality(share);
      sizes.add(
          LegendKey.of(
              fills.isEmpty() ? glyph : glyph.filled(Color.WHITE),
              scale,
              Text.number(share * subject.scaleTop())));
    }
    if (!IntStream.range(0, places.size()).allMatch(ranking::has)) {
      sizes.add(LegendKey.of(Glyph.ofUnknown(), scale, "Not ranked"));
    }
    List<LegendKey> edges =
        List.of(
            LegendKey.of(
                OF_HUB.scaled(0.5),
                "Interactions of the first " + hubs.length + " (" + ofHubs.countInWords() + ")"),
            drawsOthers()
                ? LegendKey.of(
                    INTERACTION.scaled(0.4), "Other interactions (" + others.countInWords() + ")")
                : LegendKey.of(
                    "Not drawn: " + Numbers.count(others.total(), "other interaction") + "."));
    return List.of(sizes, edges, IntStream.of(numbered).mapToObj(this::named).toList());
  }

  private int[] highest(int count) {
    return IntStream.of(subject.top(count)).filter(v -> ranking.byNode()[v] > 0).toArray();
  }

  private boolean drawsOthers() {
    return sheet.holdsLabels() || others.size() <= MOST_OTHERS_IN_A_CROWD;
  }

  /** A rank stands inside its node, which grows to hold it where nodes are specks on the page. */
  private Consumer<Canvas> rankOf(int v) {
    String rank = Integer.toString(ranking.rank(v));
    double size =
        Math.max(
            sheet.textSize(6),
            Math.min(0.8 * subject.glyph(v).size(), sheet.textSize(Text.BODY_SIZE)));
    double across = Math.max(subject.glyph(v).size(), (1 + 0.35 * rank.length()) * size);

    NodeMark mark =
        fills
            .map(chosen -> mark(v).filled(chosen.slices().apply(subject.ids()[v])))
            .orElse(mark(v));
    Optional<Box> room = sheet.enlarge(v, across);
    Place at = places.get(v).plus(new Place(0, 0.36 * size));
    Text text = new Text(rank, at, size, mark.ink(), true, Text.Anchor.MIDDLE);
    return canvas ->
        room.ifPresent(
            box -> {
              mark.draw(canvas, box);
              canvas.text(text);
            });
  }

  private LegendKey named(int v) {
    String label = Text.shortened(subject.label(v));
    return LegendKey.of(
        ranking.rank(v) + ". " + label + " (" + Text.number(ranking.byNode()[v]) + ")");
  }
}
