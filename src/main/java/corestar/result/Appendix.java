package corestar.result;

import corestar.analysis.Findings;
import corestar.analysis.report.ResultTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Summary entries, tables and sentences that are shown as they are, and that no code reads. */
public record Appendix(
    Map<String, Object> summary, List<ResultTable> tables, List<String> sentences) {
  public static final Appendix NONE = of(List.of());

  public static Appendix of(List<? extends Findings> parts) {
    Map<String, Object> summary = new LinkedHashMap<>();
    parts.forEach(part -> summary.putAll(part.figures()));
    return new Appendix(
        summary,
        parts.stream().flatMap(part -> part.resultTables().stream()).toList(),
        parts.stream().flatMap(part -> part.sentences().stream()).toList());
  }
}
