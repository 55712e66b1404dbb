package corestar.cytoscape.command;

import static java.util.stream.Collectors.joining;

import corestar.analysis.Analysis;
import corestar.analysis.Option;
import corestar.cytoscape.input.Labels;
import corestar.cytoscape.network.MapNetwork;
import corestar.cytoscape.result.SavedChoices;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.result.StoredResults;
import corestar.cytoscape.table.UserColumn;
import corestar.graph.InputException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Predicate;
import org.cytoscape.application.CyApplicationManager;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkManager;
import org.cytoscape.property.CyProperty;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.CyNetworkViewManager;

/** Finds the network, view and result that a call is about, and never guesses. */
record Session(CyServiceRegistrar services, StoredResults store) {
  <S> S get(Class<S> service) {
    return services.getService(service);
  }

  CyNetwork network(Call call) {
    return network(call.text("network").orElse("current"));
  }

  CyNetwork network(String wanted) {
    List<CyNetwork> all = List.copyOf(get(CyNetworkManager.class).getNetworkSet());
    if (all.isEmpty()) {
      throw new InputException("There is no network; load one first");
    }
    List<CyNetwork> found =
        wanted.equalsIgnoreCase("current")
            ? current(all)
            : all.stream().filter(network -> isCalled(wanted, network)).toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    throw new InputException(
        "%s network is \"%s\"; name one of: %s"
            .formatted(
                found.isEmpty() ? "No" : "More than one",
                wanted,
                (found.isEmpty() ? all : found)
                    .stream().map(Session::describe).sorted().collect(joining(", "))));
  }

  /**
   * What finds the network again: its name, which outlasts a session, unless others have it too.
   */
  String referenceTo(CyNetwork network) {
    String name = UserColumn.nameOf(network, network);
    long namesakes =
        get(CyNetworkManager.class).getNetworkSet().stream()
            .filter(other -> isCalled(name, other))
            .count();
    return namesakes == 1 && !name.isBlank() && !name.equalsIgnoreCase("current")
        ? name
        : "SUID:" + network.getSUID();
  }

  /** The panel and the commands say why a result cannot be read; other work can pass over it. */
  List<Stored> readableResults(CyNetwork network) {
    try {
      return isOpen(network) ? store.of(network) : List.of();
    } catch (InputException unreadable) {
      return List.of();
    }
  }

  /** The current view if it shows this network, or else any that does. */
  Optional<CyNetworkView> view(CyNetwork network) {
    Collection<CyNetworkView> views = get(CyNetworkViewManager.class).getNetworkViews(network);
    return Optional.ofNullable(get(CyApplicationManager.class).getCurrentNetworkView())
        .filter(views::contains)
        .or(() -> views.stream().findFirst());
  }

  boolean isOpen(CyNetwork network) {
    return get(CyNetworkManager.class).networkExists(network.getSUID());
  }

  /** False once the user has closed it. */
  boolean hasView(CyNetworkView view) {
    return get(CyNetworkViewManager.class).getNetworkViews(view.getModel()).contains(view);
  }

  /** The latest first. A map has none of its own, and stands for the result that it shows. */
  List<Stored> resultsOf(CyNetwork network) {
    List<Stored> own = store.of(network);
    return own.isEmpty() ? shownByMap(network).stream().toList() : own;
  }

  /** Empty unless the network is a map whose result is still there. */
  Optional<Stored> shownByMap(CyNetwork network) {
    MapNetwork map = new MapNetwork(network);
    return map.source(get(CyNetworkManager.class)).stream()
        .flatMap(source -> readableResults(source).stream())
        .filter(map::shows)
        .findFirst();
  }

  /** Cytoscape's preferences, which hold the proxy and may name a mirror and a cache. */
  Properties preferences() {
    return (Properties)
        services.getService(CyProperty.class, "(cyPropertyName=cytoscape3.props)").getProperties();
  }

  /** Those that fit the call's analysis and namespace, the latest first. */
  List<Stored> results(Call call) {
    Optional<Analysis> analysis = call.choice("analysis", Analysis.class);
    Optional<String> namespace = call.text("namespace");
    return resultsOf(network(call)).stream()
        .filter(result -> analysis.map(result.analysis()::equals).orElse(true))
        .filter(result -> namespace.map(result.namespace()::equalsIgnoreCase).orElse(true))
        .toList();
  }

  /** The latest that has what the call asks for, such as clusters, or else the latest of all. */
  Stored result(Call call) {
    List<Stored> results = results(call);
    if (results.isEmpty()) {
      throw new InputException(
          "The network %s has no %s result%s"
              .formatted(
                  describe(network(call)),
                  call.text("analysis").orElse("CoreStar"),
                  call.text("namespace").map(" in the namespace "::concat).orElse("")));
    }
    return results.stream()
        .filter(result -> suits(result.analysis(), call))
        .findFirst()
        .orElse(results.get(0));
  }

  /** The latest that has complexes, or else the latest of all. */
  Stored complexes(Call call) {
    return results(call).stream()
        .filter(result -> result.analysis().findsClusters())
        .findFirst()
        .orElseGet(() -> result(call));
  }

  private static boolean suits(Analysis analysis, Call call) {
    boolean ofComplexes =
        call.text("as").filter("map"::equalsIgnoreCase).isPresent()
            || call.choice("figure", FigureKind.class)
                .filter(kind -> kind != FigureKind.HUBS && kind != FigureKind.NETWORK)
                .isPresent();
    if (ofComplexes || call.text("cluster").isPresent() || call.text("node").isPresent()) {
      return analysis.findsClusters();
    }
    return analysis.ranksNodes()
        || (call.text("centre").isEmpty()
            && call.text("rankBy").isEmpty()
            && !call.choice("figure", FigureKind.class).equals(Optional.of(FigureKind.HUBS)));
  }

  /**
   * With labels from this node column, or else the saved one. Without either they follow the view,
   * unless the run itself took them from a column or a table of aliases.
   */
  Stored labelled(Stored result, Optional<String> chosen) {
    Optional<String> column = labelColumn(result, chosen);
    Map<String, String> run = result.arguments();
    if (column.isEmpty()
        && (run.containsKey(Option.LABEL.key()) || run.containsKey(Option.ALIASES.key()))) {
      return result;
    }
    return result.withLabels(new Labels(result.network(), view(result.network()), column));
  }

  /** The chosen column, else the saved one unless that has been deleted; empty for automatic. */
  Optional<String> labelColumn(Stored result, Optional<String> chosen) {
    Predicate<String> exists =
        column -> result.network().getDefaultNodeTable().getColumn(column) != null;
    return chosen.isPresent()
        ? chosen.filter(exists.or(column -> !column.equalsIgnoreCase(Commands.AUTOMATIC)))
        : Optional.ofNullable(SavedChoices.of(result.location()).get(Option.LABEL.key()))
            .filter(exists);
  }

  /** Just after loading, no network is current yet; that is harmless if there is only one. */
  private List<CyNetwork> current(List<CyNetwork> all) {
    CyNetwork current = get(CyApplicationManager.class).getCurrentNetwork();
    return current != null ? List.of(current) : all.size() == 1 ? all : List.of();
  }

  private static boolean isCalled(String wanted, CyNetwork network) {
    String name = UserColumn.nameOf(network, network);
    String suid = network.getSUID().toString();
    return List.of(name, "name:" + name, suid, "SUID:" + suid).stream()
        .anyMatch(wanted::equalsIgnoreCase);
  }

  private static String describe(CyNetwork network) {
    return "\"" + UserColumn.nameOf(network, network) + "\" (SUID:" + network.getSUID() + ")";
  }
}
