package corestar.cytoscape.view;

import static java.util.stream.Collectors.toSet;

import corestar.cytoscape.network.PlainSubnetwork;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.result.StoredResults;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkManager;
import org.cytoscape.model.CyNode;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.view.layout.CyLayoutAlgorithm;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;
import org.cytoscape.work.Task;
import org.cytoscape.work.TaskIterator;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.undo.AbstractCyEdit;
import org.cytoscape.work.undo.UndoSupport;
import org.jspecify.annotations.Nullable;

/**
 * The core–periphery layout among Cytoscape's layouts, and as the command {@code layout corestar}.
 * It follows the result that the view shows, else any of the network or of its parent. Without one
 * it goes by the edges alone.
 */
public final class LayoutAlgorithm implements CyLayoutAlgorithm {
  public static final String TITLE = "CoreStar Core-Periphery Layout";

  private final CyServiceRegistrar services;
  private final StoredResults store;
  private final Consumer<CyNetwork> onMove;
  private final Object noSettings = new Object();

  /** {@code onMove} hears of each network whose nodes the layout, or its undo, has moved. */
  public LayoutAlgorithm(
      CyServiceRegistrar services, StoredResults store, Consumer<CyNetwork> onMove) {
    this.onMove = onMove;
    this.services = services;
    this.store = store;
  }

  @Override
  public TaskIterator createTaskIterator(
      CyNetworkView view, Object context, Set<View<CyNode>> nodes, @Nullable String attribute) {
    return new TaskIterator(new LayoutTask(services, store, onMove, view, nodes));
  }

  @Override
  public boolean isReady(
      @Nullable CyNetworkView view,
      Object context,
      Set<View<CyNode>> nodes,
      @Nullable String attribute) {
    return view != null;
  }

  @Override
  public Object createLayoutContext() {
    return noSettings;
  }

  @Override
  public Object getDefaultLayoutContext() {
    return noSettings;
  }

  @Override
  public Set<Class<?>> getSupportedNodeAttributeTypes() {
    return Set.of();
  }

  @Override
  public Set<Class<?>> getSupportedEdgeAttributeTypes() {
    return Set.of();
  }

  @Override
  public boolean getSupportsSelectedOnly() {
    return true;
  }

  @Override
  public String getName() {
    return "corestar";
  }

  @Override
  public String toString() {
    return TITLE;
  }

  record LayoutTask(
      CyServiceRegistrar services,
      StoredResults store,
      Consumer<CyNetwork> onMove,
      CyNetworkView view,
      Set<View<CyNode>> nodes)
      implements Task {
    @Override
    public void run(TaskMonitor monitor) {
      monitor.setTitle(TITLE);
      ResultViews views = new ResultViews(services);
      Runnable before = views.remember(view);
      views.arrange(
          view, resultToFollow(views), nodes.stream().map(View::getModel).collect(toSet()));
      Runnable after = views.remember(view);
      onMove.accept(view.getModel());
      services
          .getService(UndoSupport.class)
          .postEdit(
              new AbstractCyEdit(TITLE) {
                @Override
                public void undo() {
                  before.run();
                  onMove.accept(view.getModel());
                }

                @Override
                public void redo() {
                  after.run();
                  onMove.accept(view.getModel());
                }
              });
      Redraw.await();
    }

    private Optional<Stored> resultToFollow(ResultViews views) {
      CyNetwork network = view.getModel();
      return Stream.concat(
              Stream.of(network),
              PlainSubnetwork.parentOf(network, services.getService(CyNetworkManager.class))
                  .stream())
          .flatMap(each -> store.of(each).stream())
          .filter(result -> result.analysis().isDrawn())
          .min(
              Comparator.comparing(
                      (Stored result) ->
                          !views.shows(view, result.location().drawing().orElseThrow()))
                  .thenComparing(result -> !result.analysis().findsClusters()));
    }

    /** There is nothing to cancel: the layout takes a second or two at most, and can be undone. */
    @Override
    public void cancel() {}
  }
}
