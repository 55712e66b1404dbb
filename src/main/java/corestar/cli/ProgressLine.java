package corestar.cli;

import static corestar.numbers.Numbers.gapInWords;
import static corestar.numbers.Numbers.inWords;

import corestar.run.Monitor;
import corestar.run.Progress;
import java.util.Timer;
import java.util.TimerTask;

/** One line on the terminal that follows a run, and is gone when the run ends. */
final class ProgressLine implements Monitor, AutoCloseable {
  private static final int WIDTH = 79;
  private static final long MILLISECONDS_BETWEEN_DRAWS = 200;

  private final Terminal terminal;
  private final Timer timer = new Timer("CoreStar progress", true);
  private final long started = System.nanoTime();
  private volatile Progress progress = Progress.of("Reading", Double.NaN);
  private volatile boolean cancelled;
  private int drawn;
  private boolean closed;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
    TimerTask redraw =
        new TimerTask() {
          @Override
          public void run() {
            draw(describe(progress, (System.nanoTime() - started) / 1_000_000_000));
          }
        };
    if (terminal.interactive()) {
      timer.schedule(redraw, MILLISECONDS_BETWEEN_DRAWS, MILLISECONDS_BETWEEN_DRAWS);
    }
  }

  void cancel() {
    cancelled = true;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void show(Progress now) {
    progress = now;
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    if (drawn > 0) {
      draw("");
    }
    closed = true;
  }

  static String describe(Progress progress, long seconds) {
    String text = seconds + " s  " + progress.stage();
    if (Double.isFinite(progress.fraction())) {
      text += " " + (int) (100 * progress.fraction()) + "%";
    }
    if (Double.isFinite(progress.cost())) {
      text += "  cost " + inWords(progress.cost());
    }
    if (Double.isFinite(progress.cost()) && progress.lowerBound() > 0) {
      text += ", bound " + inWords(progress.lowerBound());
      text += ", " + gapInWords(progress.cost(), progress.lowerBound());
    }
    return text;
  }

  /** Spaces rather than escape codes wipe the last line, since every console knows them. */
  private synchronized void draw(String text) {
    if (!closed) {
      String line = text.substring(0, Math.min(WIDTH, text.length()));
      terminal.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
      terminal.err().flush();
      drawn = line.length();
    }
  }
}
