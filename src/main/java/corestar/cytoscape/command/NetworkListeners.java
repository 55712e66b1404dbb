package corestar.cytoscape.command;

import corestar.analysis.Option;
import corestar.cytoscape.result.CellRecovery;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.cytoscape.application.CyApplicationManager;
import org.cytoscape.event.CyListener;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.events.AboutToRemoveNodesListener;
import org.cytoscape.model.events.AddedEdgesListener;
import org.cytoscape.model.events.AddedNodesListener;
import org.cytoscape.model.events.NetworkAboutToBeDestroyedListener;
import org.cytoscape.model.events.RemovedEdgesListener;
import org.cytoscape.model.events.RemovedNodesListener;
import org.cytoscape.model.events.RowsSetListener;

/** Follows what the user does to networks that have results, or a run under way. */
final class NetworkListeners {
  private final Session session;
  private final Runs runs;
  private final CellEdits cellEdits;
  private final CellRecovery recovery;
  private final List<Consumer<CyNetwork>> onEdit = new CopyOnWriteArrayList<>();

  NetworkListeners(Session session, Runs runs, CellEdits cellEdits) {
    this.cellEdits = cellEdits;
    this.session = session;
    this.runs = runs;
    this.recovery = new CellRecovery(session.store());
  }

  void addEditListener(Consumer<CyNetwork> listener) {
    onEdit.add(listener);
  }

  /** By the interface to register each under. */
  Map<Class<?>, CyListener> listeners() {
    NetworkAboutToBeDestroyedListener closing = event -> runs.abandon(event.getNetwork());
    AboutToRemoveNodesListener leaving =
        event -> recovery.remember(event.getSource(), event.getNodes());
    AddedNodesListener nodesAdded =
        event ->
            edited(
                event.getSource(),
                () -> recovery.restoreNodes(event.getSource(), event.getPayloadCollection()));
    AddedEdgesListener edgesAdded =
        event ->
            edited(
                event.getSource(),
                () -> recovery.restoreEdges(event.getSource(), event.getPayloadCollection()));
    RemovedNodesListener nodesRemoved = event -> edited(event.getSource(), () -> {});
    RemovedEdgesListener edgesRemoved = event -> edited(event.getSource(), () -> {});
    RowsSetListener cellsSet =
        event -> {
          checkScores(event.getColumns());
          cellEdits.handle(event);
        };
    return Map.of(
        NetworkAboutToBeDestroyedListener.class, closing,
        AboutToRemoveNodesListener.class, leaving,
        AddedNodesListener.class, nodesAdded,
        AddedEdgesListener.class, edgesAdded,
        RemovedNodesListener.class, nodesRemoved,
        RemovedEdgesListener.class, edgesRemoved,
        RowsSetListener.class, cellsSet);
  }

  private void edited(CyNetwork network, Runnable repair) {
    if (!session.readableResults(network).isEmpty()) {
      repair.run();
      onEdit.forEach(listener -> listener.accept(network));
    }
  }

  /** The event names no network, so only the current one is checked: the panel shows no other. */
  private void checkScores(Set<String> columns) {
    CyNetwork network = session.get(CyApplicationManager.class).getCurrentNetwork();
    if (network == null || columns.equals(Set.of(CyNetwork.SELECTED))) {
      return;
    }
    if (session.readableResults(network).stream()
        .map(result -> result.arguments().get(Option.SCORE.key()))
        .anyMatch(score -> columns.stream().anyMatch(column -> column.equalsIgnoreCase(score)))) {
      onEdit.forEach(listener -> listener.accept(network));
    }
  }
}
