package corestar.cytoscape.view;

import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NETWORK_CENTER_X_LOCATION;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NETWORK_CENTER_Y_LOCATION;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NETWORK_SCALE_FACTOR;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_X_LOCATION;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_Y_LOCATION;

import corestar.cytoscape.result.Stored;
import corestar.cytoscape.result.StoredResults;
import corestar.cytoscape.table.Change;
import corestar.cytoscape.table.ResultColumns;
import corestar.figure.ResultFigures;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.layout.Layout;
import java.awt.Color;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cytoscape.application.CyApplicationManager;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.CyNetworkViewFactory;
import org.cytoscape.view.model.CyNetworkViewManager;
import org.cytoscape.view.model.View;
import org.cytoscape.view.model.VisualProperty;
import org.cytoscape.view.vizmap.VisualStyle;

/** Shows results in network views. The picture follows a little later: see {@link Redraw}. */
public final class ResultViews {
  private final CyServiceRegistrar services;
  private final Styles styles;

  public ResultViews(CyServiceRegistrar services) {
    this.services = services;
    this.styles = new Styles(services);
  }

  /** The network's first view, which is made if there is none. */
  public CyNetworkView viewOf(CyNetwork network) {
    flushEvents();
    return existingViews(network).findFirst().orElseGet(() -> newView(network));
  }

  /**
   * Switches to CoreStar's style for the result, and leaves the style in use as it is.
   *
   * @param labels the column to label nodes by, in place of the one that the view uses
   */
  public void style(CyNetworkView view, ResultColumns columns, Optional<String> labels) {
    VisualStyle worn = styles.wornBy(view);
    VisualStyle style = restyling().changeStyle(view, () -> styles.styleFor(view, columns, labels));
    if (!Styles.isOurs(worn)) {
      new OriginalAppearance(view.getModel()).keepStyle(worn.getTitle());
    }
    // Cytoscape rebuilds its Style panel for each change that it hears of in the current style.
    flushEvents();
    wear(style, view);
  }

  /** Changes columns that the view may show, and returns the inverse. */
  public Change changeColumns(CyNetworkView view, Change columns) {
    return restyling().changeColumns(view, columns);
  }

  /** Whether the view wears an earlier release's style for this result, which cannot show tiers. */
  public boolean isOutdated(CyNetworkView view, ResultColumns columns) {
    return Styles.isOutdated(styles.wornBy(view), columns);
  }

  /**
   * Gives the complexes in a view colours that tell neighbours apart, and captions. Without a
   * result, it only takes the captions away.
   */
  public void markComplexes(CyNetworkView view, Optional<Stored> result) {
    Map<Integer, Place> places =
        result.map(stored -> ViewPresentation.placesIn(view, stored.nodes())).orElse(Map.of());
    result.ifPresent(
        stored -> {
          Map<Integer, Color> colours =
              ResultFigures.of(stored.result())
                  .orElseThrow()
                  .colours(
                      places.keySet().stream().mapToInt(id -> id).toArray(),
                      List.copyOf(places.values()));
          Change recolour =
              StoredResults.recolour(
                  stored, number -> colours.getOrDefault(number, Palette.cluster(number)));
          if (!recolour.equals(Change.NONE)) {
            changeColumns(view, recolour);
            styles.wornBy(view).apply(view);
          }
        });
    new Captions(services, view)
        .replace(
            result
                .map(stored -> Captions.of(stored.result().complexes().orElseThrow(), places))
                .orElse(List.of()));
  }

  /** Gives a map its style, and moves its bubbles to these places by SUID. */
  public void showMap(CyNetworkView view, Map<Long, Place> places) {
    flushEvents();
    wear(styles.ofMaps(), view);
    move(view, places);
    fit(view);
  }

  /** The style that the view had before CoreStar's, or has still. */
  public VisualStyle ownStyle(CyNetworkView view) {
    VisualStyle worn = styles.wornBy(view);
    if (!Styles.isOurs(worn)) {
      return worn;
    }
    return new OriginalAppearance(view.getModel())
        .style()
        .flatMap(styles::titled)
        .orElseGet(styles.manager()::getDefaultVisualStyle);
  }

  /** Whether the user's style colours nodes by data, which a figure should then show too. */
  public boolean hasOwnColours(CyNetworkView view) {
    return NodeColours.areMeaningfulIn(ownStyle(view), view.getModel());
  }

  /** Whether the user's style draws a chart on any of these nodes. */
  boolean hasCharts(CyNetworkView view, List<CyNode> nodes) {
    return NodeCharts.areOn(nodes, view, ownStyle(view), styles.manager().getAllVisualLexicon());
  }

  public boolean wearsOurStyle(CyNetworkView view) {
    return Styles.isOurs(styles.wornBy(view));
  }

  /** Whether the view has a style or positions that CoreStar gave it. */
  public boolean canGoBack(CyNetworkView view) {
    return wearsOurStyle(view) || new OriginalAppearance(view.getModel()).hasPlaces();
  }

  /** Brings back the user's style and positions. */
  public void goBack(CyNetworkView view) {
    OriginalAppearance own = new OriginalAppearance(view.getModel());
    wear(ownStyle(view), view);
    Map<Long, Place> places = own.places();
    if (!places.isEmpty()) {
      move(view, places);
      fit(view);
    }
    own.forget();
  }

