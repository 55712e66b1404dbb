package corestar.result.methods;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static corestar.result.methods.Paragraph.exactly;

import corestar.analysis.Analysis;
import corestar.analysis.Evaluation;
import corestar.analysis.Method;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.report.ResultTable;
import corestar.complexes.ScoreScale;
import corestar.evaluation.enrichment.EnrichedTerm;
import corestar.graph.Network;
import corestar.graph.ScoreDirection;
import corestar.result.AnalysisResult;
import corestar.result.EditingOutcome;
import corestar.result.FindOutcome;
import java.util.ArrayList;
import java.util.List;

/** What a paper's methods section should say about a result, so that others can repeat it. */
public final class MethodsParagraph {
  private final AnalysisResult result;
  private final Request request;
  private final Network network;
  private final Paragraph paragraph = new Paragraph();

  private MethodsParagraph(AnalysisResult result) {
    this.result = result;
    this.request = result.request();
    this.network = result.network().scored();
  }

  /** The paragraph on one line, a blank line, and a line for each work that it cites. */
  public static String of(AnalysisResult result) {
    MethodsParagraph methods = new MethodsParagraph(result);
    return result
        .provenance()
        .fixed()
        .map(fixed -> methods.continuing(fixed.methods()))
        .orElseGet(methods::write);
  }

  private String continuing(String written) {
    if (result.interpretation().isEmpty()) {
      return written;
    }
    paragraph.continueFrom(written);
    describeInterpretation();
    return paragraph.text();
  }

  private void describeInterpretation() {
    new InterpretationMethods(result.interpretation(), result.network().labels(), paragraph)
        .describe();
  }

  private String write() {
    paragraph.add(
        "A network of %s and %s was analysed with CoreStar %s.",
        count(result.network().nodeCount(), "protein"),
        count(result.network().graph().edgeCount(), "interaction"),
        result.provenance().version());
    describeInput();
    describeProblem();
    result.ranking().ifPresent(ranking -> new HubMethods(ranking, paragraph).describe());
    describeMethod();
    if (result.outcome() instanceof FindOutcome found) {
      new FindMethods(found, paragraph).describe();
    } else if (result.outcome() instanceof EditingOutcome edited) {
      double threshold = request.number(Option.THRESHOLD).map(network::confidenceOf).orElse(0.0);
      new EditingMethods(request, isWeighted(), edited, paragraph).describe(threshold);
    }
    describeEvaluation(result.evaluation());
    describeInterpretation();
    paragraph.add("Parameters: %s.", parameters());
    return paragraph.text();
  }

  private void describeInput() {
    Network.Cleaning cleaning = network.cleaning();
    boolean higher = network.direction() == ScoreDirection.HIGHER;
    if (cleaning.selfLoops() > 0) {
      paragraph.add("Self-loops (%s) were dropped.", inWords(cleaning.selfLoops()));
    }
    if (cleaning.parallelEdges() > 0) {
      String rule = ", keeping each pair's " + (higher ? "highest" : "lowest") + " score";
      paragraph.add(
          "Parallel edges (%s) were merged%s.",
          inWords(cleaning.parallelEdges()), network.hasScores() ? rule : "");
    }
    String strictly = higher ? "above" : "below";
    String passing = isWeighted() ? strictly : higher ? "of at least" : "of at most";
    request
        .number(Option.THRESHOLD)
        .ifPresent(
            threshold ->
                paragraph.add(
                    "Only pairs with a score %s %s counted as interactions.", passing, threshold));
    if (!higher && (isWeighted() || findsByScores())) {
      paragraph.add(
          "As lower scores were better, each score p, scaled to lie between 0 and 1 if it did not, was then"
              + " replaced by x / (1 + x) with x = −log10 p%s.",
          isWeighted() && request.isSet(Option.THRESHOLD) ? ", and so was the threshold" : "");
    }
  }

