package corestar.io.annotation;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;
import static java.util.stream.Collectors.joining;

import corestar.evaluation.change.Contrast;
import corestar.graph.InputException;
import corestar.graph.ScoreDirection;
import corestar.io.annotation.list.NodeIndex;
import corestar.io.annotation.list.ProteinTable;
import corestar.io.table.Cells;
import corestar.io.table.Header;
import corestar.io.table.Heading;
import corestar.io.table.NumberParser;
import corestar.io.table.NumberParser.Fault;
import corestar.io.text.CellRow;
import corestar.io.text.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads numbers for the nodes from a table, such as the fold changes of an expression study. */
public final class ValueFile {
  private static final Pattern SHEET_TOPIC = Pattern.compile("(?i)fold.?change|log.?2?.?fc|lfc");

  /** Such as log2(Treated/Control). */
  private static final Pattern LOG_OF_RATIO =
      Pattern.compile("(?i)log.?(2|10)?\\W[^/]*(/|\\bvs\\b)");

  private final TextFile file;
  private final NodeIndex index;
  private final ProteinTable table;
  private final Header header;
  private long line;

  private ValueFile(TextFile file, NodeIndex index) {
    this.file = file;
    this.index = index;
    this.table = new ProteinTable(file, index);
    // R leaves the column of row names without a heading.
    List<String> names = new ArrayList<>(table.header().names());
    if (!names.isEmpty() && table.rows().stream().allMatch(row -> row.width() > names.size())) {
      names.add(0, "");
    }
    this.header = new Header(file, names, table.header().width());
    index.match(
        table.cells(table.proteinColumn()).stream().flatMap(table::identifiers).toList(), file);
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
    NumberParser parser =
        new NumberParser(
            (cell, fault) ->
                new InputException(refusal(cell, "the column " + quote(column), fault)));
    double[] values =
        cells.stream().mapToDouble(cell -> parse(String.join(" ", cell), parser)).toArray();
    parser.requireNoDoubt();
    return new Contrast(column, values);
  }

  private static <T> T read(
      String name, Function<ValueFile, T> reader, NodeIndex index, Consumer<String> warn) {
    return new ListSource<>(file -> reader.apply(new ValueFile(file, index)), warn)
        .read(name, SHEET_TOPIC);
  }

  private int named(String column) {
    return header.column("the values", column);
  }

  private Contrast contrast(int column) {
    int proteins = table.proteinColumn();
    double[] values = new double[index.nodeCount()];
    Arrays.fill(values, Double.NaN);
    BitSet ambiguous = new BitSet();
    NumberParser parser =
        new NumberParser(
            (cell, fault) -> file.error(line, refusal(cell, header.describe(column), fault)));
    for (CellRow row : table.rows()) {
      line = row.line();
      double value = parse(row.cell(column), parser);
      for (int v : table.nodesIn(List.of(row.cell(proteins)))) {
        if (Double.isNaN(values[v])) {
          values[v] = value;
        } else if (!Double.isNaN(value) && value != values[v]) {
          ambiguous.set(v);
        }
      }
    }
    parser.requireNoDoubt();
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      throw file.error(0, header.describe(column) + " has no number for any node");
    }
    if (!ambiguous.isEmpty()) {
      file.warn(
          "There are several numbers for "
              + count(ambiguous.cardinality(), "node")
              + "; the first is taken.");
    }
    return new Contrast(header.name(column).isEmpty() ? "Value" : header.name(column), values);
  }

  private List<Integer> likely() {
    List<Integer> numeric = table.columns().filter(this::hasNumbers).boxed().toList();
    if (numeric.isEmpty()) {
      throw file.error(0, "no column holds only numbers");
    }
    return Stream.<Predicate<Integer>>of(
            this::isLogFoldChange, column -> header.is(column, Heading.FOLD_CHANGE))
        .map(test -> numeric.stream().filter(test).toList())
        .filter(changes -> !changes.isEmpty())
        .findFirst()
        .orElse(numeric);
  }

  private boolean isLogFoldChange(int column) {
    return (header.is(column, Heading.LOG_FOLD_CHANGE)
            || LOG_OF_RATIO.matcher(header.name(column)).find())
        && !ScoreDirection.namesErrorRate(header.name(column));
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
    List<String> values = table.cells(column).stream().filter(cell -> !isMissing(cell)).toList();
    // A fold change with a faulty cell is to be refused, and not to give way to another column.
    boolean isChange = isLogFoldChange(column) || header.is(column, Heading.FOLD_CHANGE);
    return column != table.proteinColumn()
        && values.stream().anyMatch(Cells::isNumeric)
        && (isChange || values.stream().allMatch(Cells::isNumeric));
  }

  /** Unlike a score, a fold change may be infinite, or NaN where it is unknown. */
  private static double parse(String cell, NumberParser parser) {
    if (isMissing(cell)) {
      return Double.NaN;
    }
    if (Cells.isNotFinite(cell)) {
      return cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return parser.parse(cell);
  }

  private static boolean isMissing(String cell) {
    return Cells.isMissing(cell) || cell.equals(".") || cell.equalsIgnoreCase("nan");
  }

  private static String refusal(String cell, String column, Fault fault) {
    String cause =
        fault == Fault.AMBIGUOUS
            ? "may have a thousands separator; write the numbers without one, and with a decimal point"
            : "is no number";
    return quote(cell) + " in " + column + " " + cause;
  }
}
