package corestar.cytoscape.command;

import static corestar.numbers.Numbers.count;
import static java.util.stream.Collectors.toSet;

import corestar.analysis.Analysis;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.pipeline.Pipeline;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.centrality.Star;
import corestar.cytoscape.input.Scope;
import corestar.cytoscape.input.ScopedNetwork;
import corestar.cytoscape.result.NetworkChanges;
import corestar.cytoscape.result.ResultLocation;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.saved.Fingerprint;
import corestar.cytoscape.saved.SavedResult;
import corestar.cytoscape.table.Change;
import corestar.cytoscape.table.ResultColumn;
import corestar.cytoscape.table.UserColumn;
import corestar.graph.InputException;
import corestar.graph.classes.GraphClass;
import corestar.result.AnalysisResult;
import corestar.result.HubOutcome;
import corestar.result.present.ResultReport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

/** Runs an analysis from end to end: reads the network, solves, writes the result and shows it. */
record Analyst(Session session, History history, ViewChanges viewChanges, Runs runs) {

  /** What was read and found, before anything is written. */
  private record Finished(
      Stored stored, Map<Integer, CyNode> nodes, List<CyEdge> edges, boolean stopped) {}

  Reply run(Analysis analysis, Call call) {
    CyNetwork network = session.network(call);
    return run(analysis, call, network, node -> UserColumn.isSelected(node, network));
  }

  /**
   * Reuses the nodes that were selected in the first run. The view is restyled only if it shows the
   * earlier result.
   */
  Reply rerun(Call call) {
    Stored earlier = session.result(call);
    Map<String, String> arguments = earlier.arguments();
    if (earlier.result().outcome() instanceof HubOutcome hubs) {
      // Without rankBy, the first run may have chosen another measure than the usual one.
      arguments.put(Option.RANK_BY.key(), hubs.rankedBy().key());
    }
    Stream.of(Option.TOP, Option.RANK_BY)
        .map(Option::key)
        .forEach(key -> call.text(key).ifPresent(value -> arguments.put(key, value)));
    arguments.remove(Option.REFRESH_ANNOTATIONS.key());
    String shown = Boolean.toString(viewChanges.shows(earlier.location()));
    arguments.putAll(Map.of("style", shown, "layout", shown));
    Map<Integer, CyNode> selected = earlier.nodes();
    if (arguments.containsKey(Option.NODES.key())
        && !Scope.SELECTED.key().equals(arguments.get("scope"))) {
      selected
          .keySet()
          .retainAll(
              earlier.result().ranking().orElseThrow().stars().stream()
                  .map(Star::centre)
                  .collect(toSet()));
    }
    return run(
        earlier.analysis(),
        call.with(arguments),
        earlier.network(),
        Set.copyOf(selected.values())::contains);
  }

  private Reply run(Analysis analysis, Call call, CyNetwork network, Predicate<CyNode> isSelected) {
    call.monitor().setTitle(analysis.title());
    Request request = StudyReader.request(analysis, call, network);
    ResultLocation location = new ResultLocation(network, namespace(call), analysis);
    location.requireWritable();
    int corrections =
        session.readableResults(network).stream()
            .filter(location::holds)
            .mapToInt(earlier -> earlier.result().interpretation().corrections().size())
            .sum();
    if (corrections > 0 && !call.caller().discardsCorrections(corrections)) {
      return new Reply(Map.of(), "The corrected result was kept.");
    }
    boolean style = call.flag("style", changesTheLook(analysis));
    boolean layOut = call.flag("layout", changesTheLook(analysis));
    boolean unseen =
        (style || layOut) && analysis.isDrawn() && viewChanges.isTooLargeToShow(network);
    Finished finished = analyse(request, call, location, isSelected, warnings(location, unseen));
    Stored stored = finished.stored();
    if (finished.stopped() && !call.caller().keepsUnfinished(stored.report().status())) {
      return new Reply(Map.of(), "The result was discarded.");
    }
    call.monitor().setStatusMessage("Writing the result");
    Change columns = session.store().put(stored, finished.nodes(), finished.edges());
    history.perform(
        analysis.title(),
        network,
        viewChanges.showAfter(columns, stored, style && !unseen, layOut && !unseen));
    if (analysis == Analysis.CHECK) {
      selectForbiddenSubgraph(stored);
    }
    String lost =
        "This run replaced a result with %s; undo brings it back."
            .formatted(count(corrections, "correction"));
    return summary(corrections == 0 ? stored : stored.with(stored.result().withWarning(lost)));
  }

  /** That of split cluster graphs if there is one, else any. */
  private void selectForbiddenSubgraph(Stored check) {
    ResultTable classes = check.mainTable();
    classes
        .rows()
        .boxed()
        .sorted(
            Comparator.comparing(
                row ->
                    !classes
                        .get(row, Column.text("class"))
                        .equals(GraphClass.SPLIT_CLUSTER.label())))
        .flatMap(row -> classes.find(row, Column.FORBIDDEN_NODES).stream())
        .findFirst()
        .ifPresent(ids -> Selection.ofSubgraph(check, ids).select());
    session.get(CyEventHelper.class).flushPayloadEvents();
  }

  private Finished analyse(
      Request request,
      Call call,
      ResultLocation location,
      Predicate<CyNode> isSelected,
      List<String> warnings) {
    CyNetwork network = location.network();

    try (Runs.Running run = runs.start(call, network)) {
      call.monitor().setStatusMessage("Reading the network");
      StudyReader reader = new StudyReader(session, request, call, network, isSelected);
      ScopedNetwork part = reader.first();
      Fingerprint fingerprint = reader.fingerprint();
      AnalysisResult result = Pipeline.run(request, reader.read(warnings, run), run.solver(), run);
      run.requireWanted();
      Map<Integer, CyNode> nodes = part.nodesAmong(result.network().names());
      SavedResult saved =
          new SavedResult(
              Stored.withArguments(result, reader.arguments(location.namespace())),
              System.currentTimeMillis(),
              nodes.keySet().stream().mapToInt(id -> id).toArray(),
              NetworkChanges.edgesHeld(result.network().graph(), nodes, part.edges()),
              false,
              Optional.of(fingerprint));
      return new Finished(new Stored(network, saved), nodes, part.edges(), run.isCancelled());
    }
  }

  /** The papers' models restyle the view by default, as released; find and hubs leave it alone. */
  private static boolean changesTheLook(Analysis analysis) {
    return analysis.model().isPresent() || analysis == Analysis.STAR;
  }

  static Reply summary(Stored stored) {
    ResultReport report = stored.report();
    Stream<String> warnings = stored.result().warnings().stream().map("Warning: "::concat);
    List<String> lines = Stream.concat(report.sentences().stream(), warnings).toList();
    return new Reply(report.figures(), String.join("\n", lines)).noting(NetworkChanges.of(stored));
  }

  private static String namespace(Call call) {
    String namespace = call.text("namespace").orElse(ResultColumn.DEFAULT_NAMESPACE);
    if (!namespace.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ._-]*")) {
      throw new InputException(
          "A namespace takes letters, digits, spaces, dots, hyphens and underscores, not \"%s\""
              .formatted(namespace));
    }
    return namespace;
  }

  private static List<String> warnings(ResultLocation location, boolean unseen) {
    List<String> warnings = new ArrayList<>();
    if (!location.insertedEdges().isEmpty()) {
      warnings.add("This is a result network: its inserted edges were taken for interactions.");
    }
    if (unseen) {
      warnings.add(
          "The network is large and has no view, so it was neither styled nor laid out. Style and"
              + " Lay Out, or corestar show, makes a view.");
    }
    return warnings;
  }
}
