package corestar.figure;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Page;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;

/** What a figure puts on its page, in the points of the page. */
final class Printout implements Canvas {
  record Words(String content, Box box, double size, String layer) {}

  /** Only a polygon has corners. */
  record Node(Box box, Color fill, List<Place> corners, Pen outline, String layer) {
    boolean round() {
      return corners.isEmpty();
    }
  }

  record Lines(int count, Pen pen, String layer) {}

  final Page page;
  final List<Words> words = new ArrayList<>();
  final List<Node> shapes = new ArrayList<>();
  final List<Lines> lines = new ArrayList<>();

  private String layer = "";
  private Place shift = Place.ORIGIN;
  private double scale = 1;

  Printout(Figure figure) {
    this.page = figure.page();
    page.drawing().accept(this);
  }

  List<String> texts(String in) {
    return words.stream().filter(it -> it.layer.equals(in)).map(Words::content).toList();
  }

  /** With the lines joined again. */
  String text(String in) {
    return String.join(" ", texts(in)).replace('\u00a0', ' ');
  }

  List<Node> shapes(String in) {
    return shapes.stream().filter(it -> it.layer.equals(in)).toList();
  }

  /** Counts the lines with the given dash, at the scale of their layer. */
  int lines(String in, double dash) {
    return lines.stream()
        .filter(it -> it.layer.equals(in) && it.pen.dash() == dash)
        .mapToInt(Lines::count)
        .sum();
  }

  /** The fill of the last shape under a label. */
  Color fillUnder(String label) {
    Box box = boxOf(label);
    return shapes.stream()
        .filter(it -> overlap(it.box, box))
        .reduce((a, b) -> b)
        .orElseThrow()
        .fill;
  }

  Box boxOf(String label) {
    return words.stream().filter(it -> it.content.equals(label)).findFirst().orElseThrow().box;
  }

  /** No text is too small, off the page, or on another. */
  void assertLegible(double smallest) {
    for (Words text : words) {
      assertThat(text.size).as(text.content).isGreaterThanOrEqualTo(smallest - 1e-9);
      assertThat(text.box.corner().x())
          .as(text.content)
          .isBetween(0.0, page.width() - text.box.width());
      assertThat(text.box.corner().y())
          .as(text.content)
          .isBetween(0.0, page.height() - text.box.height());
      assertThat(words.stream().filter(other -> overlap(text.box, other.box)).toList())
          .containsExactly(text);
    }
  }

  static boolean contains(Node polygon, Place point) {
    Path2D path = new Path2D.Double();
    path.moveTo(polygon.corners.get(0).x(), polygon.corners.get(0).y());
    polygon.corners.forEach(corner -> path.lineTo(corner.x(), corner.y()));
    return path.contains(point.x(), point.y());
  }

  static boolean overlap(Box first, Box second) {
    Place between = first.middle().minus(second.middle());
    return 2 * Math.abs(between.x()) < first.width() + second.width() - 1e-6
        && 2 * Math.abs(between.y()) < first.height() + second.height() - 1e-6;
  }

  @Override
  public void layer(String name, Place step, double factor, Runnable content) {
    String outerLayer = layer;
    Place outerShift = shift;
    double outerScale = scale;
    layer = name.isEmpty() ? layer : name;
    shift = onPage(step);
    scale *= factor;
    content.run();
    layer = outerLayer;
    shift = outerShift;
    scale = outerScale;
  }

  @Override
  public void polygon(List<Place> corners, Color fill, Pen outline) {
    shapes.add(
        new Node(
            onPage(Box.around(corners, 0)),
            fill,
            corners.stream().map(this::onPage).toList(),
            outline,
            layer));
  }

  @Override
  public void pill(Box box, Color fill, Pen outline) {
    shapes.add(new Node(onPage(box), fill, List.of(), outline, layer));
  }

  @Override
  public void lines(List<Place> ends, Pen pen) {
    lines.add(new Lines(ends.size() / 2, pen, layer));
  }

  @Override
  public void text(Text text) {
    double width = Text.width(text.content(), text.size()) * (text.bold() ? Text.BOLD_WIDTH : 1);
    Place corner =
        text.at().minus(new Place(width * text.anchor().ordinal() / 2, 0.75 * text.size()));
    Box box = onPage(new Box(corner, width, 0.95 * text.size()));
    words.add(new Words(text.content(), box, scale * text.size(), layer));
  }

  private Place onPage(Place place) {
    return shift.plus(place.times(scale));
  }

  private Box onPage(Box box) {
    return new Box(onPage(box.corner()), scale * box.width(), scale * box.height());
  }
}
