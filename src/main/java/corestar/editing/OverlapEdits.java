package corestar.editing;

import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The edits that complexes stand for, if their cores are disjoint and their peripheries may be
 * anywhere: pairs that are missing within a core, and edges between two cores of which no complex
 * holds both ends.
 */
public final class OverlapEdits implements Edits.PairTest {
  private final BitSet inCore = new BitSet();
  private final IntList[] complexesOf;

  /** What joining a pair is worth: above zero it costs that to delete, and else to insert. */
  @FunctionalInterface
  public interface PairWeight {
    double of(int u, int v);
  }

  OverlapEdits(int nodeCount, List<int[]> cores, List<int[]> peripheries) {
    complexesOf = new IntList[nodeCount];
    Arrays.setAll(complexesOf, v -> new IntList());
    for (int complex = 0; complex < cores.size(); complex++) {
      for (int v : cores.get(complex)) {
        inCore.set(v);
        complexesOf[v].add(complex);
      }
      for (int v : peripheries.get(complex)) {
        complexesOf[v].add(complex);
      }
    }
  }

  /** Insertions, then deletions. */
  public static List<Edit> of(
      Graph graph, List<int[]> cores, List<int[]> peripheries, PairWeight weight) {
    return new Edits(graph, cores, new OverlapEdits(graph.nodeCount(), cores, peripheries), weight);
  }

  /** Whether an edge stays. */
  @Override
  public boolean test(int u, int v) {
    if (!inCore.get(u) || !inCore.get(v)) {
      return true;
    }
    for (int i = 0; i < complexesOf[u].size(); i++) {
      for (int j = 0; j < complexesOf[v].size(); j++) {
        if (complexesOf[u].get(i) == complexesOf[v].get(j)) {
          return true;
        }
      }
    }
    return false;
  }
}
