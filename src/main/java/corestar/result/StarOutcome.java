package corestar.result;

import corestar.analysis.report.HubMeasure;
import corestar.centrality.Star;
import corestar.centrality.StarRanking;
import corestar.graph.Graph;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The star centrality of the nodes that were asked for. Degrees rank among all nodes. */
public record StarOutcome(
    List<Star> stars, Map<HubMeasure, RankedValues> measures, Optional<Integer> top)
    implements Ranking {

  public static StarOutcome of(StarRanking ranking, Optional<Integer> top) {
    Graph graph = ranking.graph();
    double[] reaches = new double[graph.nodeCount()];
    Arrays.fill(reaches, Double.NaN);
    ranking.stars().forEach(star -> reaches[star.centre()] = star.reach());
    double[] degrees = IntStream.range(0, reaches.length).mapToDouble(graph::degree).toArray();
    Map<HubMeasure, RankedValues> measures = new EnumMap<>(HubMeasure.class);
    measures.put(HubMeasure.STAR, RankedValues.of(reaches));
    measures.put(HubMeasure.DEGREE, RankedValues.of(degrees));
    return new StarOutcome(ranking.stars(), measures, top);
  }

  @Override
  public HubMeasure rankedBy() {
    return HubMeasure.STAR;
  }

  @Override
  public boolean isOptimal() {
    return proven() == stars.size();
  }
}
