package corestar.result;

import corestar.analysis.Analysis;
import corestar.analysis.Evaluation;
import corestar.analysis.Request;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A finished and checked analysis. It stands alone: tables, figures, files, columns and prose all
 * follow from it, and it is what a Cytoscape session stores. Nobody may change its arrays.
 *
 * @param appendix what the method found on the way, such as how far it reduced the network
 */
public record AnalysisResult(
    Request request,
    AnalysedNetwork network,
    Outcome outcome,
    Appendix appendix,
    Evaluation evaluation,
    Interpretation interpretation,
    List<String> warnings,
    Provenance provenance) {

  public Analysis analysis() {
    return request.analysis();
  }

  /** Of find and the editing models. */
  public Optional<Complexes> complexes() {
    return outcome instanceof Complexes complexes ? Optional.of(complexes) : Optional.empty();
  }

  /** Of hubs and star centrality. */
  public Optional<Ranking> ranking() {
    return outcome instanceof Ranking ranking ? Optional.of(ranking) : Optional.empty();
  }

  public AnalysisResult withOutcome(Outcome other) {
    return with(other, interpretation);
  }

  public AnalysisResult with(Outcome other, Interpretation itsInterpretation) {
    return new AnalysisResult(
        request, network, other, appendix, evaluation, itsInterpretation, warnings, provenance);
  }

  public AnalysisResult withNetwork(AnalysedNetwork other) {
    return new AnalysisResult(
        request, other, outcome, appendix, evaluation, interpretation, warnings, provenance);
  }

  public AnalysisResult withProvenance(Provenance other) {
    return new AnalysisResult(
        request, network, outcome, appendix, evaluation, interpretation, warnings, other);
  }

  public AnalysisResult withLabels(List<String> labels) {
    return withNetwork(
        new AnalysedNetwork(network.scored(), network.graph(), labels, network.reading()));
  }

  public AnalysisResult withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).distinct().toList();
    return new AnalysisResult(
        request, network, outcome, appendix, evaluation, interpretation, all, provenance);
  }

  /** Names the complexes whose numbers are in the map. */
  public AnalysisResult withNames(Map<Integer, String> names) {
    return complexes()
        .map(found -> found.map(it -> it.named(names.getOrDefault(it.number(), it.name()))))
        .map(this::withOutcome)
        .orElse(this);
  }
}
