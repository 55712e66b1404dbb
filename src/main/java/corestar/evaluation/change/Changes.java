package corestar.evaluation.change;

import java.util.List;

/**
 * How the values of each complex compare with those of the other proteins.
 *
 * @param rows for each complex in the order given, one for each column
 */
public record Changes(List<Measured> columns, List<ComplexChange> rows) {
  public static final Changes NONE = new Changes(List.of(), List.of());

  /**
   * A column over the whole network. Without values below 0 it may hold ratios in place of their
   * logarithms, and then up and down mean nothing.
   *
   * @param nodes how many have a value
   */
  public record Measured(String column, int nodes, int up, int down) {}

  public Changes {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  public boolean isEmpty() {
    return columns.isEmpty();
  }

  /** The rows of one complex. */
  public List<ComplexChange> of(int cluster) {
    return rows.stream().filter(row -> row.cluster() == cluster).toList();
  }
}
