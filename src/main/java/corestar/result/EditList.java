package corestar.result;

import corestar.complexes.Affinities;
import corestar.complexes.Rater;
import corestar.editing.Edit;
import corestar.graph.Graph;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The insertions and then the deletions of a result. There can be millions.
 *
 * @param evidence for each edit, how strongly shared neighbours say that its nodes belong together;
 *     empty in a result of release 1.0.0
 */
public record EditList(List<Edit> all, List<Double> evidence) {
  /** The evidence is computed on first use, since it can take seconds. */
  public static EditList rated(List<Edit> edits, Supplier<Affinities> affinities) {
    return new EditList(edits, new LazyEvidence(edits, affinities));
  }

  public int insertions() {
    return (int) all.stream().takeWhile(Edit::insertion).count();
  }

  public int deletions() {
    return all.size() - insertions();
  }

  /** Both arcs of each edge of the graph that is deleted. */
  public BitSet deletedArcs(Graph graph) {
    BitSet arcs = new BitSet(graph.arcCount());
    for (Edit edit : all) {
      if (!edit.insertion() && graph.hasEdge(edit.source(), edit.target())) {
        arcs.set(graph.arc(edit.source(), edit.target()));
        arcs.set(graph.arc(edit.target(), edit.source()));
      }
    }
    return arcs;
  }

  private static final class LazyEvidence extends AbstractList<Double> {
    private final List<Edit> edits;
    private final Supplier<Affinities> affinities;
    private double @Nullable [] values;

    LazyEvidence(List<Edit> edits, Supplier<Affinities> affinities) {
      this.edits = edits;
      this.affinities = affinities;
    }

    @Override
    public synchronized Double get(int index) {
      if (values == null) {
        Rater rater = new Rater(affinities.get());
        values = edits.stream().mapToDouble(e -> rater.evidence(e.source(), e.target())).toArray();
      }
      return values[index];
    }

    @Override
    public int size() {
      return edits.size();
    }
  }
}
