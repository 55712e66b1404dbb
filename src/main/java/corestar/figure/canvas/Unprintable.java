package corestar.figure.canvas;

import java.awt.Color;
import java.awt.Shape;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Draws nothing, and notes the texts with a letter that no font of this computer has. */
public final class Unprintable extends ShapeCanvas {
  private final Set<String> texts = new LinkedHashSet<>();

  private Unprintable() {}

  public static List<String> on(Page page) {
    Unprintable canvas = new Unprintable();
    page.drawing().accept(canvas);
    return List.copyOf(canvas.texts);
  }

  @Override
  public void layer(String name, Place shift, double scale, Runnable content) {
    content.run();
  }

  @Override
  public void text(Text text) {
    if (!Typeface.canDraw(text.content())) {
      texts.add(text.content());
    }
  }

  @Override
  void fill(Shape shape, Color colour) {}

  @Override
  void stroke(Shape shape, Pen pen) {}
}
