package corestar.editing.split.published;

import corestar.editing.Incumbent;
import corestar.editing.Step;
import corestar.editing.program.EdgeVariables;
import corestar.editing.program.ProgramSearch;
import corestar.mip.Program;
import corestar.mip.Row;
import corestar.mip.Separator;
import corestar.mip.Solver;
import corestar.run.Run;
import java.util.List;

/**
 * Split cluster editing by the forbidden subgraph ILP of Bruckner, Hüffner and Komusiewicz (2015):
 * a variable for each pair, and rows as they are violated. It searches below the incumbent's cost.
 */
public final class ForbiddenIlp implements Step {
  /** SCIP needs some kilobytes for each pair. */
  private static final int MOST_NODES = 600;

  /** Weaker cuts would tighten the relaxation a little and slow every node. */
  private static final double LEAST_VIOLATION = 0.1;

  private final Solver solver;

  public ForbiddenIlp(Solver solver) {
    this.solver = solver;
  }

  @Override
  public void improve(Incumbent incumbent, Run run) {
    int nodeCount = incumbent.costs().nodeCount();
    if (nodeCount > MOST_NODES) {
      run.warn(
          "A component of "
              + nodeCount
              + " nodes is too large for the integer program of forbidden subgraphs, so it has the"
              + " heuristic's answer with a quick bound.");
      return;
    }
    Program program = new Program();
    EdgeVariables edges = new EdgeVariables(incumbent.costs(), v -> false, program);
    new ProgramSearch(
            incumbent,
            program,
            new ObstructionRows(edges, run),
            values -> ObstructionBranching.partitionOf(edges.support(values, 0.5)))
        .proveUpTo(incumbent.cost(), solver, run);
  }

  private record ObstructionRows(EdgeVariables edges, Run run) implements Separator {
    @Override
    public List<Row> lazyRows(double[] values) {
      return ObstructionInequality.violatedBy(edges.support(values, 0.5), 1, run).stream()
          .map(this::row)
          .toList();
    }

    @Override
    public List<Row> cuts(double[] values) {
      return lazyRows(values).stream().filter(r -> r.violation(values) > LEAST_VIOLATION).toList();
    }

    private Row row(ObstructionInequality inequality) {
      Row.Sum credits = Row.sum();
      inequality
          .terms()
          .forEach(t -> edges.plusUnless(credits, t.credit(), t.u(), t.v(), t.edge()));
      return credits.atLeast(1);
    }
  }
}
