package corestar.cytoscape.command;

import static java.util.stream.Collectors.joining;

import corestar.analysis.Analysis;
import corestar.analysis.report.ResultTable;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.result.StoredResults;
import corestar.cytoscape.table.Change;
import corestar.graph.InputException;
import corestar.result.Explanation;
import corestar.result.methods.MethodsParagraph;
import corestar.result.present.ExplanationReport;
import corestar.result.revise.Explainer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.model.CyNetwork;

/** The commands that read, show and remove results. */
record ResultActions(Session session, History history, ViewChanges viewChanges) {
  Reply results(Call call) {
    List<Reply> summaries = session.results(call).stream().map(Analyst::summary).toList();
    return new Reply(
        summaries.stream().map(Reply::data).toList(),
        summaries.stream().map(Reply::text).collect(joining("\n\n")));
  }

  Reply table(Stored result, Call call) {
    Stored labelled = labelled(result, call);
    ResultTable table = RowFilter.apply(Choice.table(labelled, call), labelled, call);
    String text =
        Stream.<List<?>>concat(Stream.of(table.headings()), table.rows().mapToObj(table::cells))
            .map(row -> row.stream().map(Object::toString).collect(joining("\t")))
            .collect(joining("\n"));
    return new Reply(table.rows().mapToObj(row -> byColumn(table, row)).toList(), text);
  }

  Reply methods(Stored result, Call call) {
    String methods = MethodsParagraph.of(result.result());
    return new Reply(Map.of("methods", methods), methods);
  }

  Reply explain(Stored stored, Call call) {
    String name = call.text("node").orElseThrow(() -> new InputException("node is required"));
    Revisions.requireWholeComplexes(stored);
    Stored result = labelled(stored, call);
    Explanation explanation =
        new Explainer(result.result()).explain(result.result().network().node(name));
    ExplanationReport report = new ExplanationReport(result.result(), explanation);
    Map<String, Object> data = new LinkedHashMap<>(report.figures());
    data.put("paragraphs", report.paragraphs());
    return new Reply(data, String.join("\n", report.paragraphs()));
  }

  Reply select(Stored stored, Call call) {
    Stored result = labelled(stored, call);
    Choice choice =
        Choice.orHubs(result, call)
            .orElseThrow(() -> new InputException("Give cluster, node, top, centre or rows"));
    choice.selection().select();
    session.get(CyEventHelper.class).flushPayloadEvents();

    List<Integer> ids = new ArrayList<>(choice.selection().nodes().keySet());
    if (choice.hubs().isEmpty() || call.text("rows").isPresent()) {
      ids.sort(Comparator.comparing(result.names()::get));
    }
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("nodes", ids.stream().map(result.names()::get).toList());
    data.put("labels", ids.stream().map(result.labels()::get).toList());
    return new Reply(data, "nodes: " + data.get("labels"));
  }

  Reply show(Stored result, Call call) {
    requireDrawn(result);
    call.monitor().setStatusMessage("Styling and laying out");
    Change show =
        viewChanges.showAfter(
            StoredResults.missingColumns(result),
            result,
            call.flag("style", true),
            call.flag("layout", true));
    history.perform("Style and lay out", result.network(), show);
    return Reply.of("network", result.network().getSUID());
  }

  Reply restore(Call call) {
    CyNetwork network = session.network(call);
    boolean changed = viewChanges.canGoBack(network);
    if (changed) {
      history.perform("Restore my look", network, viewChanges.goBack(network));
    }
    return Reply.of("restored", changed);
  }

  Reply remove(Call call) {
    Stored result = session.result(call);
    history.perform("Remove result", result.network(), viewChanges.remove(result.location()));
    return Reply.of("removed", result.analysis().key());
  }

  private Stored labelled(Stored result, Call call) {
    return session.labelled(result, call.text("label"));
  }

  static void requireDrawn(Stored result) {
    Analysis analysis = result.analysis();
    if (!analysis.isDrawn()) {
      throw new InputException(
          "A " + analysis.key() + " result has nothing to draw; choose another with analysis");
    }
  }

  private static Map<String, Object> byColumn(ResultTable table, int row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    table.columns().forEach(column -> cells.put(column.name(), table.cell(row, column)));
    cells.values().removeIf(""::equals);
    return cells;
  }
}
