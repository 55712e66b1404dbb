package corestar.figure.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;

/** Draws in pixels. Needs no display. */
public final class ImageCanvas extends ShapeCanvas {

  private Graphics2D graphics;

  private ImageCanvas(Graphics2D graphics) {
    this.graphics = graphics;
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** Draws with so many pixels to a point. */
  public static void paint(BufferedImage image, double scale, Consumer<Canvas> drawing) {
    Graphics2D graphics = image.createGraphics();
    graphics.scale(scale, scale);
    drawing.accept(new ImageCanvas(graphics));
    graphics.dispose();
  }

  /** The page with so many pixels to a point. */
  public static BufferedImage image(Page page, double scale) {
    BufferedImage image =
        new BufferedImage(
            Math.max(1, (int) (scale * page.width())),
            Math.max(1, (int) (scale * page.height())),
            BufferedImage.TYPE_3BYTE_BGR);
    paint(image, scale, page.drawing());
    return image;
  }

  @Override
  public void layer(String name, Place shift, double scale, Runnable content) {
    Graphics2D outer = graphics;
    graphics = (Graphics2D) outer.create();
    graphics.translate(shift.x(), shift.y());
    graphics.scale(scale, scale);
    content.run();
    graphics.dispose();
    graphics = outer;
  }

  @Override
  void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  @Override
  void stroke(Shape shape, Pen pen) {
    float[] dashes = pen.dash() > 0 ? new float[] {(float) pen.dash()} : null;
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.setColor(pen.colour());
    graphics.draw(shape);
  }
}
