package corestar.io.table;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A feature of a cell that headings often have, and that the names of proteins may lack. */
public enum Trait {
  LOWER_CASE_WORD("\\p{Ll}{2}"),
  LOWER_CASE_START("^\\p{Ll}"),
  SEVERAL_WORDS("[ _]"),
  OTHER_SCRIPT("[^\\p{ASCII}]"),
  LONG_WORD("\\p{L}{8}"),
  NO_DIGIT("^\\D++$"),
  NO_SERIAL_NUMBER("^\\D*+\\d?\\D*+$");

  private final Pattern pattern;

  Trait(String pattern) {
    this.pattern = Pattern.compile(pattern);
  }

  public boolean isIn(String cell) {
    return pattern.matcher(cell).find();
  }

  /** Many gene symbols have these traits too, so it takes many values to show that one is rare. */
  boolean isCommonInSymbols() {
    return this == NO_DIGIT || this == NO_SERIAL_NUMBER || this == LONG_WORD;
  }

  /** Whether nearly all of one kind of names have a trait that nearly all of the other lack. */
  public static boolean tellsApart(Set<String> names, Set<String> others) {
    return Stream.of(values())
        .anyMatch(trait -> Math.abs(trait.share(names) - trait.share(others)) >= 0.8);
  }

  double share(Set<String> cells) {
    return cells.stream().filter(this::isIn).count() / (double) Math.max(1, cells.size());
  }
}
