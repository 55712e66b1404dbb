package corestar.cytoscape.command;

import corestar.analysis.Option;
import corestar.cytoscape.result.ResultLocation;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.table.Change;
import corestar.cytoscape.table.ResultColumns;
import corestar.cytoscape.view.ResultViews;
import java.util.Optional;
import java.util.Set;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.view.layout.CyLayoutAlgorithm;
import org.cytoscape.view.layout.CyLayoutAlgorithmManager;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.work.TaskIterator;
import org.cytoscape.work.TaskMonitor;

/** Changes to how a network looks, in a form that can be undone. */
record ViewChanges(Session session, ResultViews views) {
  /** Nodes and edges up to which Cytoscape, too, makes a view unasked. */
  private static final int VIEW_THRESHOLD = 100_000;

  boolean isTooLargeToShow(CyNetwork network) {
    return network.getNodeCount() + network.getEdgeCount() > VIEW_THRESHOLD
        && session.view(network).isEmpty();
  }

  /** Changes the columns, then shows them. Makes a view if there is none. */
  Change showAfter(Change columns, Stored result, boolean restyle, boolean layOut) {
    ResultLocation location = result.location();
    boolean style =
        restyle
            || session
                .view(result.network())
                .flatMap(view -> location.drawing().filter(drawn -> views.isOutdated(view, drawn)))
                .isPresent();
    Optional<String> labels = Optional.ofNullable(result.arguments().get(Option.LABEL.key()));
    if (location.drawing().isEmpty() || !(style || layOut)) {
      return () ->
          session
              .view(location.network())
              .map(view -> views.changeColumns(view, columns))
              .orElseGet(columns::apply);
    }
    ResultColumns drawn = location.drawing().get();
    CyNetwork network = location.network();
    return () -> {
      CyNetworkView view =
          session.view(network).orElseGet(() -> style ? views.viewOf(network) : plainView(network));
      Runnable look =
          () -> {
            if (style) {
              views.style(view, drawn, labels);
            }
            if (layOut) {
              views.layOut(view, result);
            }
          };
      return reversibly(columns, view, look).apply();
    };
  }

  /**
   * Brings the colours and captions of complexes in a network's view up to date. This is done after
   * each step, undo and redo, so it needs no inverse.
   */
  void follow(CyNetwork network) {
    session
        .view(network)
        .ifPresent(
            view ->
                views.markComplexes(
                    view,
                    session.readableResults(network).stream()
                        .filter(
                            result -> result.analysis().findsClusters() && shows(result.location()))
                        .findFirst()));
  }

  /** Gives a network without a result a view in Cytoscape's default style and layout. */
  void showPlainly(CyNetwork network, TaskMonitor monitor) {
    CyNetworkView view = plainView(network);
    CyLayoutAlgorithm layout = session.get(CyLayoutAlgorithmManager.class).getDefaultLayout();
    TaskIterator tasks =
        layout.createTaskIterator(view, layout.getDefaultLayoutContext(), Set.of(), null);
    try {
      while (tasks.hasNext()) {
        tasks.next().run(monitor);
      }
    } catch (Exception e) {
      throw new IllegalStateException("Cytoscape's default layout failed", e);
    }
  }

  /** Gives part of a result a view in the style of the user's own. */
  void showLikeParent(CyNetwork part, Stored parent) {
    CyNetworkView view = views.viewOf(part);
    views.styleLike(view, session.view(parent.network()));
    views.arrange(view, Optional.of(parent), Set.of());
  }

  /** Shows a result network. It starts from its source's style, and so takes the same labels. */
  void showCopy(Stored copy, Stored source) {
    views.styleLike(views.viewOf(copy.network()), session.view(source.network()));
    showAfter(Change.NONE, copy, true, true).apply();
    follow(copy.network());
  }

  /** Whether the network's view wears CoreStar's style for this result. */
  boolean shows(ResultLocation location) {
    return session
        .view(location.network())
        .filter(views::wearsOurStyle)
        .flatMap(view -> location.drawing().filter(drawn -> views.shows(view, drawn)))
        .isPresent();
  }

  boolean canGoBack(CyNetwork network) {
    return session.view(network).filter(views::canGoBack).isPresent();
  }

  /** For a network that {@link #canGoBack}. */
  Change goBack(CyNetwork network) {
    CyNetworkView view = session.view(network).orElseThrow();
    return reversibly(Change.NONE, view, () -> views.goBack(view));
  }

  /** Deletes a result. A view that shows it goes back to the user's style and positions. */
  Change remove(ResultLocation location) {
    Optional<CyNetworkView> view = session.view(location.network());
    if (location.drawing().isEmpty() || view.isEmpty()) {
      return location.clear();
    }
    return reversibly(
        location.clear(), view.get(), () -> views.unshow(view.get(), location.drawing().get()));
  }

  private CyNetworkView plainView(CyNetwork network) {
    CyNetworkView view = views.viewOf(network);
    views.styleLike(view, Optional.empty());
    return view;
  }

  /** A style reads the columns when it is applied, so they go first in undo as well. */
  private Change reversibly(Change columns, CyNetworkView view, Runnable look) {
    return () -> {
      if (!session.hasView(view)) {
        return columns.apply();
      }
      Runnable restore = views.remember(view);
      Change inverse = reversibly(views.changeColumns(view, columns), view, restore);
      try {
        look.run();
      } catch (RuntimeException | OutOfMemoryError failure) {
        inverse.apply();
        throw failure;
      }
      return inverse;
    };
  }
}
