package corestar.complexes;

import corestar.graph.Graph;
import java.util.BitSet;

/**
 * What one network adds to the {@link Evidence}, on the nodes of all networks. Nobody may change
 * the arrays or the set.
 *
 * @param graph the interactions that count
 * @param scores on each arc, as it was read; NaN for none
 * @param confidences on each arc, above 0 and at most 1
 * @param measured the nodes that this network has, with or without an interaction
 */
@SuppressWarnings("ArrayRecordComponent")
public record EvidenceLayer(
    String name,
    Graph graph,
    double[] scores,
    double[] confidences,
    BitSet measured,
    ScoreReading reading) {

  static EvidenceLayer ofAllNodes(
      String name, Graph graph, double[] scores, double[] confidences, ScoreReading reading) {
    BitSet measured = new BitSet();
    measured.set(0, graph.nodeCount());
    return new EvidenceLayer(name, graph, scores, confidences, measured, reading);
  }

  Affinities affinities() {
    return new Affinities(graph, confidences, reading.scale());
  }
}
