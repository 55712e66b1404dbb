package corestar.cytoscape.ui.card;

import java.awt.FontMetrics;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.plaf.basic.BasicGraphicsUtils;

/** Sets spans in rows of a given width, and remembers where each stands for painting and clicks. */
final class TextFlow {
  private final JComponent owner;
  private final int width;
  private final List<Placed> placed = new ArrayList<>();
  private int rows;

  /** A span with its text as it fits. */
  record Placed(Span span, String text, Rectangle box) {}

  /** The text has the owner's font. */
  TextFlow(JComponent owner, int width) {
    this.owner = owner;
    this.width = width;
  }

  /**
   * Starts a new row, and takes as many spans as fit in so many rows.
   *
   * @param reserve how many pixels stay free at the end of the last of them
   * @return how many spans it took
   */
  int add(List<Span> spans, int mostRows, int reserve) {
    int x = 0;
    int used = 1;
    int taken = 0;
    for (Span span : spans) {
      if (x > 0 && x + widthOf(span) > width - (used == mostRows ? reserve : 0)) {
        if (used == mostRows) {
          break;
        }
        used++;
        x = 0;
      }
      x += place(span, x, rows + used - 1, width - (used == mostRows ? reserve : 0) - x);
      x += metrics(span).stringWidth(span.node().isPresent() ? "  " : " ");
      taken++;
    }
    rows += spans.isEmpty() ? 0 : used;
    return taken;
  }

  /** Rows count from 0. */
  void addAtRight(List<Span> spans, int row) {
    int x = Math.max(0, width - widthOf(spans));
    for (Span span : spans) {
      x += place(span, x, row, width);
    }
    rows = Math.max(rows, row + 1);
  }

  int widthOf(List<Span> spans) {
    return spans.stream().mapToInt(this::widthOf).sum();
  }

  private int widthOf(Span span) {
    return metrics(span).stringWidth(span.text());
  }

  int rows() {
    return rows;
  }

  List<Placed> placed() {
    return placed;
  }

  Optional<Span> at(int x, int y) {
    return placed.stream().filter(it -> it.box().contains(x, y)).map(Placed::span).findFirst();
  }

  private int place(Span span, int x, int row, int room) {
    FontMetrics font = metrics(span);
    String text = BasicGraphicsUtils.getClippedString(owner, font, span.text(), room);
    int height = owner.getFontMetrics(owner.getFont()).getHeight();
    placed.add(
        new Placed(span, text, new Rectangle(x, row * height, font.stringWidth(text), height)));
    return font.stringWidth(text);
  }

  private FontMetrics metrics(Span span) {
    return owner.getFontMetrics(span.style().in(owner.getFont()));
  }
}
