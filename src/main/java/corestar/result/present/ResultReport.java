package corestar.result.present;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static java.util.stream.Collectors.joining;

import corestar.analysis.Findings;
import corestar.analysis.Option;
import corestar.analysis.Table;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.graph.InputException;
import corestar.result.AnalysedNetwork;
import corestar.result.AnalysisResult;
import corestar.result.FindOutcome;
import corestar.result.FixedReport;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A result in tables, a summary and sentences. Both front ends show what this makes. */
public final class ResultReport implements Findings {
  /** Of summary.json and the tables beside it. */
  private static final int FORMAT = 1;

  private final AnalysisResult result;
  private final Presenter presenter;
  private final List<ReportSection> sections;
  private @Nullable List<ResultTable> tables;

  public ResultReport(AnalysisResult result) {
    this.result = result;
    this.presenter = Presenter.of(result.outcome(), result.network().names(), labels());
    this.sections = isFixed() ? List.of() : ReportSection.of(result);
  }

  /** How good the answer is, such as "proven optimal" or "at most 3% above optimal". */
  public String status() {
    return fixed().map(FixedReport::status).orElseGet(presenter::statusInWords);
  }

  /**
   * Such as "Split cluster editing, proven optimal". The proof behind Find Complexes is of one step
   * of its search and says little of its complexes, so that is left to the summary.
   */
  public String title() {
    boolean plain = result.outcome() instanceof FindOutcome found && found.search().complete();
    return result.analysis().title() + (plain ? "" : ", " + status());
  }

  @Override
  public List<String> labels() {
    return result.network().labels();
  }

  /** The whole of summary.json. */
  @Override
  public Map<String, Object> figures() {
    Map<String, Object> summary =
        new LinkedHashMap<>(fixed().map(FixedReport::summary).orElseGet(this::summary));
    sections.forEach(section -> summary.putAll(section.summary()));
    summary.put("warnings", result.warnings());
    return summary;
  }

  /** Without the warnings, which front ends show in their own way. */
  @Override
  public List<String> sentences() {
    List<String> sentences =
        new ArrayList<>(fixed().map(FixedReport::sentences).orElseGet(presenter::sentences));
    sections.forEach(section -> sentences.addAll(section.sentences()));
    return fixed().isPresent() ? sentences : framed(sentences);
  }

  @Override
  public synchronized List<ResultTable> resultTables() {
    if (tables == null) {
      List<ResultTable> all =
          new ArrayList<>(
              isFixed()
                  ? fixed().orElseThrow().tables()
                  : presenter.resultTables().stream().map(this::extended).toList());
      all.addAll(result.appendix().tables());
      all.addAll(result.evaluation().resultTables());
      sections.forEach(section -> all.addAll(section.tables()));
      tables = all.stream().map(table -> table.withLabels(labels())).toList();
    }
    return tables;
  }

  @Override
  public List<Table> tables() {
    return Table.of(resultTables());
  }

  /**
   * Finds a table, ignoring case.
   *
   * @throws InputException if this result has none of that name
   */
  public ResultTable table(String name) {
    String choices = resultTables().stream().map(ResultTable::name).collect(joining(", "));
    return ResultTable.named(name.toLowerCase(Locale.ROOT), resultTables())
        .orElseThrow(
            () -> new InputException("There is no table \"" + name + "\"; there are: " + choices));
  }

  private Map<String, Object> summary() {
    AnalysedNetwork network = result.network();
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("analysis", result.analysis().key());
    summary.put("method", result.request().method().key());
    summary.put("nodes", network.nodeCount());
    summary.put("edges", network.graph().edgeCount());
    summary.put("selfLoops", network.scored().cleaning().selfLoops());
    summary.put("parallelEdges", network.scored().cleaning().parallelEdges());
    summary.put("status", presenter.isOptimal() ? "optimal" : "feasible");
    summary.putAll(presenter.figures());
    summary.putAll(result.appendix().summary());
    if (!result.evaluation().isEmpty()) {
      summary.put("evaluation", result.evaluation().figures());
    }
    summary.put("seconds", Math.round(1000 * result.provenance().seconds()) / 1000.0);
    if (!network.reading().isEmpty()) {
      summary.put("read", network.reading());
    }
    Map<String, Object> parameters = new LinkedHashMap<>(result.request().parameters());
    parameters.putAll(result.provenance().arguments());
    summary.put("parameters", parameters);
    summary.put("version", result.provenance().version());
    summary.put("formatVersion", FORMAT);
    return summary;
  }

  /** Adds what the run took, what it found on the way, its evaluation, and what it read. */
  private List<String> framed(List<String> findings) {
    List<String> sentences = new ArrayList<>(findings);
    String effort =
        "%s of %s and %s took %s s."
            .formatted(
                result.analysis().title(),
                count(result.network().nodeCount(), "node"),
                count(result.network().graph().edgeCount(), "interaction"),
                inWords(Math.ceil(10 * result.provenance().seconds()) / 10));
    // What find has found comes first of all.
    sentences.add(result.outcome() instanceof FindOutcome ? sentences.size() : 0, effort);
    sentences.addAll(result.appendix().sentences());
    sentences.addAll(result.evaluation().sentences());
    if (!result.network().reading().isEmpty()) {
      sentences.add(result.network().reading());
    }
    return sentences;
  }

  /** The sections' columns go after the labels, which were the last in the released tables. */
  private ResultTable extended(ResultTable table) {
    ResultTable wider = withNames(table).withLabels(labels());
    for (ReportSection section : sections) {
      wider = section.extend(wider);
    }
    return wider;
  }

  /** The table of clusters has a column of names only if names were sought or given. */
  private ResultTable withNames(ResultTable table) {
    if (!table.name().equals(ResultTable.CLUSTERS)) {
      return table;
    }
    List<String> names =
        result.complexes().orElseThrow().list().stream().map(ProteinComplex::name).toList();
    Optional<ResultTable> enrichment =
        result.evaluation().table(ResultTable.ENRICHMENT).map(this::ofUnchangedComplexes);
    boolean sought =
        result.request().isSet(Option.COMPLEXES)
            || enrichment.isPresent()
            || !result.interpretation().names().isEmpty();
    ResultTable named =
        sought || !names.stream().allMatch(String::isEmpty)
            ? table.withAfter(
                Column.PERIPHERY,
                Column.NAME,
                row -> names.get(row).isEmpty() ? null : names.get(row))
            : table;
    return enrichment
        .map(
            terms ->
                named.withFirstOf(terms, Column.CLUSTER, List.of(Column.TERM, Column.TERM_Q_VALUE)))
        .orElse(named);
  }

  private ResultTable ofUnchangedComplexes(ResultTable table) {
    IntPredicate changed =
        row -> result.interpretation().hasChangedMembers(table.get(row, Column.CLUSTER));
    return table.select(table.name(), table.rows().filter(changed.negate()).boxed().toList());
  }

  private boolean isFixed() {
    return fixed().isPresent() && result.interpretation().isEmpty();
  }

  private Optional<FixedReport> fixed() {
    return result.provenance().fixed();
  }
}
