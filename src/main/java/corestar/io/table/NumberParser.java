package corestar.io.table;

import corestar.graph.InputException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file or column, with a decimal point or comma. A number such as 1,000
 * could be one or a thousand, so it stands only if the others, or the user, tell which.
 */
public final class NumberParser {
  static final Pattern NUMBER =
      Pattern.compile("(?:< ?)?[-+\u2212]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+\u2212]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?");

  /** Up to here, digits and a power of ten are both exact doubles, so their quotient is right. */
  private static final int EXACT_DIGITS = 15;

  private final Refusal refusal;
  private final boolean stated;
  private final Mark expected;
  private final Mark other;

  /** Why a cell gives no number. */
  public enum Fault {
    TEXT,
    NOT_FINITE,
    /** Its point or comma may separate thousands. */
    AMBIGUOUS,
    /** It has another decimal mark than the user stated. */
    OTHER_MARK
  }

  /** Words a fault in the cell being read, with the remedy that its source offers. */
  @FunctionalInterface
  public interface Refusal {
    InputException of(String cell, Fault fault);
  }

  /** What the cells have shown of a point or a comma. */
  private static final class Mark {
    final char symbol;
    boolean decimal;
    @Nullable InputException doubt;

    Mark(char symbol) {
      this.symbol = symbol;
    }
  }

  /**
   * Starts on a new file or column.
   *
   * @param comma whether the decimal mark is expected to be the comma
   * @param stated whether the user said so
   */
  public NumberParser(boolean comma, boolean stated, Refusal refusal) {
    this.refusal = refusal;
    this.stated = stated;
    this.expected = new Mark(comma ? ',' : '.');
    this.other = new Mark(comma ? '.' : ',');
  }

  /** Where nothing says which decimal mark to expect. */
  public NumberParser(Refusal refusal) {
    this(/* comma= */ false, /* stated= */ false, refusal);
  }

  static boolean isNumber(String text) {
    return !Double.isNaN(parsePlain(text))
        || NUMBER.matcher(text).matches()
        || GROUPED.matcher(text).matches();
  }

  /** NaN for a value that is left out. */
  public double parse(String text) {
    String number = text;
    if (stated && text.indexOf(other.symbol) >= 0) {
      if (!GROUPED.matcher(text).matches()) {
        throw refusal.of(text, Fault.OTHER_MARK);
      }
      number = text.replace(String.valueOf(other.symbol), "");
    }
    double value = parsePlain(number);
    if (Double.isNaN(value)) {
      if (Cells.isMissing(text)) {
        return Double.NaN;
      }
      value = parseAny(number);
    }
    if (!stated) {
      note(expected, text);
      note(other, text);
    }
    return value;
  }

  /** To be called after the last cell. */
  public void requireNoDoubt() {
    if (other.doubt != null && !other.decimal) {
      throw other.doubt;
    }
    if (expected.doubt != null && !expected.decimal && other.decimal) {
      throw expected.doubt;
    }
  }

  private void note(Mark mark, String text) {
    if (mark.decimal || text.indexOf(mark.symbol) < 0) {
      return;
    }
    mark.decimal = !GROUPED.matcher(text).matches();
    if (!mark.decimal && mark.doubt == null) {
      mark.doubt = refusal.of(text, Fault.AMBIGUOUS);
    }
  }

  private double parseAny(String text) {
    double value = valueOf(text);
    if (Double.isFinite(value)) {
      return value;
    }
    if (GROUPED.matcher(text).matches()) {
      throw refusal.of(text, Fault.AMBIGUOUS);
    }
    throw refusal.of(text, Cells.isNumeric(text) ? Fault.NOT_FINITE : Fault.TEXT);
  }

  /** With either mark taken as decimal; NaN for text. A p-value of "<0.001" is that bound. */
  static double valueOf(String text) {
    return NUMBER.matcher(text).matches()
        ? Double.parseDouble(text.replace("<", "").replace(',', '.').replace('\u2212', '-'))
        : Double.NaN;
  }

  /** The common case of a few digits and at most one mark, quickly; otherwise NaN. */
  private static double parsePlain(String text) {
    long digits = 0;
    long scale = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && i < EXACT_DIGITS) {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else if ((c == '.' || c == ',') && scale == 0 && i > 0) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    return text.isEmpty() ? Double.NaN : (double) digits / (double) Math.max(1, scale);
  }
}
