package corestar.figure.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VisualOrderTest {
  private static final String ALEF = "\u05d0";
  private static final String BET = "\u05d1";
  private static final String VOWEL = "\u05b8";

  @Test
  void hebrewIsReversedButNotItsNumbersBracketsOrVowels() {
    assertThat(VisualOrder.of("x " + ALEF + VOWEL + BET + " 12"))
        .isEqualTo("x 12 " + BET + ALEF + VOWEL);
    assertThat(VisualOrder.of(ALEF + "(" + BET + ")" + ALEF + BET))
        .isEqualTo(BET + ALEF + "(" + BET + ")" + ALEF);
    assertThat(VisualOrder.of("RPL3 (α)")).isEqualTo("RPL3 (α)");
  }
}
