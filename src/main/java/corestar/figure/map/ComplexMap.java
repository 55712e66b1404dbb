package corestar.figure.map;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Place;
import java.awt.Color;
import java.util.List;

/**
 * One named bubble for each complex that fits the page, as plain data. Lengths are in points, for
 * labels of the usual size.
 *
 * @param leftOut how many complexes have no bubble
 */
public record ComplexMap(List<Bubble> bubbles, List<Link> links, int leftOut) {
  /**
   * A complex.
   *
   * @param name its own, or else the labels of its first members
   * @param size its number of members, to which the area is proportional
   * @param label the room of the name, which is set in these lines
   */
  public record Bubble(
      int cluster,
      String name,
      int size,
      Color colour,
      Place centre,
      double radius,
      Box label,
      List<String> lines) {}

  /**
   * Two related complexes, by their numbers.
   *
   * @param shared how many members both have
   * @param interactions between their members, without those that lie within any complex
   * @param expected how many of those the members' degrees explain
   * @param enriched whether there are significantly more
   * @param strength from 0 to 1: about the share of the pairs between them that are tied beyond
   *     chance
   */
  public record Link(
      int from,
      int to,
      int shared,
      int interactions,
      double expected,
      boolean enriched,
      double strength) {}

  /** To the lowest bubble or label. */
  public double height() {
    return bubbles.stream()
        .mapToDouble(
            it -> Math.max(it.centre.y() + it.radius, it.label.corner().y() + it.label.height()))
        .reduce(0, Math::max);
  }
}
