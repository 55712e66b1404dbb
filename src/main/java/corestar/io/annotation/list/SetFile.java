package corestar.io.annotation.list;

import corestar.graph.Graph;
import corestar.io.table.Cells;
import corestar.io.text.CellRow;
import corestar.io.text.TextFile;
import java.util.List;

/** Reads sets of proteins in any layout: JSON, one set a column, a table, or one set a line. */
public final class SetFile {
  /** How unlikely it must be that a column of proteins names no node, to be taken for labels. */
  private static final double CHANCE = 0.01;

  private static final int GMT_LABELS = 2;

  private final NodeIndex index;
  private final ProteinTable table;

  private SetFile(ProteinTable table, NodeIndex index) {
    this.index = index;
    this.table = table;
  }

  /** The interactions tell rows from columns where nothing else does. */
  public static List<ProteinSet> read(TextFile file, NodeIndex index, Graph interactions) {
    return inAnyLayout(file, index, interactions).stream()
        .filter(set -> !set.members().isEmpty())
        .toList();
  }

  private static List<ProteinSet> inAnyLayout(TextFile file, NodeIndex index, Graph interactions) {
    if (SetJson.isJson(file)) {
      return SetJson.read(file);
    }
    ProteinTable table = new ProteinTable(file, index);
    SetFile lines = new SetFile(table, index);
    if (file.extension().equals("gmt")) {
      return lines.byLine(GMT_LABELS);
    }
    return new SetColumns(table, interactions)
        .read(file)
        .or(() -> new SetTable(table).read(file))
        .orElseGet(() -> lines.byLine(lines.withStatistics(lines.labelColumns())));
  }

  /** How many cells open each line before its members: none, a name, or GMT's name and note. */
  private int labelColumns() {
    if (!namesNoNodes(0)) {
      return 0;
    }
    int labels = namesNoNodes(1) ? GMT_LABELS : 1;
    List<String> members =
        table.rows().stream().flatMap(row -> members(row, labels).stream()).toList();
    double absent =
        (1.0 + members.stream().filter(id -> !index.has(id)).count()) / (2 + members.size());
    double chanceOfNoNode = Math.pow(absent, table.rows().size());
    if (labels == GMT_LABELS && (isPhrases(1) || chanceOfNoNode * chanceOfNoNode < CHANCE)) {
      return GMT_LABELS;
    }
    return isPhrases(0) || isNumbers(0) || chanceOfNoNode < CHANCE ? 1 : 0;
  }

  /** A size or a score may stand between the labels and the members. */
  private int withStatistics(int labels) {
    return table
        .columns()
        .filter(column -> column >= labels && !(isNumbers(column) && namesNoNodes(column)))
        .findFirst()
        .orElse(labels);
  }

  /** Allows for a few complexes that are named after a protein. */
  private boolean namesNoNodes(int column) {
    long inColumn =
        table.cells(column).stream()
            .filter(cell -> !table.nodesIn(List.of(cell)).isEmpty())
            .count();
    long inRow = table.rows().stream().filter(row -> !table.nodesIn(row.cells()).isEmpty()).count();
    return inRow > 0 && 20 * inColumn <= inRow;
  }

  private boolean isPhrases(int column) {
    long phrases =
        table.rows().stream()
            .filter(row -> row.cell(column).matches("(?is)|na|.*( |://).*"))
            .count();
    return 2 * phrases > table.rows().size();
  }

  /** Where the members are numbers too, that says nothing. */
  private boolean isNumbers(int column) {
    return table.isNumbers(column) && !table.isNumbers(table.proteinColumn());
  }

  private List<ProteinSet> byLine(int labels) {
    return table.rows().stream().map(row -> setIn(row, labels)).toList();
  }

  private ProteinSet setIn(CellRow row, int labels) {
    if (labels == 0) {
      return ProteinSet.unnamed(members(row, 0));
    }
    String description = labels > 1 && !Cells.isNumeric(row.cell(1)) ? row.cell(1) : "";
    return ProteinSet.described(row.cell(0), description, members(row, labels));
  }

  private List<String> members(CellRow row, int labels) {
    return row.cells().stream().skip(labels).flatMap(table::identifiers).toList();
  }
}
