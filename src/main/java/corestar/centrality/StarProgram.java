package corestar.centrality;

import corestar.mip.Observer;
import corestar.mip.Program;
import corestar.mip.Row;
import corestar.mip.Separator;
import corestar.mip.Solver;
import corestar.run.Run;
import java.util.stream.IntStream;

/**
 * The program IP(u), (9)–(15), of Vogiatzis and Camur (2019), less the variables that (11), (12)
 * and (14) fix. Variable i is y of candidate i.
 */
final class StarProgram implements Observer {
  private final Neighbourhood around;
  private Star best;

  private StarProgram(Neighbourhood around, Star known) {
    this.around = around;
    this.best = known;
  }

  /** The known star is what remains if the run ends first; the solver does not see it. */
  static Star solve(Neighbourhood around, Star known, Solver solver, Run run) {
    StarProgram findings = new StarProgram(around, known);
    if (around.degree() > 0) {
      solver.minimise(program(around), Separator.NONE, findings, run);
    }
    return findings.best;
  }

  @Override
  public void solution(double[] values) {
    int[] chosen = IntStream.range(0, around.degree()).filter(i -> values[i] > 0.5).toArray();
    Star found = around.star(chosen, best.upperBound());
    if (found.reach() >= best.reach()) {
      best = found;
    }
  }

  @Override
  public void bound(double lowerBound) {
    // An open search reports bounds that allow for its tolerances, and a complete one a whole
    // reach.
    int bound = (int) Math.min(best.upperBound(), Math.floor(-lowerBound));
    best = new Star(best.centre(), best.leaves(), best.reach(), bound);
  }

  private static Program program(Neighbourhood around) {
    Program program = new Program();
    for (int i = 0; i < around.degree(); i++) {
      program.addBinary(0);
    }
    for (int i = 0; i < around.degree(); i++) {
      program.add(Row.sum().plus(i).plus(program.addBinary(-1)).atMost(1)); // (10)
      for (int j : around.conflicts()[i]) {
        if (i < j) {
          program.add(Row.sum().plus(i).plus(j).atMost(1)); // (13)
        }
      }
    }
    for (int[] coverers : Lists.transpose(around.covers(), around.targetCount())) {
      Row.Sum uncovered = Row.sum().plus(program.addBinary(-1));
      for (int i : coverers) {
        uncovered.minus(i);
      }
      program.add(uncovered.atMost(0)); // (12)
    }
    return program;
  }
}
