package corestar.complexes;

import corestar.complexes.layers.Layer;
import corestar.complexes.search.Ties;
import corestar.editing.Costs;
import corestar.graph.Graph;
import corestar.graph.IntList;
import corestar.run.Run;
import java.util.Arrays;
import java.util.List;

/**
 * The pairs whose {@link Affinities affinity} counts, each with its tie: the affinity over the
 * sixth root of the two nodes' levels, and at most 1. A node's level is the mean of its two highest
 * affinities, so that one threshold suits both the thin and the dense regions of a network.
 *
 * <p>Listed are all interactions, and the other pairs with a cosine of at least {@link
 * #LEAST_COSINE} that both nodes have among their {@link #mostPartners} best. So memory is linear,
 * and time grows with the sum of the squared degrees.
 */
public final class TieGraph {
  public static final double LEAST_COSINE = 0.25;

  private static final int PARTNERS_IN_ALL = 2_000_000;
  private static final int PARTNERS_FOR_ANY_NODE = 100;

  /** Threads take nodes in so many interleaved blocks, each with scratch arrays of its own. */
  private static final int BLOCKS_PER_THREAD = 2;

  private final Ties ties;
  private final int cappedNodes;
  private final boolean complete;

  /**
   * The partners of a node, ascending, with their affinities.
   *
   * @param capped whether it had more partners than it may keep
   * @param compared false if there was no time to look for any
   */
  private record Partners(int[] nodes, double[] affinities, boolean capped, boolean compared) {
    /** One over the sixth root of the node's level. */
    double scale() {
      double first = 0;
      double second = 0;
      for (double affinity : affinities) {
        second = Math.max(second, Math.min(first, affinity));
        first = Math.max(first, affinity);
      }
      double level = affinities.length > 1 ? (first + second) / 2 : first;
      return level > 0 ? StrictMath.pow(level, -1.0 / 6) : 0;
    }
  }

  private static final Partners NOBODY = new Partners(new int[0], new double[0], false, false);

  /** Nodes that the run leaves no time for get no pairs. */
  TieGraph(Affinities source, Run run) {
    int n = source.graph().nodeCount();
    Partners[] rows = new Partners[n];
    int blocks = run.threads() == 1 ? 1 : BLOCKS_PER_THREAD * run.threads();
    run.forEach(
        blocks,
        block -> {
          Products products = new Products(source);
          for (int u = block; u < n; u += blocks) {
            rows[u] = run.isOver() ? NOBODY : products.partnersOf(u);
          }
        });
    this.cappedNodes = (int) Arrays.stream(rows).filter(Partners::capped).count();
    this.complete = Arrays.stream(rows).allMatch(row -> row.compared);
    this.ties = ties(rows, source);
  }

  private TieGraph(Ties ties, int cappedNodes, boolean complete) {
    this.ties = ties;
    this.cappedNodes = cappedNodes;
    this.complete = complete;
  }

  /** Of one network, or {@link Ties#combined combined} of several. */
  static TieGraph of(List<Layer> layers, Run run) {
    List<TieGraph> each =
        layers.stream()
            .map(
                layer ->
                    new Affinities(layer.graph(), layer.confidences(), ScoreScale.PROPORTIONAL))
            .map(affinities -> new TieGraph(affinities, run))
            .toList();
    if (each.size() == 1) {
      return each.get(0);
    }
    return new TieGraph(
        Ties.combined(
            each.stream().map(TieGraph::ties).toList(),
            layers.stream().map(Layer::measured).toList()),
        each.stream().mapToInt(TieGraph::cappedNodes).max().orElse(0),
        each.stream().allMatch(TieGraph::isComplete));
  }

  Ties ties() {
    return ties;
  }

  public Graph pairs() {
    return ties.pairs();
  }

  /** On an arc of {@link #pairs()}. */
  public double tie(int arc) {
    return ties.tie(arc);
  }

  /** How many partners a node may have besides its neighbours. */
  public static int mostPartners(int nodeCount) {
    return Math.max(PARTNERS_FOR_ANY_NODE, PARTNERS_IN_ALL / Math.max(1, nodeCount));
  }

  /** How many nodes had more partners than they may keep. */
  public int cappedNodes() {
    return cappedNodes;
  }

  /** Whether there was time for every node. */
  public boolean isComplete() {
    return complete;
  }

  /** Cluster editing in which a pair is worth joining if its tie is above the threshold. */
  public Costs costs(double threshold) {
    return Costs.of(pairs(), arc -> ties.tie(arc) - threshold, threshold);
  }

