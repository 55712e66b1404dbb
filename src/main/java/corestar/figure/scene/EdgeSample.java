package corestar.figure.scene;

import corestar.figure.canvas.Place;
import corestar.graph.Graph;
import corestar.graph.IntList;
import corestar.numbers.Numbers;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The edges of one kind: all of them, or a uniform sample where more would only blacken a page. */
public final class EdgeSample {
  public static final int MOST = 12_000;

  private final IntList ends = new IntList();
  private final SplittableRandom random = new SplittableRandom(1);
  private final int most;
  private long total;

  public EdgeSample() {
    this(MOST);
  }

  public EdgeSample(int most) {
    this.most = most;
  }

  /** Reservoir sampling. */
  public void add(int u, int v) {
    if (++total <= most) {
      ends.add(u);
      ends.add(v);
      return;
    }
    long replaced = random.nextLong(total);
    if (replaced < most) {
      ends.set(2 * (int) replaced, u);
      ends.set(2 * (int) replaced + 1, v);
    }
  }

  /** Adds the pairs of a core that are no edge. */
  public void addMissing(Graph graph, int[] core) {
    for (int i = 1; i < core.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!graph.hasEdge(core[i], core[j])) {
          add(core[j], core[i]);
        }
      }
    }
  }

  public boolean isSample() {
    return total > most;
  }

  /** Of all that were added. */
  public long total() {
    return total;
  }

  public int size() {
    return ends.size() / 2;
  }

  public List<Place> ends(List<Place> places) {
    return IntStream.of(ends.toArray()).mapToObj(places::get).toList();
  }

  /** Visits the sample, with each edge's index in place of its arc. */
  public void forEach(Graph.EdgeVisitor visitor) {
    for (int i = 0; i < size(); i++) {
      visitor.visit(ends.get(2 * i), ends.get(2 * i + 1), i);
    }
  }

  /** For the legend, which must own up to a sample. */
  public String countInWords() {
    String all = Numbers.inWords((double) total);
    return isSample() ? "a sample of " + Numbers.inWords(most) + " out of " + all : all;
  }
}
