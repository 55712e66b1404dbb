package corestar.cytoscape.table;

import static corestar.cytoscape.table.ResultColumn.ATTACHED_TO;
import static corestar.cytoscape.table.ResultColumn.COMPLEXES;

import java.util.Locale;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNode;

/** The local columns that hold results. A node or edge that was not analysed has no value. */
public enum ResultColumn {
  /** From 1; no value for the shared periphery of monopolar editing. */
  CLUSTER(ResultKind.EDITING, Integer.class),
  /** {@code core} or {@code periphery}. */
  ROLE(ResultKind.EDITING, String.class),
  /** A list: the clusters in whose periphery the node is. */
  ATTACHED_TO(ResultKind.EDITING, Integer.class),
  /** Of the node's complex, once any complex has a name. */
  CLUSTER_NAME(ResultKind.EDITING, String.class),
  /** Of edges: {@code keep} or {@code delete}, and in a result network also {@code insert}. */
  EDIT(ResultKind.EDITING, String.class),
  /** The complex in whose colour a node is drawn. A lone node and a core of one are none. */
  COMPLEX(ResultKind.EDITING, Integer.class),
  /** A list, where complexes overlap: all that a node belongs to, the best first. */
  COMPLEXES(ResultKind.EDITING, Integer.class),
  /** How firmly a node belongs to its complex. */
  MEMBERSHIP(ResultKind.EDITING, Double.class),
  /** Of the node's complex. */
  STRENGTH(ResultKind.EDITING, Double.class),
  /** Of the node's complex. */
  Q_VALUE(ResultKind.EDITING, Double.class),
  /** The firmest that the node has: core, loose, shared, attached or none. */
  TIER(ResultKind.EDITING, String.class),
  /** As #rrggbb: the fill that CoreStar's style gives the node. */
  COLOUR(ResultKind.EDITING, String.class),
  /** Of edges: {@code within} a complex, {@code outside} all, or {@code missing} from a core. */
  LINK(ResultKind.EDITING, String.class),
  STAR_CENTRALITY(ResultKind.STAR, Integer.class),
  STAR_UPPER_BOUND(ResultKind.STAR, Integer.class),
  STAR_RANK(ResultKind.STAR, Integer.class),
  DEGREE(ResultKind.STAR, Integer.class),
  BETWEENNESS(ResultKind.STAR, Double.class),
  CLOSENESS(ResultKind.STAR, Double.class),
  MCC(ResultKind.STAR, Double.class),
  /** By the measure that the hubs were picked by. */
  HUB_RANK(ResultKind.STAR, Integer.class),
  HARMONIC_CLOSENESS(ResultKind.STAR, Double.class),
  WEIGHTED_DEGREE(ResultKind.STAR, Double.class);

  public static final String DEFAULT_NAMESPACE = "CoreStar";

  private final ResultKind kind;
  private final Class<?> type;

  ResultColumn(ResultKind kind, Class<?> type) {
    this.kind = kind;
    this.type = type;
  }

  /** Its full name, such as {@code CoreStar::attached to}. */
  public String in(String namespace) {
    return namespace + "::" + name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Which results write it. */
  public ResultKind kind() {
    return kind;
  }

  /** Whether nodes or edges have it. */
  public Class<? extends CyIdentifiable> owner() {
    return this == EDIT || this == LINK ? CyEdge.class : CyNode.class;
  }

  public boolean isList() {
    return this == ATTACHED_TO || this == COMPLEXES;
  }

  /** Of its values, or of the elements of a list. */
  public Class<?> type() {
    return type;
  }
}
