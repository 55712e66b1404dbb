package corestar.figure.map;

import corestar.figure.canvas.Text;
import corestar.figure.layout.BubbleLayout;
import corestar.figure.layout.BubbleLayout.Size;
import corestar.figure.layout.BubbleLayout.Spot;
import corestar.figure.map.ComplexMap.Bubble;
import corestar.figure.map.ComplexMap.Link;
import corestar.figure.scene.Lettering;
import corestar.figure.scene.Presentation;
import corestar.figure.scene.Scene;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.FigureSettings;
import corestar.figure.subject.ComplexSubject;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses the complexes that fit a page with legible names, and lays them out. */
public final class MapMaker {
  static final double LINE_HEIGHT = 7.6;

  private static final double TALLEST =
      1.15; // As a share of the width; leaves room for the legend.
  private static final double FILLED =
      0.56; // The share of a page that bubbles and labels can take.
  private static final int MOST = 300; // Even on a poster. The layout's time grows with the square.
  private static final int MOST_IN_ONE_COLUMN = 12;
  private static final double RADIUS_OF_ONE = 3.1; // Leaves three members room for their number.
  private static final double LARGEST_RADIUS = 26;
  private static final double LABEL_WIDTH = 64;
  private static final int MOST_LINES = 3;

  private final ComplexSubject subject;
  private final Presentation presentation;
  private final MapColours colours;

  /** Those that changed come first, so that a map of changes hides none for being small. */
  private final List<ProteinComplex> candidates;

  /** Throws an InputException if there is no complex, or nothing to colour by as was chosen. */
  public MapMaker(ComplexSubject subject, Presentation presentation) {
    this.subject = subject;
    this.presentation = presentation;
    this.colours =
        MapColours.chosen(
            presentation.settings().text(FigureSetting.MAP_COLOUR), subject.interpretation());
    this.candidates =
        subject.complexes().ranked().stream()
            .sorted(Comparator.comparing(it -> !colours.standsOut(it.number())))
            .toList();
    if (candidates.isEmpty()) {
      throw new InputException("There is no complex to draw a map of");
    }
  }

  /** In millimetres: as chosen, or else one column for a few complexes and two for more. */
  public double pageWidth() {
    boolean few = candidates.size() * presentation.magnification() <= MOST_IN_ONE_COLUMN;
    return few && presentation.mayTakeOneColumn()
        ? FigureSettings.ONE_COLUMN
        : presentation.fullWidth();
  }

  public Scene sceneWithin(double width) {
    return new MapScene(within(width), subject, colours, presentation);
  }

  /** A map that comes out too tall is made again with fewer bubbles. */
  public ComplexMap within(double width) {
    double tallest = TALLEST * Math.max(width, 300);
    List<ProteinComplex> fitting = fitting(width, FILLED * width * tallest);
    ComplexLinks links = new ComplexLinks(subject, fitting);
    BubbleLayout layout = new BubbleLayout(width);
    double unit = radiusOfOne(fitting);
    int count = fitting.size();
    while (true) {
      ComplexMap map =
          mapOf(fitting.subList(0, count), links.strongest(count), unit, layout, width);
      if (map.height() <= tallest || count == 1) {
        return map;
      }
      count = Math.max(1, (int) (0.96 * count * tallest / map.height()));
    }
  }

  /** Whether a bubble is large enough to hold the number of its complex. */
  static boolean holdsNumber(int cluster, double radius) {
    return Text.width(Integer.toString(cluster), MapScene.NUMBER_SIZE) <= 2 * radius - 2.5;
  }

  private List<ProteinComplex> fitting(double width, double area) {
    List<ProteinComplex> some = candidates.subList(0, Math.min(MOST, candidates.size()));
    double unit = radiusOfOne(some);
    int count = 0;
    for (double used = 0; count < some.size() && used < area; count++) {
      Size size = sizeOf(some.get(count), unit, width);
      used += size.width() * size.height();
    }
    return some.subList(0, count);
  }

  private ComplexMap mapOf(
      List<ProteinComplex> shown,
      List<Link> links,
      double unit,
      BubbleLayout layout,
      double width) {
    List<Integer> numbers = shown.stream().map(ProteinComplex::number).toList();
    int[] ends =
        links.stream()
            .flatMapToInt(it -> IntStream.of(numbers.indexOf(it.from()), numbers.indexOf(it.to())))
            .toArray();
    Graph graph = Graph.of(shown.size(), ends);
    double[] pulls = new double[graph.arcCount()];
    for (int end = 0; end < ends.length; end++) {
      pulls[graph.arc(ends[end], ends[end ^ 1])] = 0.5 + links.get(end / 2).strength() / 2;
    }

    List<Size> sizes = shown.stream().map(it -> sizeOf(it, unit, width)).toList();
    List<Spot> spots = layout.of(sizes, graph, pulls);
    List<Bubble> bubbles = new ArrayList<>();
    for (ProteinComplex complex : shown) {
      Spot spot = spots.get(bubbles.size());
      bubbles.add(
          new Bubble(
              complex.number(),
              subject.nameOf(complex),
              complex.size(),
              colours.of(complex.number()),
              spot.centre(),
              spot.radius(),
              spot.label(),
              linesOf(complex, spot.radius(), width)));
    }
    return new ComplexMap(List.copyOf(bubbles), links, candidates.size() - shown.size());
  }

  private static double radiusOfOne(List<ProteinComplex> shown) {
    int largest = shown.stream().mapToInt(ProteinComplex::size).reduce(1, Math::max);
    return Math.min(RADIUS_OF_ONE, LARGEST_RADIUS / Math.sqrt(largest));
  }

  private Size sizeOf(ProteinComplex complex, double unit, double width) {
    double radius = unit * Math.sqrt(complex.size());
    List<String> lines = linesOf(complex, radius, width);
    return new Size(radius, Lettering.width(lines, Text.BODY_SIZE), LINE_HEIGHT * lines.size());
  }

  private List<String> linesOf(ProteinComplex complex, double radius, double width) {
    String number = holdsNumber(complex.number(), radius) ? "" : complex.number() + ":\u00a0";
    String words = number + subject.nameOf(complex) + subject.editedMark(complex);
    return Lettering.wrapped(words, Text.BODY_SIZE, LABEL_WIDTH, MOST_LINES, 0.9 * width);
  }
}
