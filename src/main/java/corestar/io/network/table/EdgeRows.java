package corestar.io.network.table;

import static corestar.io.text.TextFile.quote;
import static java.util.stream.Collectors.joining;

import corestar.io.network.ReadOption;
import corestar.io.network.ReadOptions;
import corestar.io.network.Reading;
import corestar.io.table.Cells;
import corestar.io.table.Ends;
import corestar.io.table.Header;
import corestar.io.table.HeaderEvidence;
import corestar.io.table.HeaderEvidence.Verdict;
import corestar.io.table.HeaderSearch;
import corestar.io.table.Heading;
import corestar.io.table.RowClues;
import corestar.io.table.RowSample;
import corestar.io.text.CellRow;
import corestar.io.text.Delimiter;
import corestar.io.text.RowReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What tells the opening of an edge table from its interactions, whose names come up again. */
public record EdgeRows(Reading reading) implements RowClues {
  /** Takes the titles and the header off the rows. */
  public Header takeHeader() {
    RowReader rows = reading.rows();
    if (reading.options().is(ReadOption.HEADER, "no")) {
      return new Header(reading.file(), List.of(), RowSample.of(rows).width());
    }
    Header header = new HeaderSearch(rows, this).take(reading.file());
    if (!header.names().isEmpty()) {
      return header;
    }
    // A comment with a word for each column names them, whatever the words.
    int width = RowSample.of(rows).usualWidth();
    return rows.openingComments().stream()
        .filter(comment -> comment.width() == width || width == 0)
        .reduce((above, last) -> last)
        .map(
            comment ->
                new Header(
                    reading.file(), comment.cells(), Math.max(comment.width(), header.width())))
        .orElse(header);
  }

  /** Whether the user, or else a usual header, names the node columns. */
  public boolean haveNamedHeader() {
    if (namesByUser().findAny().isEmpty()) {
      return new HeaderSearch(reading.rows(), this).findsUsualHeader();
    }
    return reading.rows().peek(RowSample.MOST_TITLE_ROWS).stream()
        .anyMatch(row -> namesByUser().allMatch(name -> has(row, name)));
  }

  @Override
  public Wording wording(CellRow row, RowSample below) {
    boolean named = namesByUser().anyMatch(name -> has(row, name)) || isUsualHeader(row, below);
    return named && fitsAbove(row, below) ? Wording.SURE : Wording.NONE;
  }

  @Override
  public boolean isHeaderInComment(CellRow comment, RowSample below) {
    int surplus = comment.width() - below.usualWidth();
    return (isSpaced() ? surplus == 0 : surplus >= 0) && Ends.of(comment.cells()).isPresent();
  }

  @Override
  public boolean isData(CellRow row, RowSample below) {
    return row.width() > 1 && (below.repeatsNameOf(row, 0, 1) || Cells.isFraction(row.cell(2)));
  }

  @Override
  public boolean isTitle(CellRow row, RowSample below) {
    int usualWidth = below.usualWidth();
    if (usualWidth < 2 || row.width() == usualWidth || below.repeatsNameOf(row, 0, 1)) {
      return false;
    }
    boolean scored = Cells.isFraction(row.cell(2)) || Cells.isFraction(row.cell(usualWidth));
    List<String> words = List.of(row.cell(0).split("[ ,;]+", -1));
    boolean otherDelimiter =
        words.size() > 1 && below.repeatsNameOf(new CellRow(row.line(), words), 0, 1);
    return (row.width() == 1 && !otherDelimiter)
        || (!scored && isSpaced() && row.width() > usualWidth)
        || (!scored
            && row.width() < usualWidth
            && below.isProse(row.cell(0))
            && !lacksOneHeading(row, below));
  }

  @Override
  public void skipped(CellRow title) {
    reading.warnOfTitle(title);
  }

  /** Whether a row has the usual names of two node columns, and is no interaction. */
  static boolean isUsualHeader(CellRow row, RowSample below) {
    return Ends.of(row.cells())
        .filter(ends -> !below.repeatsNameOf(row, ends.source(), ends.target()))
        .filter(ends -> !isOneOfASeries(row, ends, below))
        .isPresent();
  }

