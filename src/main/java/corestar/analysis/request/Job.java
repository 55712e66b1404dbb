package corestar.analysis.request;

import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.complexes.Affinities;
import corestar.editing.Costs;
import corestar.evaluation.References;
import corestar.graph.Graph;
import corestar.graph.Network;
import corestar.mip.Solver;
import corestar.run.Run;
import java.util.List;

/**
 * An analysis under way.
 *
 * @param costs the network after the threshold, with the weights that were asked for
 * @param isResample whether it repeats a job on a resampled network, and needs only the members
 */
public record Job(
    Request request, Input input, Costs costs, Solver solver, Run run, boolean isResample) {
  public Job(Request request, Input input, Costs costs, Solver solver, Run run) {
    this(request, input, costs, solver, run, false);
  }

  public Graph graph() {
    return costs.edges();
  }

  public Job with(Run narrower) {
    return new Job(request, input, costs, solver, narrower, isResample);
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
