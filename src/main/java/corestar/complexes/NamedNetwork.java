package corestar.complexes;

import corestar.graph.Graph;
import corestar.graph.Network;

/**
 * One screen, replicate, tissue or condition, as it was read. Every node of it counts as measured.
 *
 * @param edges those pairs of the network that pass the user's threshold
 * @param scoreName the heading of its scores, which may show them to be correlations; or empty
 */
public record NamedNetwork(String name, Network network, Graph edges, String scoreName) {
  /** With all its pairs, and scores without a heading. */
  public static NamedNetwork of(String name, Network network) {
    return new NamedNetwork(name, network, network.pairs(), "");
  }
}
