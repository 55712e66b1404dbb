package corestar.cytoscape.saved;

import static java.util.stream.Collectors.toMap;

import corestar.analysis.Analysis;
import corestar.analysis.Chart;
import corestar.analysis.Table;
import corestar.analysis.report.CellType;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result as release 1.0.0 stored it, with tables of plain cells that name their nodes. */
record FirstFormat(
    Analysis analysis,
    String namespace,
    long finished,
    String status,
    Map<String, Object> figures,
    List<String> sentences,
    List<String> warnings,
    List<Table> tables,
    List<Chart> charts,
    String methods,
    List<String> labels,
    List<int[]> neighbours) {
  private static final int MOST_COMMAS = 16;

  /** The columns whose cells do not tell their types. */
  private static final Map<String, Column<?>> DECLARED =
      Stream.of(
              Column.NODE,
              Column.CLUSTER,
              Column.IS_CORE,
              Column.ATTACHED_TO,
              Column.CORE,
              Column.PERIPHERY,
              Column.NAME,
              Column.SOURCE,
              Column.TARGET,
              Column.IS_INSERTION,
              Column.CENTRE,
              Column.LEAF,
              Column.STAR_CENTRALITY,
              Column.UPPER_BOUND,
              Column.DEGREE,
              Column.RANK,
              Column.FORBIDDEN_NODES)
          .collect(toMap(Column::name, column -> column));

  SecondFormat upgraded() {
    Map<String, Integer> ids = new HashMap<>();
    labels.forEach(label -> ids.put(label, ids.size()));
    List<ResultTable> typed = tables.stream().map(table -> typed(table, ids)).toList();
    boolean isOptimal = "optimal".equals(figures.get("status"));
    return new SecondFormat(
        analysis,
        namespace,
        finished,
        status,
        isOptimal,
        figures,
        sentences,
        warnings,
        typed,
        charts,
        methods,
        new SecondFormat.StoredGraph(
            labels, labels, IntStream.range(0, labels.size()).toArray(), listedGraph(), null));
  }

  /** Only star centrality listed its graph. */
  private Graph listedGraph() {
    return neighbours.isEmpty()
        ? Graph.of(labels.size())
        : ResultJson.graph(neighbours.toArray(int[][]::new));
  }

  private ResultTable typed(Table table, Map<String, Integer> ids) {
    ResultTable plain = table.typed();
    ResultTable typed = new ResultTable(table.name(), labels, plain.size());
    for (Column<?> guess : plain.columns()) {
      CellType type = DECLARED.getOrDefault(guess.name(), guess).type();
      Object[] values =
          plain
              .rows()
              .mapToObj(
                  row ->
                      type == guess.type()
                          ? plain.find(row, guess).orElse(null)
                          : parse(plain, row, guess, type, ids))
              .toArray();
      typed = typed.with(new Column<>(guess.name(), type), row -> values[row]);
    }
    return typed;
  }

  private static @Nullable Object parse(
      ResultTable table, int row, Column<?> column, CellType type, Map<String, Integer> ids) {
    String cell = table.cell(row, column).toString();
    return switch (type) {
      case WHOLE -> cell.isEmpty() ? null : Integer.valueOf(cell);
      case NODE -> ids.get(cell);
      case NODES -> members(cell, table.find(row, Column.decimal(column.name() + "_size")), ids);
      case CLUSTERS ->
          Stream.of(cell.split(",", -1))
              .filter(n -> !n.isEmpty())
              .mapToInt(Integer::parseInt)
              .toArray();
      case ROLE -> cell.equals("core");
      case EDIT -> cell.equals("insert");
      default -> cell;
    };
  }

  /**
   * A name can hold the comma that joins names. So pieces are put together again where they make a
   * name, unless the table's count of members leaves no comma to spare.
   */
  private static int[] members(String cell, Optional<Double> size, Map<String, Integer> ids) {
    List<String> pieces = cell.isEmpty() ? List.of() : List.of(cell.split(", ", -1));
    int spare = Math.min(MOST_COMMAS, pieces.size() - size.map(Double::intValue).orElse(0));
    IntList members = new IntList();
    int end;
    for (int start = 0; start < pieces.size(); start = end) {
      end = Math.min(pieces.size(), start + 1 + spare);
      while (end > start + 1 && !ids.containsKey(String.join(", ", pieces.subList(start, end)))) {
        end--;
      }
      Optional.ofNullable(ids.get(String.join(", ", pieces.subList(start, end))))
          .ifPresent(members::add);
    }
    return members.toArray();
  }
}
