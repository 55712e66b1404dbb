package corestar.api;

import corestar.analysis.report.HubMeasure;
import corestar.result.AnalysedNetwork;
import corestar.result.Ranking;
import java.util.OptionalDouble;

/** One of the most central proteins. */
public final class Hub {
  private final int node;
  private final Ranking ranking;
  private final AnalysedNetwork network;

  Hub(int node, Ranking ranking, AnalysedNetwork network) {
    this.node = node;
    this.ranking = ranking;
    this.network = network;
  }

  /** Its identifier in the network. */
  public String name() {
    return network.names().get(node);
  }

  /** What people call it, such as its gene name; else its identifier. */
  public String label() {
    return network.labels().get(node);
  }

  /** From 1, by the measure that picked the hubs. Equal values share the best rank among them. */
  public int rank() {
    return ranking.values(ranking.rankedBy()).ranks()[node];
  }

  /** Empty for a measure that was left out, as weighted degree is in a network without scores. */
  public OptionalDouble value(HubMeasure measure) {
    return ranking.measures().containsKey(measure)
        ? OptionalDouble.of(ranking.values(measure).values()[node])
        : OptionalDouble.empty();
  }

  @Override
  public String toString() {
    return rank() + ". " + label();
  }
}
