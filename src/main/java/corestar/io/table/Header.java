package corestar.io.table;

import static corestar.io.text.TextFile.quote;
import static java.util.stream.Collectors.joining;

import corestar.io.text.CellRow;
import corestar.io.text.TextFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of a table.
 *
 * @param names empty if the table has no header
 * @param width how many columns there are; 0 for an empty file
 */
public record Header(TextFile file, List<String> names, int width) {
  private static final int MOST_LISTED = 40;
  private static final Pattern SIDE =
      Pattern.compile(
          "(?<!\\d)[12]$|(?<=[\\W_])[abijxy]$|(?<=[\\W_\\p{Ll}])[AB]$|(?i:source|target|bait|prey)");

  public Optional<Ends> ends() {
    return Ends.of(names);
  }

  /** Empty for a column without a name. */
  public String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  public Optional<Integer> find(Predicate<String> test) {
    return IntStream.range(0, names.size()).filter(i -> test.test(name(i))).boxed().findFirst();
  }

  public Optional<Integer> find(Heading heading) {
    return find(heading::matches);
  }

  /** Whether a column has any of these headings. */
  public boolean is(int column, Heading... headings) {
    return Stream.of(headings).anyMatch(heading -> heading.matches(name(column)));
  }

  /**
   * The column whose heading differs only as LinkPos1 does from LinkPos2, or size_a from size_b.
   */
  public Optional<Integer> twinOf(int column) {
    String stem = stem(column);
    return IntStream.range(0, stem.contains("\0") ? names.size() : 0)
        .filter(other -> !name(other).equals(name(column)) && stem(other).equals(stem))
        .boxed()
        .findFirst();
  }

  /** Whether any word in a column's name is such a heading. */
  public boolean hasWord(int column, Heading heading) {
    return heading.wordsIn(name(column)).findAny().isPresent();
  }

  private String stem(int column) {
    return SIDE.matcher(name(column)).replaceAll("\0");
  }

  /** A column as a message calls it: by its name, or else by its number. */
  public String inWords(int column) {
    return isNamed(column) ? quote(name(column)) : "column " + (column + 1);
  }

  /** As {@link #inWords(int)}, but always with the word "column". */
  public String describe(int column) {
    return (isNamed(column) ? "column " : "") + inWords(column);
  }

  public String inWords(Ends ends) {
    return ends.source() == ends.target()
        ? inWords(ends.source())
        : inWords(ends.source()) + " and " + inWords(ends.target());
  }

  public boolean isNamed(int column) {
    return !name(column).isEmpty() && !Cells.isNumeric(name(column));
  }

  /** The column, from 0, that the value of an option names or numbers. */
  public int column(String flag, String wanted) {
    if (names.indexOf(wanted) != names.lastIndexOf(wanted)) {
      throw file.error(
          0, "two columns are called " + quote(wanted) + "; give " + flag + " a number");
    }
    int number = wanted.matches("\\d{1,6}") ? Integer.parseInt(wanted) : 0;
    if (number >= 1 && number <= width) {
      return number - 1;
    }
    String plain = Heading.plain(wanted);
    return find(wanted::equals)
        .or(() -> find(name -> !plain.isEmpty() && Heading.plain(name).equals(plain)))
        .orElseThrow(
            () ->
                file.error(0, "there is no column " + quote(wanted) + " for " + flag + choices()));
  }

  /** Whether a row is the header again, as in files that were joined, or a line under it. */
  public boolean isEchoedBy(CellRow row) {
    String first = row.cell(0);
    return row.cells().equals(names)
        || (!first.isEmpty()
            && "-=_".indexOf(first.charAt(0)) >= 0
            && row.cells().stream().allMatch(cell -> cell.matches("[-=_]*+")));
  }

  private String choices() {
    return names.isEmpty()
        ? "; the table has no header and " + width + " columns"
        : names.stream()
            .limit(MOST_LISTED)
            .map(TextFile::quote)
            .collect(joining(", ", "; the columns are ", ""));
  }
}