  private void describeProblem() {
    switch (request.analysis()) {
      case FIND ->
          paragraph.add(
              "Complexes, which may overlap, were found from interactions and shared partners.");
      case CLUSTER ->
          paragraph.add(
              "Complexes were found by cluster editing %s, which turns the network into disjoint cliques at the least cost.",
              Source.CLUSTER_EDITING);
      case SPLIT ->
          paragraph.add(
              "Complexes were found by split cluster editing %s, which turns the network at the least cost into disjoint"
                  + " clusters, each a clique (its core) with an independent periphery.",
              Source.CORE_PERIPHERY);
      case MONOPOLAR ->
          paragraph.add(
              "Complexes were found by monopolar editing %s, which turns the network at the least cost into disjoint"
                  + " cliques (the cores) and an independent periphery that they share.",
              Source.CORE_PERIPHERY);
      case STAR, HUBS -> {}
      case CHECK ->
          paragraph.add(
              "It was tested for being a cluster, split or split cluster graph %s, or a proper interval graph %s.",
              Source.CORE_PERIPHERY, Source.PROPER_INTERVAL);
      case COMPARE ->
          paragraph.add(
              "CoreStar's Find Complexes, cluster editing %s, split cluster editing and monopolar editing %s were compared"
                  + " with SCAN %s and with k-plex cores and their neighbours %s."
                  + " The k-plex cores came from CoreStar's own greedy search.",
              Source.CLUSTER_EDITING, Source.CORE_PERIPHERY, Source.SCAN, Source.PLEX_CORES);
    }
  }

  /** Only the published programs are sure to call SCIP, so only they cite it. */
  private void describeMethod() {
    Method method = request.method();
    switch (method) {
      case AUTO, EXACT -> {}
      case HEURISTIC -> paragraph.add("A heuristic was used, with no search for a proof.");
      case ILP, FORBIDDEN_ILP ->
          paragraph.add("The published integer program was solved with SCIP %s.", Source.SCIP);
      case FPT -> paragraph.add("The published search tree was used.");
      case INTERVAL ->
          paragraph.add(
              "The algorithm for proper interval graphs %s was used.", Source.PROPER_INTERVAL);
      case SIMPLE_GREEDY, RATIO_GREEDY ->
          paragraph.add("The published %s algorithm was used.", method.key());
    }
  }

  /** Goes by what was done, since the time limit can cut an evaluation short. */
  private void describeEvaluation(Evaluation done) {
    if (request.isSet(Option.COMPLEXES)) {
      paragraph.add(
          "Clusters were matched to known complexes by the criterion of %s.",
          Source.CORE_PERIPHERY);
    }
    if (done.hasTable(ResultTable.ENRICHMENT)) {
      describeEnrichment();
    }
    boolean compared = request.analysis() == Analysis.COMPARE && request.isSet(Option.ONTOLOGY);
    if (compared || done.hasTable(ResultTable.COHERENCE)) {
      paragraph.add(
          "Coherence in biological process was measured by G-SESAME similarity %s.",
          Source.G_SESAME);
    }
    if (done.hasTable(ResultTable.ESSENTIAL_CURVES)) {
      paragraph.add(
          "The ranking was compared with other centralities at finding essential proteins.");
    }
    if (done.resamples() > 0) {
      paragraph.add(
          "Robustness was assessed on %s, drawn by keeping each interaction by its confidence.",
          count(done.resamples(), "resampled network"));
    }
  }

  private void describeEnrichment() {
    boolean ofFile = request.text(Option.BACKGROUND).filter("file"::equals).isPresent();
    paragraph.add(
        "Each cluster's members were tested for enriched terms by the one-sided hypergeometric test, against the"
            + " annotated proteins of the %s; proteins without any term counted on neither side."
            + " Within each cluster and source of terms, p-values were corrected by the method of Benjamini and"
            + " Hochberg %s for all terms of two or more such proteins, and were significant up to %s.",
        ofFile ? "whole annotation file" : "network",
        Source.FALSE_DISCOVERY,
        EnrichedTerm.SIGNIFICANCE);
  }

  /** Threads do not decide the result, and the folders of files are private. */
  private String parameters() {
    List<String> stated = new ArrayList<>();
    for (Option option : request.analysis().options()) {
      Object value = request.parameters().getOrDefault(option.key(), false);
      if (option != Option.THREADS && !value.equals(false)) {
        String text = value instanceof Double number ? exactly(number) : value.toString();

        stated.add(
            option.key()
                + " = "
                + (option.mayNameFile() ? text.replaceFirst(".*[/\\\\]", "") : text));
      }
    }
    return String.join(", ", stated);
  }

  private boolean findsByScores() {
    return result.outcome() instanceof FindOutcome found
        && found.evidence().layers().stream()
            .anyMatch(it -> it.reading().scale() != ScoreScale.UNIFORM);
  }

  private boolean isWeighted() {
    return request.isSet(Option.WEIGHTED) || network.isCostMatrix();
  }
}
