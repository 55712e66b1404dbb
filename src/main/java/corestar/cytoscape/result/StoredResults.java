package corestar.cytoscape.result;

import corestar.cytoscape.saved.ResultCodec;
import corestar.cytoscape.saved.SavedResult;
import corestar.cytoscape.table.Change;
import corestar.cytoscape.table.OwnColumn;
import corestar.cytoscape.table.ResultColumn;
import corestar.graph.Network;
import corestar.graph.NetworkBuilder;
import corestar.result.AnalysedNetwork;
import corestar.result.Complexes;
import corestar.result.ProteinComplex;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

/**
 * Results are kept in their network's hidden table and nowhere else. So they are saved, reopened
 * and destroyed with it, outlast an update of the app, and are harmless where it is not installed.
 */
public final class StoredResults {
  private final Map<String, SavedResult> decoded = Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * The network's results, the latest first.
   *
   * @throws corestar.graph.InputException if one of them cannot be read
   */
  public List<Stored> of(CyNetwork network) {
    return OwnColumn.hiddenStartingWith(network, CyNetwork.class, ResultLocation.RESULT_PREFIX)
        .stream()
        .flatMap(column -> column.text().stream())
        .map(
            text ->
                new Stored(network, decoded.computeIfAbsent(text, any -> decode(text, network))))
        .sorted(Comparator.comparingLong(Stored::finished).reversed())
        .toList();
  }

  /** Stores a result with the columns of these nodes and edges, in place of an earlier one. */
  public Change put(Stored stored, Map<Integer, CyNode> nodes, Collection<CyEdge> edges) {
    return put(stored, new ResultCells(stored, nodes), edges);
  }

  /**
   * Stores a copy or a part of a result. The cells say what the whole result says of these nodes.
   */
  public Change putCopy(Stored copy, Stored whole, Map<Integer, CyNode> nodes) {
    return put(
        copy,
        new ResultCells(new Stored(copy.network(), whole.saved()), nodes),
        copy.network().getEdgeList());
  }

  private Change put(Stored stored, ResultCells cells, Collection<CyEdge> edges) {
    ResultLocation location = stored.location();
    List<Change> changes = new ArrayList<>();
    for (ResultColumn column : location.columns()) {
      OwnColumn own = location.column(column);
      changes.add(cells.of(column, edges).map(own::fill).orElseGet(own::delete));
    }
    changes.add(location.names().fill(cells.names()));
    changes.add(text(stored));
    return Change.all(changes);
  }

  /**
   * Stores a result whose complexes have the members that they had. No style reads what changes.
   */
  public Change putRenamed(Stored stored) {
    OwnColumn names = stored.location().column(ResultColumn.CLUSTER_NAME);
    Change cells =
        new ResultCells(stored, stored.nodes())
            .of(ResultColumn.CLUSTER_NAME, List.of())
            .map(names::fill)
            .orElseGet(names::delete);
    return Change.all(List.of(cells, text(stored)));
  }

  private Change text(Stored stored) {
    String text = ResultCodec.encode(stored.saved());
    decoded.put(text, stored.saved());
    return stored.location().result().fill(Map.of(stored.network().getSUID(), text));
  }

  /** Writes the columns that a network lacks, because they were deleted or are newer than it. */
  public static Change missingColumns(Stored stored) {
    ResultCells cells = new ResultCells(stored, stored.nodes());
    List<Change> changes = new ArrayList<>();
    for (ResultColumn column : stored.location().columns()) {
      OwnColumn own = stored.location().column(column);
      if (!own.exists()) {
        own.requireWritable();
        cells.of(column, stored.network().getEdgeList()).map(own::fill).ifPresent(changes::add);
      }
    }
    return changes.isEmpty() ? Change.NONE : Change.all(changes);
  }

  /** By the id of a node, the complex whose name, strength and q-value its cells hold. */
  public static Map<Integer, ProteinComplex> complexesByNode(Stored stored) {
    return new ResultCells(stored, Map.of()).complexesByNode();
  }

  /** Gives the complexes these colours; {@link Change#NONE} if they have them already. */
  public static Change recolour(Stored stored, IntFunction<Color> ofCluster) {
    OwnColumn column = stored.location().column(ResultColumn.COLOUR);
    Map<Long, Object> cells = new ResultCells(stored, stored.nodes()).colours(ofCluster);
    return !column.exists() || column.values().equals(cells) ? Change.NONE : column.fill(cells);
  }

  /** Release 1.0.0 stored no graph of a clustering, but it marked each of its edges in a column. */
  private static SavedResult decode(String text, CyNetwork network) {
    Stored stored = new Stored(network, ResultCodec.decode(text));
    if (stored.saved().fingerprint().isPresent() || !stored.analysis().findsClusters()) {
      return stored.saved();
    }
    Map<Long, Object> cells = stored.location().column(ResultColumn.EDIT).values();
    NetworkBuilder builder = new NetworkBuilder();
    stored.names().forEach(builder::addNode);
    stored.forEachEdge(
        network.getEdgeList(),
        (edge, u, v) -> {
          if ("keep".equals(cells.get(edge.getSUID()))) {
            builder.addInteraction(u, v, Double.NaN);
          }
        });
    Complexes complexes = stored.result().complexes().orElseThrow();
    EditedPairs edits = new EditedPairs(stored);
    edits.deleted().forEachEdge((u, v, arc) -> builder.addInteraction(u, v, Double.NaN));
    for (ProteinComplex complex : complexes.list()) {
      int[] core = complex.core();
      for (int u : core) {
        IntStream.of(core)
            .filter(v -> u < v && !edits.inserted().hasEdge(u, v))
            .forEach(v -> builder.addInteraction(u, v, Double.NaN));
      }
    }
    Network edges = builder.build();
    return stored
        .saved()
        .with(
            stored
                .result()
                .withNetwork(new AnalysedNetwork(edges, edges.pairs(), stored.labels(), "")));
  }
}
