package corestar.cytoscape.view;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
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
 * It follows the result that the view shows. A network without one is laid out by its edges alone.
 */
public final class LayoutAlgorithm implements CyLayoutAlgorithm {
  public static final String TITLE = "CoreStar Core-Periphery Layout";

  private final CyServiceRegistrar services;
  private final Object noSettings = new Object();

  public LayoutAlgorithm(CyServiceRegistrar services) {
    this.services = services;
  }

  @Override
  public TaskIterator createTaskIterator(
      CyNetworkView view, Object context, Set<View<CyNode>> nodes, @Nullable String attribute) {
    return new TaskIterator(new LayoutTask(services, view, nodes));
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

  record LayoutTask(CyServiceRegistrar services, CyNetworkView view, Set<View<CyNode>> nodes)
      implements Task {
    @Override
    public void run(TaskMonitor monitor) {
      monitor.setTitle(TITLE);
      ResultViews views = new ResultViews(services);
      Runnable before = views.remember(view);
      views.layOut(view, nodes.stream().map(View::getModel).collect(toSet()));
      Runnable after = views.remember(view);
      services
          .getService(UndoSupport.class)
          .postEdit(
              new AbstractCyEdit(TITLE) {
                @Override
                public void undo() {
                  before.run();
                }

                @Override
                public void redo() {
                  after.run();
                }
              });
      Redraw.await();
    }

    /** There is nothing to cancel: the layout takes a second or two at most, and can be undone. */
    @Override
    public void cancel() {}
  }
}
