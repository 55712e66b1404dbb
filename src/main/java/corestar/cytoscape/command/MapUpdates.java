package corestar.cytoscape.command;

import corestar.cytoscape.network.MapNetwork;
import corestar.cytoscape.result.SavedChoices;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.view.ResultViews;
import corestar.figure.ResultFigures;
import corestar.figure.canvas.Place;
import corestar.figure.map.ComplexMap;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.FigureSettings;
import corestar.result.AnalysisResult;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkManager;

/** Fills maps, and keeps them true to their results. */
final class MapUpdates {
  private final Session session;
  private final ResultViews views;

  /** Laying a map out can take seconds, so it is done only if one of these has changed. */
  private final Map<CyNetwork, List<Object>> drawnFrom =
      Collections.synchronizedMap(new WeakHashMap<>());

  MapUpdates(Session session, ResultViews views) {
    this.session = session;
    this.views = views;
  }

  /** Makes an empty network the result's map, and then adds it to the session. */
  void open(CyNetwork empty, Stored result) {
    Map<Long, Place> places = fill(empty, result);
    session.get(CyNetworkManager.class).addNetwork(empty, true);
    views.showMap(views.viewOf(empty), places);
  }

  /**
   * Brings the maps of a network's results up to date. One whose bubbles stay keeps its
   * arrangement.
   */
  void follow(CyNetwork source) {
    for (CyNetwork network : session.get(CyNetworkManager.class).getNetworkSet()) {
      session
          .shownByMap(network)
          .filter(result -> result.network().equals(source))
          .map(result -> fill(network, result))
          .filter(places -> !places.isEmpty())
          .ifPresent(
              places -> session.view(network).ifPresent(view -> views.showMap(view, places)));
    }
  }

  private Map<Long, Place> fill(CyNetwork network, Stored result) {
    Stored labelled = session.labelled(result, Optional.empty());
    FigureSettings settings = settings(result);
    List<Object> inputs =
        List.of(result.saved(), labelled.labels(), result.deletedNodes(), settings);
    if (inputs.equals(drawnFrom.put(network, inputs))) {
      return Map.of();
    }
    AnalysisResult drawn = labelled.withoutDeletedMembers();
    boolean empty = drawn.complexes().orElseThrow().ranked().isEmpty();
    return new MapNetwork(network)
        .fill(
            result,
            empty
                ? new ComplexMap(List.of(), List.of(), 0)
                : ResultFigures.of(drawn).orElseThrow().complexMap(settings));
  }

  /** With the saved colouring, unless the result no longer has its column. */
  private static FigureSettings settings(Stored result) {
    FigureSetting setting = FigureSetting.MAP_COLOUR;
    String colour = SavedChoices.of(result.location()).getOrDefault(setting.key(), setting.usual());
    boolean usable =
        List.of("known", "none").contains(colour)
            || result.result().interpretation().contrasts().stream()
                .anyMatch(contrast -> contrast.column().equals(colour));
    return usable ? FigureSettings.USUAL.with(setting, colour) : FigureSettings.USUAL;
  }
}
