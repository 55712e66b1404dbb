package corestar.cytoscape.result;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import corestar.analysis.Analysis;
import corestar.analysis.Chart;
import corestar.analysis.Findings;
import corestar.analysis.ReleasedResults;
import corestar.analysis.Result;
import corestar.analysis.Table;
import corestar.analysis.report.CellType;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.cytoscape.input.Scope;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.result.methods.MethodsParagraph;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A result as plain data that a session can hold. A change to these components needs a new format
 * in {@link ReportCodec}.
 *
 * @param finished in milliseconds since 1970, to tell which result is the latest
 * @param status such as "proven optimal"
 */
public record Report(
    Analysis analysis,
    String namespace,
    long finished,
    String status,
    boolean isOptimal,
    Map<String, Object> figures,
    List<String> sentences,
    List<String> warnings,
    List<ResultTable> resultTables,
    List<Chart> charts,
    String methods,
    ReportedNetwork basis)
    implements Findings {
  private static final String PARAMETERS = "parameters";

  /** With the fingerprint that the network had when it was read. */
  public static Report of(Result result, String namespace, Scope scope, Fingerprint fingerprint) {
    Map<String, Object> parameters = new LinkedHashMap<>(result.request().parameters());
    parameters.put("scope", scope.key());
    parameters.put("namespace", namespace);
    Map<String, Object> figures = new LinkedHashMap<>(result.figures());
    figures.put(PARAMETERS, parameters);
    return new Report(
        result.request().analysis(),
        namespace,
        System.currentTimeMillis(),
        result.answer().statusInWords(),
        result.answer().isOptimal(),
        figures,
        result.sentences(),
        result.warnings(),
        result.resultTables(),
        result.evaluation().charts(),
        MethodsParagraph.of(ReleasedResults.typed(result)),
        ReportedNetwork.whole(
            result.network().names(), result.labels(), result.graph(), fingerprint));
  }

  /** Such as "Split cluster editing, proven optimal". */
  public String title() {
    return analysis.title() + ", " + status;
  }

  /** The nodes' identifiers, by id. */
  public List<String> names() {
    return basis.names();
  }

  @Override
  public List<String> labels() {
    return basis.labels();
  }

  /** As it was analysed. */
  public Graph graph() {
    return basis.graph();
  }

  /** The arguments of the command that gives this result. */
  public Map<String, String> arguments() {
    Map<String, String> arguments = new LinkedHashMap<>();
    if (figures.get(PARAMETERS) instanceof Map<?, ?> parameters) {
      parameters.forEach((key, value) -> arguments.put(key.toString(), value.toString()));
    }
    return arguments;
  }

  @Override
  public List<Table> tables() {
    return Table.of(resultTables);
  }

  /** The table to show first. */
  public ResultTable mainTable() {
    return resultTables.stream()
        .filter(table -> List.of(ResultTable.CLUSTERS, ResultTable.HUBS).contains(table.name()))
        .findFirst()
        .orElse(resultTables.get(0));
  }

  /**
   * Finds a table, ignoring case.
   *
   * @throws InputException if this result has none of that name
   */
  public ResultTable table(String name) {
    String choices = resultTables.stream().map(ResultTable::name).collect(joining(", "));
    return resultTables.stream()
        .filter(table -> table.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new InputException("There is no table \"" + name + "\"; there are: " + choices));
  }

  /** With one more warning, in the summary too. */
  public Report withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).distinct().toList();
    return with(Map.of("warnings", all), all, resultTables, basis);
  }

  Report withLabels(List<String> labels) {
    List<ResultTable> relabelled =
        resultTables.stream().map(table -> table.withLabels(labels)).toList();
    return with(Map.of(), warnings, relabelled, basis.withLabels(labels));
  }

  Report withBasis(ReportedNetwork other) {
    return with(Map.of(), warnings, resultTables, other);
  }

  /** What it says of these nodes alone. Clusters keep their numbers. */
  public Report restrictedTo(BitSet ids) {
    if (ids.cardinality() == basis.members().length) {
      return this;
    }
    ReportedNetwork part = basis.restrictedTo(ids);
    String warning =
        "This network holds %s of the result's %s. The tables list its part; the summary is of the whole."
            .formatted(inWords(ids.cardinality()), count(names().size(), "node"));
    Map<String, Integer> sizes =
        new TreeMap<>(Map.of("nodes", ids.cardinality(), "edges", part.graph().edgeCount()));
    List<String> earlier =
        figures.containsKey("part") ? warnings.subList(0, warnings.size() - 1) : warnings;
    return with(Map.of("part", sizes), earlier, tablesAbout(ids), part).withWarning(warning);
  }

  private List<ResultTable> tablesAbout(BitSet ids) {
    List<ResultTable> within =
        resultTables.stream()
            .map(table -> rowsOf(table, row -> namesOnly(ids, table, row)))
            .toList();
    if (!analysis.findsClusters()) {
      return within;
    }
    ResultTable clusters = within.get(resultTables.indexOf(table(ResultTable.CLUSTERS)));
    Set<Integer> whole =
        clusters.rows().mapToObj(row -> clusters.get(row, Column.CLUSTER)).collect(toSet());
    return within.stream()
        .map(
            table ->
                table.name().equals(ResultTable.NODES)
                    ? table
                    : rowsOf(
                        table,
                        row -> table.find(row, Column.CLUSTER).map(whole::contains).orElse(true)))
        .toList();
  }

  private static ResultTable rowsOf(ResultTable table, IntPredicate wanted) {
    return table.select(table.name(), table.rows().filter(wanted).boxed().toList());
  }

  private static boolean namesOnly(BitSet ids, ResultTable table, int row) {
    return table.columns().stream()
        .filter(column -> column.type() == CellType.NODE || column.type() == CellType.NODES)
        .flatMap(column -> table.find(row, column).stream())
        .flatMapToInt(
            cell ->
                cell instanceof int[] nodes ? IntStream.of(nodes) : IntStream.of((Integer) cell))
        .allMatch(ids::get);
  }

  private Report with(
      Map<String, Object> moreFigures,
      List<String> newWarnings,
      List<ResultTable> newTables,
      ReportedNetwork newBasis) {
    Map<String, Object> all = new LinkedHashMap<>(figures);
    all.putAll(moreFigures);
    return new Report(
        analysis,
        namespace,
        finished,
        status,
        isOptimal,
        all,
        sentences,
        newWarnings,
        newTables,
        charts,
        methods,
        newBasis);
  }
}
