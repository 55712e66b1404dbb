package corestar.io.annotation.list;

import corestar.graph.Graph;
import corestar.io.text.CellRow;
import corestar.io.text.TextFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a spreadsheet that has one set in each column, under its name. */
final class SetColumns {
  private static final Pattern SET_NAME = Pattern.compile("(?i)complex|cluster|module|some\\b");

  private final ProteinTable table;
  private final Graph interactions;
  private final List<CellRow> rows;

  SetColumns(ProteinTable table, Graph interactions) {
    this.table = table;
    this.interactions = interactions;
    this.rows = fromNames(table);
  }

  /** A band of merged cells may stand above the names. */
  private static List<CellRow> fromNames(ProteinTable table) {
    List<CellRow> rows = table.rows();
    boolean banded =
        rows.size() > 2
            && table.nodesIn(rows.get(0).cells()).isEmpty()
            && table.nodesIn(rows.get(1).cells()).isEmpty()
            && !hangsFrom(rows.get(1), rows.get(0));
    return banded ? rows.subList(1, rows.size()) : rows;
  }

  /** Empty if the file has another layout. */
  Optional<List<ProteinSet>> read(TextFile file) {
    if (!hasTheShape() || !runsDown()) {
      return Optional.empty();
    }
    file.warn(
        "Each column was read as one set of proteins, named in line " + rows.get(0).line() + ".");
    return Optional.of(
        IntStream.range(0, rows.get(0).width())
            .filter(column -> !rows.get(0).cell(column).isEmpty())
            .mapToObj(column -> new ProteinSet(rows.get(0).cell(column), members(column)))
            .toList());
  }

  /** Names above columns that are filled from the top, of which at least two have nodes. */
  private boolean hasTheShape() {
    return table.header().names().isEmpty()
        && rows.size() > 2
        && rows.get(0).cells().stream().noneMatch(table::isNode)
        && IntStream.range(1, rows.size()).allMatch(i -> hangsFrom(rows.get(i), rows.get(i - 1)))
        && table.columns().filter(c -> table.cells(c).stream().anyMatch(table::isNode)).count() > 1;
  }

  /**
   * Sets on lines have that shape too, if they are sorted by size and the first is not in the
   * network. But they have no gaps, and their members interact along the line.
   */
  private boolean runsDown() {
    if (rows.stream().anyMatch(row -> row.cells().contains(""))) {
      return true;
    }
    long down = links(1, 0);
    long across = links(0, 1);
    return down != across
        ? down > across
        : rows.get(0).cells().stream().allMatch(SET_NAME.asPredicate());
  }

  private static boolean hangsFrom(CellRow row, CellRow above) {
    return IntStream.range(0, row.width())
        .allMatch(column -> row.cell(column).isEmpty() || !above.cell(column).isEmpty());
  }

  /** How many cells interact with the one that lies so far below and to the right. */
  private long links(int below, int right) {
    long links = 0;
    for (int i = 1; i + below < rows.size(); i++) {
      for (int column = 0; column < rows.get(i).width(); column++) {
        Set<Integer> here = table.nodesIn(List.of(rows.get(i).cell(column)));
        Set<Integer> there = table.nodesIn(List.of(rows.get(i + below).cell(column + right)));
        if (here.stream().anyMatch(u -> there.stream().anyMatch(v -> interactions.hasEdge(u, v)))) {
          links++;
        }
      }
    }
    return links;
  }

  private List<String> members(int column) {
    return rows.stream()
        .skip(1)
        .map(row -> row.cell(column))
        .takeWhile(cell -> !cell.isEmpty())
        .flatMap(table::identifiers)
        .toList();
  }
}
