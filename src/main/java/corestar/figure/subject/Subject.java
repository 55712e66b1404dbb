package corestar.figure.subject;

import corestar.figure.canvas.Glyph;
import corestar.graph.Graph;
import corestar.result.AnalysedNetwork;
import java.util.AbstractList;
import java.util.List;

/**
 * A result as it bears on some nodes, which it numbers from 0: at first all those of the result.
 */
public sealed interface Subject permits ComplexSubject, HubSubject {
  /** In place of the number of a node that the result does not have. */
  int NOT_ANALYSED = -1;

  /** Without inserted edges. */
  Graph graph();

  /** The number that each node has in the result. */
  int[] ids();

  /** That of the result, with its numbers for the nodes. */
  AnalysedNetwork network();

  default String label(int v) {
    return ids()[v] == NOT_ANALYSED ? "" : network().labels().get(ids()[v]);
  }

  default List<String> labels() {
    return new AbstractList<>() {
      @Override
      public String get(int v) {
        return label(v);
      }

      @Override
      public int size() {
        return ids().length;
      }
    };
  }

  Glyph glyph(int v);

  /** The same result for the nodes of another graph, which have these numbers in the result. */
  Subject among(Graph graph, int[] ids);
}
