package corestar.analysis.report;

/**
 * A column of a result's table. Those that are read again, or that tables share, are declared here.
 *
 * @param <V> the {@link CellType#valueClass} of its type
 */
@SuppressWarnings("UnusedTypeParameter") // It types what a table takes and gives.
public record Column<V>(String name, CellType type) {
  public static final Column<Integer> NODE = node("node");
  public static final Column<Integer> CLUSTER = whole("cluster");
  public static final Column<Boolean> IS_CORE = role("role");
  public static final Column<int[]> ATTACHED_TO = new Column<>("attached_to", CellType.CLUSTERS);
  public static final Column<int[]> CORE = nodes("core");
  public static final Column<int[]> PERIPHERY = nodes("periphery");
  public static final Column<String> NAME = text("name");
  public static final Column<Integer> SOURCE = node("source");
  public static final Column<Integer> TARGET = node("target");
  public static final Column<Boolean> IS_INSERTION = new Column<>("edit", CellType.EDIT);
  public static final Column<Integer> CENTRE = node("centre");
  public static final Column<Integer> LEAF = node("leaf");
  public static final Column<Integer> STAR_CENTRALITY = whole("star_centrality");
  public static final Column<Integer> UPPER_BOUND = whole("upper_bound");
  public static final Column<Integer> DEGREE = whole("degree");
  public static final Column<Integer> RANK = whole("rank");
  public static final Column<int[]> FORBIDDEN_NODES = nodes("nodes");

  /** How firmly a node belongs to a complex: core, loose, shared, attached or none. */
  public static final Column<String> TIER = text("tier");

  /** The complex of a core or loose member. */
  public static final Column<Integer> HOME = whole("home");

  /** Whether a complex is known, known with new members, or new. */
  public static final Column<String> NOVELTY = text("novelty");

  /** How cohesive a cluster is. */
  public static final Column<Double> STRENGTH = measure("strength");

  public static final Column<Double> Q_VALUE = decimal("q_value");

  public static final Column<String> TERM = text("term");
  public static final Column<Double> TERM_Q_VALUE = decimal("term_q_value");

  /** How firmly a node belongs to a complex. */
  public static final Column<Double> MEMBERSHIP = measure("membership");

  /** How strongly shared neighbours say that the two nodes of an edit belong together. */
  public static final Column<Double> EVIDENCE = measure("evidence");

  /** How many measures count a node among their hubs. */
  public static final Column<Integer> AGREEMENT = whole("agreement");

  public static Column<String> text(String name) {
    return new Column<>(name, CellType.TEXT);
  }

  public static Column<Boolean> flag(String name) {
    return new Column<>(name, CellType.FLAG);
  }

  public static Column<Integer> whole(String name) {
    return new Column<>(name, CellType.WHOLE);
  }

  public static Column<Double> decimal(String name) {
    return new Column<>(name, CellType.DECIMAL);
  }

  public static Column<Double> measure(String name) {
    return new Column<>(name, CellType.MEASURE);
  }

  public static Column<Integer> node(String name) {
    return new Column<>(name, CellType.NODE);
  }

  public static Column<int[]> nodes(String name) {
    return new Column<>(name, CellType.NODES);
  }

  public static Column<Boolean> role(String name) {
    return new Column<>(name, CellType.ROLE);
  }
}
