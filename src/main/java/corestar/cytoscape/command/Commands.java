package corestar.cytoscape.command;

import corestar.analysis.Analysis;
import corestar.analysis.Option;
import corestar.cytoscape.result.NetworkChanges;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.result.StoredResults;
import corestar.cytoscape.view.FigureExport;
import corestar.cytoscape.view.LayoutAlgorithm;
import corestar.cytoscape.view.ResultViews;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cytoscape.event.CyListener;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.view.layout.CyLayoutAlgorithm;

/** The app's commands. */
public final class Commands implements AutoCloseable {
  private static final String NEW_NETWORK =
      """
      {"network": 812, "name": "yeast, cluster 1", "nodes": 14, "edges": 52, "networks": \
      [{"network": 812, "name": "yeast, cluster 1", "nodes": 14, "edges": 52}]}""";

  private final List<Command> all = new ArrayList<>();
  private final Session session;
  private final ViewChanges viewChanges;
  private final FigureExport figures;
  private final NetworkListeners listeners;
  private final History history;
  private final Runs runs;

  /** SCIP's child processes are started from {@code jar}. */
  public Commands(CyServiceRegistrar services, ResultViews views, Supplier<Path> jar) {
    history = new History(services);
    runs = new Runs(jar);
    session = new Session(services, new StoredResults());
    viewChanges = new ViewChanges(session, views);
    figures = new FigureExport(views);
    listeners = new NetworkListeners(session, runs);
    ResultActions actions = new ResultActions(session, history, viewChanges, figures);
    addAnalyses(new Analyst(session, history, viewChanges, runs));
    addReading(actions);
    addShowing(actions);
    addNetworks(new NewNetworks(session, history, viewChanges));
    addControl();
  }

  public List<Command> all() {
    return List.copyOf(all);
  }

  public Command named(String name) {
    return all.stream().filter(command -> command.name().equals(name)).findFirst().orElseThrow();
  }

  /** For Cytoscape's list of layouts. */
  public CyLayoutAlgorithm layoutAlgorithm() {
    return new LayoutAlgorithm(session.services(), session.store());
  }

  /** The latest first. */
  public List<Stored> resultsOf(CyNetwork network) {
    return session.store().of(network);
  }

  /** With labels from a node column, or else those that the commands would use. */
  public Stored labelled(Stored result, Optional<String> column) {
    return session.labelled(result, column);
  }

  /** A sentence on how the result's network has changed, if it has. */
  public Optional<String> changeSince(Stored result) {
    return NetworkChanges.of(result);
  }

  /** Whether the command restore would change the view. */
  public boolean canRestore(CyNetwork network) {
    return viewChanges.canGoBack(network);
  }

  /** Whether the user's style colours the nodes by data, such as a fold change. */
  public boolean hasOwnColours(CyNetwork network) {
    return session.view(network).filter(figures::hasOwnColours).isPresent();
  }

  /** The listener hears, on any thread, of edits to a network that has results. */
  public void addEditListener(Consumer<CyNetwork> listener) {
    listeners.addEditListener(listener);
  }

  /** What must hear of Cytoscape's events, by the interface to register it under. */
  public Map<Class<?>, CyListener> eventListeners() {
    return listeners.listeners();
  }

  /** The listener hears, on any thread, of each network whose results may have changed. */
  public void addListener(Consumer<CyNetwork> listener) {
    history.addListener(listener);
  }

  /** Ends every analysis under way, with its child processes. */
  @Override
  public void close() {
    runs.close();
  }

  private void addAnalyses(Analyst analyst) {
    for (Analysis analysis : Analysis.values()) {

      List<String> arguments = new ArrayList<>(List.of("network", "scope"));
      analysis.options().stream().map(Option::key).forEach(arguments::add);
      arguments.addAll(
          analysis.isDrawn() ? List.of("namespace", "style", "layout") : List.of("namespace"));
      add(
          analysis.key(),
          analysis.description() + " Returns the summary.",
          arguments,
          Examples.summary(analysis),
          call -> analyst.run(analysis, call));
    }
    add(
        "rerun",
        "Repeats the analysis of a result on the network as it is now. Returns the summary.",
        onResult("top", "rankBy"),
        Examples.summary(Analysis.SPLIT),
        analyst::rerun);
  }

