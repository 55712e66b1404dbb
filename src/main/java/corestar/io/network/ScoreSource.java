package corestar.io.network;

import static corestar.numbers.Numbers.inWords;

import corestar.graph.Network;
import corestar.graph.ScoreDirection;
import corestar.io.text.TextFile;
import java.util.Optional;

/**
 * Where the scores of a file come from.
 *
 * @param place in words, such as "column 3"; empty if there are none
 * @param name what the file calls them; empty if nothing
 */
record ScoreSource(String place, String name) {
  static final ScoreSource NONE = new ScoreSource("", "");

  ScoreDirection direction(ReadOptions options) {
    return ScoreDirection.of(options.better(), name);
  }

  String describe(Network network) {
    if (network.lowestScore() > network.highestScore()) {
      return "no scores";
    }
    return "scores from %s, %s to %s%s"
        .formatted(
            place,
            inWords(network.lowestScore()),
            inWords(network.highestScore()),
            network.direction() == ScoreDirection.LOWER ? ", lower is better" : "");
  }

  /** A threshold in the wrong direction keeps just the worst interactions. */
  void requireDirection(Network network, ReadOptions options, TextFile file) {
    Optional<String> doubt = ScoreDirection.doubtAbout(name, network);
    if (doubt.isPresent() && options.usesScores() && options.better().isEmpty()) {
      throw file.error(
          0,
          "the score %s %s; say --better higher or --better lower".formatted(place, doubt.get()));
    }
  }
}
