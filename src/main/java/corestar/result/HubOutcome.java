package corestar.result;

import corestar.analysis.report.HubMeasure;
import corestar.centrality.Star;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The nodes that are most central by one measure, with what the other measures say of them.
 *
 * @param count how many hubs are listed
 * @param partialMcc whether the count of cliques was cut short
 */
public record HubOutcome(
    List<Star> stars,
    Map<HubMeasure, RankedValues> measures,
    HubMeasure rankedBy,
    int count,
    boolean partialMcc)
    implements Ranking {

  /** Best first. */
  public int[] hubs() {
    return best(rankedBy, count);
  }

  /** The measures that have a say in the agreement. Two others are variants of these. */
  public List<HubMeasure> voting() {
    return measures.keySet().stream()
        .filter(it -> it != HubMeasure.HARMONIC_CLOSENESS && it != HubMeasure.WEIGHTED_DEGREE)
        .toList();
  }

  /** The measures that count a node among their hubs, ties included. */
  public List<HubMeasure> agreeingOn(int v) {
    return voting().stream().filter(it -> values(it).ranks()[v] <= count).toList();
  }

  @Override
  public Optional<Integer> top() {
    return Optional.of(count);
  }

  /** Of hubs, nothing is asked but that the top is right. */
  @Override
  public boolean isOptimal() {
    return !partialMcc && isTopProven();
  }
}
