package corestar.cytoscape.input;

import static corestar.numbers.Numbers.inWords;

import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.PairRule;
import corestar.analysis.Request;
import corestar.cytoscape.table.UserColumn;
import corestar.graph.InputException;
import corestar.graph.Network;
import corestar.graph.NetworkBuilder;
import corestar.graph.ScoreDirection;
import corestar.io.PValueHint;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.view.model.CyNetworkView;

/** Reads a network within its scope, with the edge columns and nodes that a request names. */
public record InputReader(ScopedNetwork part, Request request) {
  /** The value of {@link Option#NODES} that stands for the selection. */
  public static final String SELECTED_NODES = "selected";

  /** The value of {@link Option#SCORE} that ignores all scores. */
  public static final String NO_SCORES = "none";

  /**
   * Changes nothing in Cytoscape.
   *
   * @param view whose labels the nodes get, unless the request names a column or aliases
   * @param warnings to pass on with those that reading gives
   * @throws InputException if a column, node or file cannot be used
   */
  public Input read(Optional<CyNetworkView> view, List<String> warnings) {
    Labels labels = new Labels(network(), view, Optional.empty());
    Network interactions = interactions();
    Input input =
        new Input(
            interactions,
            request.text(Option.PAIRS).map(this::pairRules).orElse(List.of()),
            request.text(Option.NODES).map(this::chosenNodes).orElse(List.of()),
            Stream.of(
                    part.warnings(),
                    unusedScores(),
                    scoreColumn()
                        .flatMap(name -> PValueHint.of(request, name, interactions))
                        .stream()
                        .toList(),
                    warnings)
                .flatMap(List::stream)
                .toList());
    return input
        .withLabels(part.nodes().stream().map(node -> labels.of(node).orElse("")).toList())
        .withReading(scoreColumn().map(scores -> reading(scores, interactions)).orElse(""));
  }

  /** The edge column whose scores the run uses, if any. */
  public Optional<String> scoreColumn() {
    return request.text(Option.SCORE).filter(name -> !name.equalsIgnoreCase(NO_SCORES));
  }

  /** Scores that would have helped are not passed over in silence. */
  private List<String> unusedScores() {
    if (!request.analysis().likesScores() || request.isSet(Option.SCORE)) {
      return List.of();
    }
    List<String> candidates = Scores.candidates(network());
    if (candidates.isEmpty()) {
      return List.of();
    }
    return List.of(
        "No scores were used, since no one edge column clearly holds them. To use %s, name it with %s."
            .formatted(String.join(" or ", candidates), request.nameOf(Option.SCORE)));
  }

  private Network interactions() {
    Optional<Scores> scores = scoreColumn().map(name -> Scores.in(name, network()));
    NetworkBuilder builder = new NetworkBuilder();
    part.names().forEach(builder::addNode);
    for (CyEdge edge : part.edges()) {
      double score = scores.isPresent() ? scores.get().of(edge) : Double.NaN;
      builder.addInteraction(part.source(edge), part.target(edge), score);
    }
    String column = scoreColumn().orElse("");
    Network read = builder.build(ScoreDirection.of(request.text(Option.BETTER), column));
    Optional<String> doubt =
        request.isSet(Option.BETTER) || scores.isEmpty()
            ? Optional.empty()
            : ScoreDirection.doubtAbout(column, read);
    if (doubt.isPresent()) {
      throw new InputException(
          "The column \"%s\" %s; set %s"
              .formatted(column, doubt.get(), request.nameOf(Option.BETTER)));
    }
    return read;
  }

  private static String reading(String column, Network read) {
    if (!read.hasScores()) {
      return "The edge column \"%s\" holds no scores.".formatted(column);
    }
    return "Read scores from %s to %s in the edge column \"%s\"%s."
        .formatted(
            inWords(read.lowestScore()),
            inWords(read.highestScore()),
            column,
            read.direction() == ScoreDirection.LOWER ? "; lower is better" : "");
  }

  /** Hidden edges count here, which is the way to state a rule that is no interaction. */
  private List<PairRule> pairRules(String name) {
    UserColumn column = UserColumn.named(name, network().getDefaultEdgeTable(), "edge");
    return part.edgesBetweenNodes()
        .flatMap(
            edge ->
                column.textsIn(network().getRow(edge)).stream()
                    .map(word -> isTogether(word, column, edge))
                    .map(together -> new PairRule(part.source(edge), part.target(edge), together)))
        .toList();
  }

  private boolean isTogether(String word, UserColumn column, CyEdge edge) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "together" -> true;
      case "apart" -> false;
      default ->
          throw new InputException(
              "The column \"%s\" has \"%s\" for the edge \"%s\"; write together, apart or nothing"
                  .formatted(column.name(), word, UserColumn.nameOf(edge, network())));
    };
  }

  private List<Integer> chosenNodes(String text) {
    if (!text.equalsIgnoreCase(SELECTED_NODES)) {
      Stream<String> names =
          part.names().contains(text) ? Stream.of(text) : Arrays.stream(text.split(",", -1));
      return names.map(String::strip).map(this::nodeNamed).distinct().toList();
    }
    List<Integer> selected =
        IntStream.range(0, part.nodes().size())
            .filter(v -> part.isSelected(part.nodes().get(v)))
            .boxed()
            .toList();
    if (selected.isEmpty()) {
      throw new InputException("No nodes are selected");
    }
    return selected;
  }

  private int nodeNamed(String name) {
    int node = part.names().indexOf(name);
    if (node < 0) {
      throw new InputException("There is no node \"" + name + "\" among those to be analysed");
    }
    return node;
  }

  private CyNetwork network() {
    return part.network();
  }
}
