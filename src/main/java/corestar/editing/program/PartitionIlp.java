package corestar.editing.program;

import corestar.editing.Costs;
import corestar.editing.Incumbent;
import corestar.editing.Step;
import corestar.graph.Graph;
import corestar.mip.Solver;
import corestar.run.Run;

/**
 * Split cluster or monopolar editing by the partition variable ILP of Bruckner, Hüffner and
 * Komusiewicz (2015). It searches below the incumbent's cost, on one thread.
 */
public final class PartitionIlp implements Step {
  /** SCIP needs some kilobytes for each row. */
  private static final long MOST_ROWS = 250_000;

  private final Solver solver;

  public PartitionIlp(Solver solver) {
    this.solver = solver;
  }

  @Override
  public void improve(Incumbent incumbent, Run run) {
    if (mostRows(incumbent.costs()) > MOST_ROWS) {
      run.warn(
          "A component of "
              + incumbent.costs().nodeCount()
              + " nodes is too large for the integer program, so its answer"
              + " is not proven optimal.");
      return;
    }
    PartitionProgram formulation = new PartitionProgram(incumbent.model(), incumbent.costs());
    new ProgramSearch(incumbent, formulation.program(), formulation, formulation::partition)
        .proveUpTo(incumbent.cost(), solver, run);
  }

  /** The program starts with a row for each pair and for each induced path of three nodes. */
  private static long mostRows(Costs costs) {
    Graph edges = costs.edges();
    long rows = pairs(edges.nodeCount());
    for (int v = 0; v < edges.nodeCount(); v++) {
      rows += Math.min(pairs(edges.degree(v)), pairs(edges.nodeCount()) - edges.edgeCount());
    }
    return rows;
  }

  private static long pairs(int count) {
    return (long) count * (count - 1) / 2;
  }
}
