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
import corestar.result.ProteinComplex;
import corestar.result.Provenance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result in tables, a summary and sentences. Both front ends show what this makes. */
public final class ResultReport implements Findings {
  /** Of summary.json and the tables beside it. */
  private static final int FORMAT = 1;

  private final AnalysisResult result;
  private final Presenter presenter;
  private @Nullable List<ResultTable> tables;

  public ResultReport(AnalysisResult result) {
    this.result = result;
    this.presenter = Presenter.of(result.outcome(), result.network().names(), labels());
  }

  /** How good the answer is, such as "proven optimal" or "at most 3% above optimal". */
  public String status() {
    return earlier().map(Provenance.EarlierReport::status).orElseGet(presenter::statusInWords);
  }

  /** Such as "Split cluster editing, proven optimal". */
  public String title() {
    return result.analysis().title() + ", " + status();
  }

  @Override
  public List<String> labels() {
    return result.network().labels();
  }

  /** The whole of summary.json. */
  @Override
  public Map<String, Object> figures() {
    Map<String, Object> summary =
        new LinkedHashMap<>(
            earlier().map(Provenance.EarlierReport::summary).orElseGet(this::summary));
    summary.put("warnings", result.warnings());
    return summary;
  }

  /** Without the warnings, which front ends show in their own way. */
  @Override
  public List<String> sentences() {
    return earlier().map(Provenance.EarlierReport::sentences).orElseGet(this::ownSentences);
  }

  @Override
  public synchronized List<ResultTable> resultTables() {
    if (tables == null) {
      Stream<ResultTable> own = presenter.resultTables().stream().map(this::withNames);
      Stream<ResultTable> more =
          Stream.concat(
              result.appendix().tables().stream(), result.evaluation().resultTables().stream());
      tables = Stream.concat(own, more).map(table -> table.withLabels(labels())).toList();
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
    summary.put("parameters", result.request().parameters());
    summary.put("version", result.provenance().version());
    summary.put("formatVersion", FORMAT);
    return summary;
  }

  private List<String> ownSentences() {
    List<String> sentences = new ArrayList<>(presenter.sentences());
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

  /** The table of clusters has a column of names only if names were sought or given. */
  private ResultTable withNames(ResultTable table) {
    if (!table.name().equals(ResultTable.CLUSTERS)) {
      return table;
    }
    List<String> names =
        result.complexes().orElseThrow().list().stream().map(ProteinComplex::name).toList();
    Optional<ResultTable> enrichment = result.evaluation().table(ResultTable.ENRICHMENT);
    boolean sought = result.request().isSet(Option.COMPLEXES) || enrichment.isPresent();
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

  private Optional<Provenance.EarlierReport> earlier() {
    return result.provenance().earlier();
  }
}
