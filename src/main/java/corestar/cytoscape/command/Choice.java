package corestar.cytoscape.command;

import static corestar.numbers.Numbers.count;
import static java.util.stream.Collectors.joining;

import corestar.analysis.Analysis;
import corestar.analysis.report.Column;
import corestar.analysis.report.HubMeasure;
import corestar.analysis.report.ResultTable;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.result.Stored;
import corestar.figure.settings.ModuleId;
import corestar.graph.InputException;
import corestar.result.Complexes;
import corestar.result.HubOutcome;
import corestar.result.Memberships;
import corestar.result.ProteinComplex;
import corestar.result.Ranking;
import corestar.result.revise.Corrections;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The part of a result that a call picks with cluster, node, top, centre or rows.
 *
 * @param title for the name of a network made of it
 * @param modules if it is complexes or parts of them
 * @param hubs their ids, the best first, if it is ranked nodes
 */
record Choice(String title, Selection selection, List<ModuleId> modules, List<Integer> hubs) {

  private static final int MOST_IN_TITLE = 8;

  static final List<String> ARGUMENTS =
      List.of("cluster", "node", "top", "rankBy", "centre", "table", "rows");

  /** Empty if the call picks nothing. */
  static Optional<Choice> of(Stored result, Call call) {
    List<String> ways =
        Stream.of("cluster", "node", "top", "centre", "rows")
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
                  case "cluster" -> ofModules(result, modules(result, call, "cluster"));
                  case "node" -> around(result, nodes(result, call, "node"));
                  case "top" -> top(result, call.count("top").orElseThrow(), call);
                  case "centre" -> star(result, call.text("centre").orElseThrow());
                  default -> rows(result, call);
                });
  }

  /** As {@link #of}, except that a list of hubs stands for its hubs. */
  static Optional<Choice> orHubs(Stored result, Call call) {
    return of(result, call)
        .or(
            () ->
                result.result().outcome() instanceof HubOutcome hubs
                    ? Optional.of(top(result, hubs.count(), call))
                    : Optional.empty());
  }

  /** The measure that the call names, or else the one that the result was ranked by. */
  static HubMeasure measure(Stored result, Call call) {
    Optional<Ranking> ranking = result.result().ranking();
    Optional<HubMeasure> named = call.choice("rankBy", HubMeasure.class);
    if (named.isPresent()
        && ranking.filter(it -> it.measures().containsKey(named.get())).isEmpty()) {
      throw new InputException(
          "This %s result has no %s; hubs computes every measure, time allowing"
              .formatted(result.analysis().key(), named.get().title()));
    }
    return named.or(() -> ranking.map(Ranking::rankedBy)).orElse(HubMeasure.STAR);
  }

  static ResultTable table(Stored result, Call call) {
    return call.text("table").map(name -> result.report().table(name)).orElseGet(result::mainTable);
  }

  /** The complexes and parts that an argument lists, such as 1,2.1. */
  static List<ModuleId> modules(Stored result, Call call, String key) {
    List<ProteinComplex> all = complexes(result).list();
    int most =
        Stream.concat(
                all.stream(),
                result.result().interpretation().original().stream()
                    .flatMap(found -> found.complexes().stream()))
            .mapToInt(ProteinComplex::number)
            .max()
            .orElseThrow();
    List<ModuleId> modules = new ArrayList<>();
    for (String text : call.items(key)) {
      ModuleId module =
          ModuleId.parse(text.replaceFirst("^0+", ""))
              .filter(it -> it.cluster() <= most)
              .orElseThrow(() -> Call.refusal(key, "from 1 to " + most, text));
      ProteinComplex complex =
          all.stream()
              .filter(it -> it.number() == module.cluster())
              .findAny()
              .orElseThrow(() -> absent(result, module.cluster()));
      int parts = complex.found().parts().size();
      if (module.part() > parts) {
        throw new InputException(
            "There is no part %s: cluster %s has %s"
                .formatted(
                    module, module.cluster(), parts == 0 ? "no parts" : count(parts, "part")));
      }
      modules.add(module);
    }
    return modules.stream().distinct().toList();
  }

  /** The nodes that an argument lists by name or label. */
  static List<Integer> nodes(Stored result, Call call, String key) {
    List<String> items =
        call.text(key)
            .filter(whole -> result.names().contains(whole) || result.labels().contains(whole))
            .map(List::of)
            .orElseGet(() -> call.items(key));
    return items.stream().map(result.result().network()::node).distinct().toList();
  }

  /** One for each complex or part; anything else stays as it is. */
  List<Choice> split(Stored result) {
    return modules.isEmpty()
        ? List.of(this)
        : modules.stream().map(module -> ofModules(result, List.of(module))).toList();
  }

  private static InputException absent(Stored result, int cluster) {
    String why =
        result.isPart()
            ? "This network does not hold cluster %s of its result"
            : Corrections.hidden(result.result()).contains(cluster)
                ? "Cluster %s is hidden; edit hide=false brings it back"
                : "There is no cluster %s any more";
    return new InputException(String.format(why, cluster));
  }

  private static Complexes complexes(Stored result) {
    return result
        .result()
        .complexes()
        .filter(found -> !found.list().isEmpty())
        .orElseThrow(() -> new InputException("The result has no clusters"));
  }

  /** The complexes of some proteins. One that has none stands for itself. */
  private static Choice around(Stored result, List<Integer> nodes) {
    Memberships memberships =
        new Memberships(result.result().complexes().map(Complexes::list).orElse(List.of()));
    List<ModuleId> modules =
        nodes.stream()
            .flatMap(v -> memberships.of(v).stream())
            .map(standing -> ModuleId.whole(standing.complex().number()))
            .distinct()
            .toList();
    return new Choice(
        nodes.stream().map(result.labels()::get).collect(joining(",")),
        Selection.ofModules(result, modules).and(nodes.stream().mapToInt(v -> v).toArray()),
        modules,
        result.analysis().ranksNodes() ? nodes : List.of());
  }

  static Choice top(Stored result, int count, Call call) {
    HubMeasure measure = measure(result, call);
    if (result.result().outcome() instanceof Ranking ranking) {
      int[] hubs = ranking.best(measure, count);
      return new Choice(
          "top %s by %s".formatted(hubs.length, measure.title()),
          Selection.ofSubgraph(result, hubs),
          List.of(),
          IntStream.of(hubs).boxed().toList());
    }
    List<ProteinComplex> ranked = complexes(result).ranked();
    if (ranked.isEmpty()) {
      throw new InputException("The result has no complexes");
    }
    return ofModules(
        result, ranked.stream().limit(count).map(it -> ModuleId.whole(it.number())).toList());
  }

  private static Choice star(Stored result, String centre) {
    Ranking ranking =
        result
            .result()
            .ranking()
            .orElseThrow(
                () ->
                    new InputException(
                        "centre needs a star result; choose one with analysis=star"));
    int node = result.result().network().node(centre);
    if (ranking.stars().stream().noneMatch(star -> star.centre() == node)) {
      throw new InputException("No star was computed for a node \"" + centre + "\"");
    }
    return new Choice("star of " + centre, Selection.ofStar(result, node), List.of(), List.of());
  }

  private static Choice rows(Stored result, Call call) {
    Analysis analysis = result.analysis();
    ResultTable table = table(result, call);
    List<Integer> rows = call.numbers("rows", table.size()).stream().map(row -> row - 1).toList();
    boolean ofClusters = analysis.findsClusters() && !table.has(Column.NODE);
    return new Choice(
        analysis.key() + " part",
        Selection.ofRows(result, table, rows),
        ofClusters ? values(table, rows, Column.CLUSTER).map(ModuleId::whole).toList() : List.of(),
        analysis.ranksNodes() ? values(table, rows, Column.NODE).toList() : List.of());
  }

  private static Choice ofModules(Stored result, List<ModuleId> modules) {
    String title =
        modules.size() > MOST_IN_TITLE
            ? count(modules.size(), "cluster")
            : modules.stream().map(ModuleId::toString).collect(joining(",", "cluster ", ""));
    return new Choice(title, Selection.ofModules(result, modules), modules, List.of());
  }

  private static Stream<Integer> values(
      ResultTable table, List<Integer> rows, Column<Integer> column) {
    return rows.stream().flatMap(row -> table.find(row, column).stream()).distinct();
  }
}
