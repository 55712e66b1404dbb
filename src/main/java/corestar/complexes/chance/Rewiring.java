package corestar.complexes.chance;

import corestar.complexes.layers.Graphs;
import corestar.complexes.layers.Layer;
import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Random networks with the same degrees and the same confidences, by the edge switching of Maslov
 * and Sneppen (2002): a–b and c–d become a–d and c–b, unless that makes a loop or repeats an edge.
 *
 * <p>Several networks are rewired together. An edge that two of them have stays in both, since
 * replicates agree on their artefacts too, and it goes only to nodes that both have measured.
 */
public final class Rewiring {
  private static final int SWITCHES_PER_EDGE = 5;

  /**
   * An edge switches with those that the same networks have, which keeps each network's degrees.
   * Fewer than so many would hardly mix, and are pooled.
   */
  private static final int LEAST_OF_A_KIND = 100;

  private final List<Layer> layers;
  private final Graph union;

  /** Edge e has the ends 2e and 2e + 1. */
  private final int[] originalEnds;

  /** For each edge, the layers that have it. */
  private final List<BitSet> holders = new ArrayList<>();

  private final List<int[]> kinds;

  public Rewiring(List<Layer> layers) {
    this.layers = layers;
    this.union = Graphs.union(layers.stream().map(Layer::graph).toList());
    this.originalEnds = new int[union.arcCount()];
    Map<BitSet, Kind> byHolders = new LinkedHashMap<>();
    union.forEachEdge(
        (u, v, arc) -> {
          BitSet own = new BitSet(layers.size());
          for (int layer = 0; layer < layers.size(); layer++) {
            own.set(layer, layers.size() == 1 || layers.get(layer).graph().hasEdge(u, v));
          }
          Kind kind = byHolders.computeIfAbsent(own, key -> new Kind(key, new IntList()));
          originalEnds[2 * holders.size()] = u;
          originalEnds[2 * holders.size() + 1] = v;
          kind.edges.add(holders.size());
          holders.add(kind.holders);
        });
    List<int[]> edges = byHolders.values().stream().map(kind -> kind.edges.toArray()).toList();
    int[] pooled =
        edges.stream()
            .filter(e -> e.length < LEAST_OF_A_KIND)
            .flatMapToInt(IntStream::of)
            .toArray();
    this.kinds =
        Stream.concat(edges.stream().filter(e -> e.length >= LEAST_OF_A_KIND), Stream.of(pooled))
            .toList();
  }

  private record Kind(BitSet holders, IntList edges) {}

  /** A random copy of each layer. */
  public List<Layer> copy(SplittableRandom random) {
    int[] ends = originalEnds.clone();
    PairSet present = new PairSet(union.edgeCount());
    for (int end = 0; end < ends.length; end += 2) {
      present.add(ends[end], ends[end + 1]);
    }
    for (int[] edges : kinds) {
      for (long i = 0; i < (long) SWITCHES_PER_EDGE * edges.length; i++) {
        trySwitch(ends, randomEnd(edges, random), randomEnd(edges, random), present);
      }
    }
    return IntStream.range(0, layers.size()).mapToObj(layer -> moved(layer, ends)).toList();
  }

  private static int randomEnd(int[] edges, SplittableRandom random) {
    int end = random.nextInt(2 * edges.length);
    return 2 * edges[end >> 1] + (end & 1);
  }

  /** Exchanges the nodes at two ends. */
  private void trySwitch(int[] ends, int first, int second, PairSet present) {
    int a = ends[first ^ 1];
    int b = ends[first];
    int c = ends[second ^ 1];
    int d = ends[second];
    if (a != d
        && c != b
        && !present.contains(a, d)
        && !present.contains(c, b)
        && (layers.size() == 1 || (mayReach(first / 2, d) && mayReach(second / 2, b)))) {
      present.remove(a, b);
      present.remove(c, d);
      present.add(a, d);
      present.add(c, b);
      ends[first] = d;
      ends[second] = b;
    }
  }

  private boolean mayReach(int edge, int node) {
    BitSet own = holders.get(edge);
    for (int layer = own.nextSetBit(0); layer >= 0; layer = own.nextSetBit(layer + 1)) {
      if (!layers.get(layer).measured().get(node)) {
        return false;
      }
    }
    return true;
  }

  /** A layer with its edges at their new ends. */
  private Layer moved(int index, int[] ends) {
    Layer layer = layers.get(index);
    int[] ownEnds = new int[layer.graph().arcCount()];
    for (int end = 0, count = 0; end < ends.length; end++) {
      if (holders.get(end / 2).get(index)) {
        ownEnds[count++] = ends[end];
      }
    }
    Graph graph = Graph.of(union.nodeCount(), ownEnds);
    double[] confidences = new double[graph.arcCount()];
    int[] next = {0};
    // The layer's edges come in the same order as they do in the union.
    layer
        .graph()
        .forEachEdge(
            (u, v, arc) -> {
              int a = ownEnds[next[0]++];
              int b = ownEnds[next[0]++];
              confidences[graph.arc(a, b)] = layer.confidences()[arc];
              confidences[graph.arc(b, a)] = layer.confidences()[arc];
            });
    return new Layer(graph, confidences, layer.measured());
  }

  /** Unordered pairs of distinct nodes, hashed with linear probing. */
  private static final class PairSet {
    private static final long EMPTY = 0;

    private final long[] slots;
    private final int mask;

    PairSet(int capacity) {
      this.slots = new long[4 * Integer.highestOneBit(capacity + capacity / 2 + 1)];
      this.mask = slots.length - 1;
    }

    boolean contains(int u, int v) {
      return slots[slotOf(key(u, v))] != EMPTY;
    }

    /** For a pair that is absent. */
    void add(int u, int v) {
      slots[slotOf(key(u, v))] = key(u, v);
    }

    /** For a pair that is present. Later keys move up into the gap, lest it hide them. */
    void remove(int u, int v) {
      int gap = slotOf(key(u, v));
      for (int slot = (gap + 1) & mask; slots[slot] != EMPTY; slot = (slot + 1) & mask) {
        if (((slot - home(slots[slot])) & mask) >= ((slot - gap) & mask)) {
          slots[gap] = slots[slot];
          gap = slot;
        }
      }
      slots[gap] = EMPTY;
    }

    private int slotOf(long key) {
      int slot = home(key);
      while (slots[slot] != EMPTY && slots[slot] != key) {
        slot = (slot + 1) & mask;
      }
      return slot;
    }

    private int home(long key) {
      return (int) (((key ^ key >>> 29) * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    }

    private static long key(int u, int v) {
      return (long) Math.max(u, v) << 32 | Math.min(u, v);
    }
  }
}
