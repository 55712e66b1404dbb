package corestar.io.table;

import corestar.io.text.ErrorValues;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What kind of value a cell of a table holds. */
public final class Cells {
  private static final Set<String> MISSING = Set.of("", "-", "na", "n/a", "null", "none");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity|\u221e)");
  private static final Pattern WHOLE_WITH_POINT = Pattern.compile("\\d++[.,]0");
  private static final Pattern WORD = Pattern.compile("(?<![^\\s(])[A-Z]?[a-z]{3,}+(?![^\\s,.:)])");

  private Cells() {}

  public static boolean isMissing(String cell) {
    return (cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT)))
        || ErrorValues.is(cell);
  }

  /** Whether it is meant as a number, even one that is no valid score. */
  public static boolean isNumeric(String cell) {
    if (!cell.isEmpty() && Character.isLetter(cell.charAt(0))) {
      return "nNiI".indexOf(cell.charAt(0)) >= 0 && isNotFinite(cell);
    }
    return NumberParser.isNumber(cell) || isNotFinite(cell);
  }

  public static boolean isNotFinite(String cell) {
    return NOT_FINITE.matcher(cell).matches();
  }

  public static boolean isFraction(String cell) {
    return (cell.contains(".") || cell.contains(","))
        && NumberParser.NUMBER.matcher(cell).matches();
  }

  /** Whether it is a fraction that no data frame has made of an id. */
  public static boolean isTrueFraction(String cell) {
    return isFraction(cell) && !isIdWithPoint(cell);
  }

  /** One gap in a column of ids makes a data frame write 5400.0 for 5400. */
  public static boolean isIdWithPoint(String cell) {
    return (cell.endsWith(".0") || cell.endsWith(",0")) && WHOLE_WITH_POINT.matcher(cell).matches();
  }

  /** Whether it has a space and an ordinary word, as a title or a description does. */
  public static boolean isPhrase(String cell) {
    return cell.contains(" ") && WORD.matcher(cell).find();
  }

  /** Whether it is a number from 0 to 1, as a probability or a confidence is. */
  static boolean isShare(String cell) {
    double value = NumberParser.valueOf(cell);
    return value >= 0 && value <= 1;
  }
}
