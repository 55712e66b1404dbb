package corestar.cytoscape.command;

import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.request.Study;
import corestar.cytoscape.input.InputReader;
import corestar.cytoscape.input.NodeCells;
import corestar.cytoscape.input.Scope;
import corestar.cytoscape.input.ScopedNetwork;
import corestar.cytoscape.input.Scores;
import corestar.cytoscape.saved.Fingerprint;
import corestar.cytoscape.table.UserColumn;
import corestar.io.Studies;
import corestar.run.Monitor;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.group.CyGroupManager;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

/** Reads all that one run is given: its network, any others beside it, columns and files. */
final class StudyReader {
  static final String NETWORKS = "networks";

  private final Session session;
  private final Request request;
  private final Scope scope;

  /** By the names that the result gives them. The first is the one that will hold the result. */
  private final Map<String, ScopedNetwork> networks = new LinkedHashMap<>();

  /** The selection of the first network stands for the nodes of the same names in the others. */
  StudyReader(
      Session session, Request request, Call call, CyNetwork first, Predicate<CyNode> isSelected) {
    this.session = session;
    this.request = request;
    this.scope = call.choice("scope", Scope.class).orElse(Scope.VISIBLE);
    session.get(CyEventHelper.class).flushPayloadEvents();
    add(first, isSelected);
    Set<String> names = Set.copyOf(first().names());
    for (String name :
        request.analysis() == Analysis.FIND ? call.items(NETWORKS) : List.<String>of()) {
      CyNetwork other = session.network(name);
      add(other, node -> names.contains(UserColumn.nameOf(node, other)));
    }
  }

  /** The options of a call, with the network's usual scores if the analysis wants some. */
  static Request request(Analysis analysis, Call call, CyNetwork network) {
    Map<Option, String> options = new EnumMap<>(Option.class);
    for (Option option : analysis.options()) {
      call.text(option.key()).ifPresent(text -> options.put(option, text));
    }
    Request given = new Request(analysis, options, call.caller()::nameOf);
    // Hubs take the scores that find would, for their weighted degree.
    Request asking =
        analysis == Analysis.HUBS && !given.usesScores()
            ? new Request(Analysis.FIND, Map.of(), Option::key)
            : given;
    Scores.columnFor(asking, network).ifPresent(name -> options.putIfAbsent(Option.SCORE, name));
    return new Request(analysis, options, call.caller()::nameOf);
  }

  ScopedNetwork first() {
    return networks.values().iterator().next();
  }

  Fingerprint fingerprint() {
    return Fingerprint.of(
        first().network(),
        first().namesByNode(),
        new InputReader(first(), request).scoreColumn().orElse(""));
  }

  /** Those that are no options of the analysis, but that it takes to repeat the run. */
  Map<String, String> arguments(String namespace) {
    Map<String, String> arguments = new LinkedHashMap<>();
    arguments.put("scope", scope.key());
    arguments.put("namespace", namespace);
    if (networks.size() > 1) {
      arguments.put(NETWORKS, Command.list(networks.keySet().stream().skip(1).toList()));
    }
    return arguments;
  }

  Study read(List<String> warnings, Monitor monitor) {
    List<Study.Source> sources = new ArrayList<>();
    networks.forEach(
        (name, part) -> {
          InputReader reader =
              new InputReader(part, sources.isEmpty() ? request : requestFor(part.network()));
          Input input =
              reader.read(session.view(part.network()), sources.isEmpty() ? warnings : List.of());
          sources.add(new Study.Source(name, input, reader.scoreColumn().orElse("")));
        });
    Study joined = Study.of(sources);
    List<String> names = joined.input().network().names();
    return Studies.complete(
        request, joined, column -> cells(column, names), session.preferences(), monitor);
  }

  /** A network that lacks the first one's column of scores gives its own usual one. */
  private Request requestFor(CyNetwork other) {
    Map<String, String> options = new HashMap<>();
    request.parameters().forEach((key, value) -> options.put(key, value.toString()));
    request
        .text(Option.SCORE)
        .filter(name -> !name.equalsIgnoreCase(InputReader.NO_SCORES))
        .filter(
            name ->
                Optional.ofNullable(other.getDefaultEdgeTable().getColumn(name))
                    .filter(
                        column -> new UserColumn(column).isFilledFor(other.getEdgeList(), other))
                    .isEmpty())
        .ifPresent(name -> options.remove(Option.SCORE.key()));
    return request(request.analysis(), Call.unwatched(options), other);
  }

  /** A node has the cell of the first network that gives it one. */
  private List<List<String>> cells(String column, List<String> names) {
    List<ScopedNetwork> holding =
        networks.values().stream()
            .filter(part -> part.network().getDefaultNodeTable().getColumn(column) != null)
            .toList();
    List<List<List<String>>> all =
        (holding.isEmpty() ? List.of(first()) : holding)
            .stream()
                .map(
                    part ->
                        new NodeCells(part.network(), part.nodesAmong(names), names.size())
                            .values(column))
                .toList();
    return IntStream.range(0, names.size())
        .mapToObj(
            id ->
                all.stream()
                    .map(each -> each.get(id))
                    .filter(cell -> !cell.isEmpty())
                    .findFirst()
                    .orElse(List.of()))
        .toList();
  }

  private void add(CyNetwork network, Predicate<CyNode> isSelected) {
    var groups = session.get(CyGroupManager.class).getGroupSet(network);
    networks.computeIfAbsent(
        session.referenceTo(network),
        any -> new ScopedNetwork(network, session.view(network), groups, scope, isSelected));
  }
}
