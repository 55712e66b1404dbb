package corestar.cytoscape.ui.action;

import static java.util.stream.Collectors.joining;

import corestar.analysis.Option;
import corestar.analysis.report.Column;
import corestar.analysis.report.HubMeasure;
import corestar.analysis.report.ResultTable;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.result.Stored;
import corestar.figure.settings.ModuleId;
import corestar.result.Ranking;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The part of a result that the panel's buttons act on.
 *
 * @param words for a button, such as "Top 3"
 * @param fileName what a figure of it is called at first, without an extension
 * @param arguments how the commands {@code export} and {@code extract} are told of it
 */
public record ResultPart(
    String words,
    String fileName,
    Map<String, String> arguments,
    Function<Stored, Selection> selection) {
  public static final ResultPart WHOLE =
      new ResultPart("All", "network", Map.of(), Selection::ofSubgraph);

  /** What is left when a filter hides everything. */
  public static final ResultPart NOTHING =
      new ResultPart("None", "", Map.of(), Selection::ofSubgraph);

  private static final int NUMBERS_IN_NAME = 6;

  public static ResultPart modules(List<ModuleId> modules) {
    return modules(modules.size() + " Chosen", modules);
  }

  public static ResultPart modules(String words, List<ModuleId> modules) {
    return new ResultPart(
        words,
        modules.size() > NUMBERS_IN_NAME
            ? "complexes"
            : "complexes-" + listed(modules.stream(), "-"),
        Map.of("cluster", listed(modules.stream(), ",")),
        result -> Selection.ofModules(result, modules));
  }

  public static ResultPart topHubs(Ranking ranking, int count, HubMeasure measure) {
    return new ResultPart(
        "Top " + count,
        "top-" + count + "-hubs-by-" + measure.key(),
        Map.of("top", Integer.toString(count), Option.RANK_BY.key(), measure.key()),
        result -> Selection.ofSubgraph(result, ranking.best(measure, count)));
  }

  /** Rows count from 0, in the order of the stored table. */
  public static ResultPart rows(ResultTable table, List<Integer> rows) {
    if (table.name().equals(ResultTable.CLUSTERS)) {
      return modules(
          rows.stream().map(row -> ModuleId.whole(table.get(row, Column.CLUSTER))).toList());
    }
    return new ResultPart(
        rows.size() + " Chosen",
        "chosen-" + table.name(),
        Map.of("table", table.name(), "rows", listed(rows.stream().map(row -> row + 1), ",")),
        result -> Selection.ofRows(result, table, rows));
  }

  /** Whether it is some of the result, as opposed to all or nothing. */
  public boolean isPart() {
    return !arguments.isEmpty();
  }

  private static String listed(Stream<?> numbers, String separator) {
    return numbers.map(String::valueOf).collect(joining(separator));
  }
}
