package corestar.io.annotation;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;
import static java.util.stream.Collectors.joining;

import corestar.evaluation.change.Contrast;
import corestar.graph.InputException;
import corestar.io.annotation.list.Header;
import corestar.io.annotation.list.NodeIndex;
import corestar.io.annotation.list.ProteinTable;
import corestar.io.text.CellRow;
import corestar.io.text.TextFile;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads numbers for the nodes from a table, such as the fold changes of an expression study. */
public final class ValueFile {
  private static final Pattern FOLD_CHANGE =
      Pattern.compile("(?i).*(fold.?change|log.?2?.?fc|lfc).*(?<!se)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(inity)?");
  private static final Pattern MISSING = Pattern.compile("(?i)#?n/?a|nan|null|none|[-.]?");

  private final TextFile file;
  private final NodeIndex index;
  private final ProteinTable table;
  private final List<CellRow> rows;
  private final Header header;

  private ValueFile(TextFile file, NodeIndex index) {
    this.file = file;
    this.index = index;
    this.table = new ProteinTable(file, index);
    // R leaves the column of row names without a heading, so the header may have gone unnoticed.
    List<CellRow> all = table.rows();
    boolean unnoticed = table.header().names().isEmpty() && !all.isEmpty() && isWords(all.get(0));
    this.rows = unnoticed ? all.subList(1, all.size()) : all;
    List<String> names = unnoticed ? all.get(0).cells() : table.header().names();
    boolean shifted = !names.isEmpty() && rows.stream().allMatch(row -> row.width() > names.size());
    this.header =
        new Header(shifted ? Stream.concat(Stream.of(""), names.stream()).toList() : names);
    index.match(
        rows.stream().flatMap(row -> table.identifiers(row.cell(table.proteinColumn()))).toList(),
        file);
  }

  /**
   * One column of a file.
   *
   * @param column by name or number; if there is none, the fold change or the only numbers
   * @param option how the user names that column, for messages
   */
  public static Contrast readOne(
      String name, Optional<String> column, String option, NodeIndex index, Consumer<String> warn) {
    Function<ValueFile, Contrast> reader =
        file -> file.contrast(column.map(file::named).orElseGet(() -> file.onlyLikely(option)));
    return read(name, reader, index, warn);
  }

  /**
   * Any number of columns of a file.
   *
   * @param columns by name or number; if there are none, the fold changes or else all numbers
   */
  public static List<Contrast> readAll(
      String name, List<String> columns, NodeIndex index, Consumer<String> warn) {
    Function<ValueFile, List<Contrast>> reader =
        file ->
            (columns.isEmpty() ? file.likely().stream() : columns.stream().map(file::named))
                .distinct()
                .map(file::contrast)
                .toList();
    return read(name, reader, index, warn);
  }

  /** From a node column, as {@link NodeColumns} gives it. */
  public static Contrast fromColumn(String column, List<List<String>> cells) {
    Function<String, InputException> error =
        cause -> new InputException("In the column " + quote(column) + ", " + cause);
    double[] values =
        cells.stream()
            .map(cell -> String.join(" ", cell))
            .mapToDouble(
                cell -> parse(cell).orElseThrow(() -> error.apply(quote(cell) + " is no number")))
            .toArray();
    return new Contrast(column, values);
  }

  private static <T> T read(
      String name, Function<ValueFile, T> reader, NodeIndex index, Consumer<String> warn) {
    return new ListSource<>(file -> reader.apply(new ValueFile(file, index)), warn)
        .read(name, FOLD_CHANGE);
  }

  private int named(String column) {
    return header.column(column, file);
  }

  private Contrast contrast(int column) {
    int proteins = table.proteinColumn();
    double[] values = new double[index.nodeCount()];
    Arrays.fill(values, Double.NaN);
    BitSet ambiguous = new BitSet();
    for (CellRow row : rows) {
      double value =
          parse(row.cell(column))
              .orElseThrow(
                  () ->
                      file.error(
                          row.line(),
                          quote(row.cell(column))
                              + " in "
                              + header.describe(column)
                              + " is no number"));
      for (int v : table.nodesIn(List.of(row.cell(proteins)))) {
        if (Double.isNaN(values[v])) {
          values[v] = value;
        } else if (!Double.isNaN(value) && value != values[v]) {
          ambiguous.set(v);
        }
      }
    }
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      throw file.error(0, header.describe(column) + " has no number for any node");
    }
    if (!ambiguous.isEmpty()) {
      file.warn(
          "There are several numbers for "
              + count(ambiguous.cardinality(), "node")
              + "; the first is taken.");
    }
    return new Contrast(
        column < header.names().size() ? header.names().get(column) : "Value", values);
  }

  private List<Integer> likely() {
    List<Integer> numeric = table.columns().filter(this::hasNumbers).boxed().toList();
    List<Integer> changes =
        numeric.stream()
            .filter(
                it ->
                    it < header.names().size()
                        && FOLD_CHANGE.matcher(header.names().get(it)).matches())
            .toList();
    if (numeric.isEmpty()) {
      throw file.error(0, "no column holds only numbers");
    }
    return changes.isEmpty() ? numeric : changes;
  }

  private int onlyLikely(String option) {
    List<Integer> likely = likely();
    if (likely.size() > 1) {
      String choice = likely.stream().map(header::describe).collect(joining(", "));
      throw file.error(0, "choose with " + option + " from " + choice);
    }
    return likely.get(0);
  }

  private boolean hasNumbers(int column) {
    return column != table.proteinColumn()
        && rows.stream().allMatch(row -> parse(row.cell(column)).isPresent())
        && rows.stream().anyMatch(row -> !MISSING.matcher(row.cell(column)).matches());
  }

  private boolean isWords(CellRow row) {
    return table.nodesIn(row.cells()).isEmpty()
        && row.cells().stream().allMatch(cell -> cell.isEmpty() || parse(cell).isEmpty());
  }

  /** NaN for a value that is left out, and nothing for text. A comma is a decimal mark. */
  private static Optional<Double> parse(String cell) {
    String text = cell.replace('−', '-').replace(',', '.');
    if (INFINITE.matcher(text).matches()) {
      return Optional.of(
          text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    if (MISSING.matcher(text).matches()) {
      return Optional.of(Double.NaN);
    }
    return Optional.of(text).filter(NUMBER.asMatchPredicate()).map(Double::valueOf);
  }
}
