package corestar.figure.overview;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.layout.BoxIndex;
import corestar.figure.layout.Layout;
import corestar.figure.subject.ComplexSubject;
import corestar.result.ProteinComplex;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Colours for complexes such that neighbours on the page differ, although colours must repeat. */
public final class ComplexColours {
  private static final double NEAR = 4 * Layout.SPACING;

  private ComplexColours() {}

  /**
   * By the number of each cluster that has a node here. The first nine keep their usual colours,
   * and so does any other that has no neighbour of that colour.
   */
  public static Map<Integer, Color> of(ComplexSubject subject, List<Place> places) {
    Map<Integer, Color> colours = new HashMap<>();
    BoxIndex coloured = new BoxIndex(NEAR);
    List<Color> given = new ArrayList<>();
    for (ProteinComplex complex : subject.complexes().list()) {
      List<Place> own =
          IntStream.of(subject.atHome(complex, any -> true)).mapToObj(places::get).toList();
      Color colour = ComplexSubject.colourOf(complex);
      if (complex.isComplex() && !own.isEmpty()) {
        Box box = Box.around(own, 0);
        Map<Color, Double> gaps = new HashMap<>();
        for (int other : coloured.overlapping(BoxIndex.grown(box, NEAR))) {
          gaps.merge(given.get(other), gap(box, coloured.get(other)), Math::min);
        }
        colour = furthest(complex.number(), gaps);
        coloured.add(box);
        given.add(colour);
      }
      colours.put(complex.number(), colour);
    }
    return colours;
  }

  /** The first colour from its own on that no neighbour has, or else that of the furthest. */
  private static Color furthest(int number, Map<Color, Double> gaps) {
    return IntStream.range(number, number + Palette.CLUSTER_COLOURS)
        .mapToObj(Palette::cluster)
        .max(
            Comparator.comparingDouble(
                colour -> gaps.getOrDefault(colour, Double.POSITIVE_INFINITY)))
        .orElseThrow();
  }

  /** Complexes are about round. */
  private static double gap(Box first, Box second) {
    double sides = first.width() + first.height() + second.width() + second.height();
    return first.middle().minus(second.middle()).length() - sides / 4;
  }
}
