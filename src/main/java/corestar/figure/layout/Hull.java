package corestar.figure.layout;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Place;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The convex hull of some nodes, each a box with round ends. It is kept as how far it reaches in
 * each of a few directions, which makes a margin or a distance a matter of adding.
 */
public final class Hull {
  /** Enough for corners to look round. */
  private static final List<Place> DIRECTIONS =
      IntStream.range(0, 36).mapToObj(i -> Place.polar(1, 2 * Math.PI * i / 36)).toList();

  /** In each direction, the point that is furthest out. */
  private final Place[] rim = new Place[DIRECTIONS.size()];

  /** Of at least one node. */
  public Hull(List<Box> nodes) {
    for (int i = 0; i < rim.length; i++) {
      Place outwards = DIRECTIONS.get(i);
      rim[i] = furthest(nodes.get(0), outwards);
      for (Box node : nodes) {
        Place point = furthest(node, outwards);
        rim[i] = point.dot(outwards) > rim[i].dot(outwards) ? point : rim[i];
      }
    }
  }

  /**
   * Areas that hold some nodes and touch no other: their hull with as much of the margin as is free
   * or, if another node lies among them, a ring around each.
   *
   * @param all holds every node, and these under their numbers
   * @param allowed ascending: the nodes, and any others that an area may touch
   */
  public static List<List<Place>> areas(BoxIndex all, int[] nodes, int[] allowed, double margin) {
    List<Box> own = IntStream.of(nodes).mapToObj(all::get).toList();
    Hull hull = new Hull(own);
    double free = hull.freeMargin(all, allowed, margin);
    if (free > 0) {
      return List.of(hull.corners(free));
    }
    return own.stream()
        .map(node -> new Hull(List.of(node)))
        .map(ring -> ring.corners(Math.max(0, ring.freeMargin(all, allowed, margin / 2))))
        .toList();
  }

  public List<Place> corners(double margin) {
    return IntStream.range(0, rim.length)
        .mapToObj(i -> rim[i].plus(DIRECTIONS.get(i).times(margin)))
        .toList();
  }

  /** The gap to a node; negative if they overlap. */
  double distance(Box node) {
    double distance = Double.NEGATIVE_INFINITY;
    Place middle = node.middle();
    double flat = Math.max(0, node.width() - node.height()) / 2;
    for (int i = 0; i < rim.length; i++) {
      Place outwards = DIRECTIONS.get(i);
      double nearest = middle.dot(outwards) - flat * Math.abs(outwards.x()) - node.height() / 2;
      distance = Math.max(distance, nearest - rim[i].dot(outwards));
    }
    return distance;
  }

  /** Half of the gap is left to the other node, which may have an area of its own. */
  private double freeMargin(BoxIndex all, int[] allowed, double most) {
    return IntStream.of(all.overlapping(Box.around(List.of(rim), 2 * most)))
        .filter(v -> Arrays.binarySearch(allowed, v) < 0)
        .mapToDouble(v -> distance(all.get(v)) / 2)
        .reduce(most, Math::min);
  }

  private static Place furthest(Box node, Place outwards) {
    double flat = Math.copySign(Math.max(0, node.width() - node.height()) / 2, outwards.x());
    double radius = node.height() / 2;
    return new Place(
        node.corner().x() + node.width() / 2 + flat + radius * outwards.x(),
        node.corner().y() + radius + radius * outwards.y());
  }
}
