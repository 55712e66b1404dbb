package corestar.analysis.check;

import corestar.editing.Clustering;
import corestar.editing.Costs;
import corestar.editing.Edit;
import corestar.editing.Precision;
import corestar.editing.Solution;
import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.BitSet;

/**
 * Holds an answer against the definition of its model. It makes the listed edits and looks at the
 * graph that results, so it relies neither on a solver nor on the objective function.
 */
public final class EditingCheck {
  private EditingCheck() {}

  /** Throws if the answer is invalid or miscounted, which would be a bug of ours. */
  public static void verify(Clustering clustering, Costs costs) {
    Solution solution = clustering.solution();
    double cost = clustering.edits().stream().mapToDouble(Edit::cost).sum();
    require(Double.isFinite(cost), "a forbidden pair is inserted");
    Precision precision = Precision.of(costs);
    require(
        !precision.isCheaper(cost, solution.cost()) && !precision.isCheaper(solution.cost(), cost),
        "the edits do not add up to the cost");
    require(solution.lowerBound() <= solution.cost(), "the bound is above the cost");
    verifyShape(clustering, edited(clustering, costs));
  }

  private static Graph edited(Clustering clustering, Costs costs) {
    Graph before = costs.edges();
    BitSet deleted = new BitSet();
    IntList ends = new IntList();
    for (Edit edit : clustering.edits()) {
      int u = Math.min(edit.source(), edit.target());
      int v = Math.max(edit.source(), edit.target());
      int arc = before.arc(u, v);
      require(edit.insertion() == (arc < 0), "an edit is of the wrong kind");
      require(edit.cost() == Math.abs(costs.weight(u, v)), "an edit has the wrong cost");
      if (edit.insertion()) {
        ends.add(u);
        ends.add(v);
      } else {
        require(!deleted.get(arc), "an edge is deleted twice");
        deleted.set(arc);
      }
    }
    before.forEachEdge(
        (u, v, arc) -> {
          if (!deleted.get(arc)) {
            ends.add(u);
            ends.add(v);
          }
        });
    Graph after = Graph.of(before.nodeCount(), ends.toArray());
    require(after.arcCount() == ends.size(), "an edge is inserted twice");
    return after;
  }

  private static void verifyShape(Clustering clustering, Graph graph) {
    long[] coreSizes = new long[graph.nodeCount() + 1];
    long[] coreEdges = new long[graph.nodeCount() + 1];
    for (int v = 0; v < graph.nodeCount(); v++) {
      coreSizes[clustering.clusterOf(v)] += clustering.isCore(v) ? 1 : 0;
    }
    graph.forEachEdge(
        (u, v, arc) -> {
          boolean inCore = clustering.isCore(u) && clustering.isCore(v);
          boolean shared = clustering.model().sharesPeriphery() && !inCore;
          require(clustering.isCore(u) || clustering.isCore(v), "the periphery has an edge");
          require(inCore || clustering.model().hasPeriphery(), "a cluster is no clique");
          require(
              shared || clustering.clusterOf(u) == clustering.clusterOf(v),
              "an edge joins two clusters");
          coreEdges[clustering.clusterOf(u)] += inCore ? 1 : 0;
        });
    for (int c = 0; c < coreSizes.length; c++) {
      require(coreEdges[c] == coreSizes[c] * (coreSizes[c] - 1) / 2, "a core is no clique");
    }
  }

  static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalStateException("The result failed its check: " + fault);
    }
  }
}
