package corestar.figure.scene;

import corestar.complexes.Tier;
import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a node is drawn, at any size.
 *
 * @param slices its fill from left to right: one colour, or one for each column of values
 */
public record NodeMark(Outline outline, List<Color> slices, Pen pen) {
  public static final Pen THIN = new Pen(Palette.OUTLINE, 0.4, 0);

  private static final double KEY_HEIGHT = 8;
  private static final int STEPS_OF_ROUND_END = 12;

  /** In a square box these are a circle, a diamond and a square. */
  public enum Outline {
    ROUND,
    POINTED,
    SQUARE;

    public static Outline of(Tier tier) {
      return switch (tier) {
        case CORE, ATTACHED, NONE -> ROUND;
        case LOOSE -> POINTED;
        case SHARED -> SQUARE;
      };
    }
  }

  /** For a legend. */
  public static String wordsFor(Tier tier) {
    return switch (tier) {
      case CORE -> "Core";
      case LOOSE -> "Loose member";
      case SHARED -> "Shared member";
      case ATTACHED -> "Attached, no member";
      case NONE -> "In no complex";
    };
  }

  public static NodeMark of(Outline outline, List<Color> slices) {
    return new NodeMark(outline, slices, THIN);
  }

  public NodeMark outlinedBy(Pen other) {
    return new NodeMark(outline, slices, other);
  }

  public NodeMark filled(List<Color> others) {
    return new NodeMark(outline, others, pen);
  }

  /** Black, unless every slice is dark. */
  public Color ink() {
    return slices.stream()
        .map(Palette::inkOn)
        .min(Comparator.comparingInt(Color::getRed))
        .orElseThrow();
  }

  public LegendKey key(String meaning) {
    return key(2 * KEY_HEIGHT, KEY_HEIGHT, meaning);
  }

  public LegendKey key(double width, double height, String meaning) {
    return new LegendKey(
        width, height, (canvas, at) -> draw(canvas, Box.centred(at, width, height)), meaning);
  }

  /** Each slice runs on to the right end, under the next, since abutting ones would show seams. */
  public void draw(Canvas canvas, Box box) {
    if (slices.size() == 1 && outline == Outline.ROUND) {
      canvas.pill(box, slices.get(0), pen);
      return;
    }
    List<Place> corners = corners(box);
    if (slices.size() == 1) {
      canvas.polygon(corners, slices.get(0), pen);
      return;
    }
    for (int slice = 0; slice < slices.size(); slice++) {
      double left = box.corner().x() + box.width() * slice / slices.size();
      canvas.area(rightOf(left, corners), slices.get(slice));
    }
    canvas.polygon(corners, Palette.translucent(Color.WHITE, 0), pen);
  }

  private List<Place> corners(Box box) {
    if (outline == Outline.SQUARE) {
      return box.corners();
    }
    int steps = outline == Outline.POINTED ? 2 : STEPS_OF_ROUND_END;
    Place toEnd = new Place((box.width() - box.height()) / 2, 0);
    List<Place> right = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      right.add(toEnd.plus(Place.polar(box.height() / 2, Math.PI * step / steps - Math.PI / 2)));
    }
    return Stream.concat(right.stream(), right.stream().map(corner -> corner.times(-1)))
        .map(box.middle()::plus)
        .toList();
  }

  /** Clips a convex polygon at an upright line, as Sutherland and Hodgman do. */
  private static List<Place> rightOf(double x, List<Place> corners) {
    List<Place> clipped = new ArrayList<>();
    Place from = corners.get(corners.size() - 1);
    for (Place to : corners) {
      if ((from.x() < x) != (to.x() < x)) {
        clipped.add(from.plus(to.minus(from).times((x - from.x()) / (to.x() - from.x()))));
      }
      if (to.x() >= x) {
        clipped.add(to);
      }
      from = to;
    }
    return clipped;
  }
}
