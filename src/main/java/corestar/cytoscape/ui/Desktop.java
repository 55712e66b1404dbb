package corestar.cytoscape.ui;

import corestar.analysis.Analysis;
import corestar.cytoscape.command.Commands;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.dialog.AnalysisDialog;
import corestar.cytoscape.ui.dialog.NamingDialog;
import corestar.cytoscape.ui.panel.ResultsPanel;
import corestar.cytoscape.ui.widget.Menus;
import corestar.cytoscape.ui.widget.ModalDialog;
import corestar.cytoscape.ui.widget.Widgets;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JMenuItem;
import javax.swing.SwingUtilities;
import org.cytoscape.application.events.SetCurrentNetworkListener;
import org.cytoscape.application.swing.CyMenuItem;
import org.cytoscape.application.swing.CyNodeViewContextMenuFactory;
import org.cytoscape.application.swing.CytoPanelComponent;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.events.SelectedNodesAndEdgesListener;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.session.events.SessionLoadedListener;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;
import org.cytoscape.work.Task;
import org.cytoscape.work.TaskFactory;
import org.cytoscape.work.TaskIterator;
import org.cytoscape.work.TaskMonitor;

/** The menu Apps ▸ CoreStar and the results panel. Only a Cytoscape with a window gets them. */
public final class Desktop {
  private final Commands commands;
  private final Registry registry;
  private final Actions actions;
  private final ResultsPanel panel;
  private final SideTab tab;

  private int menuItems;

  /** Where services are published. */
  @FunctionalInterface
  public interface Registry {
    /** Returns what withdraws the service again. */
    Runnable add(Class<?> type, Object service, Map<String, String> properties);
  }

  public Desktop(CyServiceRegistrar services, Commands commands, Registry registry) {
    this.commands = commands;
    this.registry = registry;
    this.actions = new Actions(services, commands, ModalDialog::isAccepted);
    this.panel = new ResultsPanel(actions);
    this.tab = new SideTab(panel, actions);
  }

  /** Returns what to run when the app stops. */
  public Runnable open() {
    addAnalyses();
    addResultItem(
        "Name Complexes...",
        true,
        Analysis::findsClusters,
        result -> NamingDialog.open(result, actions));
    addResultItem("Export Figure...", false, Analysis::isDrawn, result -> panel.exportFigure());
    addResultItem("Export Tables...", false, any -> true, actions::exportTables);
    addMenuItem(
        "Back to My Style and Layout",
        "Takes CoreStar's look off the view, and keeps the result.",
        false,
        () -> actions.currentNetwork().filter(commands::canRestore).isPresent(),
        () -> actions.currentNetwork().ifPresent(actions::restore));
    addMenuItem(
        "Show Panel", "Brings CoreStar's panel to the front.", true, () -> true, tab::reveal);
    addMenuItem(
        "Open Sample Network",
        "A small synthetic network of planted complexes.",
        false,
        () -> true,
        () -> actions.run("sample", Map.of()));
    listen();
    panel.refresh(tab::reveal);
    return actions::close;
  }

  private void listen() {
    SelectedNodesAndEdgesListener onSelection =
        event -> {
          // Events are batched, so one can come after its network was closed.
          if (event.nodesChanged()
              && panel.explains()
              && actions.openNetworks().contains(event.getSource())) {
            panel.followSelection(event.getSource(), event.getSelectedNodes());
          }
        };
    registry.add(SelectedNodesAndEdgesListener.class, onSelection, Map.of());
    registry.add(
        CyNodeViewContextMenuFactory.class,
        (CyNodeViewContextMenuFactory) this::nodeMenu,
        Map.of());
    SetCurrentNetworkListener onNetwork = event -> panel.refresh();
    SessionLoadedListener onSession = event -> panel.refresh(tab::reveal);
    registry.add(SetCurrentNetworkListener.class, onNetwork, Map.of());
    registry.add(SessionLoadedListener.class, onSession, Map.of());
    registry.add(CytoPanelComponent.class, tab, Map.of());
    commands.addListener(network -> panel.refresh(tab::reveal));
    commands.addComplexListener(panel::followBubble);
    commands.addEditListener(network -> panel.refresh());
  }

  private CyMenuItem nodeMenu(CyNetworkView view, View<CyNode> node) {
    JMenuItem item =
        Menus.item(
            "Explain with CoreStar",
            () -> {
              tab.reveal();
              panel.explain(view.getModel(), node.getModel());
            });
    item.setEnabled(panel.explains());
    item.setToolTipText("After Find Complexes: its complexes, and the partners that tie it there.");
    return new CyMenuItem(item, 0);
  }

  /** The two that need no option come first and run at once; the published models follow. */
  private void addAnalyses() {
    for (Analysis analysis : List.of(Analysis.FIND, Analysis.HUBS)) {
      addAnalysis(
          Widgets.titleCase(analysis.title()), analysis, false, () -> actions.analyse(analysis));
    }
    List<List<Analysis>> groups =
        List.of(
            Stream.of(Analysis.values())
                .filter(it -> it.model().isPresent() || it == Analysis.STAR)
                .toList(),
            List.of(Analysis.FIND, Analysis.HUBS, Analysis.CHECK, Analysis.COMPARE));
    for (List<Analysis> group : groups) {
      for (Analysis analysis : group) {
        addAnalysis(
            dialogTitle(analysis), analysis, analysis == group.get(0), () -> openDialog(analysis));
      }
    }
  }

  private void addAnalysis(String title, Analysis analysis, boolean separated, Runnable action) {
    addMenuItem(
        title,
        analysis.description(),
        separated,
        () -> actions.currentNetwork().isPresent(),
        action);
  }

  private void openDialog(Analysis analysis) {
    actions
        .currentNetwork()
        .ifPresent(network -> new AnalysisDialog(analysis, network, actions).open());
  }

  private void addResultItem(
      String title, boolean separated, Predicate<Analysis> applies, Consumer<Stored> action) {
    addMenuItem(
        title,
        "Of the result that the panel shows.",
        separated,
        () -> panel.shown().map(Stored::analysis).filter(applies).isPresent(),
        () -> panel.shown().ifPresent(action));
  }

  private void addMenuItem(
      String title, String tip, boolean separated, BooleanSupplier ready, Runnable action) {
    Map<String, String> properties =
        Map.of(
            "preferredMenu",
            "Apps.CoreStar",
            "title",
            title,
            "tooltip",
            tip,
            "menuGravity",
            Integer.toString(++menuItems),
            "insertSeparatorBefore",
            Boolean.toString(separated));
    registry.add(TaskFactory.class, new MenuItem(ready, action), properties);
  }

  private static String dialogTitle(Analysis analysis) {
    return switch (analysis) {
      case CHECK -> "Check Graph Class...";
      case COMPARE -> "Compare Methods...";
      case FIND, HUBS -> Widgets.titleCase(analysis.title()) + " with Options...";
      default -> Widgets.titleCase(analysis.title()) + "...";
    };
  }

  /** Cytoscape makes a menu item of a task factory; this one's task goes to the Swing thread. */
  private record MenuItem(BooleanSupplier ready, Runnable action) implements TaskFactory, Task {
    @Override
    public TaskIterator createTaskIterator() {
      return new TaskIterator(this);
    }

    @Override
    public boolean isReady() {
      return ready.getAsBoolean();
    }

    @Override
    public void run(TaskMonitor monitor) {
      SwingUtilities.invokeLater(action);
    }

    @Override
    public void cancel() {}
  }
}
