package corestar.cytoscape.input;

import corestar.analysis.Request;
import corestar.cytoscape.table.UserColumn;
import corestar.graph.InputException;
import corestar.io.table.Cells;
import corestar.io.table.Heading;
import corestar.io.table.NumberParser;
import corestar.io.table.NumberParser.Fault;
import corestar.io.table.RowSample;
import corestar.io.table.ScoreSearch;
import corestar.io.table.ScoreSearch.Candidate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.jspecify.annotations.Nullable;

/** Confidence scores in an edge column, whether they were imported as numbers or as text. */
public final class Scores {
  private final CyNetwork network;
  private final UserColumn column;
  private final NumberParser parser = new NumberParser(this::refusal);
  private @Nullable CyEdge current;

  private Scores(CyNetwork network, UserColumn column) {
    this.network = network;
    this.column = column;
  }

  /** The column that a file would give its scores from. */
  public static Optional<String> usualColumn(CyNetwork network) {
    List<UserColumn> possible = possibleColumns(network);
    // Those with a score's name go first, since an empty column takes a pass over all edges.
    List<UserColumn> named =
        possible.stream().filter(column -> Heading.SCORE.matches(heading(column))).toList();
    return usualAmong(named, network).or(() -> usualAmong(possible, network));
  }

  /**
   * The column that a request takes if it names none. A run that can do without scores does so
   * rather than fail on a cell that it cannot read.
   */
  public static Optional<String> columnFor(Request request, CyNetwork network) {
    if (request.usesScores()) {
      return usualColumn(network);
    }
    return request.analysis().likesScores()
        ? usualColumn(network).filter(name -> areReadable(name, network))
        : Optional.empty();
  }

  /** The columns that go by a score's name. */
  static List<String> candidates(CyNetwork network) {
    return possibleColumns(network).stream()
        .filter(column -> ScoreSearch.soundsLikeAScore(heading(column)))
        .filter(column -> column.isFilledFor(network.getEdgeList(), network))
        .map(UserColumn::name)
        .sorted()
        .toList();
  }

  /**
   * The scores in a column of this name.
   *
   * @throws InputException if there is none, or its text could be read in two ways
   */
  static Scores in(String name, CyNetwork network) {
    UserColumn column = UserColumn.named(name, network.getDefaultEdgeTable(), "edge");
    if (column.isList()) {
      throw new InputException("The column \"" + column.name() + "\" holds lists, not scores");
    }
    Scores scores = new Scores(network, column);
    if (!column.isNumeric()) {
      network.getEdgeList().stream()
          .filter(edge -> Cells.isFraction(scores.text(edge)))
          .forEach(scores::of);
      scores.parser.requireNoDoubt();
    }
    return scores;
  }

  /** NaN if the edge has none. */
  double of(CyEdge edge) {
    current = edge;
    return column.valueIn(network.getRow(edge)) instanceof Number number
            && Double.isFinite(number.doubleValue())
        ? number.doubleValue()
        : parser.parse(text(edge));
  }

  private static Optional<String> usualAmong(List<UserColumn> columns, CyNetwork network) {
    List<Candidate> filled =
        IntStream.range(0, columns.size())
            .mapToObj(i -> new Scores(network, columns.get(i)).asCandidate(i))
            .filter(candidate -> !candidate.cells().isEmpty())
            .toList();
    return new ScoreSearch(filled).inAnyOrder().map(best -> columns.get(best.column()).name());
  }

  private static boolean areReadable(String name, CyNetwork network) {
    try {
      network.getEdgeList().forEach(in(name, network)::of);
      return true;
    } catch (InputException unreadable) {
      return false;
    }
  }

  private static List<UserColumn> possibleColumns(CyNetwork network) {
    return UserColumn.allIn(network.getDefaultEdgeTable()).stream()
        .filter(column -> !column.isList() && !Heading.TOPOLOGY.matches(column.name()))
        .filter(column -> column.isNumeric() || ScoreSearch.soundsLikeAScore(heading(column)))
        .toList();
  }

  /** Without its namespace. */
  private static String heading(UserColumn column) {
    return column.name().replaceFirst(".*::", "");
  }

  private Candidate asCandidate(int index) {
    List<String> cells =
        network.getEdgeList().stream()
            .map(this::text)
            .filter(cell -> !Cells.isMissing(cell))
            .limit(RowSample.SIZE)
            .toList();
    return new Candidate(index, heading(column), cells, /* followsNodes= */ false);
  }

  private String text(CyEdge edge) {
    return Objects.toString(column.valueIn(network.getRow(edge)), "").strip();
  }

  private InputException refusal(String cell, Fault fault) {
    return new InputException(
        "The column \"%s\" has \"%s\" for the edge \"%s\", which %s"
            .formatted(
                column.name(),
                cell,
                UserColumn.nameOf(Objects.requireNonNull(current), network),
                fault == Fault.AMBIGUOUS
                    ? "could be one number or a thousand times more; import the column as numbers"
                    : "is not a score"));
  }
}
