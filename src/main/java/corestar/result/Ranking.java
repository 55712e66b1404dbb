package corestar.result;

import static java.util.Objects.requireNonNull;

import corestar.analysis.report.HubMeasure;
import corestar.centrality.Star;
import corestar.centrality.StarRanking;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Nodes in the order of a centrality, with their stars and with other measures beside it. */
public sealed interface Ranking extends Outcome permits StarOutcome, HubOutcome {
  /** Of the nodes that were ranked, from the highest reach down. */
  List<Star> stars();

  /** Star centrality and degree are always there. The time limit can cost hubs the others. */
  Map<HubMeasure, RankedValues> measures();

  HubMeasure rankedBy();

  /** How many of the most central nodes were asked for, if not all. */
  Optional<Integer> top();

  default RankedValues values(HubMeasure measure) {
    return requireNonNull(measures().get(measure));
  }

  /** The best of the ranked nodes. Ties go to the higher degree, and then by name. */
  default int[] best(HubMeasure measure, int count) {
    int[] ranks = values(measure).ranks();
    int[] degreeRanks = values(HubMeasure.DEGREE).ranks();
    return stars().stream()
        .map(Star::centre)
        .sorted(
            Comparator.<Integer>comparingInt(v -> ranks[v])
                .thenComparingInt(v -> degreeRanks[v])
                .thenComparingInt(v -> v))
        .limit(count)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** How many star centralities are proven. */
  default int proven() {
    return (int) stars().stream().filter(Star::isProven).count();
  }

  /** Whether the top by star centrality is proven, and no other node can exceed any of it. */
  default boolean isTopProven() {
    return StarRanking.isTopProven(stars(), top().orElse(stars().size()));
  }
}
