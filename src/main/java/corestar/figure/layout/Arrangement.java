package corestar.figure.layout;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Place;
import java.util.List;
import java.util.stream.DoubleStream;

/** Brings the places that a user gave the nodes of a module to the size of a panel. */
public final class Arrangement {
  private static final int MOST_COMPARED = 2000; // More nodes are dots anyway.

  private Arrangement() {}

  /**
   * The same shape, just large enough that no boxes overlap. If the page is too small for that, it
   * fills the page, and the boxes that still overlap are pushed apart.
   *
   * @param widths of each node's box, with the room beside it
   * @param height of every box, with the room above it
   */
  public static List<Place> fitted(
      List<Place> given, double[] widths, double height, double mostWidth, double mostHeight) {
    Box bounds = Box.around(given, 0);
    double widest = DoubleStream.of(widths).reduce(0, Math::max);
    double fitting =
        Math.min(
            Math.max(widest, mostWidth - widest) / bounds.width(), mostHeight / bounds.height());
    double clearing = given.size() > MOST_COMPARED ? fitting : clearing(given, widths, height);
    double scale = Math.min(fitting, clearing);
    List<Place> places = given.stream().map(it -> it.minus(bounds.middle()).times(scale)).toList();
    return scale < clearing && Seats.canPush(places.size())
        ? new Seats(widest, height, mostWidth).fitted(places, widths)
        : places;
  }

  /** The least scale at which every two boxes are beside or above each other. */
  private static double clearing(List<Place> given, double[] widths, double height) {
    double scale = 0;
    for (int u = 0; u < given.size(); u++) {
      for (int v = 0; v < u; v++) {
        Place between = given.get(u).minus(given.get(v));
        double beside = (widths[u] + widths[v]) / 2 / Math.abs(between.x());
        scale = Math.max(scale, Math.min(beside, height / Math.abs(between.y())));
      }
    }
    return scale;
  }
}
