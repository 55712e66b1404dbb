package corestar.analysis.evaluate;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static java.util.stream.Collectors.joining;

import corestar.analysis.Evaluation;
import corestar.analysis.Option;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.analysis.report.SummaryEntries;
import corestar.analysis.request.Job;
import corestar.evaluation.Prediction;
import corestar.evaluation.enrichment.EnrichedTerm;
import corestar.evaluation.enrichment.Enrichment;
import corestar.evaluation.enrichment.Enrichment.Background;
import corestar.numbers.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reports each cluster's best term, and the others that are significant. */
final class EnrichmentReport {
  private static final int MOST_TERMS_OF_A_CLUSTER = 100;

  private final Job job;
  private final Background background;
  private final List<Enrichment> sources;
  private final List<EnrichedTerm> rows = new ArrayList<>();
  private int enriched;
  private int clusters;

  private EnrichmentReport(Job job) {
    this.job = job;
    this.background =
        job.request().text(Option.BACKGROUND).map(Background::of).orElse(Background.NETWORK);
    this.sources =
        job.references().terms().stream()
            .map(terms -> new Enrichment(terms, job.names().size(), background))
            .toList();
  }

  /** Takes next to no time, so it is done even after the run has ended. */
  static Evaluation of(List<Prediction> predictions, Job job) {
    if (job.references().terms().isEmpty()) {
      return Evaluation.NONE;
    }
    EnrichmentReport report = new EnrichmentReport(job);
    predictions.stream().filter(cluster -> cluster.size() > 1).forEach(report::test);

    return new Evaluation(
        new SummaryEntries().put("enrichment", report.figures()).toMap(),
        List.of(report.table()),
        List.of(report.sentence()),
        List.of());
  }

  private void test(Prediction cluster) {
    clusters++;
    List<EnrichedTerm> found =
        sources.stream()
            .flatMap(source -> source.of(cluster).stream())
            .sorted(EnrichedTerm.BEST_FIRST)
            .limit(MOST_TERMS_OF_A_CLUSTER)
            .toList();
    List<EnrichedTerm> significant = found.stream().filter(EnrichedTerm::isSignificant).toList();
    if (significant.isEmpty()) {
      found.stream().findFirst().ifPresent(rows::add);
    } else {
      rows.addAll(significant);
      enriched++;
    }
  }

  private SummaryEntries figures() {
    SummaryEntries figures =
        new SummaryEntries()
            .put("background", background.name().toLowerCase(Locale.ROOT))
            .put("clusters", clusters)
            .put("enriched", enriched);
    for (Enrichment source : sources) {
      figures.put(
          source.source(),
          new SummaryEntries()
              .put("proteins", source.backgroundSize())
              .put("terms", source.testedTerms()));
    }
    return figures;
  }

  private String sentence() {
    return "A term is enriched in %s of %s, at a false discovery rate of %s, against the %s annotated proteins of the %s."
        .formatted(
            inWords(enriched),
            count(clusters, "cluster"),
            EnrichedTerm.SIGNIFICANCE,
            sources.stream()
                .map(source -> inWords(source.backgroundSize()))
                .collect(joining(" or ")),
            background == Background.NETWORK ? "network" : "whole file");
  }

  private ResultTable table() {
    return ResultTable.of(ResultTable.ENRICHMENT, job.names(), List.copyOf(rows))
        .with(Column.CLUSTER, EnrichedTerm::cluster)
        .with(Column.TERM, found -> found.term().name())
        .with(Column.TERM_Q_VALUE, found -> Numbers.probability(found.qValue()))
        .with(Column.decimal("p_value"), found -> Numbers.probability(found.pValue()))
        .with(Column.measure("fold_enrichment"), EnrichedTerm::fold)
        .with(Column.whole("in_cluster"), EnrichedTerm::hits)
        .with(Column.whole("cluster_size"), found -> found.annotated().length)
        .with(Column.whole("in_background"), EnrichedTerm::termSize)
        .with(Column.whole("background_size"), EnrichedTerm::backgroundSize)
        .with(Column.text("term_id"), found -> found.term().id())
        .with(Column.text("term_source"), EnrichedTerm::source)
        .with(Column.nodes("members"), EnrichedTerm::members)
        .table();
  }
}
