package corestar.io.annotation;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;

import corestar.evaluation.Match;
import corestar.evaluation.References;
import corestar.graph.InputException;
import corestar.io.annotation.list.NodeIndex;
import corestar.io.annotation.list.ProteinTable;
import corestar.io.table.Heading;
import corestar.io.text.CellRow;
import corestar.io.text.TextFile;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads which proteins are essential: from a list of them, a table with labels, or a column. */
public final class Essentiality {
  private static final Pattern YES =
      Pattern.compile("(?i)e|es|essential|y|yes|t|true|1([.,]0+)?|inviable|lethal");
  private static final Pattern NO_OR_UNKNOWN =
      Pattern.compile(
          "(?i)n|ne|no[nt][-_ ]?essential|no|f|false|0([.,]0+)?|viable|dispensable"
              + "|u|unknown|n/?a|nd|c|conditional|[-?]?");
  private static final String EXPECTED =
      " does not say whether a gene is essential, as yes and no, E and N, or 1 and 0 do";

  private final TextFile file;
  private final NodeIndex index;
  private final ProteinTable table;
  private final int proteins;
  private final String option;

  private Essentiality(TextFile file, NodeIndex index, String option) {
    this.file = file;
    this.index = index;
    this.table = new ProteinTable(file, index);
    this.proteins = table.proteinColumn();
    this.option = option;
  }

  public static References.Essentials fromColumn(String column, List<List<String>> cells) {
    boolean[] isEssential = new boolean[cells.size()];
    for (int v = 0; v < isEssential.length; v++) {
      for (String label : cells.get(v)) {
        if (!isLabel(label.strip())) {
          throw new InputException(
              "In the column " + quote(column) + ", " + quote(label) + EXPECTED);
        }
        isEssential[v] |= YES.matcher(label.strip()).matches();
      }
    }
    int labelled = (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    return new References.Essentials(isEssential, new Match(labelled, labelled, labelled));
  }

  /**
   * Without a column of labels, every protein in the file is essential.
   *
   * @param option how the user names that column, for messages
   */
  public static References.Essentials read(
      TextFile file, NodeIndex index, Optional<String> column, String option) {
    Essentiality reader = new Essentiality(file, index, option);
    OptionalInt labels = column.map(reader::named).orElseGet(reader::labelColumn);
    return labels.isPresent() ? reader.labelled(labels.getAsInt()) : reader.listed();
  }

  private References.Essentials labelled(int column) {
    Set<Integer> essential = new HashSet<>();
    Set<Integer> others = new HashSet<>();
    for (CellRow row : table.rows()) {
      (saysYes(row, column) ? essential : others)
          .addAll(table.nodesIn(List.of(row.cell(proteins))));
    }
    others.retainAll(essential);
    if (!others.isEmpty()) {
      file.warn(
          "The labels disagree for "
              + count(others.size(), "node")
              + "; those count as essential.");
    }
    return essentials(essential, table.cells(proteins));
  }

  private References.Essentials listed() {
    boolean isTable = table.hasProteinsOnlyIn(proteins);
    List<String> cells =
        isTable
            ? table.cells(proteins)
            : table.rows().stream().flatMap(row -> row.cells().stream()).toList();
    Set<Integer> essential = table.nodesIn(cells);
    if (isTable && table.columns().count() > 1 && 3 * essential.size() > 2 * index.nodeCount()) {
      file.warn(
          "Every gene listed was taken to be essential, which is most of the network."
              + " If a column says which are, name it with "
              + option
              + ".");
    }
    return essentials(essential, cells);
  }

  private References.Essentials essentials(Set<Integer> essential, List<String> cells) {
    boolean[] isEssential = new boolean[index.nodeCount()];
    essential.forEach(v -> isEssential[v] = true);
    List<String> listed = cells.stream().flatMap(table::identifiers).toList();
    return new References.Essentials(isEssential, index.match(listed, file));
  }

  private OptionalInt named(String name) {
    int column = table.header().column(option, name);
    if (table.cells(column).isEmpty()) {
      throw file.error(0, table.header().describe(column) + " is empty");
    }
    return OptionalInt.of(column);
  }

  private OptionalInt labelColumn() {
    Optional<Integer> headed =
        table
            .header()
            .find(Heading.ESSENTIALITY)
            .filter(column -> column != proteins && !table.cells(column).isEmpty());
    if (headed.isPresent()) {
      return OptionalInt.of(headed.get());
    }
    int[] candidates =
        table.columns().filter(column -> column != proteins && holdsLabels(column)).toArray();
    if (candidates.length > 1) {
      throw file.error(
          0,
          "both %s and %s could say which genes are essential; name one with %s"
              .formatted(
                  table.header().describe(candidates[0]),
                  table.header().describe(candidates[1]),
                  option));
    }
    if (candidates.length == 1 && !table.header().names().isEmpty()) {
      file.warn(
          "Took %s to say which genes are essential. To use another, name it with %s."
              .formatted(table.header().describe(candidates[0]), option));
    }
    return IntStream.of(candidates).findFirst();
  }

  private boolean holdsLabels(int column) {
    List<String> cells = table.cells(column);
    return cells.stream().anyMatch(YES.asMatchPredicate())
        && cells.stream().filter(Essentiality::isLabel).count() >= 0.9 * cells.size();
  }

  private boolean saysYes(CellRow row, int column) {
    if (!isLabel(row.cell(column))) {
      throw file.error(row.line(), quote(row.cell(column)) + EXPECTED);
    }
    return YES.matcher(row.cell(column)).matches();
  }

  private static boolean isLabel(String cell) {
    return YES.matcher(cell).matches() || NO_OR_UNKNOWN.matcher(cell).matches();
  }
}
