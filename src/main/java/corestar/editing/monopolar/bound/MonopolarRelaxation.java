package corestar.editing.monopolar.bound;

import corestar.editing.monopolar.cuts.FractionalPoint;
import corestar.editing.monopolar.cuts.MonopolarCut;
import corestar.editing.monopolar.cuts.Variables;
import corestar.editing.prover.LongIndex;
import corestar.run.Run;
import java.util.Arrays;

/**
 * The linear relaxation of one branch: the cuts that matter at present, with the values and
 * multipliers that the next solve starts from. A non-edge has a column only while some cut mentions
 * it.
 */
public final class MonopolarRelaxation {

  private final Variables variables;
  private final Domain domain;
  private final SparseRows rows;
  private final LongIndex fingerprints;
  private final LongIndex nonEdges;
  private double[] values;
  private double[] costs;
  private int solves;

  /** No cuts, and every role undecided. */
  public MonopolarRelaxation(Variables variables) {
    this.variables = variables;
    domain = new Domain(variables);
    rows = new SparseRows(0, 0);
    fingerprints = new LongIndex(0);
    nonEdges = new LongIndex(0);
    values = new double[variables.count()];
    Arrays.fill(values, 0, variables.alike(0), 0.5);
    costs = new double[variables.count()];
    Arrays.setAll(costs, variables::cost);
  }

  private MonopolarRelaxation(MonopolarRelaxation other, Domain domain) {
    variables = other.variables;
    this.domain = domain;
    solves = other.solves;
    rows = new SparseRows(other.rows.count, other.rows.termCount);
    fingerprints = new LongIndex(other.rows.count);
    nonEdges = new LongIndex(other.nonEdges.size());
    values = Arrays.copyOf(other.values, variables.count() + other.nonEdges.size());
    costs = Arrays.copyOf(other.costs, values.length);
    for (int variable = 0; variable < variables.count(); variable++) {
      values[variable] = domain.isFree(variable) ? values[variable] : domain.value(variable);
    }
    int[] newColumns = new int[other.nonEdges.size()];
    for (int row = 0; row < other.rows.count; row++) {
      if (other.rows.duals[row] > 0) {
        copyRow(other, row, newColumns);
      }
    }
  }

  /** A copy for a part of this domain, without the cuts that have gone slack. */
  public MonopolarRelaxation within(Domain part) {
    return new MonopolarRelaxation(this, part);
  }

  public Variables variables() {
    return variables;
  }

  /** How often this relaxation and those that it was copied from have been solved. */
  int solves() {
    return solves;
  }

  public FractionalPoint point() {
    return new FractionalPoint(variables, values, nonEdges);
  }

  /** How many words of memory it holds, roughly. */
  public long words() {
    return 3L * size();
  }

  /** A measure of the work in a sweep. */
  int size() {
    return rows.termCount + 2 * rows.count + variables.count() + nonEdges.size();
  }

  /** Adds the cut unless it is there already. */
  void add(MonopolarCut cut) {
    if (fingerprints.add(cut.fingerprint()) < rows.count) {
      return;
    }
    int side = cut.side();
    for (int term = 0; term < cut.size(); term++) {
      long variable = cut.variable(term);
      if (variable >= variables.count()) {
        addNonEdgeTerm(variable, cut.coefficient(term));
      } else if (domain.isFree((int) variable)) {
        rows.addTerm((int) variable, cut.coefficient(term));
      } else {
        side -= cut.coefficient(term) * domain.value((int) variable);
      }
    }
    rows.endRow(side, 0);
  }

  /**
   * Returns a lower bound for the branch, or the cutoff if the branch holds nothing cheaper. Fixes
   * each variable whose other value would raise the bound to the cutoff.
   */
  double solve(int sweeps, double cutoff, Run run) {
    solves++;
    double fixedCost = 0;
    double[] freeCosts = Arrays.copyOf(costs, variables.count() + nonEdges.size());
    for (int variable = 0; variable < variables.count(); variable++) {
      if (!domain.isFree(variable)) {
        fixedCost += costs[variable] * domain.value(variable);
        freeCosts[variable] = 0;
      }
    }
    ProximalAscent ascent = new ProximalAscent(rows, freeCosts, values, variables);
    double bound = fixedCost + ascent.ascend(sweeps, run);
    for (int variable = 0; variable < variables.count(); variable++) {
      double reducedCost = ascent.reducedCost(variable);
      if (domain.isFree(variable)
          && variables.costs().proves(bound + Math.abs(reducedCost), cutoff)) {
        domain.fix(variable, reducedCost > 0 ? 0 : 1);
      }
    }
    boolean closed = !domain.propagate() || variables.costs().proves(bound, cutoff);
    return closed ? cutoff : Math.min(bound, Math.nextDown(cutoff));
  }

  /** A forbidden pair is never joined, so it needs no term. */
  private void addNonEdgeTerm(long nonEdge, int coefficient) {
    double cost = variables.cost(nonEdge);
    if (cost < Double.POSITIVE_INFINITY) {
      int column = nonEdgeColumn(nonEdge);
      costs[column] = cost;
      rows.addTerm(column, coefficient);
    }
  }

  private void copyRow(MonopolarRelaxation other, int row, int[] newColumns) {
    double side = other.rows.sides[row];
    for (int term = other.rows.starts[row]; term < other.rows.starts[row + 1]; term++) {
      int column = other.rows.columns[term];
      int nonEdge = column - variables.count();
      if (nonEdge >= 0 && newColumns[nonEdge] == 0) {
        newColumns[nonEdge] = nonEdgeColumn(other.nonEdges.key(nonEdge));
        values[newColumns[nonEdge]] = other.values[column];
        costs[newColumns[nonEdge]] = other.costs[column];
      }
      if (domain.isFree(column)) {
        rows.addTerm(nonEdge < 0 ? column : newColumns[nonEdge], other.rows.coefficients[term]);
      } else {
        side -= other.rows.coefficients[term] * domain.value(column);
      }
    }
    fingerprints.add(other.fingerprints.key(row));
    rows.endRow(side, other.rows.duals[row]);
  }

  private int nonEdgeColumn(long nonEdge) {
    int known = nonEdges.size();
    int column = variables.count() + nonEdges.add(nonEdge);
    if (column == values.length) {
      values = Arrays.copyOf(values, column + column / 2);
      costs = Arrays.copyOf(costs, values.length);
    }
    if (nonEdges.size() > known) {
      values[column] = 0;
    }
    return column;
  }
}
