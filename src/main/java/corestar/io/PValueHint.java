package corestar.io;

import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.graph.Network;
import corestar.graph.ScoreDirection;
import corestar.io.table.ScoreSearch;
import java.util.Optional;
import java.util.stream.IntStream;

/** Warns of scores that look like p-values, where neither their name nor the user says. */
public final class PValueHint {
  private static final double USUAL_ALPHA = 0.05;
  private static final double TINY = 1e-3;

  private PValueHint() {}

  /** The name is what the file or Cytoscape calls the scores; empty if nothing. */
  public static Optional<String> of(Request request, String name, Network network) {
    boolean matters = request.usesScores() || request.analysis().likesScores();
    boolean isSettled =
        request.isSet(Option.BETTER)
            || network.direction() == ScoreDirection.LOWER
            || ScoreSearch.saysHigherIsBetter(name);
    if (!matters || isSettled || !looksLikePValues(network, request)) {
      return Optional.empty();
    }
    return Optional.of(
        "The scores may be p-values. If lower ones are better, set %s to lower."
            .formatted(request.nameOf(Option.BETTER)));
  }

  /** By a threshold such as people set for p-values, or by scores that crowd just above zero. */
  private static boolean looksLikePValues(Network network, Request request) {
    if (network.lowestScore() < 0
        || network.lowestScore() >= USUAL_ALPHA
        || network.highestScore() > 1) {
      return false;
    }
    return request
            .number(Option.THRESHOLD)
            .filter(value -> value > 0 && value <= USUAL_ALPHA)
            .isPresent()
        || (2 * arcsUpTo(USUAL_ALPHA, network) > network.pairs().arcCount()
            && arcsUpTo(TINY, network) > 0);
  }

  /** Exact zeros are left out, since they more often mean "no evidence". */
  private static long arcsUpTo(double limit, Network network) {
    return IntStream.range(0, network.pairs().arcCount())
        .mapToDouble(network::score)
        .filter(score -> score > 0 && score <= limit)
        .count();
  }
}
