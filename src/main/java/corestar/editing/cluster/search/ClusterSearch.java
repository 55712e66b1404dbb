package corestar.editing.cluster.search;

import corestar.editing.Costs;
import corestar.editing.cluster.bound.ClusterRelaxation;
import corestar.editing.prover.Limits;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Merges or forbids one pair at a time, bounded by the {@link ClusterRelaxation}. Subproblems are
 * worked on in batches of a fixed size, so the search is the same on any number of threads.
 */
public final class ClusterSearch {
  /** Larger batches keep more threads busy, and use older bounds. */
  private static final int BATCH = 16;

  /** While the open subproblems hold fewer words than this, the weakest bound goes first. */
  private static final long ROOM = Limits.MOST_WORDS;

  /** Up to this the search goes deep, to close subproblems. Past it, none may branch. */
  private static final long LAST_ROOM = 3 * ROOM;

  private static final Comparator<Subproblem> WEAKEST_FIRST =
      Comparator.comparingDouble(Subproblem::bound);
  private static final Comparator<Subproblem> DEEPEST_FIRST =
      Comparator.comparingInt(Subproblem::depth).reversed();

  private ClusterSearch() {}

  /** How far a search has come. */
  public record Standing(long work, double bound, double limit) {}

  /** Returns whether the search is complete, having gone on while it was worth the work. */
  public static boolean search(Costs costs, SearchGoal goal, Predicate<Standing> worthIt, Run run) {
    List<Subproblem> open = new ArrayList<>();
    open.add(new Subproblem(costs, run));
    long work = 0;
    while (!run.isOver()) {
      long held = open.stream().mapToLong(Subproblem::size).sum();
      boolean mayBranch = held < LAST_ROOM;
      open.sort(held > ROOM && mayBranch ? DEEPEST_FIRST : WEAKEST_FIRST);
      int width = (int) Math.max(2, Math.min(BATCH, ROOM / (16 * open.get(0).size() + 1)));
      List<Subproblem> batch = open.subList(0, Math.min(width, open.size()));
      Subproblem.Outcome[] outcomes = new Subproblem.Outcome[batch.size()];
      Run each = run.withThreads(Math.max(1, run.threads() / batch.size()));
      run.forEach(
          batch.size(), i -> outcomes[i] = batch.get(i).advance(goal.limit(), mayBranch, each));
      batch.clear();
      for (Subproblem.Outcome outcome : outcomes) {
        outcome.found().forEach(goal::offer);
        open.addAll(outcome.open());
        work += outcome.work();
      }
      double limit = goal.limit();
      open.removeIf(subproblem -> subproblem.bound() > limit);
      if (open.isEmpty()) {
        goal.complete();
        break;
      }
      double bound = open.stream().mapToDouble(Subproblem::bound).min().orElseThrow();
      goal.raiseBound(bound);
      if (!worthIt.test(new Standing(work, bound, limit))) {
        break;
      }
    }
    return open.isEmpty();
  }
}
