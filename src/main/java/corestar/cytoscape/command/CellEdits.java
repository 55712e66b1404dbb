package corestar.cytoscape.command;

import static java.util.stream.Collectors.toSet;

import corestar.cytoscape.network.MapNetwork;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.result.StoredResults;
import corestar.cytoscape.table.OwnColumn;
import corestar.cytoscape.table.ResultColumn;
import corestar.result.AnalysisResult;
import corestar.result.Correction;
import corestar.result.ProteinComplex;
import corestar.result.revise.Corrections;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkManager;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.events.RowsSetEvent;

/**
 * Acts on the cells that the user sets: a name typed into the column cluster name renames its
 * complex, and a bubble chosen in a map selects its complex. Cytoscape tells of cells on any
 * thread, even in the middle of a step, so the work is done on a thread of its own.
 */
final class CellEdits {
  private static final String NAME_ENDING = ResultColumn.CLUSTER_NAME.in("");

  private final Session session;
  private final Revisions revisions;
  private final List<BiConsumer<CyNetwork, Integer>> onBubble = new CopyOnWriteArrayList<>();
  private final Map<CyNetwork, List<Integer>> chosenBubbles = new WeakHashMap<>();

  /** Its one thread ends when it is idle, so there is nothing to shut down. */
  private final Executor worker =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  CellEdits(Session session, Revisions revisions) {
    this.session = session;
    this.revisions = revisions;
  }

  void addBubbleListener(BiConsumer<CyNetwork, Integer> listener) {
    onBubble.add(listener);
  }

  void handle(RowsSetEvent event) {
    for (String column : event.getColumns()) {
      if (column.equals(CyNetwork.SELECTED)) {
        forEachNetwork(this::followBubbles);
      } else if (column.endsWith(NAME_ENDING) && !revisions.history().isChanging()) {
        Set<Long> rows =
            event.getColumnRecords(column).stream()
                .map(set -> set.getRow().get(CyIdentifiable.SUID, Long.class))
                .collect(toSet());
        forEachNetwork(network -> revisions.history().exclusively(() -> renameAll(network, rows)));
      }
    }
  }

  /** Returns when all the cells that were set until now have taken effect. */
  void await() {
    session.get(CyEventHelper.class).flushPayloadEvents();
    CompletableFuture.runAsync(() -> {}, worker).join();
  }

  private List<Stored> renameAll(CyNetwork network, Set<Long> rows) {
    return session.readableResults(network).stream()
        .filter(result -> result.analysis().findsClusters() && !result.isPart())
        .map(result -> rename(result, rows))
        .toList();
  }

  /** A cell that agrees with the result is no edit. */
  private Stored rename(Stored result, Set<Long> rows) {
    OwnColumn column = result.location().column(ResultColumn.CLUSTER_NAME);
    Map<Long, Object> cells = column.values();
    Map<Integer, CyNode> nodes = result.nodes();
    nodes.values().removeIf(node -> !column.exists() || !rows.contains(node.getSUID()));
    Map<Integer, ProteinComplex> named = StoredResults.complexesByNode(result);
    Map<Integer, String> typed = new TreeMap<>();
    nodes.forEach(
        (id, node) -> {
          ProteinComplex complex = named.get(id);
          String text = cells.getOrDefault(node.getSUID(), "").toString().strip();
          if (complex != null && !text.equals(complex.name().strip())) {
            typed.putIfAbsent(complex.number(), text);
            // Undo must bring back the old name, and not the typed one.
            cells.compute(
                node.getSUID(), (suid, old) -> complex.name().isEmpty() ? null : complex.name());
          }
        });
    if (typed.isEmpty()) {
      return result;
    }
    column.fill(cells).apply();
    return revisions.revise(
        "Rename complex",
        result,
        now -> {
          AnalysisResult renamed = now;
          for (Map.Entry<Integer, String> name : typed.entrySet()) {
            renamed =
                Corrections.apply(renamed, new Correction.Rename(name.getKey(), name.getValue()));
          }
          return renamed;
        });
  }

  private void followBubbles(CyNetwork network) {
    session
        .shownByMap(network)
        .ifPresent(
            result -> {
              List<Integer> chosen = new ArrayList<>(new MapNetwork(network).selectedClusters());
              chosen.retainAll(
                  result.result().complexes().orElseThrow().list().stream()
                      .map(ProteinComplex::number)
                      .toList());
              if (!chosen.equals(chosenBubbles.put(network, chosen)) && !chosen.isEmpty()) {
                Selection.ofClusters(result, chosen).select();
                onBubble.forEach(listener -> listener.accept(result.network(), chosen.get(0)));
              }
            });
  }

  /** A network can lose its tables meanwhile, by being closed, and then nothing is left to do. */
  private void forEachNetwork(Consumer<CyNetwork> work) {
    worker.execute(
        () -> {
          for (CyNetwork network :
              List.copyOf(session.get(CyNetworkManager.class).getNetworkSet())) {
            try {
              work.accept(network);
            } catch (RuntimeException failure) {
              if (session.isOpen(network)) {
                throw failure;
              }
            }
          }
        });
  }
}
