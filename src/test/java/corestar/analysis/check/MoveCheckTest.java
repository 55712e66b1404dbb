package corestar.analysis.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import corestar.editing.Costs;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.editing.Solution;
import corestar.testing.Samples;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MoveCheckTest {
  @ParameterizedTest
  @EnumSource(Model.class)
  void aClaimOfOptimalityFailsExactlyIfOneNodeHasABetterPlace(Model model) {
    Samples.forSeeds(
        2000,
        random -> {
          Costs costs = Samples.costs(random, 5);
          int[] labels = random.ints(costs.nodeCount(), 0, 3).toArray();
          boolean[] core = new boolean[labels.length];
          IntStream.range(0, core.length)
              .forEach(v -> core[v] = !model.hasPeriphery() || random.nextBoolean());
          Partition partition = new Partition(labels, core);
          double cost = model.cost(costs, partition);
          if (Double.isFinite(cost)) {
            Throwable fault =
                catchThrowable(
                    () -> MoveCheck.verify(model, costs, new Solution(partition, cost, cost)));
            assertThat(fault instanceof IllegalStateException)
                .isEqualTo(cheapestMove(model, costs, labels, core) < cost * (1 - 1e-6));
          }
        });
  }

  private static double cheapestMove(Model model, Costs costs, int[] labels, boolean[] core) {
    double cheapest = Double.POSITIVE_INFINITY;
    for (int v = 0; v < labels.length; v++) {
      for (int place = 0; place < 8; place++) {
        int[] otherLabels = labels.clone();
        boolean[] otherCore = core.clone();
        otherLabels[v] = place / 2;
        otherCore[v] = !model.hasPeriphery() || place % 2 == 0;
        cheapest = Math.min(cheapest, model.cost(costs, new Partition(otherLabels, otherCore)));
      }
    }
    return cheapest;
  }
}
