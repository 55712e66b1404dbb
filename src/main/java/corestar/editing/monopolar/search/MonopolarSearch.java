package corestar.editing.monopolar.search;

import corestar.editing.Incumbent;
import corestar.editing.Partition;
import corestar.editing.monopolar.bound.CuttingPlanes;
import corestar.editing.monopolar.bound.Domain;
import corestar.editing.monopolar.bound.MonopolarRelaxation;
import corestar.editing.monopolar.cuts.FractionalPoint;
import corestar.editing.monopolar.cuts.Variables;
import corestar.editing.prover.Limits;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Branches on roles and on the edges inside cores. Branches are bounded in batches, each from what
 * was known before its batch, so the number of threads changes nothing but the speed.
 */
public final class MonopolarSearch {
  /** A branch is split once a round closes less than this share of its gap... */
  private static final double LEAST_SHARE = 0.1;

  /** ...and gains less than so many typical edits, doubled at each level, as the branches are. */
  private static final double LEAST_ROOT_GAIN = 0.08;

  /** Progress is judged over so many rounds. The root starts cold and needs more. */
  private static final int WINDOW = 2;

  private static final int ROOT_WINDOW = 8;

  /** The bound of a branch that has nothing left to offer. */
  private static final double CLOSED = Double.POSITIVE_INFINITY;

  private final Incumbent incumbent;
  private final MonopolarStoppingRule stopping;
  private final Run run;
  private final Variables variables;
  private final OpenBranches open;
  private long work;

  /** What bounding a branch found. It has no children if it is closed or time ran out. */
  private record Outcome(
      double bound, long work, Optional<Partition> rounded, List<Branch> children) {}

  public MonopolarSearch(Incumbent incumbent, MonopolarStoppingRule stopping, Run run) {
    this(incumbent, stopping, Limits.MOST_WORDS, run);
  }

  MonopolarSearch(Incumbent incumbent, MonopolarStoppingRule stopping, long room, Run run) {
    this.incumbent = incumbent;
    this.stopping = stopping;
    this.run = run;
    variables = new Variables(incumbent.costs());
    open = new OpenBranches(room);
  }

  public void search() {
    open.addAll(
        List.of(new Branch(0, 0, 0, new MonopolarRelaxation(variables), new Domain(variables))));
    while (!incumbent.isOptimal() && !open.isFull() && !run.isOver()) {
      boolean keep = open.hasRoomForRelaxations();
      List<Branch> batch = open.takeBatch();
      Outcome[] outcomes = new Outcome[batch.size()];
      Run each = run.withThreads(Math.max(1, run.threads() / Math.max(1, batch.size())));
      run.forEach(batch.size(), i -> outcomes[i] = explore(batch.get(i), keep, each));
      double bound = Double.POSITIVE_INFINITY;
      for (Outcome outcome : outcomes) {
        outcome.rounded().ifPresent(incumbent::offer);
        open.addAll(outcome.children());
        bound = Math.min(bound, outcome.bound());
        work += outcome.work();
      }
      bound = Math.min(bound, open.weakestBound());
      if (incumbent.costs().proves(bound, incumbent.cost())) {
        incumbent.completeBelow(incumbent.cost());
        return;
      }
      incumbent.raiseBound(bound);
      if (stopping.isExhausted(work, (incumbent.cost() - bound) / incumbent.costs().meanEdge())) {
        return;
      }
    }
  }

  /** Unless the branch's relaxation is kept, its children start where it did. */
  private Outcome explore(Branch branch, boolean keep, Run each) {
    double cutoff = incumbent.cost();
    if (incumbent.costs().proves(branch.bound(), cutoff)) {
      return new Outcome(CLOSED, 0, Optional.empty(), List.of());
    }
    CuttingPlanes planes =
        new CuttingPlanes(branch.start(), branch.domain(), cutoff, run.random(branch.seed()));
    tighten(planes, branch.depth(), each);
    double bound = planes.reachedCutoff() ? CLOSED : Math.max(branch.bound(), planes.bound());
    if (planes.reachedCutoff() || run.isOver()) {
      return new Outcome(bound, planes.work(), Optional.empty(), List.of());
    }
    MonopolarRelaxation relaxation = planes.relaxation();
    FractionalPoint point = relaxation.point();
    List<Branch> children = branch.split(bound, keep ? relaxation : branch.start(), point);
    // Without children, the rounded point is as cheap as anything in the domain.
    return new Outcome(
        children.isEmpty() ? CLOSED : bound, planes.work(), Optional.of(point.rounded()), children);
  }

  private void tighten(CuttingPlanes planes, int depth, Run each) {
    int window = depth == 0 ? ROOT_WINDOW : WINDOW;
    double leastGain = Math.scalb(LEAST_ROOT_GAIN * variables.typicalWeight(), depth);
    List<Double> bounds = new ArrayList<>();
    while (!planes.reachedCutoff() && !run.isOver()) {
      planes.round(each);
      if (depth == 0) {
        planes.reportTo(incumbent);
      }
      bounds.add(planes.bound());
      if (bounds.size() > window) {
        double gain = (planes.bound() - bounds.get(bounds.size() - 1 - window)) / window;
        double worthwhile = Math.min(leastGain, LEAST_SHARE * planes.gap());
        if (gain <= Math.max(worthwhile, stopping.leastShare() * planes.gap())) {
          return;
        }
      }
    }
  }
}
