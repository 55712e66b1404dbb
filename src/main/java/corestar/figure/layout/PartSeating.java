package corestar.figure.layout;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Place;
import corestar.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Seats a module that has parts. Each part is seated on its own and takes a box that nothing else
 * enters, so that it can be shaded. Every other node then goes as near to its partners as it can.
 */
public final class PartSeating {
  /** Around a part for its shading, and above it for its number. */
  public static final double MARGIN = 3;

  public static final double ABOVE = 8;

  private static final double STEP = 5; // Between the places that are tried.

  private PartSeating() {}

  /** As {@link Seating#of}, for disjoint parts whose nodes are ascending. */
  public static List<Place> of(
      Graph graph,
      List<int[]> parts,
      IntPredicate isCore,
      double[] widths,
      double height,
      double mostWidth) {
    List<Box> taken = new ArrayList<>();
    @Nullable Place[] places = new Place[widths.length];
    for (int[] part : parts) {
      double[] own = IntStream.of(part).mapToDouble(v -> widths[v]).toArray();
      List<Place> seats =
          Seating.of(
              graph.induced(part), i -> isCore.test(part[i]), own, height, mostWidth - 2 * MARGIN);
      Box box =
          BoxIndex.around(
              IntStream.range(0, part.length)
                  .mapToObj(i -> Box.centred(seats.get(i), own[i], height))
                  .toList());
      Place centre =
          addNear(
              taken,
              amongPartners(part, graph, places),
              box.width() + 2 * MARGIN,
              box.height() + 2 * MARGIN + ABOVE,
              mostWidth / 2);
      Place shift = centre.plus(new Place(0, ABOVE / 2)).minus(box.middle());
      IntStream.range(0, part.length).forEach(i -> places[part[i]] = seats.get(i).plus(shift));
    }
    for (boolean core : List.of(true, false)) {
      for (int v = 0; v < places.length; v++) {
        if (places[v] == null && isCore.test(v) == core) {
          places[v] =
              addNear(
                  taken,
                  amongPartners(new int[] {v}, graph, places),
                  widths[v],
                  height,
                  mostWidth / 2);
        }
      }
    }
    return Stream.of(places).map(Objects::requireNonNull).toList();
  }

  /** Takes a free box of this size, near the wanted place and within the half width. */
  private static Place addNear(
      List<Box> taken, Place wanted, double width, double height, double halfWidth) {
    double most = Math.max(0, halfWidth - width / 2);
    for (int seed = 0; ; seed++) {
      Place tried = wanted.plus(Place.sunflower(seed).times(STEP));
      Box box =
          Box.centred(
              new Place(Math.max(-most, Math.min(most, tried.x())), tried.y()), width, height);
      if (isFree(box, taken)) {
        taken.add(box);
        return box.middle();
      }
    }
  }

  private static boolean isFree(Box box, List<Box> taken) {
    for (Box other : taken) {
      if (BoxIndex.overlap(box, other)) {
        return false;
      }
    }
    return true;
  }

  /** The mean place of the partners that are seated, or else the middle. */
  private static Place amongPartners(int[] nodes, Graph graph, @Nullable Place[] places) {
    List<Place> partners =
        IntStream.of(nodes)
            .flatMap(v -> IntStream.of(graph.neighbours(v)))
            .mapToObj(v -> places[v])
            .filter(Objects::nonNull)
            .toList();
    return partners.stream()
        .reduce(Place.ORIGIN, Place::plus)
        .times(1.0 / Math.max(1, partners.size()));
  }
}
