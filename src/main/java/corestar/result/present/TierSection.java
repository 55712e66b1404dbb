package corestar.result.present;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.complexes.Tier;
import corestar.result.Complexes;
import corestar.result.Memberships;
import corestar.result.ProteinComplex;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How firmly each protein belongs: core, loose, shared, attached or not at all. */
final class TierSection implements ReportSection {
  private final Complexes complexes;
  private final List<String> names;
  private final Memberships memberships;

  TierSection(Complexes complexes, List<String> names) {
    this.complexes = complexes;
    this.names = names;
    this.memberships = new Memberships(complexes.list());
  }

  static String word(Tier tier) {
    return tier.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public ResultTable extend(ResultTable table) {
    return switch (table.name()) {
      case ResultTable.NODES ->
          table
              .with(Column.TIER, v -> word(memberships.tier(v)))
              .with(Column.HOME, v -> memberships.home(v).map(ProteinComplex::number).orElse(null));
      case ResultTable.MEMBERS ->
          new ResultTable.Builder<>(table, ComplexTables.memberRows(complexes))
              .with(Column.TIER, row -> word(row.protein().tier()))
              .table();
      case ResultTable.CLUSTERS ->
          ReportSection.byComplex(table, complexes)
              .with(Column.whole("size"), ProteinComplex::size)
              .with(Column.whole("loose"), it -> inTier(Tier.LOOSE, it))
              .with(Column.whole("shared"), it -> inTier(Tier.SHARED, it))
              .table();
      default -> table;
    };
  }

  @Override
  public Map<String, Object> summary() {
    Map<String, Object> tiers = new LinkedHashMap<>();
    Stream.of(Tier.values()).forEach(tier -> tiers.put(word(tier), proteins(tier)));
    return Map.of("tiers", tiers);
  }

  /** A shared protein counts in its own tier too, so these add up to more than all nodes. */
  private int proteins(Tier tier) {
    IntPredicate has =
        tier == Tier.NONE
            ? v -> memberships.of(v).isEmpty()
            : v -> memberships.of(v).stream().anyMatch(standing -> standing.tier() == tier);
    return (int) IntStream.range(0, names.size()).filter(has).count();
  }

  private static int inTier(Tier tier, ProteinComplex complex) {
    return (int) complex.members().stream().filter(member -> member.tier() == tier).count();
  }
}
