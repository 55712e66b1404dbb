package corestar.complexes.chance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FalseDiscoveryTest {
  @Test
  void aQValueIsTheLeastRateAtOrBelowItsStrengthAndAnEqualCopyCountsAgainstIt() {
    FalseDiscovery chance = new FalseDiscovery();
    chance.addCopy(new double[] {2, 1});
    chance.addCopy(new double[] {1.5});

    assertThat(chance.qValues(new double[] {4, 3, 2, 1})).containsExactly(0.25, 0.25, 2 / 6.0, 0.5);
    assertThat(chance.beatsAll(3)).isTrue();
    assertThat(chance.beatsAll(2)).isFalse();
  }
}
