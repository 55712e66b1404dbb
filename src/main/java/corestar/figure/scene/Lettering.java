package corestar.figure.scene;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Names that are set in a few lines. */
public final class Lettering {
  private static final double WIDENING = 4;

  /** "II" or "2" stays on the line of the word that it numbers. */
  private static final Pattern BEFORE_NUMERAL =
      Pattern.compile(" (?=([IVX]{1,4}|#?\\d{1,2}|[A-Z])(?!\\w))");

  private Lettering() {}

  /**
   * At the usual width, or as much wider as keeps words whole and the lines few, up to the most.
   */
  public static List<String> wrapped(
      String name, double size, double usual, int mostLines, double most) {
    String bound = BEFORE_NUMERAL.matcher(name).replaceAll("\u00a0");
    return evenLines(bound, size, usual, mostLines, most).stream()
        .map(line -> line.replace('\u00a0', ' '))
        .toList();
  }

  private static List<String> evenLines(
      String name, double size, double usual, int mostLines, double most) {
    double longestWord = Math.max(size, width(List.of(name.split(" ")), size));
    double width = Math.min(most, Math.max(usual, longestWord));
    while (width + WIDENING <= most && Text.wrapped(name, size, width).size() > mostLines) {
      width += WIDENING;
    }
    // The narrowest setting with so many lines has the most even ones.
    List<String> lines = Text.wrapped(name, size, width);
    for (width = width(lines, size) - 1; width >= longestWord; width = width(lines, size) - 1) {
      List<String> narrower = Text.wrapped(name, size, width);
      if (narrower.size() > lines.size()) {
        break;
      }
      lines = narrower;
    }
    return lines;
  }

  public static double width(List<String> lines, double size) {
    return lines.stream().mapToDouble(line -> Text.width(line, size)).reduce(0, Math::max);
  }

  /** Lines that fill the height of a box, at its start, middle or end. */
  public static List<Text> set(List<String> lines, Box box, double size, Text.Anchor anchor) {
    double x =
        box.corner().x()
            + switch (anchor) {
              case START -> 0;
              case MIDDLE -> box.width() / 2;
              case END -> box.width();
            };
    List<Text> texts = new ArrayList<>();
    for (String line : lines) {
      double middle = box.corner().y() + box.height() * (texts.size() + 0.5) / lines.size();
      texts.add(
          new Text(line, new Place(x, middle + 0.3 * size), size, Palette.TEXT, false, anchor));
    }
    return texts;
  }

  /** Plates pale what runs under the text. They all go first, so that none pales another line. */
  public static void drawOnPlates(Canvas canvas, List<Text> texts) {
    texts.forEach(text -> drawPlate(canvas, text));
    texts.forEach(canvas::text);
  }

  private static void drawPlate(Canvas canvas, Text text) {
    double width = Text.width(text.content(), text.size()) * (text.bold() ? Text.BOLD_WIDTH : 1);
    double toMiddle =
        switch (text.anchor()) {
          case START -> width / 2;
          case MIDDLE -> 0;
          case END -> -width / 2;
        };
    Place middle = text.at().plus(new Place(toMiddle, -0.3 * text.size()));
    Box plate = Box.centred(middle, width + 0.3 * text.size(), 1.08 * text.size());
    canvas.area(plate.corners(), Palette.translucent(Color.WHITE, 0.85));
  }
}
