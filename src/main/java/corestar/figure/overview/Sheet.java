package corestar.figure.overview;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.layout.BoxIndex;
import corestar.figure.layout.Layout;
import corestar.figure.scene.Lettering;
import corestar.figure.scene.Presentation;
import corestar.figure.subject.Subject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the nodes of a network lie on the page, and which room is still free for text. */
final class Sheet {
  /** The scale at which labels are body text. A small network is drawn no larger. */
  static final double FULL_SCALE = Text.BODY_SIZE / Glyph.LABEL_SIZE;

  private static final double TALLEST = 1.2; // As a share of the width, or of a journal's page.
  private static final double JOURNAL_PAGE = 460;

  /**
   * Labels of the smallest size still find room when the nodes are so much closer than they need.
   */
  private static final double SQUEEZE = 0.8;

  private final List<Place> places;
  private final Box page;
  private final double scale;
  private final double smallest;
  private final BoxIndex nodes;
  private final BoxIndex texts;
  private final Map<Integer, Box> enlarged = new HashMap<>();

  /** The width is in points. */
  Sheet(Subject subject, List<Place> places, Presentation presentation, double width) {
    this.places = places;
    // Text does not shrink with the network, and needs room at its rim.
    Box bounds =
        Box.around(places, Math.max(0.75 * Layout.SPACING, Box.around(places, 0).width() / 40));
    double widestLabel =
        Lettering.width(subject.labels().stream().map(Text::shortened).toList(), Glyph.LABEL_SIZE);
    double across =
        Math.max(
            bounds.width(),
            Box.around(places, Math.min(widestLabel / 2, 1.5 * Layout.SPACING)).width());
    double tallest = TALLEST * Math.max(width, JOURNAL_PAGE);
    this.scale = Math.min(FULL_SCALE, Math.min(width / across, tallest / bounds.height()));
    this.page = Box.centred(bounds.middle(), width / scale, bounds.height());
    this.smallest = Text.BODY_SIZE * presentation.smallestScale() / scale;
    this.nodes = new BoxIndex(Math.max(Layout.SPACING, smallest));
    this.texts = new BoxIndex(4 * smallest);
    for (int v = 0; v < places.size(); v++) {
      double size = subject.glyph(v).size();
      nodes.add(Box.centred(places.get(v), size, size));
    }
  }

  List<Place> places() {
    return places;
  }

  /** In the units of the layout. */
  Box page() {
    return page;
  }

  /** Points to a unit of the layout. */
  double scale() {
    return scale;
  }

  BoxIndex nodes() {
    return nodes;
  }

  /** That of a node as it is drawn. */
  Box room(int v) {
    return enlarged.getOrDefault(v, nodes.get(v));
  }

  /** Takes the room for text on a node, which may have to grow for it. Empty if text is there. */
  Optional<Box> enlarge(int v, double across) {
    Box box = Box.centred(places.get(v), across, across);
    return claim(List.of(BoxIndex.grown(box, -0.1 * smallest)), any -> true)
        .map(any -> enlarged.computeIfAbsent(v, node -> box));
  }

  /** Whether there is room for about every node to have a label that can be printed. */
  boolean holdsLabels() {
    return Glyph.LABEL_SIZE >= SQUEEZE * smallest;
  }

  /** How many times as wide the page must be to hold labels. */
  double wideningForLabels() {
    return SQUEEZE * smallest / Glyph.LABEL_SIZE;
  }

  double labelSize() {
    return holdsLabels() ? Math.max(Glyph.LABEL_SIZE, smallest) : textSize(Text.BODY_SIZE);
  }

  /** The size of text that is so many points high at the usual font size, or the smallest. */
  double textSize(double points) {
    return Math.max(points / scale, smallest);
  }

  /** Under a box, above it, and to its right and its left: the room for a text of this size. */
  static List<Box> beside(Box box, double width, double height) {
    Place down = new Place(0, (box.height() + height) / 2 + 1);
    Place across = new Place((box.width() + width) / 2 + 2, 0);
    return Stream.of(down, down.times(-1), across, across.times(-1))
        .map(step -> Box.centred(box.middle().plus(step), width, height))
        .toList();
  }

  /** Takes the first of some boxes that, moved onto the page, covers no text and no other node. */
  Optional<Box> claim(List<Box> boxes, IntPredicate mayCover) {
    Optional<Box> free =
        boxes.stream()
            .map(this::movedInFromTheSides)
            .filter(box -> isOnPage(box) && texts.isFree(box))
            .filter(box -> IntStream.of(nodes.overlapping(box)).allMatch(mayCover))
            .findFirst();
    free.ifPresent(box -> texts.add(BoxIndex.grown(box, 0.1 * smallest)));
    return free;
  }

  private Box movedInFromTheSides(Box box) {
    double left = page.corner().x();
    double x = Math.max(left, Math.min(box.corner().x(), left + page.width() - box.width()));
    return new Box(new Place(x, box.corner().y()), box.width(), box.height());
  }

  private boolean isOnPage(Box box) {
    Place off = box.middle().minus(page.middle());
    return 2 * Math.abs(off.x()) + box.width() <= page.width() + 1e-6
        && 2 * Math.abs(off.y()) + box.height() <= page.height();
  }
}
