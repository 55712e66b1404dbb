package corestar.result.present;

import corestar.analysis.report.ResultTable;
import corestar.result.AnalysisResult;
import corestar.result.Complexes;
import corestar.result.FindOutcome;
import corestar.result.HubOutcome;
import corestar.result.Interpretation;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One topic of a result's report, such as its tiers or its names. Its columns go after those that
 * were released, and its tables, summary entries and sentences after the outcome's own.
 */
interface ReportSection {
  /** The sections that a result has something to say in. */
  static List<ReportSection> of(AnalysisResult result) {
    List<String> names = result.network().names();
    List<ReportSection> sections = new ArrayList<>();
    if (result.outcome() instanceof HubOutcome hubs) {
      sections.add(new FurtherMeasures(hubs));
    }
    if (result.outcome() instanceof Complexes complexes) {
      Interpretation interpretation = result.interpretation();
      sections.add(new TierSection(complexes, names));
      if (complexes instanceof FindOutcome found) {
        sections.add(new PartSection(found, names));
        if (!found.networks().isEmpty()) {
          sections.add(new SupportSection(found, names));
        }
      }
      if (!interpretation.names().isEmpty()) {
        sections.add(new NameSection(complexes, interpretation));
      }
      if (!interpretation.changes().isEmpty()) {
        sections.add(new ChangeSection(interpretation.changes()));
      }
      if (!interpretation.corrections().isEmpty()) {
        sections.add(new CorrectionSection(result));
      }
    }
    return sections;
  }

  /** A table of the outcome, with this section's columns if it has any for it. */
  default ResultTable extend(ResultTable table) {
    return table;
  }

  default List<ResultTable> tables() {
    return List.of();
  }

  default Map<String, Object> summary() {
    return Map.of();
  }

  default List<String> sentences() {
    return List.of();
  }

  /** Starts to add columns to the table of clusters, whose rows are the complexes. */
  static ResultTable.Builder<ProteinComplex> byComplex(ResultTable clusters, Complexes complexes) {
    return new ResultTable.Builder<>(clusters, complexes.list());
  }

  static int[] nodes(List<Integer> ids) {
    return ids.stream().mapToInt(Integer::intValue).toArray();
  }
}
