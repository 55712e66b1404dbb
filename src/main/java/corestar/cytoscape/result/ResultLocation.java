package corestar.cytoscape.result;

import static corestar.cytoscape.table.ResultColumn.ATTACHED_TO;
import static corestar.cytoscape.table.ResultColumn.BETWEENNESS;
import static corestar.cytoscape.table.ResultColumn.CLOSENESS;
import static corestar.cytoscape.table.ResultColumn.CLUSTER;
import static corestar.cytoscape.table.ResultColumn.CLUSTER_NAME;
import static corestar.cytoscape.table.ResultColumn.COMPLEX;
import static corestar.cytoscape.table.ResultColumn.COMPLEXES;
import static corestar.cytoscape.table.ResultColumn.DEGREE;
import static corestar.cytoscape.table.ResultColumn.EDIT;
import static corestar.cytoscape.table.ResultColumn.HUB_RANK;
import static corestar.cytoscape.table.ResultColumn.MCC;
import static corestar.cytoscape.table.ResultColumn.MEMBERSHIP;
import static corestar.cytoscape.table.ResultColumn.Q_VALUE;
import static corestar.cytoscape.table.ResultColumn.ROLE;
import static corestar.cytoscape.table.ResultColumn.STAR_CENTRALITY;
import static corestar.cytoscape.table.ResultColumn.STAR_RANK;
import static corestar.cytoscape.table.ResultColumn.STAR_UPPER_BOUND;
import static corestar.cytoscape.table.ResultColumn.STRENGTH;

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
  /** How the names of the hidden network columns with reports begin. */
  static final String REPORT_PREFIX = "CoreStar report::";

  private static final List<ResultColumn> OF_CLUSTERS =
      List.of(
          CLUSTER,
          ROLE,
          ATTACHED_TO,
          CLUSTER_NAME,
          EDIT,
          COMPLEX,
          COMPLEXES,
          MEMBERSHIP,
          STRENGTH,
          Q_VALUE);
  private static final List<ResultColumn> OF_RANKINGS =
      List.of(
          STAR_CENTRALITY,
          STAR_UPPER_BOUND,
          STAR_RANK,
          DEGREE,
          BETWEENNESS,
          CLOSENESS,
          MCC,
          HUB_RANK);

  /** What there is to style and lay out, which is nothing for a check or a comparison. */
  public Optional<ResultColumns> drawing() {
    ResultKind kind = analysis.findsClusters() ? ResultKind.EDITING : ResultKind.STAR;
    return analysis.isDrawn() ? Optional.of(new ResultColumns(namespace, kind)) : Optional.empty();
  }

  /** Fails before a long run, rather than after it, if a column is in the way. */
  public void requireWritable() {
    columns().forEach(column -> column(column).requireWritable());
  }

  /** The SUIDs of the edges that nobody has observed, which only a result network has. */
  public Set<Long> insertedEdges() {
    Map<Long, Object> edits = column(EDIT).values();
    edits.values().removeIf(edit -> !edit.equals("insert"));
    return edits.keySet();
  }

  /** Deletes everything that a result in this location has written. */
  public Change clear() {
    Stream<OwnColumn> shown = columns().stream().map(this::column);
    return Change.all(
        Stream.concat(Stream.of(report(), names()), shown).map(OwnColumn::delete).toList());
  }

  List<ResultColumn> columns() {
    return analysis.findsClusters() ? OF_CLUSTERS : analysis.ranksNodes() ? OF_RANKINGS : List.of();
  }

  public OwnColumn column(ResultColumn column) {
    return OwnColumn.of(network, column, namespace);
  }

  OwnColumn report() {
    return OwnColumn.hidden(network, CyNetwork.class, REPORT_PREFIX + key());
  }

  /**
   * What the report calls each node. This outlasts renaming, and reopening, which changes SUIDs.
   */
  OwnColumn names() {
    return OwnColumn.hidden(network, CyNode.class, "CoreStar label::" + key());
  }

  private String key() {
    String kind =
        analysis.findsClusters() ? "editing" : analysis.ranksNodes() ? "star" : analysis.key();
    return kind + " in " + namespace;
  }
}
