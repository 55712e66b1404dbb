package corestar.evaluation.change;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import corestar.evaluation.Prediction;
import corestar.evaluation.Statistics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChangeAnalysisTest {
  private static final double[] VALUES = {
    2.1, 1.4, 0.9, 1.4, -0.2, 0.3, -1.1, 0.5, 0.9, -0.7, 0.1, -0.4, NaN
  };

  /** From mannwhitneyu, for the first four values against the rest. */
  private static final double SCIPY = 0.0105707340667;

  @Test
  void thePValueIsThatOfSciPysAsymptoticTest() {
    ComplexChange change = only(complex(1, 0, 1, 2, 3, 12), VALUES);

    assertThat(change.pValue()).isCloseTo(SCIPY, withinPercentage(1e-6));
    assertThat(change.effect()).isCloseTo(2 * 31.5 / 32 - 1, within(1e-12));
    assertThat(change.mean()).isCloseTo(1.45, within(1e-12));
    assertThat(List.of(change.measured(), change.up(), change.down())).containsExactly(4, 4, 0);
  }

  @Test
  void aFallIsAsSignificantAsARise() {
    ComplexChange rise = only(complex(1, 0, 1, 2, 3), VALUES);
    ComplexChange fall =
        only(complex(1, 0, 1, 2, 3), DoubleStream.of(VALUES).map(v -> -v).toArray());

    assertThat(fall.pValue()).isEqualTo(rise.pValue());
    assertThat(fall.effect()).isNegative();
    assertThat(fall.down()).isEqualTo(4);
  }

  @Test
  void nothingIsTestedWithoutTwoValuesOnEitherSide() {
    assertThat(only(complex(1, 0, 1), 1, NaN, 3, 4).pValue()).isNull();
    assertThat(only(complex(1, 0, 1, 2), 1, 2, 3, 4).qValue()).isNull();
    assertThat(only(complex(1, 0, 1), NaN, NaN, NaN))
        .isEqualTo(new ComplexChange(1, "fc", 0, null, 0, 0, null, null, null));
  }

  @Test
  void equalValuesShowNoChange() {
    assertThat(only(complex(1, 0, 1), 0, -0.0, 0, 0, 0).pValue()).isCloseTo(1, within(1e-9));
  }

  @Test
  void anInfiniteRatioIsRankedButLeftOutOfTheMean() {
    ComplexChange change = only(complex(1, 0, 1), Double.POSITIVE_INFINITY, 3, 1, 2, 0);

    assertThat(change.mean()).isEqualTo(3);
    assertThat(change.effect()).isEqualTo(1);
  }

  @Test
  void allComplexesAndColumnsAreCorrectedTogether() {
    Changes changes =
        ChangeAnalysis.compare(
            List.of(complex(1, 0, 1, 2, 3), complex(2, 4, 7)),
            List.of(new Contrast("a", VALUES), new Contrast("b", new double[VALUES.length])));

    assertThat(changes.of(1)).extracting(ComplexChange::column).containsExactly("a", "b");
    assertThat(changes.of(1).get(0).qValue()).isCloseTo(4 * SCIPY, withinPercentage(1e-6));
    assertThat(changes.columns().get(0)).isEqualTo(new Changes.Measured("a", 12, 8, 4));
  }

  @ParameterizedTest(name = "with a share of {0} unchanged")
  @ValueSource(doubles = {0, 0.15, 0.6, 0.97})
  void shuffledValuesGiveNothingSignificantInNineOfTen(double zeros) {
    Random random = new Random(1);
    List<Prediction> complexes = new ArrayList<>();
    for (int first = 0, size = 2; first < 500; first += size, size = 2 + random.nextInt(12)) {
      complexes.add(complex(first, IntStream.range(first, first + size).toArray()));
    }
    List<Double> values = new ArrayList<>();
    IntStream.range(0, 600)
        .forEach(v -> values.add(v < zeros * 600 ? 0 : Math.exp(random.nextGaussian()) - 0.5));

    int withFindings = 0;
    for (int trial = 0; trial < 100; trial++) {
      List<Contrast> contrasts = new ArrayList<>();
      for (String column : List.of("a", "b", "c")) {
        Collections.shuffle(values, random);
        contrasts.add(new Contrast(column, values.stream().mapToDouble(v -> v).toArray()));
      }
      List<ComplexChange> rows = ChangeAnalysis.compare(complexes, contrasts).rows();
      withFindings += rows.stream().anyMatch(ComplexChange::isSignificant) ? 1 : 0;
    }

    assertThat(withFindings).isLessThanOrEqualTo(10);
  }

  @Test
  void aShiftedComplexIsFoundAmongUnchangedOnes() {
    Random random = new Random(2);
    double[] values =
        IntStream.range(0, 400)
            .mapToDouble(v -> random.nextGaussian() + (v < 10 ? 2 : 0))
            .toArray();
    List<Prediction> complexes =
        IntStream.range(0, 40)
            .mapToObj(i -> complex(i + 1, IntStream.range(10 * i, 10 * i + 10).toArray()))
            .toList();

    assertThat(ChangeAnalysis.compare(complexes, List.of(new Contrast("fc", values))).rows())
        .filteredOn(ComplexChange::isSignificant)
        .extracting(ComplexChange::cluster)
        .containsExactly(1);
  }

  @Test
  void withThreeDistinctValuesThePValueIsThatOfEnumeration() {
    double[] values = {1, 1, 1, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0};
    double[] ranks = Statistics.ranks(values);
    double[] sums =
        IntStream.range(0, 1 << values.length)
            .filter(subset -> Integer.bitCount(subset) == 4)
            .mapToDouble(
                subset ->
                    IntStream.range(0, values.length)
                        .filter(v -> (subset >> v & 1) == 1)
                        .mapToDouble(v -> ranks[v])
                        .sum())
            .toArray();
    double mean = 4 * (values.length + 1) / 2.0;

    for (double sum : DoubleStream.of(sums).distinct().toArray()) {
      long asFar =
          DoubleStream.of(sums).filter(s -> Math.abs(s - mean) >= Math.abs(sum - mean)).count();
      assertThat(new RankSum(ranks).pValue(sum, 4))
          .isCloseTo((double) asFar / sums.length, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 0.8413447460685",
    "0, 0.5",
    "1.96, 0.02499789514822",
    "2.999, 0.001354336533727",
    "3, 0.00134989803163",
    "6, 9.865876450377e-10",
    "30, 4.906713927148e-198"
  })
  void theNormalTailIsThatOfSciPy(double z, double tail) {
    assertThat(RankSum.normalTail(z)).isCloseTo(tail, withinPercentage(1e-8));
  }

  private static ComplexChange only(Prediction complex, double... values) {
    return ChangeAnalysis.compare(List.of(complex), List.of(new Contrast("fc", values)))
        .rows()
        .get(0);
  }

  private static Prediction complex(int number, int... members) {
    return new Prediction(number, members, new int[0]);
  }
}
