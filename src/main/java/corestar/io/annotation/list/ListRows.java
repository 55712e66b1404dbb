package corestar.io.annotation.list;

import corestar.io.table.Cells;
import corestar.io.table.Header;
import corestar.io.table.HeaderEvidence;
import corestar.io.table.HeaderSearch;
import corestar.io.table.Heading;
import corestar.io.table.RowClues;
import corestar.io.table.RowSample;
import corestar.io.text.CellRow;
import corestar.io.text.Delimiter;
import corestar.io.text.RowReader;
import corestar.io.text.TextFile;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What tells the opening of a list from its data, whose cells name nodes.
 *
 * @param wanted the names of columns that the user asked for
 */
public record ListRows(RowReader rows, NodeIndex index, List<String> wanted) implements RowClues {
  private static final Pattern RULE = Pattern.compile("[-=_*]*|```\\w*");

  /** Lists within cells, and a long preamble, would outvote the delimiter that the header has. */
  public static ListRows of(TextFile file, NodeIndex index, List<String> wanted) {
    List<String> lines =
        file.head()
            .lines()
            .filter(line -> !line.isBlank())
            .limit(RowSample.MOST_TITLE_ROWS)
            .toList();
    for (int i = 0; i + 1 < lines.size() && file.sheet().isEmpty(); i++) {
      for (Delimiter delimiter : List.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.COMMA)) {
        if (hasTwoHeadings(delimiter.split(lines.get(i))) && delimiter.isIn(lines.get(i + 1))) {
          return new ListRows(new RowReader(file, delimiter), index, wanted);
        }
      }
    }
    return new ListRows(new RowReader(file), index, wanted);
  }

  /** Takes the titles and the header off the rows. */
  public Header takeHeader(TextFile file) {
    return new HeaderSearch(rows, this).take(file);
  }

  @Override
  public Wording wording(CellRow row, RowSample below) {
    if (hasWantedName(row)
        || (!isSpaced()
            && hasTwoHeadings(row.cells())
            && row.cells().stream().filter(index::has).count() < 2)) {
      return Wording.SURE;
    }
    return hasHeading(row) && !namesANode(row) ? Wording.LIKELY : Wording.NONE;
  }

  @Override
  public boolean isHeaderInComment(CellRow comment, RowSample below) {
    CellRow next = below.rows().get(0);
    return hasWantedName(comment)
        || (hasHeading(comment)
            && comment.width() >= next.width()
            && wording(next, below.below(0)) == Wording.NONE);
  }

  /** A title may well mention a protein. */
  @Override
  public boolean isData(CellRow row, RowSample below) {
    return namesANode(row) && (row.width() > 1 || !Cells.isPhrase(row.text()));
  }

  @Override
  public boolean isTitle(CellRow row, RowSample below) {
    return isRule(row)
        || (Cells.isPhrase(row.text()) && (isSpaced() || row.width() == 1) && !namesANode(row));
  }

  /** Where several columns have nodes, a row of words may be the names of sets, and so stays. */
  @Override
  public boolean isUnusualHeader(CellRow row, RowSample below) {
    if (namesANode(row) || row.cells().stream().anyMatch(Cells::isNumeric)) {
      return false;
    }
    // R leaves out the heading of the row names, so the last column may have none.
    boolean isOverMeasurements =
        IntStream.rangeClosed(0, row.width())
            .filter(column -> row.cell(column).isEmpty() || !Cells.isMissing(row.cell(column)))
            .anyMatch(
                column -> below.mostly(column, cell -> Cells.isNumeric(cell) && !index.has(cell)));
    return isOverMeasurements
        || (HeaderEvidence.judge(row, below) != HeaderEvidence.Verdict.DATA
            && IntStream.range(0, row.width())
                    .filter(c -> below.values(c).stream().anyMatch(index::has))
                    .count()
                == 1);
  }

  /** A line drawn across the table. */
  static boolean isRule(CellRow row) {
    return row.cells().stream().allMatch(RULE.asMatchPredicate());
  }

  private boolean hasWantedName(CellRow row) {
    return wanted.stream()
        .anyMatch(
            name ->
                !Cells.isNumeric(name) && row.cells().stream().anyMatch(name::equalsIgnoreCase));
  }

  private static boolean hasHeading(CellRow row) {
    return words(row.cells()).anyMatch(Heading.LIST::matches) || hasTwoHeadings(row.cells());
  }

  /** With two different headings, a row is a header even if a protein is called SET or Size. */
  private static boolean hasTwoHeadings(List<String> cells) {
    return words(cells)
            .filter(word -> Heading.LIST.matches(word) || Heading.LIST_OR_PROTEIN.matches(word))
            .distinct()
            .count()
        > 1;
  }

  private static Stream<String> words(List<String> cells) {
    return cells.stream().map(Heading::plain).filter(word -> word.length() > 1);
  }

  private boolean namesANode(CellRow row) {
    MemberCell members = new MemberCell(index);
    return row.cells().stream()
        .flatMap(cell -> members.identifiers(cell).stream())
        .anyMatch(index::has);
  }

  private boolean isSpaced() {
    return rows.delimiter() == Delimiter.SPACE;
  }
}
