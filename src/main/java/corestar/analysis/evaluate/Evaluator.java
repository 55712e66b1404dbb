package corestar.analysis.evaluate;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.analysis.Analysis;
import corestar.analysis.Evaluation;
import corestar.analysis.Option;
import corestar.analysis.report.SummaryEntries;
import corestar.analysis.request.Job;
import corestar.analysis.run.CompareAnswer;
import corestar.analysis.run.Solved;
import corestar.centrality.StarRanking;
import corestar.evaluation.Match;
import corestar.evaluation.Prediction;
import corestar.evaluation.References;
import corestar.result.Complexes;
import corestar.result.Ranking;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides which evaluations a job asks for, and shares its time limit with them. */
public final class Evaluator {
  /** Ample for the clusters of an interactome on one core. */
  private static final double COHERENCE_SECONDS = 3;

  private final Job job;
  private final References references;
  private final Optional<Resampling> resampling;

  /** Refuses what cannot be evaluated now, before the long analysis starts. */
  public Evaluator(Job job) {
    this.job = job;
    this.references = job.references();
    this.resampling = job.request().count(Option.RESAMPLE).map(count -> new Resampling(job, count));
  }

  /** The share of the time limit that the analysis itself may take. */
  public double shareOfAnalysis() {
    if (resampling.isPresent()) {
      return 1.0 / 3;
    }
    if (references.essentials().isPresent()) {
      return 2.0 / 3;
    }
    if (references.annotations().isEmpty()) {
      return 1;
    }
    double seconds = COHERENCE_SECONDS * (job.request().analysis() == Analysis.COMPARE ? 3 : 1);
    return Math.max(0.5, Math.min(0.9, 1 - seconds / job.run().secondsLeft()));
  }

  public Evaluation evaluate(Solved solved) {
    Evaluation evaluation = matches();
    if (solved.outcome() instanceof Complexes complexes) {
      return evaluation.and(ofClusters(complexes));
    }
    if (solved.outcome() instanceof Ranking ranking) {
      return evaluation.and(ofStars(new StarRanking(job.graph(), ranking.stars())));
    }
    if (solved.extras().get(0) instanceof CompareAnswer comparison) {
      return evaluation.and(ComparisonReport.of(comparison, job));
    }
    return evaluation;
  }

  private Evaluation ofClusters(Complexes complexes) {
    if (references.isEmpty() && resampling.isEmpty()) {
      return Evaluation.NONE;
    }
    List<Prediction> predictions = complexes.predictions();
    Assessment assessment = Assessment.of(predictions, job);
    return orNone(
            assessment.recovery().map(found -> ComplexReport.of(found, assessment.scores(), job)))
        .and(orNone(assessment.coherence().map(CoherenceReport::of)))
        .and(orNone(resampling.map(samples -> ClusterRobustness.of(predictions, samples, job))))
        .and(EnrichmentReport.of(predictions, job));
  }

  private Evaluation ofStars(StarRanking stars) {
    return orNone(references.essentials().map(known -> EssentialReport.of(stars, known, job)))
        .and(orNone(resampling.map(samples -> RankRobustness.of(stars, samples, job))));
  }

  /** Identifiers are where evaluations fail unnoticed, so every one opens with their counts. */
  private Evaluation matches() {
    SummaryEntries figures = new SummaryEntries();
    List<String> sentences = new ArrayList<>();
    references
        .complexes()
        .ifPresent(
            known -> add("complexes", "the known complexes", known.match(), figures, sentences));
    references
        .annotations()
        .ifPresent(
            known -> add("annotations", "the GO annotations", known.match(), figures, sentences));
    references
        .essentials()
        .ifPresent(
            known -> add("essential", "the essentiality data", known.match(), figures, sentences));
    references.terms().stream()
        .filter(terms -> terms.source().equals(Option.TERMS.key()))
        .forEach(terms -> add(terms.source(), "the gene sets", terms.match(), figures, sentences));
    return new Evaluation(
        new SummaryEntries().put("matched", figures).toMap(), List.of(), sentences, List.of());
  }

  private void add(
      String key, String source, Match match, SummaryEntries figures, List<String> sentences) {
    figures.put(
        key,
        new SummaryEntries()
            .put("listed", match.identifiers())
            .put("inNetwork", match.matchedIdentifiers())
            .put("nodes", match.matchedNodes()));
    sentences.add(
        "Matched %s of %s in %s to %s of %s."
            .formatted(
                inWords(match.matchedIdentifiers()),
                count(match.identifiers(), "protein"),
                source,
                inWords(match.matchedNodes()),
                count(job.names().size(), "node")));
  }

  private static Evaluation orNone(Optional<Evaluation> evaluation) {
    return evaluation.orElse(Evaluation.NONE);
  }
}
