package corestar.figure.layout;

import static corestar.figure.layout.Layout.SPACING;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Place;
import corestar.graph.Graph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Seats the proteins of no complex around all the others, each on the side of its partners. */
final class Rim {
  private static final double ROW = SPACING * Math.sqrt(3) / 2;

  private record Seat(Place place, double order) {}

  private Rim() {}

  /** Fills in the places that are null. At least one is not. */
  static void seat(Graph graph, @Nullable Place[] places) {
    int[] guests = IntStream.range(0, places.length).filter(v -> places[v] == null).toArray();
    List<Place> inside = Stream.of(places).filter(Objects::nonNull).toList();
    Place middle = Box.around(inside, 0).middle();
    double[] angles = new double[places.length];
    for (int v : guests) {
      Place pull = Place.ORIGIN;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        Place partner = places[graph.head(arc)];
        pull = partner == null ? pull : pull.plus(partner.minus(middle));
      }
      angles[v] = (pull.length() > 0 ? pull : Place.sunflower(v + 1.0)).angle();
    }
    List<Integer> byAngle =
        IntStream.of(guests).boxed().sorted(Comparator.comparingDouble(v -> angles[v])).toList();
    List<Place> seats =
        nearest(inside, guests.length).stream()
            .map(place -> new Seat(place, place.minus(middle).angle()))
            .sorted(Comparator.comparingDouble(Seat::order))
            .map(Seat::place)
            .toList();
    for (int i = 0; i < guests.length; i++) {
      places[byAngle.get(i)] = seats.get(i);
    }
  }

  /** The places of a lattice that are nearest to the hull, and well outside it. */
  private static List<Place> nearest(List<Place> inside, int count) {
    Hull hull = new Hull(inside.stream().map(place -> Box.centred(place, 0, 0)).toList());
    Box inner = Box.around(inside, 0);
    double half = (inner.width() + inner.height()) / 2;
    // A ring of this depth around the box has room for all.
    double depth = 3 * SPACING + (Math.sqrt(half * half + count * SPACING * ROW) - half) / 2;
    Box outer = BoxIndex.grown(inner, 1.2 * depth);
    List<Seat> seats = new ArrayList<>();
    for (int row = 0; row * ROW <= outer.height(); row++) {
      for (double x = (row % 2) * SPACING / 2; x <= outer.width(); x += SPACING) {
        Place place = outer.corner().plus(new Place(x, row * ROW));
        double distance = hull.distance(Box.centred(place, 0, 0));
        if (distance >= 1.5 * SPACING) {
          seats.add(new Seat(place, distance));
        }
      }
    }
    seats.sort(Comparator.comparingDouble(Seat::order));
    return seats.stream().limit(count).map(Seat::place).toList();
  }
}
