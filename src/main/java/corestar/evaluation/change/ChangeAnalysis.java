package corestar.evaluation.change;

import corestar.evaluation.Prediction;
import corestar.evaluation.Statistics;
import corestar.evaluation.enrichment.FalseDiscoveryRate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Compares the values of each complex with those of all other proteins of the network, by the
 * {@link RankSum} test. The p-values of all complexes and columns are corrected together, so that
 * more columns do not mean more false findings.
 *
 * <p>The test takes proteins as independent. Members of a complex move together in most
 * experiments, so it ranks complexes, and is no test across samples.
 */
public final class ChangeAnalysis {
  /** On either side of a test. One value says nothing about a complex. */
  private static final int FEWEST_VALUES = 2;

  private final Contrast contrast;
  private final int measuredNodes;
  private final double[] rankOfNode;
  private final RankSum test;

  private ChangeAnalysis(Contrast contrast) {
    this.contrast = contrast;
    int[] nodes = IntStream.range(0, contrast.values().length).filter(this::hasValue).toArray();
    // Negated, so that the highest value has the highest rank.
    double[] ranks = Statistics.ranks(values(nodes).map(value -> 0 - value).toArray());
    this.measuredNodes = nodes.length;
    this.rankOfNode = new double[contrast.values().length];
    for (int i = 0; i < nodes.length; i++) {
      rankOfNode[nodes[i]] = ranks[i];
    }
    this.test = new RankSum(ranks);
  }

  public static Changes compare(List<Prediction> complexes, List<Contrast> contrasts) {
    List<ChangeAnalysis> columns = contrasts.stream().map(ChangeAnalysis::new).toList();
    List<ComplexChange> rows =
        complexes.stream()
            .flatMap(complex -> columns.stream().map(column -> column.uncorrected(complex)))
            .toList();
    return new Changes(contrasts.stream().map(ChangeAnalysis::summary).toList(), corrected(rows));
  }

  private static Changes.Measured summary(Contrast contrast) {
    double[] values = Statistics.present(DoubleStream.of(contrast.values())).toArray();
    return new Changes.Measured(contrast.column(), values.length, up(values), down(values));
  }

  private ComplexChange uncorrected(Prediction complex) {
    int[] members = IntStream.of(complex.members()).filter(this::hasValue).toArray();
    double[] values = values(members).toArray();
    OptionalDouble mean = DoubleStream.of(values).filter(Double::isFinite).average();
    double sum = IntStream.of(members).mapToDouble(v -> rankOfNode[v]).sum();
    boolean isTested = Math.min(members.length, measuredNodes - members.length) >= FEWEST_VALUES;
    return new ComplexChange(
        complex.number(),
        contrast.column(),
        members.length,
        mean.isPresent() && Double.isFinite(mean.getAsDouble()) ? mean.getAsDouble() : null,
        up(values),
        down(values),
        isTested ? test.rankBiserial(sum, members.length) : null,
        isTested ? test.pValue(sum, members.length) : null,
        null);
  }

  private static List<ComplexChange> corrected(List<ComplexChange> rows) {
    double[] logP =
        rows.stream()
            .map(ComplexChange::pValue)
            .filter(Objects::nonNull)
            .mapToDouble(Math::log)
            .toArray();
    PrimitiveIterator.OfDouble logQ =
        DoubleStream.of(FalseDiscoveryRate.logQ(logP, logP.length)).iterator();
    List<ComplexChange> corrected = new ArrayList<>();
    for (ComplexChange row : rows) {
      Double p = row.pValue();
      // Rounding in the logarithms must not put a q-value below its p-value.
      corrected.add(p == null ? row : row.withQValue(Math.max(p, Math.exp(logQ.nextDouble()))));
    }
    return corrected;
  }

  private boolean hasValue(int v) {
    return !Double.isNaN(contrast.values()[v]);
  }

  private DoubleStream values(int[] nodes) {
    return IntStream.of(nodes).mapToDouble(v -> contrast.values()[v]);
  }

  private static int up(double[] values) {
    return (int) DoubleStream.of(values).filter(value -> value > 0).count();
  }

  private static int down(double[] values) {
    return (int) DoubleStream.of(values).filter(value -> value < 0).count();
  }
}
