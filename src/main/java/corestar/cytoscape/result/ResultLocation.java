package corestar.cytoscape.result;

import corestar.analysis.Analysis;
import corestar.cytoscape.table.Change;
import corestar.cytoscape.table.OwnColumn;
import corestar.cytoscape.table.ResultColumn;
import corestar.cytoscape.table.ResultColumns;
import corestar.cytoscape.table.ResultKind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

/**
 * Where a result lives. Analyses that write the same columns replace each other's results: those
 * that find clusters, and those that rank nodes. A namespace can hold one result of each kind.
 */
public record ResultLocation(CyNetwork network, String namespace, Analysis analysis) {
  /** How the names of the hidden network columns with results begin. */
  static final String RESULT_PREFIX = "CoreStar report::";

  /** What there is to style and lay out, which is nothing for a check or a comparison. */
  public Optional<ResultColumns> drawing() {
    ResultKind kind = analysis.findsClusters() ? ResultKind.EDITING : ResultKind.STAR;
    return analysis.isDrawn() ? Optional.of(new ResultColumns(namespace, kind)) : Optional.empty();
  }

  public boolean holds(Stored result) {
    return network.equals(result.network()) && key().equalsIgnoreCase(result.location().key());
  }

  /** Fails before a long run, rather than after it, if a column is in the way. */
  public void requireWritable() {
    columns().forEach(column -> column(column).requireWritable());
  }

  /** The SUIDs of the edges that nobody has observed, which only a result network has. */
  public Set<Long> insertedEdges() {
    Map<Long, Object> edits = column(ResultColumn.EDIT).values();
    edits.values().removeIf(edit -> !edit.equals("insert"));
    return edits.keySet();
  }

  /** Deletes everything that a result in this location has written. */
  public Change clear() {
    Stream<OwnColumn> shown = columns().stream().map(this::column);
    return Change.all(
        Stream.concat(Stream.of(result(), names(), choices()), shown)
            .map(OwnColumn::delete)
            .toList());
  }

  List<ResultColumn> columns() {
    return Stream.of(ResultColumn.values())
        .filter(column -> drawing().filter(drawn -> drawn.kind() == column.kind()).isPresent())
        .toList();
  }

  public OwnColumn column(ResultColumn column) {
    return OwnColumn.of(network, column, namespace);
  }

  OwnColumn result() {
    return OwnColumn.hidden(network, CyNetwork.class, RESULT_PREFIX + key());
  }

  /**
   * What the result calls each node. This outlasts renaming, and reopening, which changes SUIDs.
   */
  OwnColumn names() {
    return OwnColumn.hidden(network, CyNode.class, "CoreStar label::" + key());
  }

  /** The number in the column's name is the version of its format. */
  OwnColumn choices() {
    return OwnColumn.hidden(network, CyNetwork.class, "CoreStar choices 1::" + key());
  }

  /** Tells the results of one network apart. */
  public String key() {
    String kind =
        analysis.findsClusters() ? "editing" : analysis.ranksNodes() ? "star" : analysis.key();
    return kind + " in " + namespace;
  }
}
