package corestar.figure.canvas;

import corestar.numbers.Numbers;
import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** A line of text, at a place on its baseline. */
public record Text(
    String content, Place at, double size, Color colour, boolean bold, Anchor anchor) {
  /** In points. Journals ask for 5 to 8 at the printed size. */
  public static final double BODY_SIZE = 7;

  /** Bold text is at most so much wider. */
  public static final double BOLD_WIDTH = 1.1;

  private static final int LONGEST = 60;
  private static final int FIRST_WIDE_SCRIPT = 0x2e80;
  private static final double HALF_CAPITAL = 0.36;

  /** Helvetica's characters by their width in thousandths, so that measuring loads no font. */
  private static final Map<String, Integer> WIDTHS =
      Map.of(
          "ijl'|", 222,
          "\u00a0 !,./:;I[\\]ft", 278,
          "()-`r{}\"*", 333,
          "Jcksvxyz^", 500,
          "0123456789#$?L_abdeghnopqu", 556,
          "FTZ+<=>~", 611,
          "&ABEKPSVXY", 667,
          "CDHNRUw", 722,
          "GOQ", 778,
          "Mm", 833);

  private static final int[] LATIN_WIDTHS = IntStream.range(0, 256).map(Text::lookUp).toArray();

  /** Which part of the text stands at its place. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  public Text {
    content = plain(content);
  }

  /** Body text whose capitals are centred on the height of the place. */
  public static Text level(String content, Place at, Anchor anchor) {
    Place baseline = at.plus(new Place(0, HALF_CAPITAL * BODY_SIZE));
    return new Text(content, baseline, BODY_SIZE, Palette.TEXT, false, anchor);
  }

  public Text in(Color ink, boolean emphasised) {
    return new Text(content, at, size, ink, emphasised, anchor);
  }

  public static double width(String content, double size) {
    long thousandths = 0;
    for (int at = 0; at < content.length(); at += Character.charCount(content.codePointAt(at))) {
      thousandths += width(content.codePointAt(at));
    }
    return size * thousandths / 1000;
  }

  /** A user's name for something, cut to a length that a page can hold. */
  public static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST)) + "…";
  }

  /** Whole below a million, and otherwise to three digits, with an exponent if it is extreme. */
  public static String number(double value) {
    if (value == Double.POSITIVE_INFINITY) {
      return "> 1e308";
    }
    double size = Math.abs(value);
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
    String digits =
        size >= 1e6 || (size > 0 && size < 1e-3)
            ? String.format(Locale.ROOT, "%.2e", value).replaceFirst("\\.?0*e\\+?(-?)0*", "e$1")
            : size >= 100 ? Numbers.inWords(Math.rint(value)) : rounded.toPlainString();
    return digits.replace('-', '−');
  }

  /** Lines no wider than given, broken at spaces, or anywhere in a word that is too long. */
  public static List<String> wrapped(String content, double size, double width) {
    List<String> lines = new ArrayList<>();
    String rest = content;
    while (!rest.isEmpty()) {
      int end = rest.offsetByCodePoints(0, 1);
      long thousandths = width(rest.codePointAt(0));
      for (; end < rest.length(); end += Character.charCount(rest.codePointAt(end))) {
        thousandths += width(rest.codePointAt(end));
        if (size * thousandths / 1000 > width) {
          break;
        }
      }
      int space = end == rest.length() ? -1 : rest.lastIndexOf(' ', end);
      lines.add(rest.substring(0, space > 0 ? space : end));
      rest = rest.substring(space > 0 ? space + 1 : end);
    }
    return lines;
  }

  /** On one line, and without the characters that XML cannot hold. */
  static String plain(String content) {
    StringBuilder text = new StringBuilder();
    content.codePoints().forEach(c -> text.appendCodePoint(isPrintable(c) ? c : ' '));
    return text.toString();
  }

  /** Where it begins, if it is set so wide. */
  double start(double width) {
    return switch (anchor) {
      case START -> at.x();
      case MIDDLE -> at.x() - width / 2;
      case END -> at.x() - width;
    };
  }

  private static boolean isPrintable(int c) {
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && c != 0xfffe
        && c != 0xffff;
  }

  private static int width(int c) {
    return c < LATIN_WIDTHS.length ? LATIN_WIDTHS[c] : lookUp(c);
  }

  private static int lookUp(int c) {
    for (Map.Entry<String, Integer> group : WIDTHS.entrySet()) {
      if (group.getKey().indexOf(c) >= 0) {
        return group.getValue();
      }
    }
    return c >= FIRST_WIDE_SCRIPT || "W%@…".indexOf(c) >= 0 ? 1000 : 667;
  }
}
