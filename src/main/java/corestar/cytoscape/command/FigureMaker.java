package corestar.cytoscape.command;

import static corestar.numbers.Numbers.count;

import corestar.analysis.report.HubMeasure;
import corestar.cytoscape.result.NetworkChanges;
import corestar.cytoscape.result.SavedChoices;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.view.ResultViews;
import corestar.cytoscape.view.ViewPresentation;
import corestar.figure.Figure;
import corestar.figure.ResultFigures;
import corestar.figure.canvas.Place;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.FigureSettings;
import corestar.figure.settings.ModuleId;
import corestar.graph.InputException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkManager;
import org.cytoscape.model.CyNode;

/** Draws the figure that a call asks for, and changes nothing. */
final class FigureMaker {
  private static final int USUAL_PANELS = 3;

  private final Session session;
  private final Stored result;
  private final Call call;
  private final ViewPresentation look;
  private final ResultFigures figures;

  FigureMaker(Session session, ResultViews views, Stored stored, Call call) {
    ResultActions.requireDrawn(stored);
    this.session = session;
    this.result = session.labelled(stored, call.text("label"));
    this.call = call;
    this.look = new ViewPresentation(views, result, session.view(result.network()));
    this.figures =
        ResultFigures.of(result.withoutDeletedMembers())
            .orElseThrow()
            .rankedBy(Choice.measure(result, call));
  }

  /** Those that are saved with the result, and over them the call's. */
  static FigureSettings settings(Stored result, Call call) {
    return FigureSettings.USUAL.with(SavedChoices.of(result.location())).with(given(call));
  }

  /** The settings among a call's arguments, by key. */
  static Map<String, String> given(Call call) {
    Map<String, String> given = new HashMap<>();
    call.text("color").ifPresent(colour -> given.put(FigureSetting.COLOUR.key(), colour));
    for (FigureSetting setting : FigureActions.SETTINGS) {
      call.text(setting.key())
          .ifPresent(
              text ->
                  given.put(
                      setting.key(),
                      setting.isSwitch()
                          ? Boolean.toString(call.flag(setting.key(), true))
                          : text));
    }
    return given;
  }

  /** With the user's colours, and with what a reader must know of changes to the network. */
  private Presentation presentation() {
    if (look.hasCharts()) {
      call.warn(
          ViewPresentation.CHARTS_LEFT_OUT
              + " Give their columns as colour to split each node instead.");
    }
    Presentation chosen = look.of(settings(result, call));
    String drawn =
        result.deletedNodes().isEmpty()
            ? " The figure shows it as it was analysed."
            : " Deleted nodes are not drawn.";
    return NetworkChanges.of(result).map(change -> chosen.withNote(change + drawn)).orElse(chosen);
  }

  Figure draw() {
    Optional<Choice> choice = Choice.orHubs(result, call);
    List<ModuleId> modules = choice.map(Choice::modules).orElse(List.of());
    List<Integer> hubs = choice.map(Choice::hubs).orElse(List.of());
    if (choice.isPresent() && modules.isEmpty() && hubs.isEmpty()) {
      throw new InputException(
          "A figure shows clusters or ranked nodes; what was chosen is neither");
    }
    List<Integer> clusters = modules.stream().map(ModuleId::cluster).distinct().toList();
    FigureKind usual =
        !modules.isEmpty()
            ? FigureKind.MODULES
            : !hubs.isEmpty() ? FigureKind.HUBS : FigureKind.NETWORK;
    Presentation chosen = presentation();
    return switch (call.choice("figure", FigureKind.class).orElse(usual)) {
      case MODULES ->
          modules(
              modules.isEmpty() ? Choice.top(result, USUAL_PANELS, call).modules() : modules,
              chosen);
      case HUBS ->
          hubs(
              hubs.isEmpty() ? Choice.top(result, HubMeasure.USUAL_TOP, call).hubs() : hubs,
              chosen);
      case NETWORK -> network(chosen);
      case MAP -> figures.map(chosen);
      case CHANGES -> figures.changes(clusters, chosen);
      case SUPPORT -> figures.support(clusters, chosen);
    };
  }

  private Figure hubs(List<Integer> hubs, Presentation chosen) {
    Set<Integer> deleted = result.deletedNodes();
    return figures.hubs(
        hubs.stream().filter(id -> !deleted.contains(id)).mapToInt(id -> id).toArray(), chosen);
  }

  private Figure network(Presentation chosen) {
    Set<Integer> hidden = look.hiddenNodes();
    Set<Integer> deleted = result.deletedNodes();
    int[] shown =
        (result.isPart()
                ? IntStream.of(result.saved().nodes())
                : IntStream.range(0, result.names().size()))
            .filter(id -> !hidden.contains(id) && !deleted.contains(id))
            .toArray();
    return figures.network(
        shown,
        look.places(shown),
        hidden.isEmpty()
            ? chosen
            : chosen.withNote("Not drawn: " + count(hidden.size(), "hidden node") + "."));
  }

  private Figure modules(List<ModuleId> modules, Presentation chosen) {
    Presentation arranged = chosen;
    for (ModuleId module : chosen.isOn(FigureSetting.ARRANGED) ? modules : List.<ModuleId>of()) {
      Optional<Map<Integer, Place>> places = arrangementOf(module);
      if (places.isPresent()) {
        arranged = arranged.withArrangement(module, places.get());
      } else {
        call.warn(
            "Cluster %s has no subnetwork with a view, so CoreStar arranged it.".formatted(module));
      }
    }
    return figures.modules(modules, arranged);
  }

  /** From the smallest, and then the newest, network with a view that was made of the module. */
  private Optional<Map<Integer, Place>> arrangementOf(ModuleId module) {
    Set<Integer> members = Selection.ofModules(result, List.of(module)).nodes().keySet();
    return session.get(CyNetworkManager.class).getNetworkSet().stream()
        .filter(
            network ->
                result.isPart()
                    ? network.equals(result.network())
                    : network.getNodeCount() < result.network().getNodeCount())
        .sorted(
            Comparator.comparingInt(CyNetwork::getNodeCount)
                .thenComparingLong(network -> -network.getSUID()))
        .flatMap(network -> session.view(network).stream())
        .map(view -> ViewPresentation.placesIn(view, nodesIn(view.getModel())))
        .filter(places -> places.keySet().containsAll(members))
        .findFirst();
  }

  /**
   * A result network has copies of the nodes and of the result; a subnetwork has the same nodes.
   */
  private Map<Integer, CyNode> nodesIn(CyNetwork network) {
    return session.readableResults(network).stream()
        .filter(copy -> copy.finished() == result.finished())
        .findAny()
        .orElse(result)
        .nodes();
  }
}
