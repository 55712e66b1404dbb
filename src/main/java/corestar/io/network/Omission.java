package corestar.io.network;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;

/** Counts the rows that are left out for one reason, to say so once. */
public final class Omission {
  private final Reading reading;
  private final String reason;
  private final String remedy;
  private long rows;
  private long firstLine;
  private String example = "";

  /** The reason continues "rows with". */
  public Omission(Reading reading, String reason) {
    this(reading, reason, "; --keep all keeps them");
  }

  /** The remedy ends the sentence, and may be empty. */
  public Omission(Reading reading, String reason, String remedy) {
    this.reading = reading;
    this.reason = reason;
    this.remedy = remedy;
  }

  /** Counts the current row, for the sake of a name in it. */
  public void add(String name) {
    if (rows++ == 0) {
      firstLine = reading.line();
      example = name.isEmpty() ? "" : quote(name) + " ";
    }
  }

  public long rows() {
    return rows;
  }

  public void report() {
    if (rows > 0) {
      reading
          .file()
          .warn(
              "Left out %s with %s, first %sin line %s%s."
                  .formatted(count(rows, "row"), reason, example, firstLine, remedy));
    }
  }
}
