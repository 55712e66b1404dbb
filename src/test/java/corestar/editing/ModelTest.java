package corestar.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import corestar.graph.Graph;
import corestar.testing.Exhaustive;
import corestar.testing.Samples;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelTest {
  @Test
  void boundsAreRoundedUpOnlyWhileWholeCostsCanBeToldApart() {
    Graph path = Graph.of(3, 0, 1, 1, 2);
    assertThat(Costs.of(path, arc -> 1e6, 1).roundUp(4.5)).isEqualTo(5);
    assertThat(Costs.of(path, arc -> 1e10, 1).roundUp(4.5)).isEqualTo(5);
    assertThat(Costs.of(path, arc -> 1e15, 1).roundUp(4.5)).isLessThan(4.5);
  }

  @ParameterizedTest
  @EnumSource
  void cheapestOfAllPartitionsIsTheOptimumOverSubsets(Model model) {
    Samples.forSeeds(
        200,
        random -> {
          Costs costs = Samples.costs(random, 6);
          DoubleSummaryStatistics all = new DoubleSummaryStatistics();
          Exhaustive.forEachPartition(
              model, costs.nodeCount(), p -> all.accept(model.cost(costs, p)));
          assertThat(all.getMin()).isCloseTo(Exhaustive.optimum(model, costs), within(1e-9));
        });
  }

  @Test
  void mergingNodesChangesEveryClusteringsCostByOneConstant() {
    Samples.forSeeds(
        200,
        random -> {
          Costs costs = Samples.costs(random, 8);
          int[] groups = IntStream.range(0, costs.nodeCount()).map(v -> v % 4).toArray();
          Costs merged = costs.merged(groups);
          double constant =
              Model.CLUSTER.cost(costs, Partition.ofClusters(groups))
                  - Model.CLUSTER.cost(merged, Partition.singletons(4));
          Exhaustive.forEachPartition(
              Model.CLUSTER,
              4,
              partition -> {
                Partition expanded =
                    Partition.ofClusters(IntStream.of(groups).map(partition::cluster).toArray());
                assertThat(Model.CLUSTER.cost(merged, partition) + constant)
                    .isCloseTo(Model.CLUSTER.cost(costs, expanded), within(1e-9));
              });
        });
  }
}
