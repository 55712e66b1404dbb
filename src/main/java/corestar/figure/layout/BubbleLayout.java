package corestar.figure.layout;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Place;
import corestar.figure.layout.Bands.Stretch;
import corestar.graph.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places labelled bubbles on a page so that nothing overlaps and linked ones lie together. Each
 * connected group gets its shape from {@link Stress} and its detail from {@link BubbleAnnealing}.
 * The groups are packed from the top, and the bubbles without a link fill the rest in rows.
 */
public final class BubbleLayout {
  private static final double AROUND_GROUP = 9;
  private static final double LEAST_DENSITY = 0.35; // Of a group's boxes, before they are annealed.
  private static final double MOST_SPARE = 24; // Beside a bubble in a row that is not full.

  /** A bubble and the size of its label, in points. */
  public record Size(double radius, double labelWidth, double labelHeight) {
    /** With the label below, and the room around both. */
    public double width() {
      return Math.max(2 * radius, labelWidth) + BubbleAnnealing.GAP;
    }

    public double height() {
      return 2 * radius + BubbleAnnealing.TO_LABEL + labelHeight + BubbleAnnealing.GAP;
    }
  }

  /** Where a bubble and its label are. */
  public record Spot(Place centre, double radius, Box label) {
    Spot moved(Place step) {
      Box moved = new Box(label.corner().plus(step), label.width(), label.height());
      return new Spot(centre.plus(step), radius, moved);
    }

    Box bounds() {
      return BoxIndex.around(List.of(Box.centred(centre, 2 * radius, 2 * radius), label));
    }
  }

  private record Group(List<Size> sizes, List<Integer> ends) {}

  private final double width;

  /** A map is laid out again with fewer bubbles until it fits, and most groups stay the same. */
  private final Map<Group, List<Spot>> annealed = new HashMap<>();

  /** For a page of this width, whose top is at 0. */
  public BubbleLayout(double width) {
    this.width = width;
  }

  /** A spot for each bubble. The strengths of the links are listed by arc, and are at most 1. */
  public List<Spot> of(List<Size> sizes, Graph graph, double[] strengths) {
    Spot[] spots = new Spot[sizes.size()];
    Bands page = new Bands(width);
    List<int[]> groups =
        graph.components().stream()
            .filter(it -> it.length > 1)
            .sorted(Comparator.comparingInt(it -> -it.length))
            .toList();
    for (int[] group : groups) {
      List<Size> own = IntStream.of(group).mapToObj(sizes::get).toList();
      Links links = new Links(graph, strengths).induced(group);
      List<Spot> placed =
          annealed.computeIfAbsent(
              new Group(own, IntStream.of(links.ends()).boxed().toList()),
              any -> new BubbleAnnealing(own, links, start(own, links), width).run());
      Place step = page.add(covered(placed, links.graph()), AROUND_GROUP);
      IntStream.range(0, group.length).forEach(i -> spots[group[i]] = placed.get(i).moved(step));
    }
    Deque<Integer> alone =
        IntStream.range(0, spots.length)
            .filter(v -> graph.degree(v) == 0)
            .boxed()
            .sorted(Comparator.comparingDouble(v -> -sizes.get(v).radius))
            .collect(Collectors.toCollection(ArrayDeque::new));
    for (double y = 0; !alone.isEmpty(); ) {
      y += Math.max(Bands.HEIGHT, fillRow(page, y, alone, sizes, spots));
    }
    Box all = BoxIndex.around(Stream.of(spots).map(Spot::bounds).toList());
    Place toMiddle = new Place(width / 2 - all.middle().x(), -all.corner().y());
    return Stream.of(spots).map(spot -> spot.moved(toMiddle)).toList();
  }

  /** The overall shape of a group, at about the size that it needs. */
  private List<Place> start(List<Size> sizes, Links links) {
    double[] areas = sizes.stream().mapToDouble(it -> it.width() * it.height()).toArray();
    Discs discs = new Discs(Arrays.stream(areas).map(area -> Math.sqrt(area) / 2).toArray());
    Stress.minimise(discs, links);
    discs.level();
    Box bounds = Box.around(IntStream.range(0, areas.length).mapToObj(discs::centre).toList(), 1);
    double room = Arrays.stream(areas).sum() / LEAST_DENSITY;
    double shrunk = Math.min(1, Math.sqrt(room / bounds.width() / bounds.height()));
    Place scale = new Place(Math.min(shrunk, 0.9 * width / bounds.width()), shrunk);
    return IntStream.range(0, areas.length)
        .mapToObj(i -> discs.centre(i).minus(bounds.middle()).times(scale))
        .toList();
  }

  /** The boxes of a group's bubbles and labels, and points along its links. */
  private static List<Box> covered(List<Spot> spots, Graph links) {
    List<Box> boxes = new ArrayList<>(spots.stream().map(Spot::bounds).toList());
    links.forEachEdge(
        (u, v, arc) -> {
          Place step = spots.get(v).centre.minus(spots.get(u).centre);
          for (double along = 0; along < step.length(); along += Bands.HEIGHT) {
            boxes.add(
                Box.centred(spots.get(u).centre.plus(step.times(along / step.length())), 0, 0));
          }
        });
    return boxes;
  }

  /**
   * Puts the next bubbles into the free stretches at one height, and gives the height that they
   * took. The first is the largest, and all stand on its line, so that their labels begin level.
   */
  private double fillRow(
      Bands page, double top, Deque<Integer> alone, List<Size> sizes, Spot[] spots) {
    double line = top + 2 * sizes.get(alone.element()).radius;
    double tallest = alone.stream().mapToDouble(v -> sizes.get(v).labelHeight).reduce(0, Math::max);
    double bottom = top;
    for (Stretch stretch : page.free(top, line + tallest + BubbleAnnealing.GAP)) {
      List<Integer> row = new ArrayList<>();
      double left = stretch.length();
      while (!alone.isEmpty() && Math.min(width, sizes.get(alone.element()).width()) <= left) {
        left -= sizes.get(alone.element()).width();
        row.add(alone.remove());
      }
      double spare = Math.min(MOST_SPARE, left / Math.max(1, row.size()));
      double x = stretch.left() + (left - spare * row.size()) / 2;
      for (int v : row) {
        Size size = sizes.get(v);
        double middle = x + (size.width() + spare) / 2;
        Place corner = new Place(middle - size.labelWidth / 2, line + BubbleAnnealing.TO_LABEL);
        spots[v] =
            new Spot(
                new Place(middle, line - size.radius),
                size.radius,
                new Box(corner, size.labelWidth, size.labelHeight));
        x += size.width() + spare;
        bottom = Math.max(bottom, corner.y() + size.labelHeight + BubbleAnnealing.GAP);
      }
    }
    return bottom - top;
  }
}
