package corestar.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "5, 5, proven optimal",
    "103, 100, at most 3% above optimal",
    "100001, 100000, at most 0.01% above optimal",
    "10851, 10000, at most 8.6% above optimal",
    "202, 100, 'best found, not proven'",
    "5, 0, 'best found, not proven'"
  })
  void gapIsRoundedUpSoThatTheClaimHolds(double cost, double bound, String words) {
    assertThat(Numbers.gapInWords(cost, bound)).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "21; 21; costs 21 and is proven optimal",
        "2739.934; 2739.878; costs 2,739.93, and none costs less than 2,739.87 (at most 0.01% above optimal)",
        "123457; 123456; costs 123,457, and none costs less than 123,456 (at most 0.01% above optimal)",
        "5; 0; costs 5, and none costs less than 0 (best found, not proven)"
      })
  void aBoundIsRoundedDownAndNeverLooksLikeTheCost(double cost, double bound, String words) {
    assertThat(Numbers.costInWords(cost, bound)).isEqualTo(words);
  }

  @Test
  void noiseOfSumsIsRemoved() {
    assertThat(Numbers.tidy(0.1 + 0.2)).isEqualTo(0.3);
    assertThat(Numbers.tidy(Math.nextDown(7.0))).isEqualTo(7L);
  }
}
