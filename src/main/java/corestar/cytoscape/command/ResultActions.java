package corestar.cytoscape.command;

import static java.util.stream.Collectors.joining;

import corestar.analysis.Analysis;
import corestar.analysis.report.ResultTable;
import corestar.cytoscape.result.NetworkChanges;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.result.StoredResults;
import corestar.cytoscape.table.Change;
import corestar.cytoscape.view.FigureExport;
import corestar.cytoscape.view.FigurePlan;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.FigureSettings;
import corestar.graph.InputException;
import corestar.io.ResultFiles;
import corestar.io.ResultFolder;
import corestar.result.AnalysisResult;
import corestar.result.methods.MethodsParagraph;
import corestar.result.present.ResultReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.work.TaskMonitor;

/** The commands that read, show, export and remove results. */
record ResultActions(
    Session session, History history, ViewChanges viewChanges, FigureExport figures) {
  Reply results(Call call) {
    List<Reply> summaries = session.results(call).stream().map(Analyst::summary).toList();
    return new Reply(
        summaries.stream().map(Reply::data).toList(),
        summaries.stream().map(Reply::text).collect(joining("\n\n")));
  }

  Reply table(Stored result, Call call) {
    ResultTable table = Choice.table(labelled(result, call), call);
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

  Reply select(Stored result, Call call) {
    Choice choice =
        Choice.orHubs(result, call)
            .orElseThrow(() -> new InputException("Give cluster, top, centre or rows"));
    choice.selection().select();
    session.get(CyEventHelper.class).flushPayloadEvents();
    List<String> labels = labelled(result, call).labels();
    List<Integer> ids = new ArrayList<>(choice.selection().nodes().keySet());
    if (choice.hubs().isEmpty() || call.text("rows").isPresent()) {
      ids.sort(Comparator.comparing(result.names()::get));
    }
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("nodes", ids.stream().map(result.names()::get).toList());
    data.put("labels", ids.stream().map(labels::get).toList());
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

  Reply export(Stored result, Call call) {
    Path file = call.path("file");
    requireDrawn(result);
    Optional<Choice> choice = Choice.orHubs(result, call);
    if (choice.isPresent() && choice.get().modules().isEmpty() && choice.get().hubs().isEmpty()) {
      throw new InputException("A figure shows clusters or ranked nodes; these rows are neither");
    }
    FigurePlan plan =
        new FigurePlan(
            choice.map(Choice::modules).orElse(List.of()),
            choice.map(Choice::hubs).orElse(List.of()),
            Choice.measure(result, call),
            FigureSettings.USUAL
                .with(
                    FigureSetting.COLOUR,
                    call.text("colour").or(() -> call.text("color")).orElse(FigurePlan.BY_RESULT))
                .with(FigureSetting.MISSING_PAIRS, Boolean.toString(call.flag("inserted", true)))
                .with(FigureSetting.WIDTH, call.text("width").orElse("auto")),
            NetworkChanges.of(result)
                .map(change -> change + " The figure shows it as it was analysed."));
    call.monitor().setStatusMessage("Drawing the figure");
    figures.write(labelled(result, call), session.view(result.network()), plan, file);
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("file", file.toString());
    data.put("methods", MethodsParagraph.of(result.result()));
    return new Reply(data, "Wrote " + file + "\n" + data.get("methods"));
  }

  Reply exportTables(Stored result, Call call) {
    Path folder = call.path("folder");
    AnalysisResult labelled = labelled(result, call).result();
    AnalysisResult noted = NetworkChanges.of(result).map(labelled::withWarning).orElse(labelled);
    ResultFolder.Written written =
        result.isPart()
            ? ResultFolder.write(
                new ResultReport(noted),
                noted.evaluation().charts(),
                MethodsParagraph.of(noted),
                folder)
            : ResultFiles.write(noted, Presentation.of(FigureSettings.USUAL), folder);
    written
        .warnings()
        .forEach(warning -> call.monitor().showMessage(TaskMonitor.Level.WARN, warning));
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("files", written.files());
    data.put("warnings", written.warnings());
    return new Reply(data, "Wrote " + String.join(", ", written.files()) + " to " + folder);
  }

  Reply remove(Call call) {
    Stored result = session.result(call);
    history.perform("Remove result", result.network(), viewChanges.remove(result.location()));
    return Reply.of("removed", result.analysis().key());
  }

  private Stored labelled(Stored result, Call call) {
    return session.labelled(result, call.text("label"));
  }

  private static void requireDrawn(Stored result) {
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
