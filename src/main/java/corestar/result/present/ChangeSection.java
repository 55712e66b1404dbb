package corestar.result.present;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static java.util.Objects.requireNonNull;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.evaluation.change.Changes;
import corestar.evaluation.change.ComplexChange;
import corestar.numbers.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which complexes have higher or lower values than the other proteins. */
record ChangeSection(Changes changes) implements ReportSection {
  @Override
  public List<ResultTable> tables() {
    return List.of(
        ResultTable.of("changes", List.of(), changes.rows())
            .with(Column.CLUSTER, ComplexChange::cluster)
            .with(Column.text("column"), ComplexChange::column)
            .with(Column.whole("measured"), ComplexChange::measured)
            .with(Column.decimal("mean"), row -> rounded(row.mean()))
            .with(Column.whole("up"), ComplexChange::up)
            .with(Column.whole("down"), ComplexChange::down)
            .with(Column.measure("effect"), ComplexChange::effect)
            .with(Column.decimal("p_value"), row -> rounded(row.pValue()))
            .with(Column.Q_VALUE, row -> rounded(row.qValue()))
            .table());
  }

  @Override
  public Map<String, Object> summary() {
    return Map.of("changes", changes.columns().stream().map(this::entries).toList());
  }

  @Override
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    for (Changes.Measured column : changes.columns()) {
      sentences.add(
          "By %s, which %s, the values are higher than those of other proteins in %s and lower in %s (q ≤ %s).%s"
              .formatted(
                  column.column(),
                  column.nodes() == 1 ? "1 node has" : count(column.nodes(), "node") + " have",
                  count(significant(column, 1), "complex"),
                  inWords(significant(column, -1)),
                  ComplexChange.SIGNIFICANCE,
                  column.down() == 0
                      ? " No value is below 0; if they are ratios, up and down need their logarithms."
                      : ""));
    }
    sentences.add(
        "Members of a complex move together anyway, so this ranks complexes and is no test across samples.");
    return sentences;
  }

  private Map<String, Object> entries(Changes.Measured column) {
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put("column", column.column());
    entries.put("nodes", column.nodes());
    entries.put("higher", significant(column, 1));
    entries.put("lower", significant(column, -1));
    return entries;
  }

  private int significant(Changes.Measured column, int sign) {
    return (int)
        changes.rows().stream()
            .filter(row -> row.column().equals(column.column()) && row.isSignificant())
            .filter(row -> sign * requireNonNull(row.effect()) > 0)
            .count();
  }

  private static @Nullable Double rounded(@Nullable Double value) {
    return value == null ? null : Numbers.probability(value);
  }
}
