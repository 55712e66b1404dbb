package corestar.figure.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ComplexLinksTest {
  @Test
  void thePoissonTailIsOneLessTheTermsBelowIt() {
    double below = Math.exp(-2) * (1 + 2 + 2 + 4.0 / 3 + 2.0 / 3);
    assertThat(Math.exp(ComplexLinks.logUpperTail(5, 2))).isCloseTo(1 - below, within(1e-12));
    assertThat(ComplexLinks.logUpperTail(5000, 3)).isFinite().isLessThan(-30_000);
  }
}
