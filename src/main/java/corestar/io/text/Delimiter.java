package corestar.io.text;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What separates the cells of a row. */
public enum Delimiter {
  TAB('\t'),
  COMMA(','),
  SEMICOLON(';'),
  PIPE('|'),
  /** Any run of spaces and tabs. */
  SPACE(' ');

  private static final int SAMPLE_LINES = 500;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\s,;|] ++[^\\s,;|]");
  private static final Pattern SPACED_DECIMAL_COMMA =
      Pattern.compile("[^\\s,]++ ++[^\\s,]++ ++[-+]?\\d++,\\d++([eE][-+]?\\d++)?( .*)?");

  private final char symbol;

  Delimiter(char symbol) {
    this.symbol = symbol;
  }

  /** Where the cell that starts at an index ends. */
  int endOfCell(String line, int start) {
    int end = line.indexOf(symbol, start);
    return end < 0 ? line.length() : end;
  }

  boolean matches(char c) {
    return c == symbol;
  }

  /** The delimiter that most lines at the start of a file have. */
  public static Delimiter of(TextFile file) {
    return file.sheet().isPresent() ? TAB : of(file.head());
  }

  private static Delimiter of(String head) {
    List<String> lines =
        head.lines()
            .map(String::strip)
            .filter(line -> !RowReader.isComment(line))
            .map(line -> QUOTED.matcher(line).replaceAll("q"))
            .filter(line -> line.chars().anyMatch(c -> "\t,;| ".indexOf(c) >= 0))
            .limit(SAMPLE_LINES)
            .toList();
    if (most(lines, TAB::isIn)) {
      // Lines typed by hand may have a space where others have a tab.
      return !lines.stream().allMatch(TAB::isIn) && isEven(lines, "\\s++") ? SPACE : TAB;
    }
    if (most(lines, SPACED_DECIMAL_COMMA.asMatchPredicate())) {
      return SPACE;
    }
    if (most(lines, line -> SEMICOLON.isIn(line) || COMMA.isIn(line))) {
      return most(lines, Delimiter::hasSemicolonFirst) ? SEMICOLON : COMMA;
    }
    // Identifiers such as sp|P04637|P53_HUMAN have pipes of their own.
    return most(lines, PIPE::isIn) && !most(lines, BETWEEN_WORDS.asPredicate()) ? PIPE : SPACE;
  }

  /** Without regard to quotes. */
  public List<String> split(String line) {
    return List.of(line.split(Pattern.quote(String.valueOf(symbol)), -1));
  }

  public boolean isIn(String line) {
    return line.indexOf(symbol) >= 0;
  }

  private static boolean hasSemicolonFirst(String line) {
    return SEMICOLON.isIn(line) && (!COMMA.isIn(line) || line.indexOf(';') < line.indexOf(','));
  }

  private static boolean isEven(List<String> lines, String separator) {
    return lines.stream().map(line -> line.split(separator, -1).length).distinct().count() == 1;
  }

  private static boolean most(List<String> lines, Predicate<String> test) {
    return 2 * lines.stream().filter(test).count() >= lines.size();
  }
}
