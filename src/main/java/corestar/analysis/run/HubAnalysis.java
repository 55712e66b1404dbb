package corestar.analysis.run;

import static corestar.numbers.Numbers.singlePrecision;
import static java.util.Objects.requireNonNull;

import corestar.analysis.Option;
import corestar.analysis.Request;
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
import corestar.graph.InputException;
import corestar.graph.Network;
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
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The most central nodes, by star centrality and by the measures that biologists know. */
final class HubAnalysis {
  // Each step may take this share of the time that is left, and most take far less.
  private static final double SHARE_OF_PATHS = 0.4;
  private static final double SHARE_OF_CLIQUES = 0.4;
  private static final double SHARE_OF_FIRST_STARS = 0.7;

  /** From this share of all pairs on, the interactions alone tell the nodes too little apart. */
  private static final double NEARLY_ALL_PAIRS = 0.9;

  /** A smaller complete network is a complex rather than a table of all pairs. */
  private static final int LEAST_NODES_OF_TABLE = 20;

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
    measureScores();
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

  /** A negative score is no evidence, unless it is to count by its absolute value. */
  private void measureScores() {
    Network network = job.input().network();
    if (!network.hasScores()) {
      Request request = job.request();
      if (request.text(Option.RANK_BY).orElseThrow().equals(HubMeasure.WEIGHTED_DEGREE.key())) {
        throw new InputException(
            "Weighted degree needs scores, but the network has none; name their column with "
                + request.nameOf(Option.SCORE));
      }
      return;
    }
    boolean absolute = job.request().isSet(Option.ABSOLUTE);
    double[] sums = new double[graph.nodeCount()];
    graph.forEachEdge(
        (u, v, arc) -> {
          double confidence = network.confidence(network.pairs().arc(u, v));
          double weight = absolute ? Math.abs(confidence) : confidence;
          if (weight > 0 && Double.isFinite(weight)) {
            sums[u] += weight;
            sums[v] += weight;
          }
        });
    values.put(
        HubMeasure.WEIGHTED_DEGREE, v -> singlePrecision(Math.min(sums[v], Float.MAX_VALUE)));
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
    values.put(HubMeasure.HARMONIC_CLOSENESS, v -> singlePrecision(paths.harmonicCloseness(v)));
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
    return new HubOutcome(
        ranking.stars(), measures, rankedBy(measures.keySet()), count, partialMcc);
  }

  private HubMeasure rankedBy(Set<HubMeasure> measured) {
    Request request = job.request();
    HubMeasure measure = HubMeasure.of(request.text(Option.RANK_BY).orElseThrow());
    if (!measured.contains(measure)) {
      job.run().warn("The hubs are ranked by degree, since " + measure.title() + " is left out.");
      return HubMeasure.DEGREE;
    }
    double nodes = graph.nodeCount();
    if (nodes < LEAST_NODES_OF_TABLE
        || graph.arcCount() < NEARLY_ALL_PAIRS * nodes * (nodes - 1)
        || measure == HubMeasure.WEIGHTED_DEGREE) {
      return measure;
    }
    boolean scored = measured.contains(HubMeasure.WEIGHTED_DEGREE);
    boolean switches = scored && !request.isGiven(Option.RANK_BY);
    job.run()
        .warn(
            "Nearly all pairs interact, so only scores can tell the nodes apart. "
                + (switches
                    ? "The hubs are ranked by weighted degree."
                    : scored
                        ? "Rank by weighted_degree, or set %s."
                            .formatted(request.nameOf(Option.THRESHOLD))
                        : "Name their column with %s.".formatted(request.nameOf(Option.SCORE))));
    return switches ? HubMeasure.WEIGHTED_DEGREE : measure;
  }

  private static Star tighter(Star one, Star other) {
    Star best = one.reach() >= other.reach() ? one : other;
    return new Star(
        best.centre(), best.leaves(), best.reach(), Math.min(one.upperBound(), other.upperBound()));
  }
}
