package corestar.figure.canvas;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.text.AttributedString;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The computer's own fonts, for the scripts that the {@link Typeface} lacks. */
final class InstalledFonts {
  private static final List<Font> FONTS = load();
  private static final Map<Integer, Optional<Font>> BY_LETTER = new ConcurrentHashMap<>();

  private InstalledFonts() {}

  static boolean areAny() {
    return !FONTS.isEmpty();
  }

  static boolean cover(String content) {
    return content.codePoints().allMatch(letter -> fontFor(letter).isPresent());
  }

  /** Java joins the letters of Arabic and the like, and reverses what runs from the right. */
  static Shape outline(Text text) {
    String content = text.content();
    AttributedString styled = new AttributedString(content);
    styled.addAttribute(TextAttribute.RUN_DIRECTION, TextAttribute.RUN_DIRECTION_LTR);
    for (int at = 0; at < content.length(); at = content.offsetByCodePoints(at, 1)) {
      Font font = fontFor(content.codePointAt(at)).orElse(FONTS.get(0));
      styled.addAttribute(
          TextAttribute.FONT,
          font.deriveFont((float) text.size()),
          at,
          content.offsetByCodePoints(at, 1));
    }
    TextLayout line = new TextLayout(styled.getIterator(), new FontRenderContext(null, true, true));
    double x = text.start(line.getAdvance());
    return line.getOutline(AffineTransform.getTranslateInstance(x, text.at().y()));
  }

  private static Optional<Font> fontFor(int letter) {
    return BY_LETTER.computeIfAbsent(
        letter, any -> FONTS.stream().filter(font -> font.canDisplay(letter)).findFirst());
  }

  private static List<Font> load() {
    try {
      Font[] all = GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts();
      return Stream.concat(Stream.of(new Font(Font.SANS_SERIF, Font.PLAIN, 1)), Stream.of(all))
          .toList();
    } catch (InternalError | LinkageError | RuntimeException e) {
      // This is how Java fails on a server that has no fonts at all.
      return List.of();
    }
  }
}
