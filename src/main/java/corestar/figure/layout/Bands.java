package corestar.figure.layout;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A page as level bands, with the stretches of each that are taken. Groups of any shape can then
 * interlock, and yet nothing gets between the members of one.
 */
final class Bands {
  static final double HEIGHT = 6;

  /** From left to right. */
  record Stretch(double left, double right) {
    double length() {
      return right - left;
    }
  }

  private final double width;
  private final List<List<Stretch>> taken = new ArrayList<>();

  Bands(double width) {
    this.width = width;
  }

  /**
   * Takes the room for a group as far up as it can go, and then as far to the left.
   *
   * @param boxes all that the group covers; they may touch the sides of the page
   * @param gap to keep from other groups
   * @return the step by which it is to move there
   */
  Place add(List<Box> boxes, double gap) {
    Box bounds = BoxIndex.around(boxes);
    List<Stretch> shape = shapeOf(boxes, bounds, gap);
    double slack = Math.max(0, width - bounds.width());
    for (int first = 0; ; first++) {
      for (double x = 0; x <= slack; x += HEIGHT) {
        if (fits(shape, first, x)) {
          for (int band = 0; band < shape.size(); band++) {
            band(first + band)
                .add(new Stretch(x + shape.get(band).left, x + shape.get(band).right));
          }
          return new Place(x, first * HEIGHT).minus(bounds.corner());
        }
      }
    }
  }

  /** The stretches that are free from one height to another. */
  List<Stretch> free(double top, double bottom) {
    List<Stretch> used =
        IntStream.rangeClosed((int) (top / HEIGHT), (int) (bottom / HEIGHT))
            .mapToObj(this::band)
            .flatMap(List::stream)
            .sorted(Comparator.comparingDouble(Stretch::left))
            .toList();
    List<Stretch> free = new ArrayList<>();
    double left = 0;
    for (Stretch stretch : used) {
      free.add(new Stretch(left, stretch.left));
      left = Math.max(left, stretch.right);
    }
    free.add(new Stretch(left, width));
    return free.stream().filter(stretch -> stretch.length() > 0).toList();
  }

  /** For each band from the top of a group, all from its leftmost box to its rightmost. */
  private static List<Stretch> shapeOf(List<Box> boxes, Box bounds, double gap) {
    List<Stretch> shape = new ArrayList<>();
    for (double y = 0; y < bounds.height() + gap; y += HEIGHT) {
      double left = bounds.width();
      double right = 0;
      for (Box box : boxes) {
        Place at = box.corner().minus(bounds.corner());
        if (at.y() < y + HEIGHT + gap / 2 && at.y() + box.height() + gap > y) {
          left = Math.min(left, at.x());
          right = Math.max(right, at.x() + box.width());
        }
      }
      shape.add(new Stretch(left - gap, right + gap));
    }
    return shape;
  }

  private boolean fits(List<Stretch> shape, int first, double x) {
    for (int band = 0; band < shape.size(); band++) {
      for (Stretch other : band(first + band)) {
        if (x + shape.get(band).left < other.right && other.left < x + shape.get(band).right) {
          return false;
        }
      }
    }
    return true;
  }

  private List<Stretch> band(int index) {
    while (taken.size() <= index) {
      taken.add(new ArrayList<>());
    }
    return taken.get(index);
  }
}
