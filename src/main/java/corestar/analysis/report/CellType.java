package corestar.analysis.report;

import static java.util.stream.Collectors.joining;

import corestar.numbers.Numbers;
import java.util.List;
import java.util.stream.IntStream;

/** What the values of a column are, and how each becomes a cell. Sessions store these names. */
public enum CellType {
  TEXT(String.class),
  /** What users call the nodes of another column. */
  LABELS(String.class),
  FLAG(Boolean.class),
  WHOLE(Integer.class),
  DECIMAL(Double.class),
  /** A decimal that was estimated, of which four places are enough. */
  MEASURE(Double.class),
  NODE(Integer.class),
  NODES(int[].class),
  CLUSTERS(int[].class),
  /** True for a node in a core. */
  ROLE(Boolean.class),
  /** True for an insertion. */
  EDIT(Boolean.class);

  private final Class<?> valueClass;

  CellType(Class<?> valueClass) {
    this.valueClass = valueClass;
  }

  public Class<?> valueClass() {
    return valueClass;
  }

  public boolean isNumeric() {
    return this == WHOLE || valueClass == Double.class;
  }

  Object cell(Object value, List<String> names) {
    return switch (this) {
      case TEXT, LABELS, FLAG, WHOLE -> value;
      case DECIMAL -> Numbers.tidy((Double) value);
      case MEASURE -> Numbers.measured((Double) value);
      case NODE -> names.get((Integer) value);
      case NODES -> IntStream.of((int[]) value).mapToObj(names::get).collect(joining(", "));
      case CLUSTERS ->
          IntStream.of((int[]) value).mapToObj(Integer::toString).collect(joining(","));
      case ROLE -> (Boolean) value ? "core" : "periphery";
      case EDIT -> (Boolean) value ? "insert" : "delete";
    };
  }
}
