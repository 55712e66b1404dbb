package corestar.io.annotation;

import corestar.graph.InputException;
import java.util.List;

/** The node table of a front end that has one. */
@FunctionalInterface
public interface NodeColumns {
  /** For networks from files, whose nodes have only names. */
  NodeColumns NONE =
      column -> {
        throw new InputException(
            "There is no column \"" + column + "\" without a file to look for it in");
      };

  /**
   * For each node in the network's order, its cell as text: empty for no value, and with several
   * entries in a list column.
   *
   * @throws InputException if there is no such column
   */
  List<List<String>> values(String column);

  /** As {@link #values}, but empty if there is no such column. */
  default List<List<String>> valuesIfAny(String column) {
    try {
      return values(column);
    } catch (InputException noSuchColumn) {
      return List.of();
    }
  }
}
