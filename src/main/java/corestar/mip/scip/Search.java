package corestar.mip.scip;

import static corestar.mip.scip.Api.FALSE;
import static corestar.mip.scip.Api.TRUE;
import static corestar.mip.scip.Api.check;

import corestar.mip.Observer;
import corestar.mip.Program;
import corestar.mip.Row;
import corestar.mip.Separator;
import corestar.mip.SolverException;
import corestar.mip.Tolerances;
import corestar.mip.Watchdog;
import corestar.run.Run;
import java.util.stream.IntStream;

/** One branch-and-cut search, from its settings to its last report. */
final class Search {
  private static final int STATUS_OPTIMAL = 1;
  private static final int STATUS_INFEASIBLE = 2;
  private static final int STATUS_MEMORY_LIMIT = 24;
  private static final int SETTING_FAST = 2;
  private static final int SETTING_OFF = 3;
  private static final long EVENT_BETTER_BOUND = 0x1000000;
  private static final long EVENT_BETTER_SOLUTION = 0x10000000;

  private final Problem problem;
  private final long scip;
  private final Program program;
  private final Observer observer;
  private final Run run;
  private final Guard guard;
  private final Tolerances tolerances;
  private double bestCost = Double.POSITIVE_INFINITY;

  /**
   * A search that is broken off discards its open nodes, at the latest when it is freed, and SCIP
   * announces that as a better bound. So from then on none of its bounds counts.
   */
  private volatile boolean abandoned;

  Search(Problem problem, Program program, Observer observer, Run run) {
    this.problem = problem;
    this.scip = problem.scip();
    this.program = program;
    this.observer = observer;
    this.run = run;
    this.guard = new Guard(scip);
    this.tolerances = Tolerances.of(program);
  }

  boolean solve(Separator separator) {
    configure();
    if (!separator.equals(Separator.NONE)) {
      new LazyRows(problem, separator, guard).install();
    }
    Api.EventCallback onProgress =
        (s, h, event, data) ->
            guard.call(
                Api.SCIPeventGetType(event) == EVENT_BETTER_BOUND
                    ? this::reportBound
                    : this::reportSolution);
    long[] listener = {0};
    check(
        Api.SCIPincludeEventhdlrBasic(scip, listener, "progress", "", problem.keep(onProgress), 0));
    if (!load()) {
      return false;
    }
    check(Api.SCIPtransformProb(scip));
    check(Api.SCIPcatchEvent(scip, EVENT_BETTER_BOUND | EVENT_BETTER_SOLUTION, listener[0], 0, 0));
    Watchdog watchdog = new Watchdog(this::interruptIfOver);
    int code = Api.SCIPsolve(scip);
    watchdog.stop();
    try {
      guard.rethrow();
      check(code);
      return conclude();
    } finally {
      abandoned = true;
    }
  }

  private void configure() {
    check(Api.SCIPincludeDefaultPlugins(scip));
    if (program.start().length > 0 || Double.isFinite(program.cutoff())) {
      // The caller's answer is nearly always optimal already: what is left is the proof.
      check(Api.SCIPsetHeuristics(scip, SETTING_OFF, TRUE));
    }
    check(Api.SCIPsetPresolving(scip, SETTING_FAST, TRUE));
    check(Api.SCIPsetSeparating(scip, SETTING_FAST, TRUE));
    check(Api.SCIPsetIntParam(scip, "presolving/maxrestarts", 0));
    check(Api.SCIPsetBoolParam(scip, "misc/catchctrlc", FALSE));
    check(Api.SCIPsetBoolParam(scip, "misc/usevartable", FALSE));
    check(Api.SCIPsetBoolParam(scip, "misc/useconstable", FALSE));
    check(Api.SCIPsetRealParam(scip, "numerics/feastol", tolerances.feasibility()));
    check(Api.SCIPsetBoolParam(scip, "misc/scaleobj", tolerances.allowsRounding() ? TRUE : FALSE));
    check(Api.SCIPsetRealParam(scip, "limits/memory", Scip.MEGABYTES));
    check(Api.SCIPsetLongintParam(scip, "limits/totalnodes", program.nodeLimit()));
  }

  private boolean load() {
    double scale = tolerances.scale();
    problem.create(program.variables(), scale);
    for (Row row : program.rows()) {
      if (run.isOver()) {
        return false;
      }
      problem.addConstraint(row, false);
    }
    if (Double.isFinite(program.cutoff())) {
      check(Api.SCIPsetObjlimit(scip, scale * (program.cutoff() - program.constant())));
    }
    if (program.start().length > 0) {
      problem.addSolution(program.start());
    }
    return true;
  }

  private void interruptIfOver() {
    if (run.isOver()) {
      abandoned = true;
      Api.SCIPinterruptLP(scip, TRUE);
    }
  }

  private boolean conclude() {
    int status = Api.SCIPgetStatus(scip);
    reportSolution();
    if (!abandoned && (status == STATUS_OPTIMAL || status == STATUS_INFEASIBLE)) {
      observer.bound(Math.min(bestCost, program.cutoff()));
      return true;
    }
    reportBound();
    if (status == STATUS_MEMORY_LIMIT) {
      throw new SolverException("SCIP reached its memory limit of " + Scip.MEGABYTES + " MB.");
    }
    return false;
  }

  private void reportBound() {
    if (abandoned) {
      return;
    }
    double bound =
        Api.SCIPgetDualbound(scip) / tolerances.scale() + program.constant() - tolerances.error();
    observer.bound(Math.min(bound, Math.min(bestCost, program.cutoff())));
  }

  private void reportSolution() {
    long solution = Api.SCIPgetBestSol(scip);
    if (solution == 0) {
      return;
    }
    double[] values = problem.roundedValues(solution);
    double cost =
        program.constant()
            + IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] * program.variables().get(i).cost())
                .sum();
    if (cost < bestCost) {
      bestCost = cost;
      observer.solution(values);
    }
  }
}
