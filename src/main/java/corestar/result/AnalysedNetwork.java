package corestar.result;

import corestar.graph.Graph;
import corestar.graph.Network;
import java.util.List;

/**
 * The network that a result is about.
 *
 * @param scored every pair that was read, with its score
 * @param graph what was analysed: the pairs that passed the threshold
 * @param labels what people call each node, such as its gene name; they need not be distinct
 * @param reading one sentence on what was read: format, columns and the range of scores; or empty
 */
public record AnalysedNetwork(Network scored, Graph graph, List<String> labels, String reading) {
  /** The nodes' identifiers. */
  public List<String> names() {
    return scored.names();
  }

  public int nodeCount() {
    return graph.nodeCount();
  }

  /** As it was read, or NaN if the pair has none. */
  public double score(int u, int v) {
    int arc = scored.pairs().arc(u, v);
    return arc < 0 ? Double.NaN : scored.score(arc);
  }
}
