package corestar.figure.scene;

import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.settings.FigureSetting;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Rows of keys, which wrap at the width of the page, and under them the footer and any warnings.
 */
public final class Legend {
  private static final double LINE_HEIGHT = 9;
  private static final double BETWEEN_ROWS = 2.5;
  private static final double AFTER_SYMBOL = 4;
  private static final double AFTER_KEY = 11;

  private final double width;
  private final List<Consumer<Canvas>> parts = new ArrayList<>();
  private double height;

  public Legend(List<List<LegendKey>> rows, Presentation presentation, double width) {
    this.width = width;
    if (presentation.isOn(FigureSetting.LEGEND)) {
      rows.forEach(this::addRow);
    }
    if (presentation.isOn(FigureSetting.FOOTER)) {
      addWords(presentation.footer(), Palette.QUIET_TEXT, false);
    }
    presentation.notes().forEach(note -> addWords(note, Palette.WARNING, true));
  }

  public double height() {
    return height;
  }

  public void draw(Canvas canvas) {
    parts.forEach(part -> part.accept(canvas));
  }

  private void addRow(List<LegendKey> keys) {
    int first = 0;
    double x = 0;
    for (int i = 0; i < keys.size(); i++) {
      if (i > first && x + widthOf(keys.get(i)) > width) {
        addLine(keys.subList(first, i));
        first = i;
        x = 0;
      }
      x += widthOf(keys.get(i)) + AFTER_KEY;
    }
    if (!keys.isEmpty()) {
      addLine(keys.subList(first, keys.size()));
    }
  }

  private void addLine(List<LegendKey> keys) {
    double tallest =
        keys.stream()
            .mapToDouble(key -> Math.max(key.height(), LINE_HEIGHT * linesOf(key).size()))
            .reduce(0, Math::max);
    double x = 0;
    for (LegendKey key : keys) {
      Place middle = new Place(x + key.width() / 2, height + tallest / 2);
      parts.add(canvas -> key.symbol().accept(canvas, middle));
      List<String> lines = linesOf(key);
      for (int i = 0; i < lines.size(); i++) {
        double y = middle.y() + LINE_HEIGHT * (i - (lines.size() - 1) / 2.0);
        add(Text.level(lines.get(i), new Place(x + indent(key), y), Text.Anchor.START));
      }
      x += widthOf(key) + AFTER_KEY;
    }
    height += tallest + BETWEEN_ROWS;
  }

  private void addWords(String words, Color ink, boolean bold) {
    for (String line : Text.wrapped(words, Text.BODY_SIZE, width / (bold ? Text.BOLD_WIDTH : 1))) {
      add(
          Text.level(line, new Place(0, height + LINE_HEIGHT / 2), Text.Anchor.START)
              .in(ink, bold));
      height += LINE_HEIGHT;
    }
  }

  private void add(Text text) {
    parts.add(canvas -> canvas.text(text));
  }

  private List<String> linesOf(LegendKey key) {
    return Text.wrapped(key.meaning(), Text.BODY_SIZE, width - indent(key));
  }

  private static double widthOf(LegendKey key) {
    return indent(key) + Text.width(key.meaning(), Text.BODY_SIZE);
  }

  private static double indent(LegendKey key) {
    return key.width() > 0 ? key.width() + AFTER_SYMBOL : 0;
  }
}
