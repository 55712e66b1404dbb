package corestar.figure.subject;

import corestar.figure.canvas.Glyph;
import corestar.graph.Graph;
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

  List<String> labels();

  Glyph glyph(int v);

  /** The same result for the nodes of another graph, which have these numbers in the result. */
  Subject among(Graph graph, int[] ids);
}
