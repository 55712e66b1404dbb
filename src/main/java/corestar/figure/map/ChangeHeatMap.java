package corestar.figure.map;

import corestar.evaluation.change.Changes;
import corestar.evaluation.change.ComplexChange;
import corestar.figure.map.HeatMap.Cell;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.NumberScale;
import corestar.figure.scene.Scene;
import corestar.figure.subject.ComplexSubject;
import corestar.graph.InputException;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The mean of each complex's members in each column of values. */
public final class ChangeHeatMap {
  static final String SIGNIFICANT =
      "Differs from the other proteins (q ≤ " + ComplexChange.SIGNIFICANCE + ")";

  private ChangeHeatMap() {}

  /** Of the chosen clusters in their order, or else the most significant from up to down. */
  public static DoubleFunction<Scene> of(ComplexSubject subject, List<Integer> chosen) {
    Changes changes = subject.interpretation().changes();
    if (changes.isEmpty()) {
      throw new InputException("Changes can be drawn only for a result that has values");
    }
    Map<Integer, List<ComplexChange>> byCluster =
        changes.rows().stream().collect(Collectors.groupingBy(ComplexChange::cluster));
    Function<ProteinComplex, List<ComplexChange>> changesOf =
        it -> byCluster.getOrDefault(it.number(), List.of());
    Stream<ProteinComplex> bySignificance =
        subject.complexes().ranked().stream()
            .sorted(Comparator.comparingDouble(it -> leastP(changesOf.apply(it))));
    List<ProteinComplex> rows = new ArrayList<>(HeatMap.rows(subject, chosen, bySignificance));
    if (chosen.isEmpty()) {
      rows.sort(Comparator.comparing(changesOf, byPattern()));
    }
    List<String> columns = changes.columns().stream().map(Changes.Measured::column).toList();
    NumberScale scale =
        scaleOf(rows.stream().map(changesOf).flatMap(List::stream).toList(), changes.columns());
    List<List<Cell>> cells =
        rows.stream()
            .map(changesOf)
            .map(own -> columns.stream().map(column -> cellOf(own, column, scale)).toList())
            .toList();
    List<LegendKey> keys = new ArrayList<>(List.of(scale.key("Mean of the members")));
    if (cells.stream().flatMap(List::stream).anyMatch(cell -> !cell.mark().isEmpty())) {
      keys.add(LegendKey.of("* " + SIGNIFICANT));
    }
    String caption =
        HeatMap.selection(
                subject,
                rows.size(),
                chosen.isEmpty() ? "those with the lowest p-values" : "as chosen")
            + ". The test ranks complexes, and is no test across samples.";
    HeatMap.Content content =
        new HeatMap.Content(rows, columns, cells, scale, keys, "No member has a value", caption);
    return width -> new HeatMap(subject, content, width);
  }

  /** It diverges from zero if the proteins go both ways, even where all these means agree. */
  static NumberScale scaleOf(Collection<ComplexChange> shown, List<Changes.Measured> columns) {
    double[] signs =
        columns.stream().flatMapToDouble(it -> DoubleStream.of(it.up(), -it.down())).toArray();
    return NumberScale.of(shown.stream().mapToDouble(ChangeHeatMap::meanOf).toArray(), signs);
  }

  static double meanOf(ComplexChange change) {
    return Objects.requireNonNullElse(change.mean(), Double.NaN);
  }

  private static double leastP(List<ComplexChange> changes) {
    return changes.stream()
        .mapToDouble(it -> Objects.requireNonNullElse(it.pValue(), 2.0))
        .reduce(2, Math::min);
  }

  /** Those that rise come before those that fall, and then go by the column where they peak. */
  private static Comparator<List<ComplexChange>> byPattern() {
    ToDoubleFunction<List<ComplexChange>> peak =
        own -> own.isEmpty() ? 0 : finiteMean(own.get(peakOf(own)));
    return Comparator.<List<ComplexChange>, Boolean>comparing(own -> peak.applyAsDouble(own) < 0)
        .thenComparingInt(ChangeHeatMap::peakOf)
        .thenComparingDouble(own -> -Math.abs(peak.applyAsDouble(own)));
  }

  private static int peakOf(List<ComplexChange> own) {
    return IntStream.range(0, own.size())
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(finiteMean(own.get(i)))))
        .orElse(0);
  }

  private static double finiteMean(ComplexChange change) {
    return Objects.requireNonNullElse(change.mean(), 0.0);
  }

  private static Cell cellOf(List<ComplexChange> own, String column, NumberScale scale) {
    return own.stream()
        .filter(change -> change.column().equals(column) && change.mean() != null)
        .map(
            it -> new Cell(meanOf(it), 1, scale.inWords(meanOf(it)), it.isSignificant() ? "*" : ""))
        .findFirst()
        .orElse(Cell.NOT_MEASURED);
  }
}
