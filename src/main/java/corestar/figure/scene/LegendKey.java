package corestar.figure.scene;

import static corestar.numbers.Numbers.inWords;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** A symbol, which draws itself around a given middle, and what it means. Sizes are in points. */
public record LegendKey(
    double width, double height, BiConsumer<Canvas, Place> symbol, String meaning) {
  private static final double LINE_LENGTH = 16;
  private static final double SWATCH = 7;
  private static final int MOST_LISTED = 12; // More would crowd out the network.

  /** A node as large as it is drawn at the given scale. */
  public static LegendKey of(Glyph glyph, double scale, String meaning) {
    double size = scale * glyph.size();
    return new LegendKey(size, size, (canvas, at) -> glyph.draw(canvas, at, scale), meaning);
  }

  public static LegendKey of(Pen pen, String meaning) {
    Place half = new Place(LINE_LENGTH / 2, 0);
    BiConsumer<Canvas, Place> line =
        (canvas, at) -> canvas.lines(List.of(at.minus(half), at.plus(half)), pen);
    return new LegendKey(LINE_LENGTH, 0, line, meaning);
  }

  public static LegendKey of(List<Color> colours, String meaning) {
    BiConsumer<Canvas, Place> swatches =
        (canvas, at) -> {
          for (int i = 0; i < colours.size(); i++) {
            Place corner = at.plus(new Place(SWATCH * (i - colours.size() / 2.0), -SWATCH / 2));
            Pen outline = new Pen(Palette.OUTLINE, 0.3, 0);
            canvas.polygon(new Box(corner, SWATCH, SWATCH).corners(), colours.get(i), outline);
          }
        };
    return new LegendKey(SWATCH * colours.size(), SWATCH, swatches, meaning);
  }

  public static LegendKey of(String words) {
    return new LegendKey(0, 0, (canvas, at) -> {}, words);
  }

  /** The first keys of a list under a heading, or nothing for an empty list. */
  public static List<LegendKey> headed(String heading, List<LegendKey> keys) {
    List<LegendKey> row = new ArrayList<>(keys.subList(0, Math.min(MOST_LISTED, keys.size())));
    if (keys.size() > MOST_LISTED) {
      row.add(of("and " + inWords(keys.size() - MOST_LISTED) + " more"));
    }
    if (!keys.isEmpty()) {
      row.add(0, of(heading));
    }
    return row;
  }
}
