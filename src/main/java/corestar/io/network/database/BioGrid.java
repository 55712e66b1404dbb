package corestar.io.network.database;

import static corestar.io.text.TextFile.quote;

import corestar.graph.Network;
import corestar.io.network.Reading;
import corestar.io.network.table.EdgeRows;
import corestar.io.table.Ends;
import corestar.io.table.Header;
import corestar.io.table.Heading;
import corestar.io.table.RowSample;
import corestar.io.text.CellRow;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * BioGRID's TAB2 and TAB3. Columns are found by name, and without a header by the positions that
 * both formats give them.
 */
public final class BioGrid {
  private static final Pattern KIND_HEADING = Pattern.compile("(?i)experimental.?system.?type");
  private static final int FIRST_SYMBOL = 7;
  private static final int KIND = 12;
  private static final int FIRST_ORGANISM = 15;
  private static final int SCORE = 18;
  private static final int ABSENT = Integer.MAX_VALUE;

  private final Reading reading;
  private final Header header;
  private final Ends symbols;
  private final Ends ends;
  private final int kind;
  private final int score;
  private final Ends organisms;

  private BioGrid(Reading reading) {
    this.reading = reading;
    this.header = new EdgeRows(reading).takeHeader();
    this.symbols = columns("officialsymbol(interactor)?", FIRST_SYMBOL);
    this.ends = reading.options().differentEnds(header, symbols);
    this.kind = column("experimentalsystemtype", KIND);
    this.score =
        reading
            .options()
            .scoreName()
            .map(c -> header.column("--score", c))
            .orElse(column("score", SCORE));
    this.organisms = columns("organism(id)?(interactor)?", FIRST_ORGANISM);
  }

  public static boolean fits(RowSample sample, String head) {
    return (sample.usualWidth() > 2 && KIND_HEADING.matcher(head).find())
        || (sample.usualWidth() > SCORE && sample.mostly(KIND, BioGrid::isKind));
  }

  public static Network read(Reading reading) {
    return new BioGrid(reading).readRows();
  }

  private Network readRows() {
    if (ends.include(ABSENT)) {
      throw reading.error("there are no official symbols; name columns with --source and --target");
    }
    reading.takeNodesFrom(header.inWords(ends));
    reading.takeScoresFrom(score == ABSENT ? "" : header.inWords(score), header.name(score));
    KindFilter filter = new KindFilter(reading);
    Set<String> taxa = new HashSet<>();
    for (CellRow row; (row = reading.nextRow()) != null; ) {
      if (!header.isEchoedBy(row) && filter.keeps(isGenetic(row))) {
        reading.add(
            node(row, ends.source(), symbols.source()),
            node(row, ends.target(), symbols.target()),
            reading.score(row.cell(score)));
        if (taxa.size() < 2) {
          taxa.add(row.cell(organisms.source()));
          taxa.add(row.cell(organisms.target()));
        }
      }
    }
    filter.report();
    if (taxa.size() > 1 && ends.equals(symbols)) {
      reading.file().warn("There are several organisms; genes that share a symbol are one node.");
    }
    return reading.finish();
  }

  private boolean isGenetic(CellRow row) {
    if (!isKind(row.cell(kind))) {
      throw reading.error(
          "the row is cut short, or its type %s is not physical or genetic"
              .formatted(quote(row.cell(kind))));
    }
    return row.cell(kind).equalsIgnoreCase("genetic");
  }

  /** BioGRID writes a dash for no value, and all the dashes must not become one node. */
  private int node(CellRow row, int column, int symbol) {
    int node = reading.node(row.cell(row.cell(column).equals("-") ? symbol : column));
    if (!symbols.include(column)) {
      reading.label(node, row.cell(symbol));
    }
    return node;
  }

  private Ends columns(String stem, int position) {
    return new Ends(column(stem + "a", position), column(stem + "b", position + 1));
  }

  private int column(String heading, int position) {
    return header
        .find(name -> Heading.plain(name).matches(heading))
        .orElse(header.names().isEmpty() ? position : ABSENT);
  }

  private static boolean isKind(String cell) {
    return cell.equalsIgnoreCase("physical") || cell.equalsIgnoreCase("genetic");
  }
}
