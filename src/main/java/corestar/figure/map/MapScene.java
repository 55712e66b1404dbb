package corestar.figure.map;

import corestar.complexes.Significance;
import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.map.ComplexMap.Bubble;
import corestar.figure.map.ComplexMap.Link;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.Lettering;
import corestar.figure.scene.NodeMark;
import corestar.figure.scene.Presentation;
import corestar.figure.scene.Scene;
import corestar.figure.subject.ComplexSubject;
import corestar.numbers.Numbers;
import corestar.result.ProteinComplex;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a {@link ComplexMap}, and explains it. */
record MapScene(
    ComplexMap map, ComplexSubject subject, MapColours colours, Presentation presentation)
    implements Scene {
  static final double NUMBER_SIZE = 6;

  private static final Color SHARING = new Color(0x5d5d7a);
  private static final Color INTERACTING = new Color(0xc2c2c2);
  private static final Pen INSIGNIFICANT = new Pen(Palette.OUTLINE, 0.6, 1.2);
  private static final double KEY_SIZE = 8;
  private static final double LARGEST_KEY = 30;

  static LegendKey key(Color fill, Pen outline, String meaning) {
    return key(KEY_SIZE, fill, outline, meaning);
  }

  @Override
  public double height() {
    return map.height();
  }

  @Override
  public boolean isLegible() {
    return true;
  }

  @Override
  public void draw(Canvas canvas) {
    canvas.layer("links", Place.ORIGIN, 1, () -> drawLinks(canvas));
    canvas.layer("bubbles", Place.ORIGIN, 1, () -> map.bubbles().forEach(it -> draw(canvas, it)));
    canvas.layer("names", Place.ORIGIN, 1, () -> map.bubbles().forEach(it -> drawName(canvas, it)));
  }

  @Override
  public List<List<LegendKey>> keys() {
    List<LegendKey> marks = new ArrayList<>(sizeKeys());
    if (map.links().stream().anyMatch(link -> link.shared() > 0)) {
      marks.add(LegendKey.of(new Pen(SHARING, 1.2, 0), "Shared members"));
    }
    if (map.links().stream().anyMatch(link -> link.shared() == 0)) {
      marks.add(
          LegendKey.of(new Pen(INTERACTING, 1.2, 0), "More interactions than the degrees explain"));
    }
    if (shown().stream().anyMatch(ComplexSubject::isInsignificant)) {
      marks.add(
          key(
              Color.WHITE,
              INSIGNIFICANT,
              "Complex not significant (q > " + Significance.LEVEL + ")"));
    }
    List<Integer> clusters = map.bubbles().stream().map(Bubble::cluster).toList();
    return List.of(
        colours.keys(clusters),
        marks,
        List.of(LegendKey.of(caption())),
        subject.editedNote(shown()).map(LegendKey::of).stream().toList());
  }

  private String caption() {
    int shown = map.bubbles().size();
    boolean changed = map.bubbles().stream().anyMatch(it -> colours.standsOut(it.cluster()));
    String which =
        map.leftOut() == 0
            ? Numbers.count(shown, "complex") + ", none left out."
            : Numbers.inWords(shown)
                + " of "
                + Numbers.count(shown + map.leftOut(), "complex")
                + (changed ? ": those that changed, then the strongest. " : ": the strongest. ")
                + Numbers.inWords(map.leftOut())
                + " left out.";
    return which
        + (map.links().isEmpty()
            ? ""
            : " The "
                + ComplexLinks.STRONGEST
                + " strongest links of each are drawn, wider if stronger.")
        + (shown().stream().anyMatch(it -> it.name().isEmpty())
            ? " One without a name shows its first members."
            : "");
  }

  private List<ProteinComplex> shown() {
    return map.bubbles().stream().map(it -> subject.complexes().get(it.cluster())).toList();
  }

  /** The smallest, a middle and the largest size, as they are drawn. */
  private List<LegendKey> sizeKeys() {
    List<Bubble> bySize =
        map.bubbles().stream().sorted(Comparator.comparingInt(Bubble::size)).toList();
    Bubble smallest = bySize.get(0);
    int largest = bySize.get(bySize.size() - 1).size();
    double unit = 2 * smallest.radius() / Math.sqrt(smallest.size());
    int[] sizes =
        IntStream.of(2, 3, 5, 10, 20, 50, 100, 200, 500, 1000)
            .filter(
                it -> it >= smallest.size() && it <= largest && unit * Math.sqrt(it) <= LARGEST_KEY)
            .toArray();
    IntStream three =
        sizes.length == 0
            ? IntStream.of(smallest.size())
            : IntStream.of(sizes[0], sizes[sizes.length / 2], sizes[sizes.length - 1]).distinct();
    return Stream.concat(
            Stream.of(LegendKey.of("Members:")),
            three.mapToObj(
                size ->
                    key(unit * Math.sqrt(size), Color.WHITE, NodeMark.THIN, Numbers.inWords(size))))
        .toList();
  }

  private static LegendKey key(double size, Color fill, Pen outline, String meaning) {
    return new NodeMark(NodeMark.Outline.ROUND, List.of(fill), outline).key(size, size, meaning);
  }

  private void drawLinks(Canvas canvas) {
    LinkRoutes routes = new LinkRoutes(map.bubbles());
    for (Link link : map.links().stream().sorted(Comparator.comparingInt(Link::shared)).toList()) {
      Pen pen = new Pen(link.shared() > 0 ? SHARING : INTERACTING, 0.5 + 2.5 * link.strength(), 0);
      canvas.lines(routes.of(link), pen);
    }
  }

  private void draw(Canvas canvas, Bubble bubble) {
    Pen outline = colours.standsOut(bubble.cluster()) ? MapColours.CHANGED : NodeMark.THIN;
    if (ComplexSubject.isInsignificant(subject.complexes().get(bubble.cluster()))) {
      outline =
          new Pen(
              outline.colour(),
              Math.max(outline.width(), INSIGNIFICANT.width()),
              INSIGNIFICANT.dash());
    }
    Box box = Box.centred(bubble.centre(), 2 * bubble.radius(), 2 * bubble.radius());
    canvas.pill(box, bubble.colour(), outline);
    if (MapMaker.holdsNumber(bubble.cluster(), bubble.radius())) {
      double size = Math.max(NUMBER_SIZE, Text.BODY_SIZE * presentation.smallestScale());
      Place at = bubble.centre().plus(new Place(0, 0.36 * size));
      canvas.text(
          new Text(
              Integer.toString(bubble.cluster()),
              at,
              size,
              Palette.inkOn(bubble.colour()),
              false,
              Text.Anchor.MIDDLE));
    }
  }

  /** A name beside its bubble is set flush towards it. */
  private static void drawName(Canvas canvas, Bubble bubble) {
    double beside = bubble.label().middle().x() - bubble.centre().x();
    Text.Anchor anchor =
        Math.abs(beside) < 1
            ? Text.Anchor.MIDDLE
            : beside > 0 ? Text.Anchor.START : Text.Anchor.END;
    Lettering.drawOnPlates(
        canvas, Lettering.set(bubble.lines(), bubble.label(), Text.BODY_SIZE, anchor));
  }
}
