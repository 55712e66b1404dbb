package corestar.figure.canvas;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which comes with PDFBox and is as wide as Helvetica and Arial. With it a figure
 * looks the same on every computer, even one without fonts.
 */
final class Typeface {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final TrueTypeFont FONT = load();

  private Typeface() {}

  static InputStream open() {
    return PDDocument.class.getResourceAsStream(FILE);
  }

  /** PDFBox has no bold face, so bold letters are outlined by a line this wide. */
  static double emboldening(Text text) {
    return text.bold() ? 0.04 * text.size() : 0;
  }

  /** It has Latin, Greek, Cyrillic and Hebrew. */
  static boolean covers(String content) {
    return content.codePoints().allMatch(c -> glyphOf(c) > 0);
  }

  static boolean canDraw(String content) {
    return covers(content) || InstalledFonts.cover(content);
  }

  /** Other scripts are left to the computer's fonts. A font file has one reader at a time. */
  static synchronized Shape outline(Text text) {
    if (!covers(text.content()) && InstalledFonts.areAny()) {
      return InstalledFonts.outline(text);
    }
    try {
      double unit = text.size() / FONT.getUnitsPerEm();
      Path2D line = new Path2D.Double();
      double x = 0;
      for (int glyph :
          VisualOrder.of(text.content()).codePoints().map(Typeface::glyphOf).toArray()) {
        GlyphData letter = FONT.getGlyph().getGlyph(glyph);
        line.append(
            letter.getPath().getPathIterator(new AffineTransform(unit, 0, 0, -unit, x, 0)), false);
        x += unit * FONT.getAdvanceWidth(glyph) + emboldening(text);
      }
      line.transform(AffineTransform.getTranslateInstance(text.start(x), text.at().y()));
      return line;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int glyphOf(int codePoint) {
    try {
      return FONT.getUnicodeCmapLookup().getGlyphId(codePoint);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static TrueTypeFont load() {
    try (InputStream file = open()) {
      return new TTFParser().parse(new RandomAccessReadBuffer(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