  /** An interaction's support is its tie times the cube root of its confidence. */
  private static Ties ties(Partners[] rows, Affinities source) {
    Graph graph = source.graph();
    Graph pairs = mutualPairs(rows);
    double[] ties = new double[pairs.arcCount()];
    double[] supports = new double[pairs.arcCount()];
    double[] scales = Arrays.stream(rows).mapToDouble(Partners::scale).toArray();
    for (int u = 0; u < rows.length; u++) {
      int interaction = graph.firstArc(u);
      for (int arc = pairs.firstArc(u), i = 0; arc < pairs.endArc(u); i++) {
        int v = rows[u].nodes[i];
        boolean interacts = interaction < graph.endArc(u) && graph.head(interaction) == v;
        double share = interacts ? StrictMath.cbrt(source.confidence(interaction++)) : 0;
        if (v == pairs.head(arc)) {
          ties[arc] = Math.min(1, rows[u].affinities[i] * (scales[u] * scales[v]));
          supports[arc] = ties[arc] * share;
          arc++;
        }
      }
    }
    return new Ties(pairs, ties, supports);
  }

  private static Graph mutualPairs(Partners[] rows) {
    IntList ends = new IntList();
    for (int u = 0; u < rows.length; u++) {
      for (int v : rows[u].nodes) {
        boolean surelyMutual = !rows[v].capped && rows[v].compared;
        if (u < v && (surelyMutual || Arrays.binarySearch(rows[v].nodes, u) >= 0)) {
          ends.add(u);
          ends.add(v);
        }
      }
    }
    return Graph.of(rows.length, ends.toArray());
  }

  /** Multiplies one node's profile with all others, through its neighbours' neighbours. */
  private static final class Products {
    private final Affinities source;
    private final Graph graph;
    private final double[] products;
    private final double[] affinityTo;
    private final IntList reached = new IntList();
    private final IntList strangers = new IntList();

    Products(Affinities source) {
      this.source = source;
      this.graph = source.graph();
      this.products = new double[graph.nodeCount()];
      this.affinityTo = new double[graph.nodeCount()];
    }

    Partners partnersOf(int u) {
      multiply(u);
      rateNeighbours(u);
      rateStrangers(u);
      boolean capped = strangers.size() > mostPartners(graph.nodeCount());
      int[] others = capped ? bestStrangers() : strangers.toArray();
      int[] nodes = Arrays.copyOf(graph.neighbours(u), graph.degree(u) + others.length);
      System.arraycopy(others, 0, nodes, graph.degree(u), others.length);
      Arrays.sort(nodes);
      double[] affinities = new double[nodes.length];
      Arrays.setAll(affinities, i -> affinityTo[nodes[i]]);
      return new Partners(nodes, affinities, capped, true);
    }

    /** Both nodes of a pair add the same terms in the same order, so they agree to the last bit. */
    private void multiply(int u) {
      reached.clear();
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int shared = graph.head(arc);
        if (source.isTelling(shared)) {
          spread(shared, source.weight(arc));
        }
      }
      products[u] = 0;
    }

    private void spread(int shared, double weight) {
      for (int arc = graph.firstArc(shared), end = graph.endArc(shared); arc < end; arc++) {
        int v = graph.head(arc);
        if (products[v] == 0) {
          reached.add(v);
        }
        products[v] += weight * source.weight(arc);
      }
    }

    private void rateNeighbours(int u) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int v = graph.head(arc);
        affinityTo[v] = source.ofInteraction(u, arc, products[v]);
        products[v] = 0;
      }
    }

    private void rateStrangers(int u) {
      strangers.clear();
      for (int i = 0; i < reached.size(); i++) {
        int v = reached.get(i);
        double cosine = source.cosine(u, v, products[v]);
        if (cosine >= LEAST_COSINE) {
          strangers.add(v);
          affinityTo[v] = Affinities.affinity(0, cosine);
        }
        products[v] = 0;
      }
    }

    /** Those that tie for the last place all go, so that the order of the nodes has no say. */
    private int[] bestStrangers() {
      int[] all = strangers.toArray();
      double[] sorted = Arrays.stream(all).mapToDouble(v -> affinityTo[v]).sorted().toArray();
      double bestLeftOut = sorted[sorted.length - 1 - mostPartners(graph.nodeCount())];
      return Arrays.stream(all).filter(v -> affinityTo[v] > bestLeftOut).toArray();
    }
  }
}
