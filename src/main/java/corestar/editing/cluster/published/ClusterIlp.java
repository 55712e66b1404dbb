package corestar.editing.cluster.published;

import corestar.editing.Costs;
import corestar.editing.Incumbent;
import corestar.editing.Partition;
import corestar.editing.cluster.bound.ContractedInstance;
import corestar.editing.cluster.bound.TwoPartitions;
import corestar.editing.cluster.reduction.ClusterKernel;
import corestar.editing.program.ProgramSearch;
import corestar.editing.prover.DisjointSets;
import corestar.mip.Program;
import corestar.mip.Row;
import corestar.mip.Separator;
import corestar.mip.Solver;
import corestar.run.Monitor;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The integer program (10)–(14) of Böcker et al., after Grötschel and Wakabayashi. Triangle
 * inequalities are added as they are violated, and 2-partition inequalities where none is.
 */
public final class ClusterIlp implements Separator {
  /** Separation takes smaller values for zero. */
  private static final double LEAST_VALUE = 0.01;

  /** How many inequalities a round of separation tries for each node. */
  private static final int STARTS = 20;

  private final ContractedInstance instance;

  /** Never over, since finding no row would mean that the values are feasible. */
  private final Run separation = Run.of(0, 1, Monitor.NONE);

  private ClusterIlp(ContractedInstance instance) {
    this.instance = instance;
  }

  /** There is a variable for each pair that is not forbidden. */
  public static void search(Incumbent incumbent, ClusterKernel kernel, Solver solver, Run run) {
    Costs costs = kernel.costs();
    ContractedInstance instance = ContractedInstance.of(costs);
    for (int u = 0; u < costs.nodeCount() && !instance.isClosed(); u++) {
      for (int v = 0; v < u; v++) {
        instance.pair(u, v);
      }
    }
    Program program = new Program();
    for (double weight : instance.weights()) {
      boolean forbidden = weight == Double.NEGATIVE_INFINITY;
      program.add(new Program.Variable(forbidden ? 0 : -weight, 0, forbidden ? 0 : 1, true, 0));
      program.addConstant(Math.max(0, weight));
    }
    program.addConstant(kernel.paid());
    ClusterIlp separator = new ClusterIlp(instance);
    new ProgramSearch(
            incumbent, program, separator, values -> kernel.expand(separator.partition(values)))
        .proveUpTo(incumbent.cost(), solver, run);
  }

  @Override
  public List<Row> lazyRows(double[] values) {
    double[] whole = Arrays.stream(values).map(Math::rint).toArray();
    List<Row> rows = separate(whole, 2, STARTS);
    return rows.isEmpty() ? separate(whole, 2, Integer.MAX_VALUE) : rows;
  }

  @Override
  public List<Row> cuts(double[] values) {
    List<Row> triangles = separate(values, 2, STARTS);
    return triangles.isEmpty() ? separate(values, Integer.MAX_VALUE, STARTS) : triangles;
  }

  private List<Row> separate(double[] values, int mostLeaves, int starts) {
    List<Row> rows = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(Arrays.hashCode(values));
    new TwoPartitions(1, mostLeaves, starts, LEAST_VALUE)
        .separate(instance, values, random, cut -> rows.add(cut.toRow(instance)), separation);
    return rows;
  }

  private Partition partition(double[] values) {
    DisjointSets clusters = new DisjointSets(instance.nodeCount());
    for (int pair = 0; pair < values.length; pair++) {
      if (values[pair] > 0.5) {
        clusters.join(instance.first(pair), instance.second(pair));
      }
    }
    return Partition.ofClusters(clusters.labels());
  }
}
