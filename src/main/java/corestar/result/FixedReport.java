package corestar.result;

import corestar.analysis.report.ResultTable;
import java.util.List;
import java.util.Map;

/**
 * A report as it was once written. Releases 1.0.0 and 1.1.0 stored no scores, and some of their
 * methods were not today's, so what they said of a result cannot be made anew. Nor can the summary
 * of a result of which a network holds only a part.
 *
 * @param tables of the outcome; they give way to new ones once the result is corrected or annotated
 */
public record FixedReport(
    String status,
    Map<String, Object> summary,
    List<ResultTable> tables,
    List<String> sentences,
    String methods) {}
