package corestar.centrality;

import static corestar.centrality.LeafBranch.NO_LEAF;
import static corestar.centrality.RowMultipliers.UNIT;

import corestar.run.Run;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for the best star at one centre: a candidate is taken or dropped. It runs depth
 * first, in passes that each prove a lower ceiling, so it needs little memory and its bound falls
 * steadily. Unless the run ends, the result depends on the arguments and the seed alone.
 */
final class StarSearch {
  /** A pass is abandoned once it has taken so many times the budget. */
  private static final int OVERDRAFT = 3;

  /** How often the root may get new cliques before it is split. */
  private static final int ROOT_SEPARATIONS = 20;

  /** The root is also split after so many separations in a row that each did little. */
  private static final int ROOT_PATIENCE = 3;

  /** A separation does little if it closes less than one part in so many of the gap. */
  private static final int LITTLE = 50;

  /** A relaxation is improved while its pace would close the gap in so many rounds. */
  private static final int HORIZON = 4;

  private static final int LEAST_ROUNDS = 3;
  private static final int MOST_ROUNDS = 40;

  private final StarKernel kernel;
  private final BestStar best;
  private final int floor;
  private final long budget;
  private final Run run;
  private @Nullable StarHeuristics heuristics;
  private long work;
  private long workBeforePass;

  private StarSearch(Neighbourhood around, Star known, int floor, long budget, Run run) {
    this.kernel = StarReductions.exhaust(StarKernel.of(around), run);
    this.best = new BestStar(around.candidatesOf(known), known.reach());
    this.floor = floor;
    this.budget = budget;
    this.run = run;
  }

  /**
   * Improves a star and its bound.
   *
   * @param floor a reach that is of no interest, nor any below it; the bound stops there
   * @param budget the most work that a pass may be expected to take
   * @param descent what earlier searches at this centre have learnt, which this one adds to
   */
  static Star improve(
      Neighbourhood around, Star known, int floor, long budget, BoundDescent descent, Run run) {
    StarSearch search = new StarSearch(around, known, floor, budget, run);
    int bound = search.explore(known.upperBound(), descent);
    return around.star(search.best.leaves(), Math.min(known.upperBound(), bound));
  }

  /** Returns an upper bound on the reach. */
  private int explore(int knownBound, BoundDescent descent) {
    LeafBranch root = LeafBranch.of(kernel);
    long lowest = Long.MAX_VALUE;
    for (int round = 0, idle = 0; round < ROOT_SEPARATIONS && idle < ROOT_PATIENCE; round++) {
      long bound = tighten(root, floor);
      idle = lowest - bound < (bound - toBeat(floor) * UNIT) / LITTLE ? idle + 1 : 0;
      lowest = Math.min(lowest, bound);
      // Most centres below the floor are dismissed by the root alone, and need no better star.
      if (!isHopeless(lowest, floor) && best.reach() >= floor) {
        lookForStars(root);
      }
      if (isHopeless(lowest, floor) || run.isOver()) {
        break;
      }
      root = root.narrowed(NO_LEAF, ConflictCliques.violated(root));
    }
    return descend(root, (int) Math.min(knownBound, lowest / UNIT), descent);
  }

  private int descend(LeafBranch root, int rootBound, BoundDescent descent) {
    int bound = rootBound;
    while (bound > toBeat(floor) && descent.expectedWork() <= budget && !run.isOver()) {
      int ceiling = descent.nextCeiling(bound, toBeat(floor));
      workBeforePass = work;
      if (!finish(root.narrowed(NO_LEAF, List.of()), ceiling)) {
        descent.abandoned();
        break;
      }
      descent.completed(work - workBeforePass);
      bound = ceiling;
    }
    return Math.max(bound, toBeat(floor));
  }

  /** Finds the branch's best star if that is above the ceiling. Returns false if cut short. */
  private boolean finish(LeafBranch start, int ceiling) {
    LeafBranch branch = start;
    while (!isHopeless(tighten(branch, ceiling), ceiling)) {
      lookForStars(branch);
      if ((work - workBeforePass) / OVERDRAFT > budget || run.isOver()) {
        return false;
      }
      int pivot = PivotRule.choose(branch);
      if (pivot == NO_LEAF) {
        break;
      }
      List<int[]> cliques = ConflictCliques.violated(branch);
      if (!finish(branch.narrowed(pivot, cliques), ceiling)) {
        return false;
      }
      branch.dropped[pivot] = true;
      branch = branch.narrowed(NO_LEAF, cliques);
    }
    return true;
  }

  /** Returns a bound in units, and drops each candidate whose taking would make it hopeless. */
  private long tighten(LeafBranch branch, int ceiling) {
    best.offer(branch.taken(), branch.reach());
    long needed = (toBeat(ceiling) + 1) * UNIT;
    CoverageRelaxation relaxation = new CoverageRelaxation(branch);
    long lowest = Long.MAX_VALUE;
    long pace = 0;
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      long bound = relaxation.improve();
      for (int i = 0; i < branch.size(); i++) {
        branch.dropped[i] |= bound + branch.balances[i] < needed;
      }
      long fall = Math.max(0, lowest - bound);
      pace = round <= 2 ? fall : (pace + fall) / 2;
      lowest = Math.min(lowest, bound);
      boolean slow = round >= LEAST_ROUNDS && pace * HORIZON <= lowest - needed;
      if (lowest < needed || slow || run.isOver()) {
        break;
      }
    }
    relaxation.storeMultipliers();
    work += relaxation.work();
    return lowest;
  }

  private void lookForStars(LeafBranch branch) {
    if (heuristics == null) {
      // A later search at this centre has another budget, and must not repeat these moves.
      SplittableRandom random = run.random(kernel.around().centre() + budget);
      heuristics = new StarHeuristics(kernel, best, random);
    }
    heuristics.catchUp(branch, (double) work, run);
  }

  private int toBeat(int ceiling) {
    return Math.max(ceiling, best.reach());
  }

  private boolean isHopeless(long bound, int ceiling) {
    return bound < (toBeat(ceiling) + 1) * UNIT;
  }
}
