package corestar.complexes.search;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.editing.Costs;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.graph.Graph;
import corestar.testing.Samples;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GreedyEditingTest {
  @Test
  void atEveryScaleNoMoveOfANodeAndNoMergerLowersTheCost() {
    Samples.forSeeds(
        60,
        random -> {
          Graph pairs = Samples.graph(random, 14);
          Costs weights = Samples.weighted(pairs, random::nextDouble, 0);
          double[] ties =
              IntStream.range(0, pairs.arcCount()).mapToDouble(weights::arcWeight).toArray();
          GreedyEditing editing = new GreedyEditing(new Ties(pairs, ties, ties));
          for (double scale : new double[] {0.8, 0.5, 0.3, 0.1}) {
            assertLocallyOptimal(
                editing.coarsenTo(scale), Costs.of(pairs, arc -> ties[arc] - scale, scale));
          }
        });
  }

  private static void assertLocallyOptimal(int[] labels, Costs costs) {
    double cheapest = Double.POSITIVE_INFINITY;
    for (int v = 0; v < labels.length; v++) {
      for (int label = 0; label <= labels.length; label++) {
        int[] moved = labels.clone();
        moved[v] = label;
        int from = labels[v];
        int to = label;
        int[] merged = IntStream.of(labels).map(old -> old == from ? to : old).toArray();
        cheapest = Math.min(cheapest, Math.min(cost(moved, costs), cost(merged, costs)));
      }
    }
    assertThat(cost(labels, costs)).isLessThanOrEqualTo(cheapest + 1e-8);
  }

  private static double cost(int[] labels, Costs costs) {
    return Model.CLUSTER.cost(costs, Partition.ofClusters(labels));
  }
}
