package corestar.cytoscape.ui.dialog;

import static corestar.cytoscape.ui.widget.Widgets.GAP;

import corestar.cytoscape.ui.widget.Widgets;
import corestar.figure.Figure;
import corestar.figure.FigureFormat;
import corestar.graph.InputException;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A figure at the size that there is room for. It is drawn in the background, the latest only. */
final class FigurePreview {
  private static final Dimension SIZE = new Dimension(600, 410);

  /** It stays sharp on screens of double density. */
  private static final int DENSITY = 2;

  private static final int NOTE_ROWS = 3;

  private final Executor background;
  private final AtomicInteger latest = new AtomicInteger();
  private final JTextArea note = Widgets.paragraph("");
  private final JComponent canvas = new Picture();
  private Runnable redraw = () -> {};
  private @Nullable BufferedImage image;
  private @Nullable InputException refusal;

  FigurePreview(Executor background) {
    this.background = background;
  }

  JComponent component() {
    canvas.setPreferredSize(SIZE);

    Widgets.onResize(canvas, () -> redraw.run());
    note.setFocusable(false);
    JPanel panel = new JPanel(new BorderLayout(0, GAP / 2));
    panel.add(canvas);
    // A note that could grow would resize the picture, and so have it drawn again.
    JScrollPane below = new JScrollPane(note);
    below.setBorder(BorderFactory.createEmptyBorder());
    below.setPreferredSize(
        new Dimension(SIZE.width, NOTE_ROWS * note.getFontMetrics(note.getFont()).getHeight()));
    below.setViewportBorder(null);
    below.getViewport().setOpaque(false);
    panel.add(below, BorderLayout.SOUTH);
    return panel;
  }

  /** If there is no such figure, it says why. Warnings are those for a file of this format. */
  void draw(Supplier<Figure> maker, FigureFormat format) {
    redraw = () -> draw(maker, format);
    Dimension room = canvas.getWidth() > SIZE.width ? canvas.getSize() : SIZE;
    int turn = latest.incrementAndGet();
    refusal = null;
    say("Drawing...", Widgets.FAINT);
    background.execute(
        () -> {
          if (turn == latest.get()) {
            Runnable outcome = drawn(maker, format, room);
            SwingUtilities.invokeLater(
                () -> {
                  if (turn == latest.get()) {
                    outcome.run();
                  }
                });
          }
        });
  }

  void refuse(InputException cause) {
    latest.incrementAndGet();
    redraw = () -> {};
    image = null;
    refusal = cause;
    say(Widgets.sentence(cause.getMessage()), Widgets.CAUTION);
  }

  /** Throws again what kept the figure from being drawn, if anything did. */
  void checkDrawn() {
    if (refusal != null) {
      throw refusal;
    }
  }

  /** Returns what shows the outcome. */
  private Runnable drawn(Supplier<Figure> maker, FigureFormat format, Dimension room) {
    try {
      Figure figure = maker.get();
      BufferedImage picture = figure.preview(DENSITY * room.width, DENSITY * room.height);
      List<String> warnings = figure.warnings(format);
      String size = Math.round(figure.width()) + " × " + Math.round(figure.height()) + " mm. ";
      return () -> {
        image = picture;
        say(
            size + String.join(" ", warnings),
            warnings.isEmpty() ? Widgets.FAINT : Widgets.CAUTION);
      };
    } catch (InputException e) {
      return () -> refuse(e);
    }
  }

  private void say(String text, Color colour) {
    note.setText(text);
    note.setForeground(colour);
    canvas.repaint();
  }

  private final class Picture extends JComponent {
    @Override
    protected void paintComponent(Graphics graphics) {
      Graphics2D smooth = Widgets.smooth(graphics);
      smooth.setColor(Color.GRAY);
      smooth.fillRect(0, 0, getWidth(), getHeight());
      if (image != null) {
        double scale =
            Math.min(
                (double) getWidth() / image.getWidth(), (double) getHeight() / image.getHeight());
        int width = (int) (scale * image.getWidth());
        int height = (int) (scale * image.getHeight());
        smooth.drawImage(
            image, (getWidth() - width) / 2, (getHeight() - height) / 2, width, height, null);
      }
      smooth.dispose();
    }
  }
}
