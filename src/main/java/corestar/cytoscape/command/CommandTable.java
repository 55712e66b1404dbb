package corestar.cytoscape.command;

import corestar.analysis.Analysis;
import corestar.analysis.Option;
import corestar.cytoscape.result.NetworkChanges;
import corestar.cytoscape.result.Stored;
import corestar.figure.settings.FigureSetting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every command, with its description, its arguments and an example of its reply. */
final class CommandTable {
  private static final String NEW_NETWORK =
      """
      {"network": 812, "name": "yeast, cluster 1", "nodes": 14, "edges": 52, "networks": \
      [{"network": 812, "name": "yeast, cluster 1", "nodes": 14, "edges": 52}]}""";

  private final List<Command> all = new ArrayList<>();
  private final Session session;
  private final Runnable before;

  /** {@code before} is run ahead of every command. */
  CommandTable(Session session, Runnable before) {
    this.session = session;
    this.before = before;
  }

  List<Command> all() {
    return List.copyOf(all);
  }

  void addAnalyses(Analyst analyst) {
    for (Analysis analysis : Analysis.values()) {

      List<String> arguments = new ArrayList<>(List.of("network", "scope"));
      analysis.options().stream().map(Option::key).forEach(arguments::add);
      if (analysis == Analysis.FIND) {
        arguments.add(StudyReader.NETWORKS);
      }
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

  void addReading(ResultActions actions) {
    add(
        "results",
        "Lists the summaries of a network's results. The latest comes first.",
        onResult(),
        "[" + Examples.summary(Analysis.SPLIT) + "]",
        actions::results);
    add(
        "table",
        "Returns the rows of one of a result's tables. Empty cells are left out. cluster and node keep the rows about those clusters and proteins.",
        onResult("table", "label", "cluster", "node"),
        "[{\"source\": \"A1\", \"target\": \"A5\", \"edit\": \"insert\", \"cost\": 1}]",
        noting(actions::table));
    add(
        "methods",
        "Returns a methods paragraph with parameters, version and citations.",
        onResult(),
        "{\"methods\": \"Complexes were predicted with CoreStar ...\"}",
        noting(actions::methods));
    add(
        "explain",
        "Says where one protein stands. Gives its complexes and tier, the partners and scores that tie it there, and the next best complex with what it lacks.",
        onResult("node", "label"),
        "{\"node\": \"4932.YBR160W\", \"label\": \"CDC28\", \"tier\": \"core\", \"paragraphs\": [\"CDC28 is ...\"]}",
        noting(actions::explain));
  }

  void addRevising(EditAction edits, AnnotationActions annotations) {
    add(
        "name",
        "Names the complexes of a result. The names come from an organism's Gene Ontology and Complex Portal, or from stringApp's group-wise enrichment. Returns the summary.",
        onResult("organism", "source", "refreshAnnotations", "background", "idColumn"),
        Examples.summary(Analysis.FIND),
        call -> annotations.name(session.complexes(call), call));
    add(
        "changes",
        "Tells which complexes of a result changed. It compares their members' values, such as log fold changes, with those of the other proteins; valueColumns=none removes the changes. Returns the summary.",
        onResult("valueColumns", "values", "idColumn"),
        Examples.summary(Analysis.FIND),
        call -> annotations.changes(session.complexes(call), call));
    add(
        "edit",
        "Corrects a complex. Renames it, adds or removes members, merges others into it, takes a part as a complex, or hides it. Returns all corrections so far.",
        onResult(EditAction.ARGUMENTS),
        "{\"corrections\": [\"complex 1 lost CDC28\"]}",
        call -> edits.edit(session.complexes(call), call));
  }

  void addFigures(FigureActions figures) {
    List<String> look =
        Stream.concat(
                Stream.of("label", "color"),
                FigureActions.SETTINGS.stream().map(FigureSetting::key))
            .toList();
    add(
        "export",
        "Writes a figure with a legend as PDF, SVG, PNG or TIFF. It has a panel for each chosen cluster, or the chosen hubs, or else the whole network, arranged as in a view that has CoreStar's style. figure asks for another kind.",
        onResult(
            List.of("file", "figure"),
            Choice.ARGUMENTS.stream().filter(key -> !key.equals("centre")).toList(),
            look),
        "{\"file\": \"/home/me/figure.pdf\", \"methods\": \"Complexes were predicted ...\", \"command\": \"corestar export ...\", \"warnings\": []}",
        noting(figures::export));
    add(
        "settings",
        "Saves labels, colours and figure settings with a result, as the defaults of export. Returns all that is saved.",
        onResult(look, List.of("format", "reset")),
        "{\"width\": \"two\", \"colour\": \"style\"}",
        call -> figures.settings(session.result(call), call));
    add(
        "export tables",
        "Writes the command line's result folder: summary, tables, figures, methods paragraph, GraphML and CX2.",
        onResult("folder", "label"),
        "{\"files\": [\"nodes.tsv\", \"summary.json\"], \"warnings\": []}",
        noting(figures::exportTables));
  }

  void addShowing(ResultActions actions) {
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
        "Selects clusters, the complexes of proteins, hubs, a star with its reach, or what rows of a table stand for.",
        onResult(Choice.ARGUMENTS),
        "{\"nodes\": [\"4932.YBR160W\"], \"labels\": [\"CDC28\"]}",
        noting(actions::select));
    add(
        "remove",
        "Removes a result with its columns.",
        onResult(),
        "{\"removed\": \"split\"}",
        actions::remove);
  }

  void addNetworks(NewNetworks networks) {
    add(
        "extract",
        "Makes a result network, plain subnetworks, or the map as a network. The first has all analysed nodes unless some are chosen.",
        onResult(Choice.ARGUMENTS, List.of("as")),
        NEW_NETWORK,
        noting(networks::extract));
    add(
        "sample",
        "Opens a small synthetic network of planted complexes.",
        List.of(),
        NEW_NETWORK,
        networks::sample);
  }

  void addControl(Runs runs, History history) {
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
    all.add(
        new Command(
            name,
            description,
            List.copyOf(arguments),
            exampleJson,
            call -> {
              before.run();
              return action.apply(call);
            }));
  }

  /** A command on one result, whose reply says if the network has changed since. */
  private Function<Call, Reply> noting(BiFunction<Stored, Call, Reply> action) {
    return call -> {
      Stored result = session.result(call);
      return action.apply(result, call).noting(NetworkChanges.of(result));
    };
  }

  @SafeVarargs
  private static List<String> onResult(List<String> first, List<String>... more) {
    List<String> arguments = new ArrayList<>(onResult());
    arguments.addAll(first);
    for (List<String> each : more) {
      arguments.addAll(each);
    }
    return arguments;
  }

  private static List<String> onResult(String... more) {
    return Stream.concat(Stream.of("network", "analysis", "namespace"), Stream.of(more)).toList();
  }
}
