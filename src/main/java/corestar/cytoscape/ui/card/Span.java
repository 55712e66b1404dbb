package corestar.cytoscape.ui.card;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Text on a card that is not broken across rows.
 *
 * @param node the protein that it names, if it does
 */
record Span(String text, Style style, OptionalInt node) {
  /** What a span is, which decides how it looks. */
  enum Style {
    TITLE(0x000000, Font.BOLD),
    HEADING(0x444444, Font.BOLD),
    PLAIN(0x000000, Font.PLAIN),
    FAINT(0x666666, Font.PLAIN),
    SHARED(0x666666, Font.ITALIC),
    SIGNIFICANT(0x00694d, Font.PLAIN),
    CAUTION(0xa04000, Font.PLAIN),
    NEW(0x7b2d8e, Font.PLAIN),
    UP(0xb2182b, Font.PLAIN),
    DOWN(0x2166ac, Font.PLAIN),
    FOLD(0x1a5fb4, Font.PLAIN),
    PARTS(0x1a5fb4, Font.PLAIN),
    MENU(0x1a5fb4, Font.PLAIN);

    private final int rgb;
    private final int fontStyle;

    Style(int rgb, int fontStyle) {
      this.rgb = rgb;
      this.fontStyle = fontStyle;
    }

    boolean isControl() {
      return this == FOLD || this == PARTS || this == MENU;
    }

    Color colour() {
      return new Color(rgb);
    }

    Font in(Font font) {
      return font.deriveFont(fontStyle);
    }
  }

  Span(String text, Style style) {
    this(text, style, OptionalInt.empty());
  }

  /** Prose, which may break between words. */
  static List<Span> words(String text, Style style) {
    return Stream.of(text.split(" ")).map(word -> new Span(word, style)).toList();
  }

  static String textOf(List<Span> spans) {
    return spans.stream().map(Span::text).collect(joining(" "));
  }
}
