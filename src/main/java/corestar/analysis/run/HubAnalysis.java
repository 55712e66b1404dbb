package corestar.analysis.run;

import static corestar.numbers.Numbers.singlePrecision;
import static java.util.Objects.requireNonNull;

import corestar.analysis.Option;
import corestar.analysis.StarAnswer;
import corestar.analysis.check.StarCheck;
import corestar.analysis.report.HubMeasure;
import corestar.analysis.report.Hubs;
import corestar.analysis.report.ResultTable;
import corestar.analysis.request.Job;
import corestar.centrality.Star;
import corestar.centrality.StarRanking;
import corestar.centrality.measure.MaximalCliques;
import corestar.centrality.measure.ShortestPaths;
import corestar.graph.Graph;
import corestar.result.HubOutcome;
import corestar.result.RankedValues;
import corestar.result.StarOutcome;
import corestar.run.Run;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The most central nodes, by star centrality and by the measures that biologists know. */
final class HubAnalysis {
  // Each step may take this share of the time that is left, and most take far less.
  private static final double SHARE_OF_PATHS = 0.4;
  private static final double SHARE_OF_CLIQUES = 0.4;
  private static final double SHARE_OF_FIRST_STARS = 0.7;

  private final Job job;
  private final Graph graph;
  private final int count;
  private final Map<HubMeasure, IntFunction<BigDecimal>> values = new EnumMap<>(HubMeasure.class);

  private HubAnalysis(Job job) {
    this.job = job;
    this.graph = job.graph();
    this.count = Math.min(graph.nodeCount(), job.request().count(Option.TOP).orElseThrow());
  }

  static Solved run(Job job) {
    return new HubAnalysis(job).answer();
  }

  private Solved answer() {
    measurePaths();
    boolean partialMcc = !measureCliques();
    int[] all = IntStream.range(0, graph.nodeCount()).toArray();
    StarRanking first =
        StarAnalysis.rank(all, count, job.with(job.run().share(SHARE_OF_FIRST_STARS)));
    StarRanking ranking = proveOtherHubs(first, hubs(first, partialMcc));
    StarCheck.verify(graph, ranking.stars());
    HubOutcome outcome = hubs(ranking, partialMcc);
    return new Solved(outcome, List.of(), () -> releasedAnswer(ranking, outcome));
  }

  private StarAnswer releasedAnswer(StarRanking ranking, HubOutcome outcome) {
    ResultTable stars = new StarAnswer(ranking, job.names()).resultTables().get(0);
    Hubs hubs = new Hubs(stars, values, outcome.rankedBy(), count, outcome.partialMcc());
    return new StarAnswer(ranking, job.names(), outcome.top(), Optional.of(hubs), job.labels());
  }

  private void measurePaths() {
    Run time = job.run().share(SHARE_OF_PATHS);
    ShortestPaths paths = new ShortestPaths(graph, time);
    // In a long chain of cliques there are more shortest paths than a double can count.
    if (time.isOver()
        || !IntStream.range(0, graph.nodeCount())
            .mapToDouble(paths::betweenness)
            .allMatch(Double::isFinite)) {
      job.run()
          .warn(
              "Betweenness and closeness are left out, "
                  + (time.isOver()
                      ? "for lack of time; raise " + job.request().nameOf(Option.TIME_LIMIT)
                      : "as the paths are too many to count")
                  + ".");
      return;
    }
    values.put(HubMeasure.BETWEENNESS, v -> singlePrecision(paths.betweenness(v)));
    values.put(HubMeasure.CLOSENESS, v -> singlePrecision(paths.closeness(v)));
  }

  private boolean measureCliques() {
    MaximalCliques cliques = new MaximalCliques(graph, job.run().share(SHARE_OF_CLIQUES));
    values.put(HubMeasure.MCC, v -> new BigDecimal(cliques.centrality(v)));
    if (!cliques.isComplete()) {
      job.run()
          .warn(
              "MCC is partial: the time ran out before all maximal cliques were counted, so its values are too low and its ranks may be wrong. Raise %s."
                  .formatted(job.request().nameOf(Option.TIME_LIMIT)));
    }
    return cliques.isComplete();
  }

  /** The hubs of every measure are shown with their star centrality, so that should be exact. */
  private StarRanking proveOtherHubs(StarRanking first, HubOutcome hubs) {
    Map<Integer, Star> stars = new HashMap<>();
    first.stars().forEach(star -> stars.put(star.centre(), star));
    int[] open =
        hubs.measures().keySet().stream()
            .flatMapToInt(measure -> IntStream.of(hubs.best(measure, count)))
            .filter(v -> !requireNonNull(stars.get(v)).isProven())
            .distinct()
            .sorted()
            .toArray();
    for (Star star : StarAnalysis.rank(open, open.length, job).stars()) {
      stars.merge(star.centre(), star, HubAnalysis::tighter);
    }
    return new StarRanking(graph, stars.values());
  }

  private HubOutcome hubs(StarRanking ranking, boolean partialMcc) {
    Map<HubMeasure, RankedValues> measures =
        new EnumMap<>(StarOutcome.of(ranking, Optional.empty()).measures());
    values.forEach(
        (each, exact) -> measures.put(each, RankedValues.exactly(graph.nodeCount(), exact)));
    HubMeasure measure = HubMeasure.of(job.request().text(Option.RANK_BY).orElseThrow());
    if (!measures.containsKey(measure)) {
      job.run().warn("The hubs are ranked by degree, since " + measure.title() + " is left out.");
      measure = HubMeasure.DEGREE;
    }
    return new HubOutcome(ranking.stars(), measures, measure, count, partialMcc);
  }

  private static Star tighter(Star one, Star other) {
    Star best = one.reach() >= other.reach() ? one : other;
    return new Star(
        best.centre(), best.leaves(), best.reach(), Math.min(one.upperBound(), other.upperBound()));
  }
}
