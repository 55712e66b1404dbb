package corestar.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * Where the command line meets its user.
 *
 * @param interactive whether someone is watching, so that a progress line is of use
 * @param onInterrupt takes what to do at Ctrl-C
 */
record Terminal(
    PrintWriter out, PrintWriter err, boolean interactive, Consumer<Runnable> onInterrupt) {

  @SuppressWarnings("SystemConsoleNull") // Where it is never null, the script says what it is.
  static Terminal ofThisProcess() {
    Console console = System.console();
    Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
    return new Terminal(
        new PrintWriter(System.out, true, charset),
        new PrintWriter(System.err, true, charset),
        Boolean.parseBoolean(System.getProperty("corestar.progress", "" + (console != null))),
        Signals::onInterrupt);
  }

  void say(String line) {
    out.println(printable(line));
  }

  void warn(String sentence) {
    note("Warning: " + sentence);
  }

  /** Beside the result, so that it does not get into what a script reads. */
  void note(String line) {
    err.println(printable(line));
  }

  /** A writer keeps its failures to itself, such as that of a full disk. */
  void requireWritten() {
    if (out.checkError()) {
      String cause =
          "The summary could not be written to standard output; is the disk full, or the pipe closed?";
      throw new UncheckedIOException(cause, new IOException(cause));
    }
  }

  /** Returns the exit status that it is given. */
  int fail(String cause, int status) {
    err.println("corestar: " + printable(cause));
    return status;
  }

  void flush() {
    out.flush();
    err.flush();
  }

  /** A name from a file must not be able to start a new line or steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
