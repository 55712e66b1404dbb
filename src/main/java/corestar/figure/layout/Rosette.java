package corestar.figure.layout;

import static corestar.figure.layout.Layout.SPACING;

import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Place;
import corestar.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Nodes that the layout moves as one disc: rings of core, of other members, and of partners. */
record Rosette(
    int[] core,
    int[] periphery,
    int[] attached,
    List<Ring> inner,
    List<Ring> outer,
    double radius) {
  private static final int LARGEST_POLYGON = 9; // Up to here no edge runs through a node.
  private static final int NEIGHBOURS_ASKED = 64; // Enough to tell which way a node should face.
  private static final double MARGIN = 0.65 * SPACING; // Over half, to set clusters apart.
  private static final double FULL_TURN = 2 * Math.PI;

  /** Seats on a circle. */
  record Ring(double radius, int seats) {
    static Ring full(double radius) {
      int seats = radius < SPACING / 2 ? 1 : (int) (FULL_TURN / leastAngle(radius) + 1e-9);
      return new Ring(radius, seats);
    }

    static double leastAngle(double radius) {
      return 2 * StrictMath.asin(Math.min(1, SPACING / 2 / radius));
    }
  }

  private record Guest(int node, Place pull) {}

  static Rosette single(int node, double size) {
    double radius = (SPACING + Math.max(0, size - Glyph.CORE_SIZE)) / 2;
    return new Rosette(new int[] {node}, new int[0], new int[0], List.of(), List.of(), radius);
  }

  static Rosette of(int[] core, int[] periphery, int[] attached) {
    int outside = periphery.length + attached.length;
    List<Ring> inner = filled(core.length);
    double first = inner.get(0).radius() + (core.length == 1 ? 1 : 1.15) * SPACING;
    List<Ring> outer = new ArrayList<>();
    while (seats(outer) < outside) {
      outer.add(0, Ring.full(first + outer.size() * SPACING));
    }
    double extent = (outer.isEmpty() ? inner : outer).get(0).radius();
    return new Rosette(core, periphery, attached, inner, thinned(outer, outside), extent + MARGIN);
  }

  IntStream nodes() {
    return Stream.of(core, periphery, attached).flatMapToInt(IntStream::of);
  }

  /** Of a disc with another centre that holds the nodes where they sit. */
  double radiusAround(Place centre, Place[] places) {
    return inner.isEmpty()
        ? radius
        : MARGIN + nodes().mapToDouble(v -> places[v].minus(centre).length()).max().orElseThrow();
  }

  /** Seats each node on the side of the disc that faces its neighbours. */
  void seat(Place centre, Graph graph, @Nullable Place[] places) {
    if (inner.isEmpty()) {
      return;
    }
    boolean mayHuddle = core.length > 1 && outer.size() == 1;
    double coreRadius = inner.get(0).radius() + 1;
    seat(guests(core, centre, coreRadius, graph, places), inner, false, centre, places);
    List<Guest> outermostFirst = guests(attached, centre, 0, graph, places);
    outermostFirst.addAll(guests(periphery, centre, 0, graph, places));
    seat(outermostFirst, outer, mayHuddle, centre, places);
  }

  /** The smallest rings that hold so many nodes, outermost first. */
  private static List<Ring> filled(int nodes) {
    if (nodes <= LARGEST_POLYGON) {
      double radius = nodes == 1 ? 0 : SPACING / 2 / StrictMath.sin(Math.PI / nodes);
      return List.of(new Ring(radius, nodes));
    }
    List<Ring> rings = new ArrayList<>();
    for (double outermost = SPACING; seats(rings) < nodes; outermost += SPACING / 8) {
      rings.clear();
      for (double radius = outermost; radius >= 0; radius -= SPACING) {
        rings.add(Ring.full(radius < SPACING / 2 ? 0 : radius));
      }
    }
    return thinned(rings, nodes);
  }

  /** Takes the spare seats evenly from all rings. */
  private static List<Ring> thinned(List<Ring> rings, int nodes) {
    List<Ring> thinned = new ArrayList<>();
    int seatsLeft = seats(rings);
    for (Ring ring : rings) {
      int taken = (int) Math.round((double) ring.seats() * (nodes - seats(thinned)) / seatsLeft);
      thinned.add(new Ring(ring.radius(), taken));
      seatsLeft -= ring.seats();
    }
    return thinned;
  }

  private static int seats(List<Ring> rings) {
    return rings.stream().mapToInt(Ring::seats).sum();
  }

  /** Each node is pulled towards its neighbours, save those within the given distance. */
  private static List<Guest> guests(
      int[] nodes, Place centre, double ignored, Graph graph, @Nullable Place[] places) {
    List<Guest> guests = new ArrayList<>();
    for (int v : nodes) {
      Place pull = Place.ORIGIN;
      int stride = 1 + graph.degree(v) / NEIGHBOURS_ASKED;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc += stride) {
        Place neighbour = places[graph.head(arc)];
        Place away = neighbour == null ? Place.ORIGIN : neighbour.minus(centre);
        if (away.length() > ignored) {
          pull = pull.plus(away.times(stride / away.length()));
        }
      }
      guests.add(new Guest(v, pull));
    }
    guests.sort(Comparator.comparingDouble(guest -> -guest.pull().length()));
    return guests;
  }

  private static void seat(
      List<Guest> guests,
      List<Ring> rings,
      boolean mayHuddle,
      Place centre,
      @Nullable Place[] places) {
    int next = 0;
    for (Ring ring : rings) {
      List<Guest> seated = new ArrayList<>(guests.subList(next, next + ring.seats()));
      next += ring.seats();
      seated.sort(Comparator.comparingDouble(guest -> guest.pull().angle()));
      double[] angles = evenAngles(seated);
      if (mayHuddle) {
        huddle(angles, seated, Ring.leastAngle(ring.radius()));
      }
      for (int i = 0; i < angles.length; i++) {
        places[seated.get(i).node()] = centre.plus(Place.polar(ring.radius(), angles[i]));
      }
    }
  }

  /** Equal steps, turned so as to follow the pulls best. */
  private static double[] evenAngles(List<Guest> seated) {
    double step = FULL_TURN / seated.size();
    Place turn = Place.ORIGIN;
    for (int i = 0; i < seated.size(); i++) {
      Place pull = seated.get(i).pull();
      turn = turn.plus(Place.polar(pull.length(), pull.angle() - i * step));
    }
    double start = turn.length() > 1e-9 ? turn.angle() : Math.PI / 2 + step / 2;
    double[] angles = new double[seated.size()];
    Arrays.setAll(angles, i -> start + i * step);
    return angles;
  }

  /** Moves from equal steps towards the pulls, until some step has shrunk to the least. */
  private static void huddle(double[] angles, List<Guest> seated, double leastStep) {
    int count = angles.length;
    double[] wanted = seated.stream().mapToDouble(guest -> guest.pull().angle()).toArray();
    double step = FULL_TURN / count;
    double share = 1;
    double offset = 0;
    for (int i = 0; i < count; i++) {
      double apart = i + 1 < count ? wanted[i + 1] - wanted[i] : wanted[0] + FULL_TURN - wanted[i];
      if (apart < leastStep) {
        share = Math.min(share, Math.max(0, step - leastStep) / (step - apart));
      }
      offset += (wanted[i] - angles[i]) / count;
    }
    double wholeTurns = FULL_TURN * Math.rint(offset / FULL_TURN);
    for (int i = 0; i < count; i++) {
      angles[i] += share * (wanted[i] - wholeTurns - angles[i]);
    }
  }
}
