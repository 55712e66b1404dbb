package corestar.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.graph.Graph;
import corestar.mip.SolverException;
import corestar.run.Progress;
import corestar.run.Run;
import corestar.testing.Samples;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditorTest {
  /** A path of three, a path of four, a triangle and a lone node. */
  private final Costs costs =
      Costs.unit(Graph.of(11, 0, 1, 1, 2, 3, 4, 4, 5, 5, 6, 7, 8, 8, 9, 7, 9));

  private final Step pairUp =
      (incumbent, run) -> {
        incumbent.offer(
            incumbent.costs().nodeCount() == 3
                ? Partition.ofClusters(0, 0, 1)
                : Partition.ofClusters(0, 0, 1, 1));
        incumbent.raiseBound(0.2);
      };

  @Test
  void costsAndBoundsOfComponentsAddUpAndAreReported() {
    List<Progress> reports = new ArrayList<>();
    Editor editor = new Editor(Model.CLUSTER, costs, Samples.run().reportingTo(reports::add));
    editor.apply("Pairing", pairUp, 1);
    assertThat(editor.solution())
        .isEqualTo(new Solution(Partition.ofClusters(0, 0, 1, 2, 2, 3, 3, 4, 4, 4, 5), 2, 2));
    assertThat(reports).last().isEqualTo(new Progress("Pairing", Double.NaN, 2, 2));
    assertThat(editor.wasCutShort()).isFalse();
  }

  @Test
  void failingSolverCostsOnlyTheProof() {
    Run run = Samples.run();
    Editor editor = new Editor(Model.CLUSTER, costs, run);
    editor.apply(
        "Proving",
        (incumbent, time) -> {
          incumbent.raiseBound(1);
          throw new SolverException("SCIP could not be loaded: no such file.");
        },
        1);
    assertThat(editor.solution())
        .extracting(Solution::cost, Solution::lowerBound)
        .containsExactly(5.0, 2.0);
    assertThat(run.warnings()).singleElement().asString().contains("no such file");
  }

  @Test
  void runThatIsOverStillGivesValidSolution() {
    Editor editor = new Editor(Model.CLUSTER, costs, Samples.run().within(0));
    editor.apply("Pairing", pairUp, 1);
    assertThat(editor.solution())
        .extracting(Solution::cost, Solution::lowerBound)
        .containsExactly(5.0, 0.0);
    assertThat(editor.wasCutShort()).isTrue();
  }

  @Test
  void partitionWithForbiddenPairIsNeverKept() {
    Costs deletionsOnly = Costs.of(Graph.of(3, 0, 1, 1, 2), arc -> 1, Double.POSITIVE_INFINITY);
    Incumbent incumbent = new Incumbent(Model.CLUSTER, deletionsOnly, Partition.singletons(3));
    incumbent.offer(Partition.ofClusters(0, 0, 0));
    assertThat(incumbent.cost()).isEqualTo(2);
  }

  @Test
  void computedBoundAboveAKnownCostIsAnErrorAndNoProof() {
    Incumbent incumbent =
        new Incumbent(Model.CLUSTER, costs.induced(new int[] {0, 1, 2}), Partition.singletons(3));
    assertThatThrownBy(() -> incumbent.raiseBound(2.5)).isInstanceOf(IllegalStateException.class);
    assertThat(incumbent.isOptimal()).isFalse();
  }

  @Test
  void searchThatIsCompleteBelowACostProvesOnlySoMuch() {
    Incumbent incumbent =
        new Incumbent(Model.CLUSTER, costs.induced(new int[] {0, 1, 2}), Partition.singletons(3));
    incumbent.completeBelow(1);
    assertThat(incumbent.best())
        .extracting(Solution::cost, Solution::lowerBound)
        .containsExactly(2.0, 1.0);
  }

  @Test
  void partitionBelowProvenBoundIsExposed() {
    Incumbent incumbent =
        new Incumbent(Model.CLUSTER, costs.induced(new int[] {0, 1, 2}), Partition.singletons(3));
    incumbent.raiseBound(2);
    assertThatThrownBy(() -> incumbent.offer(Partition.ofClusters(0, 0, 1)))
        .isInstanceOf(IllegalStateException.class);
  }
}
