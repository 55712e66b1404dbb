package corestar.centrality.measure;

import corestar.graph.Graph;
import corestar.graph.IntList;
import corestar.run.Progress;
import corestar.run.Run;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Maximal clique centrality (MCC) of Chin et al. (2014): the sum of (|C| − 1)! over the maximal
 * cliques C that hold a node, and 0 for a node with no edge.
 *
 * <p>Each clique is listed once, from its member of least degree, by the pivoting search of Tomita
 * et al. (2006). That is exponential at worst. JGraphT's search keeps every clique; this one only
 * counts them by size, so the sums are exact however large they grow.
 */
public final class MaximalCliques {
  private final Graph graph;
  private final Run run;
  private final AtomicLongArray[] countsBySize;
  private final AtomicBoolean complete = new AtomicBoolean(true);

  public MaximalCliques(Graph graph, Run run) {
    this.graph = graph;
    this.run = run;
    this.countsBySize = new AtomicLongArray[graph.nodeCount()];
    Arrays.setAll(countsBySize, v -> new AtomicLongArray(graph.degree(v) + 2));
    AtomicInteger searched = new AtomicInteger();
    run.forEach(
        graph.nodeCount(),
        v -> {
          if (!run.isOver()) {
            new Search(v).start();
            run.report(
                Progress.of(
                    "Counting cliques", (double) searched.incrementAndGet() / graph.nodeCount()));
          }
        });
    complete.compareAndSet(true, searched.get() == graph.nodeCount());
  }

  /** If not, the run ended first, and each centrality is only a lower bound. */
  public boolean isComplete() {
    return complete.get();
  }

  public BigInteger centrality(int v) {
    BigInteger sum = BigInteger.ZERO;
    // Horner's rule: c2 + 2 (c3 + 3 (c4 + ...)).
    for (int size = countsBySize[v].length() - 1; size >= 2; size--) {
      sum =
          sum.multiply(BigInteger.valueOf(size)).add(BigInteger.valueOf(countsBySize[v].get(size)));
    }
    return sum;
  }

  private boolean isLater(int v, int than) {
    return graph.degree(v) == graph.degree(than) ? v > than : graph.degree(v) > graph.degree(than);
  }

  /** The search among the neighbours of one node, which it numbers from 0. */
  private final class Search {
    private final int first;
    private final int[] neighbours;
    private final BitSet[] adjacent;
    private final IntList clique = new IntList();

    Search(int first) {
      this.first = first;
      this.neighbours = graph.neighbours(first);
      this.adjacent = new BitSet[neighbours.length];
      Arrays.setAll(adjacent, i -> new BitSet());
    }

    void start() {
      BitSet candidates = new BitSet();
      BitSet excluded = new BitSet();
      for (int i = 0; i < neighbours.length; i++) {
        (isLater(neighbours[i], first) ? candidates : excluded).set(i);
      }
      // Edges between two excluded nodes are never asked for, which keeps hubs cheap.
      for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
        for (int j = 0; j < neighbours.length; j++) {
          if (graph.hasEdge(neighbours[i], neighbours[j])) {
            adjacent[i].set(j);
            adjacent[j].set(i);
          }
        }
      }
      clique.add(first);
      extend(candidates, excluded);
    }

    private void extend(BitSet candidates, BitSet excluded) {
      if (candidates.isEmpty()) {
        for (int i = 0; i < clique.size() && excluded.isEmpty(); i++) {
          countsBySize[clique.get(i)].incrementAndGet(clique.size());
        }
        return;
      }
      if (run.isOver()) {
        complete.set(false);
        return;
      }
      BitSet branches = (BitSet) candidates.clone();
      branches.andNot(adjacent[pivot(candidates, excluded)]);
      for (int i = branches.nextSetBit(0); i >= 0; i = branches.nextSetBit(i + 1)) {
        clique.add(neighbours[i]);
        extend(adjacentTo(i, candidates), adjacentTo(i, excluded));
        clique.removeLast();
        candidates.clear(i);
        excluded.set(i);
      }
    }

    /** The node with most neighbours among the candidates, which leaves the fewest branches. */
    private int pivot(BitSet candidates, BitSet excluded) {
      int best = -1;
      int most = -1;
      for (BitSet nodes : List.of(excluded, candidates)) {
        for (int i = nodes.nextSetBit(0); i >= 0; i = nodes.nextSetBit(i + 1)) {
          int count = adjacentTo(i, candidates).cardinality();
          if (count > most) {
            most = count;
            best = i;
          }
        }
      }
      return best;
    }

    private BitSet adjacentTo(int i, BitSet among) {
      BitSet both = (BitSet) among.clone();
      both.and(adjacent[i]);
      return both;
    }
  }
}
