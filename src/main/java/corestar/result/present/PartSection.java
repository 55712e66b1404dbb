package corestar.result.present;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.result.FindOutcome;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What Find Complexes says of a complex beside its members: its parts and attached partners. */
record PartSection(FindOutcome found, List<String> names) implements ReportSection {
  private record PartMember(int cluster, int part, int node) {}

  @Override
  public ResultTable extend(ResultTable table) {
    return table.name().equals(ResultTable.CLUSTERS)
        ? ReportSection.byComplex(table, found)
            .with(Column.whole("attached"), it -> it.found().attached().size())
            .with(Column.whole("parts"), it -> it.found().parts().size())
            .with(Column.flag("q_value_at_most"), this::isUpperBound)
            .table()
        : table;
  }

  @Override
  public List<ResultTable> tables() {
    List<ComplexTables.MemberRow> attached = new ArrayList<>();
    List<PartMember> inParts = new ArrayList<>();
    for (ProteinComplex complex : found.list()) {
      complex
          .found()
          .attached()
          .forEach(it -> attached.add(new ComplexTables.MemberRow(complex.number(), it)));
      List<List<Integer>> parts = complex.found().parts();
      for (int part = 1; part <= parts.size(); part++) {
        for (int v : parts.get(part - 1)) {
          inParts.add(new PartMember(complex.number(), part, v));
        }
      }
    }
    return List.of(
        ResultTable.of("attached", names, attached)
            .with(Column.CLUSTER, ComplexTables.MemberRow::cluster)
            .with(Column.NODE, row -> row.protein().node())
            .with(Column.MEMBERSHIP, row -> row.protein().membership())
            .table(),
        ResultTable.of("parts", names, inParts)
            .with(Column.CLUSTER, PartMember::cluster)
            .with(Column.whole("part"), PartMember::part)
            .with(Column.NODE, PartMember::node)
            .table());
  }

  @Override
  public Map<String, Object> summary() {
    return Map.of(
        "clustersWithParts",
        found.list().stream().filter(it -> !it.found().parts().isEmpty()).count());
  }

  private @Nullable Boolean isUpperBound(ProteinComplex complex) {
    OptionalDouble q = complex.found().qValue();
    return q.isPresent() ? found.significance().isUpperBound(q.getAsDouble()) : null;
  }
}
