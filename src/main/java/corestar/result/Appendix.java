package corestar.result;

import corestar.analysis.Findings;
import corestar.analysis.report.ResultTable;
import corestar.certificate.Certificate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Summary entries, tables, sentences and a certificate: handed on as they are, and never read. */
public record Appendix(
    Map<String, Object> summary,
    List<ResultTable> tables,
    List<String> sentences,
    Optional<Certificate> certificate) {
  public static final Appendix NONE = of(List.of());

  public Appendix(Map<String, Object> summary, List<ResultTable> tables, List<String> sentences) {
    this(summary, tables, sentences, Optional.empty());
  }

  public static Appendix of(List<? extends Findings> parts) {
    Map<String, Object> summary = new LinkedHashMap<>();
    parts.forEach(part -> summary.putAll(part.figures()));
    return new Appendix(
        summary,
        parts.stream().flatMap(part -> part.resultTables().stream()).toList(),
        parts.stream().flatMap(part -> part.sentences().stream()).toList(),
        parts.stream()
            .filter(Certification.class::isInstance)
            .map(part -> ((Certification) part).certificate())
            .findFirst());
  }
}
