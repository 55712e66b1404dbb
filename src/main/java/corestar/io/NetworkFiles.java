package corestar.io;

import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.graph.Network;
import corestar.io.annotation.NodeColumns;
import corestar.io.network.Format;
import corestar.io.network.ParsedNetwork;
import corestar.io.network.ReadOption;
import corestar.io.network.ReadOptions;
import corestar.io.network.ReadOptions.ScoreUse;
import corestar.io.network.detect.NetworkReader;
import corestar.run.Monitor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Reads networks from files, in any {@link Format}. Whatever cannot be read, or could be read in
 * two ways, is refused with an {@link corestar.graph.InputException}.
 */
public final class NetworkFiles {
  private NetworkFiles() {}

  /** The network alone, with its nodes numbered in the order of their names. */
  public static Network read(Path path) {
    return NetworkReader.read(path, ReadOptions.NONE).network();
  }

  /** The network together with every other file that the request names. */
  public static Input read(
      Path path, Map<ReadOption, String> given, Request request, Monitor monitor) {
    Input input = input(parse(path, given, request), request);
    return ReferenceReader.read(request, input, NodeColumns.NONE, monitor);
  }

  static ParsedNetwork parse(Path path, Map<ReadOption, String> given, Request request) {
    return NetworkReader.read(
        path,
        new ReadOptions(
            given, request.text(Option.SCORE), request.text(Option.BETTER), scoreUse(request)));
  }

  /** With the request's pairs and nodes, but without references. */
  static Input input(ParsedNetwork parsed, Request request) {
    Network network = parsed.network();
    List<String> warnings = new ArrayList<>(parsed.warnings());
    PValueHint.of(request, parsed.scoreName(), network).ifPresent(warnings::add);
    NodeLists lists = new NodeLists(network.names(), warnings::add);
    return new Input(
            network,
            request.text(Option.PAIRS).map(Path::of).map(lists::pairRules).orElse(List.of()),
            request.text(Option.NODES).map(lists::nodes).orElse(List.of()),
            List.copyOf(warnings))
        .withLabels(parsed.labels())
        .withReading(parsed.summary());
  }

  private static ScoreUse scoreUse(Request request) {
    if (request.usesScores()) {
      return ScoreUse.NEEDED;
    }
    return request.analysis().likesScores() ? ScoreUse.IF_ANY : ScoreUse.NONE;
  }
}
