package corestar.io.network.table;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;

import corestar.graph.Network;
import corestar.io.network.Omission;
import corestar.io.network.ReadOption;
import corestar.io.network.Reading;
import corestar.io.table.Cells;
import corestar.io.table.Ends;
import corestar.io.table.Header;
import corestar.io.table.Heading;
import corestar.io.table.RowSample;
import corestar.io.text.CellRow;
import corestar.io.text.Delimiter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table with an interaction in each row: edge lists, and what screens and STRING give. */
public final class EdgeTable {
  private static final Pattern ANY_DELIMITER = Pattern.compile("[\\s,;|]++");

  private final Reading reading;
  private final Header header;
  private final RowSample sample;
  private final EdgeColumns columns;
  private final TableNames names;
  private final ScoreColumn scores;
  private final Omission noPairs;
  private String lastSource = "";
  private int lastSourceNode;

  private EdgeTable(Reading reading) {
    this.reading = reading;
    this.header = new EdgeRows(reading).takeHeader();
    this.sample = NodeBlock.interactionsIn(RowSample.of(reading.rows()), header.ends());
    this.columns = new NodeColumnSearch(reading, header, sample).find();
    this.scores = new ScoreColumn(reading, header, sample, columns);
    this.noPairs = new Omission(reading, "a cell that does not name two nodes", "");
    this.names = new TableNames(reading);
  }

  /** Whether names recur across rows and columns, as they do in a network and not in a list. */
  public static boolean isConnected(RowSample sample) {
    return Stream.of(new Ends(0, 1), new Ends(0, 2), new Ends(1, 2))
        .filter(ends -> !sample.mostly(ends.target(), Cells::isFraction))
        .anyMatch(
            ends ->
                sample.overlap(ends.source(), ends.target())
                    > 2 * sample.loops(ends.source(), ends.target()));
  }

  public static Network read(Reading reading) {
    if (!reading.options().namesNodeColumns()
        && MatrixLayout.hasLabelsOfAMatrix(RowSample.of(reading.rows()))) {
      throw reading
          .file()
          .error(
              0,
              "this looks like a matrix, but its rows and columns differ; remove any totals and notes, and"
                  + " say --format matrix if they are meant to differ");
    }
    return new EdgeTable(reading).readRows();
  }

  private Network readRows() {
    reading.takeNodesFrom(
        (columns.pairCell().isPresent() ? "the two halves of " : "")
            + header.inWords(columns.ends()));
    int widest = widestRow();
    long rows = 0;
    NodeBlock nodeBlock = new NodeBlock(sample, columns.ends());
    CellRow previous = null;
    for (CellRow row; (row = reading.nextRow()) != null; previous = row, rows++) {
      if (nodeBlock.startsAt(row, previous, reading)) {
        break;
      }
      if (row.width() > widest) {
        throw reading.error(
            "the row has %s where others have %s; quote names and numbers that contain a %s"
                .formatted(count(row.width(), "cell"), widest, delimiterInWords()));
      }
      if (!header.isEchoedBy(row)) {
        add(row);
      }
    }
    if (2 * (names.emptyRows() + noPairs.rows()) > rows) {
      String remedy =
          header.width() == 1
              ? "; for a list of proteins, first get their interactions, for example from STRING"
              : expectation();
      throw reading
          .file()
          .error(0, "most rows lack a node in " + header.inWords(columns.ends()) + remedy);
    }
    noPairs.report();
    scores.finish();
    return names.finish();
  }

  private void add(CellRow row) {
    Ends ends = columns.ends();
    String source = row.cell(ends.source());
    String target = row.cell(ends.target());
    if (columns.pairCell().isPresent() && !source.isEmpty()) {
      List<String> both = columns.pairCell().get().split(source);
      if (both.isEmpty()) {
        noPairs.add(source);
        return;
      }
      source = both.get(0);
      target = both.get(1);
    } else if (source.isEmpty() || target.isEmpty()) {
      refuseOtherDelimiter(row);
    }
    if (columns.spare().isPresent()) {
      source = orSpare(source, row.cell(columns.spare().get().source()));
      target = orSpare(target, row.cell(columns.spare().get().target()));
    }
    if (names.admits(source, target)) {
      add(source, target, row);
    }
  }

  private static String orSpare(String name, String spare) {
    return Cells.isMissing(name) && !Cells.isMissing(spare) ? spare : name;
  }

  private void add(String source, String target, CellRow row) {
    // Large downloads are sorted, so this saves half of the look-ups.
    if (!source.equals(lastSource)) {
      lastSource = source;
      lastSourceNode = names.node(source);
    }
    int targetNode = names.node(target);
    reading.add(lastSourceNode, targetNode, scores.of(row));
    if (columns.symbols().isPresent()) {
      reading.label(lastSourceNode, row.cell(columns.symbols().get().source()));
      reading.label(targetNode, row.cell(columns.symbols().get().target()));
    }
  }

  /** A lone cell with as many words as the rows have cells is an interaction, and no name. */
  private void refuseOtherDelimiter(CellRow row) {
    int words = ANY_DELIMITER.split(row.cell(0), -1).length;
    if (row.width() == 1
        && words > 1
        && words <= Math.max(2, header.width())
        && reading.file().sheet().isEmpty()) {
      throw reading.error(quote(row.cell(0)) + " lacks a node" + expectation());
    }
  }

  /** A row that is too wide has had a name or a number cut in two. Tabs are in neither. */
  private int widestRow() {
    Delimiter delimiter = reading.rows().delimiter();
    if (delimiter == Delimiter.TAB || reading.options().has(ReadOption.DELIMITER)) {
      return Integer.MAX_VALUE;
    }
    if (!header.names().isEmpty()) {
      return header.names().size();
    }
    boolean scored = sample.holdsNumbers(columns.next());
    return Math.max(sample.usualWidth(), scored ? columns.next() + 1 : 0);
  }

  private String expectation() {
    return "; expected two names, with a %s between columns (see --delimiter, --source and --target)"
        .formatted(delimiterInWords());
  }

  private String delimiterInWords() {
    return Heading.plain(reading.rows().delimiter().name());
  }
}
