package corestar.analysis.request;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.certificate.check.CostOptions;
import corestar.editing.Costs;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.graph.Network;
import corestar.graph.ScoreDirection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Applies the options about scores to a network: the threshold, weights and insertion cost. */
public record Scoring(Network network, Request request) {
  /** Sums of larger costs would lose whole units to rounding. */
  private static final double LARGEST_COST = 1e12;

  private static final int MANY_PAIRS = 20;

  public Costs costs() {
    requireScores();
    return isWeighted() ? weightedCosts() : Costs.of(graph(), arc -> 1, insertCost().orElse(1.0));
  }

  /** The pairs that count as interactions. */
  public Graph graph() {
    requireScores();
    return isWeighted()
        ? weightedCosts().edges()
        : threshold().map(this::passing).orElse(network.pairs());
  }

  private Graph passing(double threshold) {
    return network
        .pairs()
        .keepArcs(arc -> network.direction().passes(compared(network.score(arc)), threshold));
  }

  /** What a threshold is compared with. */
  private double compared(double score) {
    return request.isSet(Option.ABSOLUTE) ? Math.abs(score) : score;
  }

  private void requireScores() {
    if (usesScores() && network.pairs().edgeCount() > 0 && !network.hasScores()) {
      Option cause = threshold().isPresent() ? Option.THRESHOLD : Option.WEIGHTED;
      throw new InputException(
          "%s needs scores, but the network has none; name their column with %s"
              .formatted(request.nameOf(cause), request.nameOf(Option.SCORE)));
    }
  }

  /** The same options, for the checker of certificates, which works out the costs by itself. */
  public CostOptions costOptions() {
    return new CostOptions(
        threshold(),
        isWeighted(),
        request.number(Option.INSERT_COST),
        request.isSet(Option.DELETIONS_ONLY));
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Network.Cleaning cleaning = network.cleaning();
    if (cleaning.selfLoops() > 0) {
      warnings.add("Dropped " + count(cleaning.selfLoops(), "self-loop") + ".");
    }
    if (cleaning.parallelEdges() > 0) {
      String best = network.direction() == ScoreDirection.HIGHER ? "highest" : "lowest";
      String rule = network.hasScores() ? ", keeping each pair's " + best + " score." : ".";
      warnings.add("Merged " + count(cleaning.parallelEdges(), "parallel edge") + rule);
    }
    if (usesScores() && cleaning.unscoredEdges() > 0) {
      warnings.add("Left out " + count(cleaning.unscoredEdges(), "edge") + " without a score.");
    }
    if (looksLikeAliases(network.pairs())) {
      warnings.add("No two interactions share a node. Is this a table of identifiers instead?");
    }
    threshold().flatMap(this::doubtAbout).ifPresent(warnings::add);

    return warnings;
  }

  private static boolean looksLikeAliases(Graph pairs) {
    return pairs.edgeCount() >= MANY_PAIRS
        && IntStream.range(0, pairs.nodeCount()).allMatch(v -> pairs.degree(v) <= 1);
  }

  /**
   * Databases score from 0 to 1 or from 0 to 1000, and a threshold is easily on the other scale.
   */
  private Optional<String> doubtAbout(double threshold) {
    double lowest = network.lowestScore();
    double highest = network.highestScore();
    boolean higher = network.direction() == ScoreDirection.HIGHER;
    boolean keepsNone =
        !network
            .direction()
            .passes(higher ? Math.max(compared(lowest), highest) : lowest, threshold);
    boolean otherScale = higher && threshold > 0 && threshold <= 1 && highest > 100;
    if (lowest > highest || !(keepsNone || otherScale)) {
      return Optional.empty();
    }
    return Optional.of(
        "The threshold %s keeps %s, since the scores run from %s to %s. Is it on the same scale?"
            .formatted(
                inWords(threshold),
                keepsNone ? "no interaction" : "all but the very lowest scores",
                inWords(lowest),
                inWords(highest)));
  }

  private Costs weightedCosts() {
    double threshold = threshold().map(network::confidenceOf).orElse(0.0);
    double[] weights =
        IntStream.range(0, network.pairs().arcCount())
            .mapToDouble(network::confidence)
            .filter(confidence -> !Double.isNaN(confidence))
            .map(confidence -> confidence - threshold)
            .toArray();
    double meanDeletion =
        DoubleStream.of(weights).filter(w -> w > 0 && Double.isFinite(w)).average().orElse(1);
    boolean deletionsOnly = request.isSet(Option.DELETIONS_ONLY);
    return Costs.of(
        network.atLeast(Double.NEGATIVE_INFINITY),
        arc ->
            deletionsOnly && weights[arc] <= 0 ? Double.NEGATIVE_INFINITY : checked(weights[arc]),
        insertCost().orElse(threshold > 0 ? threshold : meanDeletion));
  }

  private Optional<Double> insertCost() {
    return request.isSet(Option.DELETIONS_ONLY)
        ? Optional.of(Double.POSITIVE_INFINITY)
        : request.number(Option.INSERT_COST).map(Scoring::checked);
  }

  private static double checked(double cost) {
    if (Double.isFinite(cost) && Math.abs(cost) > LARGEST_COST) {
      throw new InputException("An edit cost of " + cost + " is past the limit of " + LARGEST_COST);
    }
    return cost;
  }

  private Optional<Double> threshold() {
    return request.number(Option.THRESHOLD);
  }

  private boolean isWeighted() {
    return request.isSet(Option.WEIGHTED) || network.isCostMatrix();
  }

  private boolean usesScores() {
    return isWeighted() || threshold().isPresent();
  }
}
