package corestar.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RanksTest {
  @Test
  void equalValuesShareTheBestRankAndMissingOnesHaveNone() {
    assertThat(Ranks.of(new double[] {5, 7, Double.NaN, 5, 0.0, -0.0}))
        .containsExactly(2, 1, 0, 2, 4, 4);
  }
}
