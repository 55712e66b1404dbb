package corestar.cytoscape.command;

import static java.util.stream.Collectors.joining;

import corestar.analysis.Analysis;
import corestar.analysis.Option;
import corestar.analysis.report.Column;
import corestar.analysis.report.HubMeasure;
import corestar.analysis.report.ResultTable;
import corestar.cytoscape.result.Report;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.result.Stored;
import corestar.graph.InputException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The part of a result that a call picks with cluster, top, centre or rows.
 *
 * @param title for the name of a network made of it
 * @param clusters their numbers, if it is clusters
 * @param hubs their ids, the best first, if it is ranked nodes
 */
record Choice(String title, Selection selection, List<Integer> clusters, List<Integer> hubs) {

  /** Empty if the call picks nothing. */
  static Optional<Choice> of(Stored result, Call call) {
    List<String> ways =
        Stream.of("cluster", "top", "centre", "rows")
            .filter(key -> call.text(key).isPresent())
            .toList();
    if (ways.size() > 1) {
      throw new InputException("Give only one of " + String.join(" and ", ways));
    }
    return ways.stream()
        .findFirst()
        .map(
            way ->
                switch (way) {
                  case "cluster" -> numbered(result, call);
                  case "top" -> top(result, call.count("top").orElseThrow(), call);
                  case "centre" -> star(result, call.text("centre").orElseThrow());
                  default -> rows(result, call);
                });
  }

  /** As {@link #of}, except that a list of hubs stands for its hubs. */
  static Optional<Choice> orHubs(Stored result, Call call) {
    Report report = result.report();
    return of(result, call)
        .or(
            () ->
                report.analysis() == Analysis.HUBS
                    ? Optional.of(top(result, hubCount(report), call))
                    : Optional.empty());
  }

  /** The measure that the call names, or else the one that the result was ranked by. */
  static HubMeasure measure(Report report, Call call) {
    Optional<HubMeasure> named = call.choice("rankBy", HubMeasure.class);
    if (named.isPresent()
        && !(report.analysis().ranksNodes()
            && HubMeasure.in(report.table(ResultTable.NODES)).contains(named.get()))) {
      throw new InputException(
          "This %s result has no %s; hubs computes every measure, time allowing"
              .formatted(report.analysis().key(), named.get().title()));
    }
    return named.orElseGet(
        () ->
            HubMeasure.of(
                report.figures().getOrDefault("rankedBy", HubMeasure.STAR.key()).toString()));
  }

  static ResultTable table(Report report, Call call) {
    return call.text("table").map(report::table).orElseGet(report::mainTable);
  }

  /** One for each cluster; anything else is a single part. */
  List<Choice> parts(Stored result) {
    return clusters.isEmpty()
        ? List.of(this)
        : clusters.stream().map(number -> ofClusters(result, List.of(number))).toList();
  }

  /** From the request, since the table of hubs is shorter in a network made of a part. */
  private static int hubCount(Report report) {
    return Optional.ofNullable(report.arguments().get(Option.TOP.key()))
        .map(Integer::valueOf)
        .orElse(HubMeasure.USUAL_TOP);
  }

  private static Choice numbered(Stored result, Call call) {
    ResultTable table = result.report().table(ResultTable.CLUSTERS);
    List<Integer> listed = values(table, table.rows().boxed().toList(), Column.CLUSTER);
    if (listed.isEmpty()) {
      throw new InputException("The result has no clusters");
    }
    List<Integer> numbers = call.numbers("cluster", Collections.max(listed));
    for (int number : numbers) {
      if (!listed.contains(number)) {
        throw new InputException(
            "This network does not hold cluster %s of its result".formatted(number));
      }
    }
    return ofClusters(result, numbers);
  }

  private static Choice top(Stored result, int count, Call call) {
    Report report = result.report();
    HubMeasure measure = measure(report, call);
    if (report.analysis().ranksNodes()) {
      ResultTable nodes = report.table(ResultTable.NODES);
      List<Integer> hubs = values(nodes, measure.top(nodes, count), Column.NODE);
      Selection selection =
          Selection.ofSubgraph(result, hubs.stream().mapToInt(id -> id).toArray());
      return new Choice(
          "top %s by %s".formatted(hubs.size(), measure.title()), selection, List.of(), hubs);
    }
    ResultTable table = report.table(ResultTable.CLUSTERS);
    if (table.size() == 0) {
      throw new InputException("The result has no clusters");
    }
    List<Integer> best =
        table
            .rows()
            .boxed()
            .sorted(Comparator.comparing(row -> table.find(row, Column.RANK).orElse(row)))
            .limit(count)
            .toList();
    return ofClusters(result, values(table, best, Column.CLUSTER));
  }

  private static Choice star(Stored result, String centre) {
    Report report = result.report();
    if (!report.analysis().ranksNodes()) {
      throw new InputException("centre needs a star result; choose one with analysis=star");
    }
    int id = report.names().indexOf(centre);
    int node = id >= 0 ? id : report.labels().indexOf(centre);
    ResultTable table = report.table(ResultTable.NODES);
    if (table.rows().noneMatch(row -> table.get(row, Column.NODE) == node)) {
      throw new InputException("No star was computed for a node \"" + centre + "\"");
    }
    if (id < 0 && node != report.labels().lastIndexOf(centre)) {
      throw new InputException(
          "More than one node has the label \"" + centre + "\"; give its name");
    }
    return new Choice("star of " + centre, Selection.ofStar(result, node), List.of(), List.of());
  }

  private static Choice rows(Stored result, Call call) {
    Analysis analysis = result.report().analysis();
    ResultTable table = table(result.report(), call);
    List<Integer> rows = call.numbers("rows", table.size()).stream().map(row -> row - 1).toList();
    boolean ofNodes = table.has(Column.NODE);
    return new Choice(
        analysis.key() + " part",
        Selection.ofRows(result, table, rows),
        analysis.findsClusters() && !ofNodes ? values(table, rows, Column.CLUSTER) : List.of(),
        analysis.ranksNodes() ? values(table, rows, Column.NODE) : List.of());
  }

  private static Choice ofClusters(Stored result, List<Integer> numbers) {
    String title = numbers.stream().map(String::valueOf).collect(joining(",", "cluster ", ""));
    return new Choice(title, Selection.ofClusters(result, numbers), numbers, List.of());
  }

  private static List<Integer> values(
      ResultTable table, List<Integer> rows, Column<Integer> column) {
    return rows.stream().flatMap(row -> table.find(row, column).stream()).distinct().toList();
  }
}