  /** Goes back if the view shows this result. A look that the user has made since is left alone. */
  public void unshow(CyNetworkView view, ResultColumns columns) {
    OriginalAppearance own = new OriginalAppearance(view.getModel());
    if (wearsOurStyle(view)) {
      if (shows(view, columns)) {
        goBack(view);
      }
    } else if (own.wasLaidOutBy(columns) && own.isLayoutIntact(placesBySuid(view))) {
      goBack(view);
    } else if (own.wasLaidOutBy(columns) || !own.hasPlaces()) {
      own.forget();
    }
  }

  /** Gives a new view the user's style of another view, or else the default style. */
  public void styleLike(CyNetworkView view, Optional<CyNetworkView> original) {
    wear(original.map(this::ownStyle).orElseGet(styles.manager()::getDefaultVisualStyle), view);
  }

  /** Lays out the visible nodes, and fits them to the window. */
  public void layOut(CyNetworkView view, Stored result) {
    flushEvents();
    Map<Long, Place> before = placesBySuid(view);
    move(view, new ViewLayout(view, node -> true).by(result));
    if (Layout.isSpreadOut(List.copyOf(before.values()))) {
      new OriginalAppearance(view.getModel())
          .keepPlaces(result.location().drawing().orElseThrow(), before, placesBySuid(view));
    }
    if (result.analysis().findsClusters()
        && wearsOurStyle(view)
        && shows(view, result.location().drawing().orElseThrow())) {
      // Now rather than after the step, so that the window is fitted to the captions too.
      markComplexes(view, Optional.of(result));
    }
    fit(view);
  }

  /** An action that brings back the style, positions and zoom that the view has now. */
  public Runnable remember(CyNetworkView view) {
    VisualStyle style = styles.wornBy(view);
    Change ownLook = new OriginalAppearance(view.getModel()).snapshot();
    Map<Long, Place> places = placesBySuid(view);
    List<VisualProperty<Double>> camera =
        List.of(NETWORK_CENTER_X_LOCATION, NETWORK_CENTER_Y_LOCATION, NETWORK_SCALE_FACTOR);
    List<Double> settings = camera.stream().map(view::getVisualProperty).toList();
    return () -> {
      if (existingViews(view.getModel()).noneMatch(view::equals)) {
        return;
      }
      ownLook.apply();
      if (styles.manager().getAllVisualStyles().contains(style)) {
        wear(style, view);
      }
      move(view, places);
      for (int i = 0; i < camera.size(); i++) {
        view.setVisualProperty(camera.get(i), settings.get(i));
      }
      view.updateView();
    };
  }

  /** Lays out some nodes, or all if none are given, around their present middle. */
  public void arrange(CyNetworkView view, Optional<Stored> result, Collection<CyNode> chosen) {
    flushEvents();
    ViewLayout layout = new ViewLayout(view, node -> chosen.isEmpty() || chosen.contains(node));
    Map<Long, Place> places = result.map(layout::by).orElseGet(layout::byEdgesAlone);
    Map<Long, Place> before = placesBySuid(view);
    before.keySet().retainAll(places.keySet());
    Place shift = middle(before.values()).minus(middle(places.values()));
    places.replaceAll((node, place) -> place.plus(shift));
    move(view, places);
    fit(view);
  }

  /** In the order in which they were made. */
  Stream<CyNetworkView> existingViews(CyNetwork network) {
    return services.getService(CyNetworkViewManager.class).getNetworkViews(network).stream()
        .sorted(Comparator.comparing(CyNetworkView::getSUID));
  }

  public boolean shows(CyNetworkView view, ResultColumns columns) {
    return styles.shows(view, columns);
  }

  /** New nodes have no views until their events are delivered. */
  void flushEvents() {
    services.getService(CyEventHelper.class).flushPayloadEvents();
  }

  static Place placeOf(View<CyNode> node) {
    return new Place(
        node.getVisualProperty(NODE_X_LOCATION), node.getVisualProperty(NODE_Y_LOCATION));
  }

  private CyNetworkView newView(CyNetwork network) {
    CyNetworkView view = services.getService(CyNetworkViewFactory.class).createNetworkView(network);
    services.getService(CyNetworkViewManager.class).addNetworkView(view, false);
    // Until a view is current, the pane goes on offering to create one.
    CyApplicationManager desktop = services.getService(CyApplicationManager.class);
    if (network.equals(desktop.getCurrentNetwork())) {
      desktop.setCurrentNetworkView(view);
    }
    return view;
  }

  private void wear(VisualStyle style, CyNetworkView view) {
    restyling().wear(style, view);
  }

  private Restyling restyling() {
    return new Restyling(services.getService(CyEventHelper.class), styles.manager());
  }

  private static void fit(CyNetworkView view) {
    view.fitContent();
    view.updateView();
  }

  private static Map<Long, Place> placesBySuid(CyNetworkView view) {
    Map<Long, Place> places = new HashMap<>();
    view.getNodeViews().forEach(node -> places.put(node.getModel().getSUID(), placeOf(node)));
    return places;
  }

  private static void move(CyNetworkView view, Map<Long, Place> places) {
    for (View<CyNode> node : view.getNodeViews()) {
      Place place = places.get(node.getModel().getSUID());
      if (place != null) {
        node.setVisualProperty(NODE_X_LOCATION, place.x());
        node.setVisualProperty(NODE_Y_LOCATION, place.y());
      }
    }
  }

  private static Place middle(Collection<Place> places) {
    return places.stream()
        .reduce(new Place(0, 0), Place::plus)
        .times(1.0 / Math.max(1, places.size()));
  }
}
