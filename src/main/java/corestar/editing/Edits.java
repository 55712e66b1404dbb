package corestar.editing;

import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.DoubleStream;

/** A partition's insertions, then its deletions, in arrays since there can be millions. */
final class Edits extends AbstractList<Edit> implements RandomAccess {
  private final IntList sources = new IntList();
  private final IntList targets = new IntList();
  private final double[] prices;
  private final int insertions;

  /** A question about two nodes. */
  @FunctionalInterface
  interface PairTest {
    boolean test(int u, int v);
  }

  /** Fills the gaps in the cores and deletes the edges that are not kept. */
  Edits(Graph graph, List<int[]> cores, PairTest keeps, OverlapEdits.PairWeight weight) {
    DoubleStream.Builder paid = DoubleStream.builder();
    for (int[] core : cores) {
      for (int i = 0; i < core.length; i++) {
        for (int j = i + 1; j < core.length; j++) {
          if (!graph.hasEdge(core[i], core[j])) {
            addPair(core[i], core[j]);
            paid.add(Math.max(0, -weight.of(core[i], core[j])));
          }
        }
      }
    }
    this.insertions = sources.size();
    graph.forEachEdge(
        (u, v, arc) -> {
          if (!keeps.test(u, v)) {
            addPair(u, v);
            paid.add(Math.max(0, weight.of(u, v)));
          }
        });
    this.prices = paid.build().toArray();
  }

  @Override
  public Edit get(int index) {
    Objects.checkIndex(index, size());
    return new Edit(sources.get(index), targets.get(index), index < insertions, prices[index]);
  }

  @Override
  public int size() {
    return prices.length;
  }

  private void addPair(int u, int v) {
    sources.add(u);
    targets.add(v);
  }
}
