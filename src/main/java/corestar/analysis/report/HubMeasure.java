package corestar.analysis.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What hubs can be ranked by, with the columns that hold it in a table of nodes. */
public enum HubMeasure {
  STAR("star centrality", Column.STAR_CENTRALITY),
  DEGREE("degree", Column.DEGREE),
  BETWEENNESS("betweenness", Column.decimal("betweenness")),
  CLOSENESS("closeness", Column.decimal("closeness")),
  MCC("MCC", Column.decimal("mcc")),
  HARMONIC_CLOSENESS("harmonic closeness", Column.decimal("harmonic_closeness")),
  WEIGHTED_DEGREE("weighted degree", Column.decimal("weighted_degree"));

  /** How many hubs are shown, unless the user says otherwise. */
  public static final int USUAL_TOP = 10;

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // A column is a record of a name and a type.
  private final Column<? extends Number> column;

  HubMeasure(String title, Column<? extends Number> column) {
    this.title = title;
    this.column = column;
  }

  public static List<String> keys() {
    return Stream.of(values()).map(HubMeasure::key).toList();
  }

  /** Of one of the {@link #keys}. */
  public static HubMeasure of(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT));
  }

  /** Those that a table has. A plain star result has two, and the time limit can cost some. */
  public static List<HubMeasure> in(ResultTable nodes) {
    return Stream.of(values()).filter(measure -> nodes.has(measure.column)).toList();
  }

  /** As users write it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name within a sentence. */
  public String title() {
    return title;
  }

  public Column<? extends Number> column() {
    return column;
  }

  /** From 1; equal values share the best rank. It tells apart MCCs that a double cannot. */
  public Column<Integer> rankColumn() {
    return Column.whole(key() + "_rank");
  }

  /** The rows of the best nodes, best first. Ties go to the higher degree, then by name. */
  public List<Integer> top(ResultTable nodes, int count) {
    int[] order =
        nodes
            .rows()
            .map(
                row ->
                    nodes
                        .find(row, rankColumn())
                        .orElseGet(() -> -nodes.get(row, column).intValue()))
            .toArray();
    Comparator<Integer> bestFirst =
        Comparator.<Integer>comparingInt(row -> order[row])
            .thenComparingInt(row -> -nodes.get(row, Column.DEGREE))
            .thenComparingInt(row -> nodes.get(row, Column.NODE));
    return nodes.rows().boxed().sorted(bestFirst).limit(count).toList();
  }

  /** The measures that rank the node of a row among the best so many, ties included. */
  public static List<HubMeasure> agreeingOn(ResultTable nodes, int row, int count) {
    return Stream.of(STAR, DEGREE, BETWEENNESS, CLOSENESS, MCC)
        .filter(
            measure -> nodes.find(row, measure.rankColumn()).filter(r -> r <= count).isPresent())
        .toList();
  }
}
