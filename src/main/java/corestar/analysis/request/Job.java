package corestar.analysis.request;

import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.complexes.Affinities;
import corestar.complexes.Evidence;
import corestar.complexes.NamedNetwork;
import corestar.editing.Costs;
import corestar.evaluation.References;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.graph.Network;
import corestar.mip.Solver;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An analysis under way.
 *
 * @param costs the network after the threshold, with the weights that were asked for
 * @param evidence of Find Complexes, from all its networks. It is empty where find is only a step
 *     of a comparison or of resampling.
 */
public record Job(
    Request request,
    Input input,
    Costs costs,
    Solver solver,
    Run run,
    Optional<Evidence> evidence) {
  public Job(Request request, Input input, Costs costs, Solver solver, Run run) {
    this(request, input, costs, solver, run, Optional.empty());
  }

  /**
   * Applies the options about scores.
   *
   * @throws InputException if they do not fit the networks
   */
  public static Job of(Request request, Study study, Solver solver, Run run) {
    Input input = study.input();
    input.warnings().forEach(run::warn);
    boolean several = study.sources().size() > 1;
    if (several && (request.analysis() != Analysis.FIND || request.isSet(Option.RESAMPLE))) {
      String what =
          request.analysis() == Analysis.FIND
              ? request.nameOf(Option.RESAMPLE)
              : request.analysis().key();
      throw new InputException(what + " takes only one network");
    }
    List<NamedNetwork> networks = new ArrayList<>();
    for (Study.Source source : study.sources()) {
      Scoring scoring = new Scoring(source.input().network(), request);
      scoring
          .warnings()
          .forEach(warning -> run.warn(several ? source.name() + ": " + warning : warning));
      if (request.analysis() != Analysis.FIND) {
        return new Job(request, input, scoring.costs(), solver, run);
      }
      networks.add(
          new NamedNetwork(source.name(), scoring.network(), scoring.graph(), source.scoreName()));
    }
    Evidence evidence = Evidence.of(networks, request.isSet(Option.ABSOLUTE));
    return new Job(
        request, input, Costs.unit(evidence.graph()), solver, run, Optional.of(evidence));
  }

  public Graph graph() {
    return costs.edges();
  }

  public Job with(Run narrower) {
    return new Job(request, input, costs, solver, narrower, evidence);
  }

  public References references() {
    return input.references();
  }

  public List<String> names() {
    return input.network().names();
  }

  public List<String> labels() {
    return input.labels();
  }

  /** With the scores only if they were asked for or are liked, so that both front ends agree. */
  public Affinities affinities() {
    Network network = input.network();
    boolean scored =
        request.analysis().likesScores()
            || request.usesScores()
            || request.isSet(Option.SCORE)
            || network.isCostMatrix();
    Graph graph = graph();
    double[] confidences = new double[graph.arcCount()];
    for (int u = 0; u < graph.nodeCount(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        confidences[arc] =
            scored ? network.confidence(network.pairs().arc(u, graph.head(arc))) : Double.NaN;
      }
    }
    return Affinities.of(graph, arc -> confidences[arc]);
  }
}
