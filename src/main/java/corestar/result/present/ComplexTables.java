package corestar.result.present;

import static corestar.numbers.Numbers.tidy;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.complexes.FoundComplex;
import corestar.complexes.Tier;
import corestar.editing.Edit;
import corestar.result.Complexes;
import corestar.result.EditList;
import corestar.result.Memberships;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The columns and summary entries that find and the editing models have alike. */
final class ComplexTables {
  private final Complexes complexes;
  private final List<String> names;
  private final Memberships memberships;

  /** A row of the table of members. */
  record MemberRow(int cluster, FoundComplex.Protein protein) {}

  ComplexTables(Complexes complexes, List<String> names) {
    this.complexes = complexes;
    this.names = names;
    this.memberships = new Memberships(complexes.list());
  }

  Memberships memberships() {
    return memberships;
  }

  Map<String, Object> summary(double cost, double lowerBound) {
    int coreNodes = (int) IntStream.range(0, names.size()).filter(memberships::isCore).count();
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("cost", tidy(cost));
    summary.put("lowerBound", tidy(lowerBound));
    summary.put("insertions", complexes.edits().insertions());
    summary.put("deletions", complexes.edits().deletions());
    summary.put("clusters", complexes.list().size());
    summary.put("coreNodes", coreNodes);
    summary.put("peripheryNodes", names.size() - coreNodes);
    return summary;
  }

  /** A node in no cluster has the number 0. */
  ResultTable nodes(int[] clusterOf, IntFunction<int[]> attachedTo) {
    return new ResultTable(ResultTable.NODES, names, names.size())
        .with(Column.NODE, v -> v)
        .with(Column.CLUSTER, v -> clusterOf[v] == 0 ? null : clusterOf[v])
        .with(Column.IS_CORE, memberships::isCore)
        .with(Column.ATTACHED_TO, attachedTo);
  }

  ResultTable edits() {
    EditList edits = complexes.edits();
    ResultTable table =
        ResultTable.of(ResultTable.EDITS, names, edits.all())
            .with(Column.SOURCE, Edit::source)
            .with(Column.TARGET, Edit::target)
            .with(Column.IS_INSERTION, Edit::insertion)
            .with(Column.decimal("cost"), Edit::cost)
            .table();
    return edits.evidence().size() == edits.all().size()
        ? table.with(Column.EVIDENCE, edits.evidence()::get)
        : table;
  }

  ResultTable clusters(int[] clusterOf) {
    int[] inserted = editsByCluster(true, clusterOf);
    int[] deleted = editsByCluster(false, clusterOf);
    ResultTable.Builder<ProteinComplex> table =
        ResultTable.of(ResultTable.CLUSTERS, names, complexes.list())
            .with(Column.CLUSTER, ProteinComplex::number)
            .with(Column.whole("core_size"), it -> it.core().length)
            .with(Column.whole("periphery_size"), it -> it.periphery().length)
            .with(Column.decimal("core_density"), it -> density(it, inserted[it.number()]))
            .with(Column.whole("insertions"), it -> inserted[it.number()])
            .with(Column.whole("deletions"), it -> deleted[it.number()])
            .with(Column.CORE, ProteinComplex::core)
            .with(Column.PERIPHERY, ProteinComplex::periphery);
    return complexes.list().stream().anyMatch(it -> it.rank() == 0)
        ? table.table()
        : table
            .with(Column.STRENGTH, it -> it.found().strength())
            .with(Column.RANK, ProteinComplex::rank)
            .table();
  }

  /** For each complex the core and then the periphery, each in the order of the nodes. */
  static List<MemberRow> memberRows(Complexes complexes) {
    Comparator<FoundComplex.Protein> order =
        Comparator.comparing((FoundComplex.Protein it) -> it.tier() != Tier.CORE)
            .thenComparingInt(FoundComplex.Protein::node);
    List<MemberRow> rows = new ArrayList<>();
    for (ProteinComplex complex : complexes.list()) {
      complex.members().stream()
          .sorted(order)
          .forEach(protein -> rows.add(new MemberRow(complex.number(), protein)));
    }
    return rows;
  }

  ResultTable.Builder<MemberRow> members() {
    return ResultTable.of(ResultTable.MEMBERS, names, memberRows(complexes))
        .with(Column.CLUSTER, MemberRow::cluster)
        .with(Column.NODE, row -> row.protein.node())
        .with(Column.IS_CORE, row -> row.protein.tier() == Tier.CORE);
  }

  /** An edit counts for the cluster of each of its ends. */
  private int[] editsByCluster(boolean insertions, int[] clusterOf) {
    IntStream numbers = complexes.list().stream().mapToInt(ProteinComplex::number);
    int[] counts =
        new int[IntStream.concat(numbers, IntStream.of(clusterOf)).reduce(0, Math::max) + 1];
    for (Edit edit : complexes.edits().all()) {
      if (edit.insertion() == insertions) {
        int one = clusterOf[edit.source()];
        int other = clusterOf[edit.target()];
        counts[one]++;
        counts[other] += other == one ? 0 : 1;
      }
    }
    return counts;
  }

  private static double density(ProteinComplex complex, int missing) {
    int size = complex.core().length;
    return size > 1 ? 1 - missing / (size * (size - 1.0) / 2) : 1;
  }
}
