package corestar.io.table;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import corestar.io.text.CellRow;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges a row by the rows below it, in any language: a header's cells do not come up again as
 * nodes, and do not look like their columns.
 *
 * <p>Evidence is counted in bits. A cell with a trait that one in 64 values of its column has gives
 * six.
 */
public final class HeaderEvidence {
  private static final double ENOUGH_BITS = 10;
  private static final double BITS_FOR_TEXT_OVER_NUMBERS = 7;
  private static final double BITS_FOR_A_USUAL_WORD = 3;
  private static final double RARE = 0.1;
  private static final int MOST_COLUMNS = 30;

  /** A digit within a word, or two of them, as in C1orf43 and YAL001C. */
  private static final Pattern IDENTIFIER = Pattern.compile("\\d[\\d\\p{L}]");

  private final CellRow row;
  private final RowSample below;

  /** What a row is. */
  public enum Verdict {
    HEADER,
    DATA,
    UNCLEAR
  }

  private HeaderEvidence(CellRow row, RowSample below) {
    this.row = row;
    this.below = below;
  }

  public static Verdict judge(CellRow row, RowSample below) {
    boolean isData =
        row.width() < 2
            || below.rows().isEmpty()
            || row.cells().stream().anyMatch(Cells::isNumeric)
            || (isIdentifier(row.cell(0)) && isIdentifier(row.cell(1)))
            || below.repeatsNameOf(row, 0, 1);
    return isData ? Verdict.DATA : new HeaderEvidence(row, below).weigh();
  }

  private Verdict weigh() {
    double bits = 0;
    int signs = 0;
    for (int column = 0; column < Math.min(MOST_COLUMNS, row.width()); column++) {
      double form = bitsOfForm(column);
      boolean usual = hasUsualWord(column) || isNewCategory(column);
      bits += form + (usual ? BITS_FOR_A_USUAL_WORD : 0);
      signs += form > 0 || usual ? 1 : 0;
    }
    if (bits >= ENOUGH_BITS && (signs > 1 || below.holdsNumbers(0) || hasWordsOverNumbers())) {
      return Verdict.HEADER;
    }
    boolean suspect =
        signs > 1
            || hasWordsOverNumbers()
            || (signs == 1 && bits > BITS_FOR_A_USUAL_WORD && namesNearlyAlwaysRecur());
    return suspect ? Verdict.UNCLEAR : Verdict.DATA;
  }

  private double bitsOfForm(int column) {
    String cell = row.cell(column);
    Set<String> values = below.values(column);
    if (isTextOverNumbers(column)) {
      return column == 0 ? ENOUGH_BITS : BITS_FOR_TEXT_OVER_NUMBERS;
    }
    if (Cells.isMissing(cell) || isIdentifier(cell) || values.size() < 2 || values.contains(cell)) {
      return 0;
    }
    return Stream.of(Trait.values())
        .filter(trait -> trait.isIn(cell) && trait.share(values) < RARE)
        .filter(
            trait ->
                !trait.isCommonInSymbols()
                    || (values.size() >= RowSample.MANY_ROWS && trait.share(values) < RARE / 10))
        .mapToDouble(trait -> bits(trait, values))
        .max()
        .orElse(0);
  }

  private static double bits(Trait trait, Set<String> values) {
    double alike = trait.share(values) * values.size();
    double bits = Math.log((values.size() + 1) / (alike + 1)) / Math.log(2);
    return trait == Trait.OTHER_SCRIPT ? bits + BITS_FOR_A_USUAL_WORD : bits;
  }

  private boolean hasWordsOverNumbers() {
    return IntStream.range(0, Math.min(MOST_COLUMNS, row.width()))
        .anyMatch(this::isTextOverNumbers);
  }

  private boolean isTextOverNumbers(int column) {
    return !Cells.isMissing(row.cell(column)) && below.mostly(column, Cells::isNumeric);
  }

  /** Such as "node" in start_node, unless the names below have it too. */
  private boolean hasUsualWord(int column) {
    return !isIdentifier(row.cell(column))
        && Heading.USUAL_WORD
            .wordsIn(row.cell(column))
            .anyMatch(
                word ->
                    below.values(column).stream().filter(value -> value.contains(word)).count()
                        <= RARE * below.kinds(column));
  }

  /** Past the nodes, a column of one or two words has no room for a third. */
  private boolean isNewCategory(int column) {
    return column > 1
        && below.column(column).size() >= RowSample.MANY_ROWS
        && below.kinds(column) <= 2
        && below.holdsText(column)
        && !Cells.isMissing(row.cell(column))
        && !below.values(column).contains(row.cell(column));
  }

  /** Then a row of two names that are seen nowhere else is a sign in itself. */
  private boolean namesNearlyAlwaysRecur() {
    Map<String, Long> uses =
        Stream.concat(below.column(0).stream(), below.column(1).stream())
            .collect(groupingBy(name -> name, counting()));
    long isolated =
        below.rows().stream()
            .filter(
                other ->
                    uses.getOrDefault(other.cell(0), 0L) + uses.getOrDefault(other.cell(1), 0L)
                        <= 2)
            .count();
    return below.rows().size() >= RowSample.MANY_ROWS && isolated < RARE / 10 * below.rows().size();
  }

  private static boolean isIdentifier(String cell) {
    return IDENTIFIER.matcher(cell).find();
  }
}
