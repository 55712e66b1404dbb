package corestar.complexes.search;

import corestar.complexes.layers.Graphs;
import corestar.graph.Graph;
import java.util.BitSet;
import java.util.List;

/**
 * How strongly pairs of nodes belong together. A pair's tie and its support run from 0 to 1; only
 * an interaction has support. Immutable.
 */
public final class Ties {
  private final Graph pairs;
  private final double[] ties;
  private final double[] supports;
  private final double agreement;
  private final double[] strongestTies;
  private final double[] totalTies;
  private final double[] totalSupports;

  /** Takes over the arrays, which are indexed by arc. */
  public Ties(Graph pairs, double[] ties, double[] supports) {
    this(pairs, ties, supports, 1);
  }

  private Ties(Graph pairs, double[] ties, double[] supports, double agreement) {
    this.agreement = agreement;
    this.pairs = pairs;
    this.ties = ties;
    this.supports = supports;
    this.strongestTies = new double[pairs.nodeCount()];
    this.totalTies = new double[pairs.nodeCount()];
    this.totalSupports = new double[pairs.nodeCount()];
    for (int v = 0; v < pairs.nodeCount(); v++) {
      for (int arc = pairs.firstArc(v), end = pairs.endArc(v); arc < end; arc++) {
        strongestTies[v] = ties[arc] > strongestTies[v] ? ties[arc] : strongestTies[v];
        totalTies[v] += ties[arc];
        totalSupports[v] += supports[arc];
      }
    }
  }

  /**
   * The root mean square over the networks that measured both nodes of a pair. So one network's
   * silence lowers a tie, but less than in a plain mean, and a node that it lacks costs nothing.
   *
   * @param measured the nodes of each network
   */
  public static Ties combined(List<Ties> networks, List<BitSet> measured) {
    Graph pairs = Graphs.union(networks.stream().map(Ties::pairs).toList());
    double[] ties = new double[pairs.arcCount()];
    double[] supports = new double[pairs.arcCount()];
    double[] highest = new double[pairs.arcCount()];
    for (Ties network : networks) {
      int[] arcs = Graphs.arcsIn(pairs, network.pairs);
      for (int arc = 0; arc < arcs.length; arc++) {
        ties[arcs[arc]] += network.ties[arc] * network.ties[arc];
        supports[arcs[arc]] += network.supports[arc] * network.supports[arc];
        highest[arcs[arc]] = Math.max(highest[arcs[arc]], network.supports[arc]);
      }
    }
    double kept = 0;
    double offered = 0;
    for (int u = 0; u < pairs.nodeCount(); u++) {
      for (int arc = pairs.firstArc(u); arc < pairs.endArc(u); arc++) {
        int holders = 0;
        for (BitSet nodes : measured) {
          holders += nodes.get(u) && nodes.get(pairs.head(arc)) ? 1 : 0;
        }
        ties[arc] = Math.sqrt(ties[arc] / holders);
        supports[arc] = Math.sqrt(supports[arc] / holders);
        kept += holders > 1 ? supports[arc] * supports[arc] : 0;
        offered += holders > 1 ? highest[arc] * highest[arc] : 0;
      }
    }
    return new Ties(pairs, ties, supports, offered > 0 ? kept / offered : 1);
  }

  public Graph pairs() {
    return pairs;
  }

  /** On an arc of {@link #pairs()}. */
  public double tie(int arc) {
    return ties[arc];
  }

  /** Of any two nodes. */
  public double tie(int u, int v) {
    int arc = pairs.arc(u, v);
    return arc < 0 ? 0 : ties[arc];
  }

  /**
   * Where several networks measured a pair, the share of its best squared support that combining
   * them keeps. It is 1 for one network, and for networks that agree.
   */
  double agreement() {
    return agreement;
  }

  double support(int arc) {
    return supports[arc];
  }

  double strongestTie(int v) {
    return strongestTies[v];
  }

  double totalTie(int v) {
    return totalTies[v];
  }

  double totalSupport(int v) {
    return totalSupports[v];
  }

  /** The ties among ascending nodes, in which nodes[i] becomes i. */
  Ties induced(int[] nodes) {
    Graph within = pairs.induced(nodes);
    int[] arcs = new int[within.arcCount()];
    for (int i = 0; i < nodes.length; i++) {
      for (int arc = within.firstArc(i); arc < within.endArc(i); arc++) {
        arcs[arc] = pairs.arc(nodes[i], nodes[within.head(arc)]);
      }
    }
    return new Ties(within, Graphs.pick(ties, arcs), Graphs.pick(supports, arcs));
  }
}
