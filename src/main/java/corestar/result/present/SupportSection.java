package corestar.result.present;

import static java.util.stream.Collectors.joining;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.complexes.NetworkSupport;
import corestar.result.FindOutcome;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What each of several networks shows of the complexes. */
record SupportSection(FindOutcome found, List<String> names) implements ReportSection {
  private static final int NAMED_IN_SUMMARY = 3;

  private record SupportRow(ProteinComplex complex, String network, NetworkSupport support) {}

  @Override
  public ResultTable extend(ResultTable table) {
    return table.name().equals(ResultTable.CLUSTERS)
        ? ReportSection.byComplex(table, found)
            .with(Column.measure("difference"), SupportSection::difference)
            .table()
        : table;
  }

  /** The density is empty where no pair was measured, which is not the same as none being found. */
  @Override
  public List<ResultTable> tables() {
    List<String> networks = found.networks();
    List<SupportRow> rows = new ArrayList<>();
    for (ProteinComplex complex : found.list()) {
      for (int i = 0; i < networks.size(); i++) {
        rows.add(new SupportRow(complex, networks.get(i), complex.found().support().get(i)));
      }
    }
    return List.of(
        ResultTable.of("support", names, rows)
            .with(Column.CLUSTER, row -> row.complex.number())
            .with(Column.text("network"), SupportRow::network)
            .with(Column.whole("size"), row -> row.complex.size())
            .with(Column.whole("measured"), row -> row.support.measured())
            .with(Column.whole("interactions"), row -> row.support.interactions())
            .with(Column.measure("density"), row -> row.support.density().orElse(Double.NaN))
            .with(Column.nodes("gained"), row -> ReportSection.nodes(row.support.gained()))
            .with(Column.nodes("lost"), row -> ReportSection.nodes(row.support.lost()))
            .with(
                Column.nodes("not_measured"), row -> ReportSection.nodes(row.support.unmeasured()))
            .table());
  }

  @Override
  public Map<String, Object> summary() {
    return Map.of("networks", found.networks());
  }

  @Override
  public List<String> sentences() {
    String differing =
        found.ranked().stream()
            .filter(it -> difference(it) > 0)
            .sorted(Comparator.comparingDouble(it -> -difference(it)))
            .limit(NAMED_IN_SUMMARY)
            .map(it -> Integer.toString(it.number()))
            .collect(joining(", "));
    return differing.isEmpty()
        ? List.of("No complex differs in density between the networks that measured it.")
        : List.of(
            "The complexes that differ most between the networks: %s. Without replicates, a difference has no p-value."
                .formatted(differing));
  }

  private static double difference(ProteinComplex complex) {
    return complex.found().difference().orElse(Double.NaN);
  }
}
