package corestar.figure.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** One page of PDF with live text in an embedded font, as journals ask for it. */
public final class PdfCanvas extends ShapeCanvas {
  private final PDPageContentStream page;
  private final PDFont font;
  private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

  private interface Operations {
    void write() throws IOException;
  }

  private PdfCanvas(PDPageContentStream page, PDFont font) {
    this.page = page;
    this.font = font;
  }

  public static byte[] pdf(Page page) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument();
        InputStream typeface = Typeface.open()) {
      PDPage sheet = new PDPage(new PDRectangle((float) page.width(), (float) page.height()));
      document.addPage(sheet);
      document.getDocumentInformation().setTitle(page.title());
      // Otherwise the clock would make every file different.
      document.setDocumentId(0L);
      try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
        content.transform(new Matrix(1, 0, 0, -1, 0, (float) page.height()));
        content.setLineJoinStyle(BasicStroke.JOIN_ROUND);
        page.drawing().accept(new PdfCanvas(content, PDType0Font.load(document, typeface)));
      }
      document.save(bytes, CompressParameters.NO_COMPRESSION);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Override
  public void layer(String name, Place shift, double scale, Runnable content) {
    apart(
        () -> {
          page.transform(new Matrix(new AffineTransform(scale, 0, 0, scale, shift.x(), shift.y())));
          content.run();
        });
  }

  @Override
  public void text(Text text) {
    if (!Typeface.covers(text.content())) {
      super.text(text);
      return;
    }
    apart(
        () -> {
          float bolder = (float) Typeface.emboldening(text);
          double width = font.getStringWidth(text.content()) / 1000 * text.size();
          double x = text.start(width + bolder * text.content().length());
          page.setNonStrokingColor(text.colour());
          take(new Pen(text.colour(), bolder, 0));
          page.beginText();
          page.setFont(font, (float) text.size());
          page.setCharacterSpacing(bolder);
          page.setRenderingMode(text.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
          page.setTextMatrix(new Matrix(1, 0, 0, -1, (float) x, (float) text.at().y()));
          page.showText(VisualOrder.of(text.content()));
          page.endText();
        });
  }

  @Override
  void fill(Shape shape, Color colour) {
    apart(
        () -> {
          if (colour.getAlpha() < 255) {
            page.setGraphicsStateParameters(
                opacities.computeIfAbsent(colour.getAlpha(), PdfCanvas::opacity));
          }
          page.setNonStrokingColor(colour);
          trace(shape);
          page.fill();
        });
  }

  @Override
  void stroke(Shape shape, Pen pen) {
    apart(
        () -> {
          take(pen);
          trace(shape);
          page.stroke();
        });
  }

  private void take(Pen pen) throws IOException {
    page.setStrokingColor(pen.colour());
    page.setLineWidth((float) pen.width());
    if (pen.dash() > 0) {
      page.setLineDashPattern(new float[] {(float) pen.dash()}, 0);
    }
  }

  private void trace(Shape shape) throws IOException {
    float[] at = new float[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      switch (path.currentSegment(at)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(at[0], at[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(at[0], at[1]);
        // PDF has no quadratic curve. They come only in the strokes of letters, where this is near.
        case PathIterator.SEG_QUADTO -> page.curveTo2(at[0], at[1], at[2], at[3]);
        case PathIterator.SEG_CUBICTO -> page.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
        default -> page.closePath();
      }
    }
  }

  /** Leaves the colours, pen and transformation as they were. */
  private void apart(Operations operations) {
    try {
      page.saveGraphicsState();
      operations.write();
      page.restoreGraphicsState();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static PDExtendedGraphicsState opacity(int alpha) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setNonStrokingAlphaConstant(alpha / 255f);
    return state;
  }
}
