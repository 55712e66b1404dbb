package corestar.cytoscape.view;

import corestar.cytoscape.table.Change;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.vizmap.VisualMappingFunction;
import org.cytoscape.view.vizmap.VisualMappingManager;
import org.cytoscape.view.vizmap.VisualStyle;

/**
 * Keeps the styling of a large view off the Swing thread. Cytoscape applies the whole style there
 * again whenever it hears that a view has another style, that the style has changed, or that a
 * mapped cell has. For a large view we apply it ourselves, and silence those three events.
 */
record Restyling(CyEventHelper events, VisualMappingManager manager) {
  /** Nodes and edges from which applying a style takes about a third of a second. */
  private static final int LARGE = 10_000;

  /** Gives the view this style. The Style panel is still told, so that it shows the right one. */
  void wear(VisualStyle style, CyNetworkView view) {
    if (isLarge(view)) {
      VisualStyle before = manager.getCurrentVisualStyle();
      VisualStyle after =
          silenced(
              manager,
              () -> {
                manager.setVisualStyle(style, view);
                VisualStyle current = manager.getCurrentVisualStyle();
                manager.setCurrentVisualStyle(before);
                return current;
              });
      manager.setCurrentVisualStyle(after);
    } else {
      manager.setVisualStyle(style, view);
    }
    style.apply(view);
    view.updateView();
  }

  /** Runs what may change the view's style. It must be applied afterwards. */
  <T> T changeStyle(CyNetworkView view, Supplier<T> change) {
    return isLarge(view) ? silenced(manager.getVisualStyle(view), change) : change.get();
  }

  /**
   * Changes columns that the view's style maps, if it is one of ours, with its mappings taken off.
   */
  Change changeColumns(CyNetworkView view, Change columns) {
    VisualStyle style = manager.getVisualStyle(view);
    if (columns.equals(Change.NONE) || !isLarge(view) || !Styles.isOurs(style)) {
      Change inverse = columns.apply();
      deliverEvents();
      return inverse;
    }
    List<VisualMappingFunction<?, ?>> mappings = List.copyOf(style.getAllVisualMappingFunctions());
    Change inverse =
        silenced(
            style,
            () -> {
              mappings.forEach(
                  mapping -> style.removeVisualMappingFunction(mapping.getVisualProperty()));
              try {
                return columns.apply();
              } finally {
                deliverEvents();
                mappings.forEach(style::addVisualMappingFunction);
              }
            });
    style.apply(view);
    view.updateView();
    return inverse;
  }

  /** Cytoscape must handle the events of changed cells before any style maps those cells. */
  private void deliverEvents() {
    events.flushPayloadEvents();
    Redraw.awaitQueue();
  }

  private <T> T silenced(Object source, Supplier<T> work) {
    events.flushPayloadEvents();
    events.silenceEventSource(source);
    try {
      return work.get();
    } finally {
      events.flushPayloadEvents();
      events.unsilenceEventSource(source);
    }
  }

  /** False on the Swing thread, where undo runs, since the work cannot be moved off it then. */
  private static boolean isLarge(CyNetworkView view) {
    CyNetwork network = view.getModel();
    return network.getNodeCount() + network.getEdgeCount() >= LARGE
        && !SwingUtilities.isEventDispatchThread();
  }
}
