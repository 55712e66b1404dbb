package corestar.centrality;

import static corestar.centrality.RowMultipliers.UNIT;
import static corestar.testing.Samples.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import corestar.graph.Graph;
import corestar.run.Run;
import corestar.testing.Samples;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class StarSearchTest {
  private static final int SEEDS = 1000;

  @Test
  void aNarrowedKernelPricesItsLeavesLikeTheDefinition() {
    forKernels(
        (graph, root) -> {
          for (StarKernel kernel = root; kernel.candidates().length > 0; ) {
            int leaf = kernel.candidates()[0];
            int expected = kernel.reach() + kernel.gains()[leaf];
            kernel = kernel.narrowed(kernel.open(), leaf);
            Star star = root.around().star(kernel.taken(), 0);
            assertThat(kernel.reach()).isEqualTo(expected).isEqualTo(AllStars.reach(graph, star));
          }
        });
  }

  @Test
  void aUselessCandidateCanBeDropped() {
    assertRuleKeepsTheOptimum((rules, i, rivals) -> rules.isUseless(i), false);
  }

  @Test
  void aDominatedCandidateCanBeDropped() {
    assertRuleKeepsTheOptimum(StarReductions::isDominated, false);
  }

  @Test
  void aCandidateThatOutweighsItsRivalsCanBeTaken() {
    assertRuleKeepsTheOptimum(StarReductions::outweighs, true);
  }

  @Test
  void allRulesTogetherKeepTheOptimum() {
    forKernels(
        (graph, kernel) ->
            assertThat(AllStars.best(graph, StarReductions.exhaust(kernel, Samples.run())))
                .isEqualTo(AllStars.centrality(graph, 0)));
  }

  @Test
  void everyIterateBoundsABranchAndTheTakingOfEachCandidateAllTheWayDown() {
    AtomicInteger cliqueCount = new AtomicInteger();
    forSeeds(
        400,
        random -> {
          Graph graph = AllStars.aroundZero(random, random.nextInt(3, 13));
          StarKernel kernel = StarKernel.of(AllStars.around(graph, 0));
          LeafBranch branch = LeafBranch.of(kernel);
          while (branch.size() > 0) {
            assertIteratesBound(graph, kernel, branch);
            List<int[]> cliques = ConflictCliques.violated(branch);
            cliqueCount.addAndGet(cliques.size());
            int pivot = random.nextInt(branch.size());
            int choice = random.nextInt(3);
            branch.dropped[pivot] = choice == 0;
            branch = branch.narrowed(choice == 1 ? pivot : LeafBranch.NO_LEAF, cliques);
            assertThat(branch.reach())
                .isEqualTo(AllStars.reach(graph, kernel.around().star(branch.taken(), 0)));
          }
        });
    assertThat(cliqueCount.get()).isGreaterThan(400);
  }

  @Test
  void localSearchKeepsTrackOfItsReach() {
    forKernels(
        (graph, kernel) -> {
          LeafSearch walker = new LeafSearch(kernel, Samples.run().random(0));
          for (int move = 0; move < 10; move++) {
            walker.move(1);
            Star star = kernel.around().star(walker.leaves(), 0);
            assertThat(walker.reach()).isEqualTo(AllStars.reach(graph, star));
          }
        });
  }

  @Test
  void theSearchEqualsExhaustiveSearchAndItsBoundHoldsOnAnyBudget() {
    AtomicInteger branched = new AtomicInteger();
    forSeeds(
        600,
        random -> {
          Graph graph = AllStars.aroundZero(random, random.nextInt(12, 23));
          Neighbourhood around = AllStars.around(graph, 0);
          Star bare = around.star(Lists.EMPTY, graph.nodeCount());
          int optimum = AllStars.centrality(graph, 0);
          Star full = improve(around, bare, 0, Long.MAX_VALUE);
          assertThat(full.reach()).isEqualTo(optimum).isEqualTo(full.upperBound());
          Star brief = improve(around, bare, 0, random.nextInt(3_000));
          assertThat(optimum).isBetween(brief.reach(), brief.upperBound());
          branched.addAndGet(brief.isProven() ? 0 : 1);
          // With nothing below the optimum of interest, no heuristic can hide a wrong cut-off.
          Star above = improve(around, bare, optimum - 1, Long.MAX_VALUE);
          assertThat(above.reach()).isEqualTo(optimum);
        });
    assertThat(branched.get()).isGreaterThan(30);
  }

  @Test
  void searchesOfRisingBudgetsThatAreStoppedAtAnyPointBracketTheOptimumAndEndThere() {
    forSeeds(
        200,
        random -> {
          Graph graph = AllStars.aroundZero(random, random.nextInt(16, 23));
          Neighbourhood around = AllStars.around(graph, 0);
          int optimum = AllStars.centrality(graph, 0);
          Star star = around.star(Lists.EMPTY, graph.nodeCount());
          BoundDescent descent = new BoundDescent();
          for (int budget = 1; budget < 1 << 20; budget *= 2) {
            AtomicInteger polls = new AtomicInteger(random.nextInt(budget));
            Run run = Samples.run().until(() -> polls.decrementAndGet() < 0);
            star = StarSearch.improve(around, star, 0, budget, descent, run);
            assertThat(optimum).isBetween(star.reach(), star.upperBound());
          }
          assertThat(star.isProven()).isTrue();
        });
  }

  @Test
  void theDescentLengthensCheapStepsShortensDearOnesAndEndsAtTheGoal() {
    BoundDescent descent = new BoundDescent();
    descent.completed(1000);
    descent.completed(1000);
    assertThat(descent.nextCeiling(100, 0)).isEqualTo(92);
    descent.completed(16_000);
    assertThat(descent.nextCeiling(100, 0)).isEqualTo(96);
    assertThat(descent.nextCeiling(100, 95)).isEqualTo(95);
    descent.abandoned();
    assertThat(descent.nextCeiling(100, 0)).isEqualTo(98);
  }

  private static Star improve(Neighbourhood around, Star known, int floor, long budget) {
    return StarSearch.improve(around, known, floor, budget, new BoundDescent(), Samples.run());
  }

  private static void assertIteratesBound(Graph graph, StarKernel root, LeafBranch branch) {
    StarKernel kernel = root.narrowed(Bits.of(root.size(), branch.candidates), branch.taken());
    int[] best = new int[branch.size()];
    for (int i = 0; i < best.length; i++) {
      best[i] = AllStars.best(graph, kernel.narrowed(kernel.open(), branch.candidates[i]));
    }
    CoverageRelaxation relaxation = new CoverageRelaxation(branch);
    for (int round = 0; round < 4; round++) {
      long bound = relaxation.improve();
      assertThat(bound).isGreaterThanOrEqualTo(branch.reach() * UNIT);
      for (int i = 0; i < best.length; i++) {
        assertThat(bound + Math.min(0, branch.balances[i])).isGreaterThanOrEqualTo(best[i] * UNIT);
      }
    }
    relaxation.storeMultipliers();
  }

  private interface Rule {
    boolean applies(StarReductions rules, int candidate, int[] rivals);
  }

  private static void assertRuleKeepsTheOptimum(Rule rule, boolean takes) {
    AtomicInteger applied = new AtomicInteger();
    forKernels(
        (graph, kernel) -> {
          int optimum = AllStars.centrality(graph, 0);
          for (int i : kernel.candidates()) {
            if (rule.applies(new StarReductions(kernel), i, Bits.members(kernel.conflicts()[i]))) {
              applied.incrementAndGet();
              long[] rest = kernel.open().clone();
              Bits.remove(rest, i);
              StarKernel reduced = takes ? kernel.narrowed(rest, i) : kernel.narrowed(rest);
              assertThat(AllStars.best(graph, reduced)).isEqualTo(optimum);
            }
          }
        });
    assertThat(applied.get()).isGreaterThan(SEEDS / 2);
  }

  private static void forKernels(BiConsumer<Graph, StarKernel> property) {
    forSeeds(
        SEEDS,
        random -> {
          Graph graph = AllStars.aroundZero(random, random.nextInt(3, 10));
          property.accept(graph, StarKernel.of(AllStars.around(graph, 0)));
        });
  }
}
