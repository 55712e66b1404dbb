package corestar.editing.monopolar;

import corestar.editing.Incumbent;
import corestar.editing.Plan;
import corestar.editing.Step;
import corestar.editing.monopolar.bound.CuttingPlanes;
import corestar.editing.monopolar.bound.Domain;
import corestar.editing.monopolar.bound.MonopolarRelaxation;
import corestar.editing.monopolar.cuts.Variables;
import corestar.editing.monopolar.reduction.DensePieces;
import corestar.editing.monopolar.reduction.TwoCore;
import corestar.editing.monopolar.search.MonopolarSearch;
import corestar.editing.monopolar.search.MonopolarStoppingRule;
import corestar.editing.prover.Limits;
import corestar.run.Run;
import java.util.List;

/** Our methods for monopolar editing. None needs an integer programming solver. */
public final class MonopolarPlans {
  /** So many rounds of cuts reach most of what the relaxation can give. */
  private static final int QUICK_ROUNDS = 10;

  /** Above so many edges, the quick bound looks only at a few small pieces. */
  private static final int MOST_QUICK_EDGES = 20_000;

  /** More pieces raise the quick bound, and delay the heuristic. */
  private static final int QUICK_PIECES = 4;

  /** A relaxation takes about two kilobytes for each edge. Larger graphs are bounded in pieces. */
  private static final int MOST_EDGES = (int) (Limits.MOST_WORDS / 500);

  /** Each piece is sparser than the last, and adds less to the bound. */
  private static final int MOST_PIECES = 64;

  private MonopolarPlans() {}

  /** A quick bound, and no search for a proof. */
  public static Plan heuristic() {
    return new Plan(opening(), Step.NONE);
  }

  /** Searches for a proof, and gives up early where one is out of reach. */
  public static Plan auto() {
    return new Plan(opening(), proof(MonopolarStoppingRule.LIMITED));
  }

  /** Searches for a proof until it has one or the time is up. */
  public static Plan exact() {
    return new Plan(opening(), proof(MonopolarStoppingRule.UNLIMITED));
  }

  private static Step opening() {
    Step quick = MonopolarPlans::boundQuickly;
    Step pieces = new DensePieces(MOST_QUICK_EDGES / 2, QUICK_PIECES, List.of(quick));
    return bySize(MOST_QUICK_EDGES, quick, pieces);
  }

  private static Step proof(MonopolarStoppingRule stopping) {
    Step search = (incumbent, run) -> new MonopolarSearch(incumbent, stopping, run).search();
    List<Step> passes = List.of(MonopolarPlans::boundQuickly, search);
    return bySize(MOST_EDGES, search, new DensePieces(MOST_EDGES / 3, MOST_PIECES, passes));
  }

  private static Step bySize(int mostEdges, Step small, Step large) {
    return new TwoCore(
        (kernel, run) ->
            (kernel.costs().edges().edgeCount() <= mostEdges ? small : large).improve(kernel, run));
  }

  private static void boundQuickly(Incumbent incumbent, Run run) {
    Variables variables = new Variables(incumbent.costs());
    CuttingPlanes planes =
        new CuttingPlanes(
            new MonopolarRelaxation(variables),
            new Domain(variables),
            incumbent.cost(),
            run.random(0));
    for (int round = 0; round < QUICK_ROUNDS && !incumbent.isOptimal() && !run.isOver(); round++) {
      planes.round(run);
      planes.reportTo(incumbent);
    }
  }
}
