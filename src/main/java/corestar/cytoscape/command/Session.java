package corestar.cytoscape.command;

import static java.util.stream.Collectors.joining;

import corestar.analysis.Analysis;
import corestar.analysis.Option;
import corestar.cytoscape.input.Labels;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.result.StoredResults;
import corestar.cytoscape.table.UserColumn;
import corestar.graph.InputException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cytoscape.application.CyApplicationManager;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkManager;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.CyNetworkViewManager;

/** Finds the network, view and result that a call is about, and never guesses. */
record Session(CyServiceRegistrar services, StoredResults store) {
  <S> S get(Class<S> service) {
    return services.getService(service);
  }

  CyNetwork network(Call call) {
    String wanted = call.text("network").orElse("current");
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

  /** Those that fit the call's analysis and namespace, the latest first. */
  List<Stored> results(Call call) {
    Optional<Analysis> analysis = call.choice("analysis", Analysis.class);
    Optional<String> namespace = call.text("namespace");
    return store.of(network(call)).stream()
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

  private static boolean suits(Analysis analysis, Call call) {
    if (call.text("cluster").isPresent()) {
      return analysis.findsClusters();
    }
    return analysis.ranksNodes()
        || (call.text("centre").isEmpty() && call.text("rankBy").isEmpty());
  }

  /**
   * With labels from this node column. Without one they follow the view, unless the run itself took
   * them from a column or a table of aliases.
   */
  Stored labelled(Stored result, Optional<String> column) {
    Map<String, String> run = result.arguments();
    if (column.isEmpty()
        && (run.containsKey(Option.LABEL.key()) || run.containsKey(Option.ALIASES.key()))) {
      return result;
    }
    return result.withLabels(new Labels(result.network(), view(result.network()), column));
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
