package corestar.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import corestar.testing.Samples;
import org.junit.jupiter.api.Test;

class RetrievalTest {
  @Test
  void theAreaIsTheChanceThatAnEssentialProteinWinsWithTiesAsHalf() {
    Samples.forSeeds(
        500,
        random -> {
          double[] values = random.ints(random.nextInt(2, 30), 0, 5).asDoubleStream().toArray();
          boolean[] essential = new boolean[values.length];
          for (int i = 1; i < values.length; i++) {
            essential[i] = i == 1 || random.nextBoolean();
          }
          double wins = 0;
          int pairs = 0;
          for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values.length; j++) {
              if (essential[i] && !essential[j]) {
                wins += (1 + Math.signum(values[i] - values[j])) / 2;
                pairs++;
              }
            }
          }

          assertThat(new Retrieval(values, essential).auc()).isCloseTo(wins / pairs, within(1e-12));
        });
  }

  @Test
  void aCutThroughATieTakesItsShareOfTheEssentialProteins() {
    Retrieval retrieval =
        new Retrieval(
            new double[] {9, 5, 5, 5, 5, 1},
            new boolean[] {true, false, false, false, true, false});

    assertThat(retrieval.top(1)).isEqualTo(0.5);
    assertThat(retrieval.top(3)).isEqualTo(0.75);
    assertThat(retrieval.falsePositiveRate(3)).isEqualTo(1.5 / 4);
    assertThat(retrieval.bottom(1)).isZero();
    assertThat(retrieval.bottom(2)).isEqualTo(0.125);
  }
}