  private void addReading(ResultActions actions) {
    add(
        "results",
        "Lists the summaries of a network's results. The latest comes first.",
        onResult(),
        "[" + Examples.summary(Analysis.SPLIT) + "]",
        actions::results);
    add(
        "table",
        "Returns the rows of one of a result's tables. Empty cells are left out.",
        onResult("table", "label"),
        "[{\"source\": \"A1\", \"target\": \"A5\", \"edit\": \"insert\", \"cost\": 1}]",
        noting(actions::table));
    add(
        "methods",
        "Returns a methods paragraph with parameters, version and citations.",
        onResult(),
        "{\"methods\": \"Complexes were predicted with CoreStar ...\"}",
        noting(actions::methods));
    add(
        "export tables",
        "Writes the command line's result folder: summary, tables, figures, methods paragraph, GraphML and CX2.",
        onResult("folder", "label"),
        "{\"files\": [\"nodes.tsv\", \"summary.json\"], \"warnings\": []}",
        noting(actions::exportTables));
  }

  private void addShowing(ResultActions actions) {
    add(
        "export",
        "Writes a figure with a legend as PDF, SVG or PNG. It has a panel for each chosen cluster, or the chosen hubs, or else the whole network, arranged as in a view that has CoreStar's style.",
        onResult(
            "file",
            "cluster",
            "top",
            "rankBy",
            "table",
            "rows",
            "label",
            "colour",
            "color",
            "inserted",
            "width"),
        "{\"file\": \"/home/me/figure.pdf\", \"methods\": \"Complexes were predicted ...\"}",
        noting(actions::export));
    add(
        "show",
        "Styles and lays out a network by a result. Makes a view if there is none.",
        onResult("style", "layout"),
        "{\"network\": 128}",
        noting(actions::show));
    add(
        "restore",
        "Brings back the style and positions that the view had before CoreStar changed them. Results stay.",
        List.of("network"),
        "{\"restored\": true}",
        actions::restore);
    add(
        "select",
        "Selects clusters, hubs, a star with its reach, or what rows of a table stand for.",
        onResult("cluster", "top", "rankBy", "centre", "table", "rows"),
        "{\"nodes\": [\"4932.YBR160W\"], \"labels\": [\"CDC28\"]}",
        noting(actions::select));
    add(
        "remove",
        "Removes a result with its columns.",
        onResult(),
        "{\"removed\": \"split\"}",
        actions::remove);
  }

  private void addNetworks(NewNetworks networks) {
    add(
        "extract",
        "Makes a result network, or plain subnetworks. The first has all analysed nodes unless some are chosen.",
        onResult("cluster", "top", "rankBy", "centre", "table", "rows", "as"),
        NEW_NETWORK,
        noting(networks::extract));
    add(
        "sample",
        "Opens a small synthetic network of planted complexes.",
        List.of(),
        NEW_NETWORK,
        networks::sample);
  }

  private void addControl() {
    add(
        "stop",
        "Stops all analyses under way. Each returns its best result so far.",
        List.of(),
        "{\"stopped\": 1}",
        call -> Reply.of("stopped", runs.stopAll()));
    add(
        "undo",
        "Undoes the last step, if that is one of CoreStar's.",
        List.of(),
        "{\"step\": \"Cluster editing\"}",
        call -> history.undo());
    add(
        "redo",
        "Redoes the step that was last undone, if that is one of CoreStar's.",
        List.of(),
        "{\"step\": \"Cluster editing\"}",
        call -> history.redo());
  }

  private void add(
      String name,
      String description,
      List<String> arguments,
      String exampleJson,
      Function<Call, Reply> action) {
    all.add(new Command(name, description, List.copyOf(arguments), exampleJson, action));
  }

  /** A command on one result, whose reply says if the network has changed since. */
  private Function<Call, Reply> noting(BiFunction<Stored, Call, Reply> action) {
    return call -> {
      Stored result = session.result(call);
      return action.apply(result, call).noting(NetworkChanges.of(result));
    };
  }

  private static List<String> onResult(String... more) {
    return Stream.concat(Stream.of("network", "analysis", "namespace"), Stream.of(more)).toList();
  }
}
