package corestar.cytoscape.result;

import corestar.graph.Graph;
import java.util.stream.IntStream;

/** The edits of a result as two graphs, to look pairs up in. A ranking has none. */
public record EditedPairs(Graph inserted, Graph deleted) {
  /** The type of interaction of the edges that a result network gains. */
  public static final String INSERTED_TYPE = "predicted";

  public EditedPairs(Stored stored) {
    this(pairs(stored, true), pairs(stored, false));
  }

  private static Graph pairs(Stored stored, boolean insertions) {
    IntStream ends =
        stored.result().complexes().stream()
            .flatMap(complexes -> complexes.edits().all().stream())
            .filter(edit -> edit.insertion() == insertions)
            .flatMapToInt(edit -> IntStream.of(edit.source(), edit.target()));
    return Graph.of(stored.names().size(), ends.toArray());
  }
}
