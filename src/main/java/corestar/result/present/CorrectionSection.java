package corestar.result.present;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.result.AnalysisResult;
import corestar.result.Correction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What the user has corrected. */
record CorrectionSection(AnalysisResult result) implements ReportSection {
  @Override
  public ResultTable extend(ResultTable table) {
    return table.name().equals(ResultTable.CLUSTERS)
        ? table.with(
            Column.flag("corrected"),
            row -> result.interpretation().hasChangedMembers(table.get(row, Column.CLUSTER)))
        : table;
  }

  @Override
  public Map<String, Object> summary() {
    return Map.of("corrections", steps());
  }

  @Override
  public List<String> sentences() {
    List<String> sentences =
        new ArrayList<>(List.of("Corrected by hand: " + String.join("; ", steps()) + "."));
    boolean renamedOnly =
        result.interpretation().corrections().stream()
            .allMatch(Correction.Rename.class::isInstance);
    if (!renamedOnly && !result.evaluation().isEmpty()) {
      sentences.add("The evaluation is of the complexes as they were found.");
    }
    return sentences;
  }

  private List<String> steps() {
    return result.interpretation().corrections().stream()
        .map(it -> it.inWords(result.network().labels()))
        .toList();
  }
}