  /** In a toy network, node1 and node2 are followed by node3 and node4. */
  private static boolean isOneOfASeries(CellRow row, Ends ends, RowSample below) {
    String stem = row.cell(ends.source()).replaceFirst("[1Aa]$", "");
    boolean numbered = below.mostly(ends.source(), name -> name.startsWith(stem));
    return row.cells().stream().skip(2).anyMatch(Cells::isFraction)
        || (numbered && row.cells().stream().skip(2).allMatch(Cells::isNumeric));
  }

  @Override
  public boolean isUnusualHeader(CellRow row, RowSample below) {
    if (reading.options().is(ReadOption.HEADER, "yes")) {
      return true;
    }
    if (isNumberedByPandas(row, below) || hasTellingCell(row, below)) {
      return true;
    }
    Verdict verdict = HeaderEvidence.judge(row, below);
    if (verdict == Verdict.UNCLEAR || (verdict == Verdict.DATA && mayNumberColumns(row, below))) {
      throw reading
          .file()
          .error(
              row.line(),
              "%s could be a header or an interaction, above %s; say --header yes or --header no"
                  .formatted(
                      quote(row.text()),
                      below.rows().stream()
                          .limit(2)
                          .map(next -> quote(next.text()))
                          .collect(joining(" and "))));
    }
    return verdict == Verdict.HEADER;
  }

  private boolean lacksOneHeading(CellRow row, RowSample below) {
    return !isSpaced()
        && row.width() > 2
        && row.width() + 1 == below.usualWidth()
        && HeaderEvidence.judge(row, below) == Verdict.HEADER;
  }

  /** An empty corner or a score's name, in a row of words. */
  private static boolean hasTellingCell(CellRow row, RowSample below) {
    return (row.cell(0).isEmpty() || row.cells().stream().anyMatch(Heading.SCORE::matches))
        && row.cells().stream().noneMatch(Cells::isNumeric)
        && !below.rows().isEmpty()
        && !below.repeatsNameOf(row, 0, 1);
  }

  /** As R's V1 and V2 do, above other names than V3 and V4. */
  private static boolean mayNumberColumns(CellRow row, RowSample below) {
    return row.cell(0).matches("[VX]?[01]")
        && row.cell(1).matches("[VX]?[12]")
        && below.mostly(0, name -> !name.matches("[A-Z]?\\d+"))
        && !below.repeatsNameOf(row, 0, 1);
  }

  /** Columns without names are headed 0, 1, 2, after an empty cell if the index was saved too. */
  private static boolean isNumberedByPandas(CellRow row, RowSample below) {
    int index = row.cell(0).isEmpty() ? 1 : 0;
    boolean numbered =
        IntStream.range(index, row.width())
            .allMatch(c -> row.cell(c).equals(Integer.toString(c - index)));
    return numbered
        && row.width() >= index + 2
        && !below.column(0).isEmpty()
        && (index == 1 || !below.mostly(0, name -> name.matches("[A-Z]?\\d+(\\.0)?")));
  }

  private Stream<String> namesByUser() {
    ReadOptions options = reading.options();
    return Stream.of(
            options.text(ReadOption.SOURCE), options.text(ReadOption.TARGET), options.scoreName())
        .flatMap(Optional::stream)
        .filter(name -> !Cells.isNumeric(name));
  }

  private static boolean has(CellRow row, String name) {
    return row.cells().stream().anyMatch(name::equalsIgnoreCase);
  }

  /** Between spaces, any sentence has cells, so there the number of them has to be right. */
  private boolean fitsAbove(CellRow row, RowSample below) {
    int width = below.usualWidth();
    return width == 0
        || (row.width() >= Math.min(2, width) && (!isSpaced() || row.width() <= width + 1));
  }

  private boolean isSpaced() {
    return reading.rows().delimiter() == Delimiter.SPACE;
  }
}
