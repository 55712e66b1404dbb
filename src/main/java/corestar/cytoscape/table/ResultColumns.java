package corestar.cytoscape.table;

import java.util.stream.Stream;

/** Where in a network's tables a result stands. */
public record ResultColumns(String namespace, ResultKind kind) {
  private static final String SEPARATOR = "::";

  /** A result of each kind for each namespace among these column names. */
  public static Stream<ResultColumns> possibleIn(Stream<String> names) {
    return names
        .filter(name -> name.contains(SEPARATOR))
        .map(name -> name.substring(0, name.lastIndexOf(SEPARATOR)))
        .distinct()
        .flatMap(name -> Stream.of(ResultKind.values()).map(kind -> new ResultColumns(name, kind)));
  }

  public String nameOf(ResultColumn column) {
    return column.in(namespace);
  }

  /** The column in which every node of the result has a value. */
  public ResultColumn key() {
    return kind == ResultKind.EDITING ? ResultColumn.ROLE : ResultColumn.STAR_CENTRALITY;
  }
}
