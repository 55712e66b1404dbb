package corestar.io.table;

import corestar.graph.ScoreDirection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The one guess of which column has the scores of the interactions, in a file or in Cytoscape. */
public final class ScoreSearch {
  private final List<Candidate> numeric;

  /**
   * A column that is not the nodes'.
   *
   * @param name empty if it has none
   * @param cells the first that have a value
   * @param followsNodes whether it is next after them, where plain edge lists have their scores
   */
  public record Candidate(int column, String name, List<String> cells, boolean followsNodes) {
    /** A column with no value so far may have numbers further down. */
    public boolean holdsNumbers() {
      long numbers = cells.stream().filter(Cells::isNumeric).count();
      return (name.isEmpty() || soundsLikeAScore(name))
          ? 2 * numbers >= cells.size()
          : numbers == cells.size();
    }

    public boolean holdsFractions() {
      return cells.stream().anyMatch(Cells::isTrueFraction);
    }

    /** A list of two PubMed ids looks like a fraction too. */
    private boolean holdsMostlyFractions() {
      return cells.stream().allMatch(Cells::isNumeric)
          && 2 * cells.stream().filter(Cells::isFraction).count() > cells.size();
    }

    private boolean holdsConfidences() {
      return holdsFractions() && cells.stream().allMatch(Cells::isShare);
    }

    private boolean mayMeasure() {
      boolean hasId = Heading.ID.wordsIn(name).findAny().isPresent() && !soundsLikeAScore(name);
      return !hasId && !is(Heading.IDENTIFIER) && !is(Heading.POSITION);
    }

    private boolean varies() {
      return cells.size() < RowSample.MANY_ROWS
          || cells.stream().anyMatch(cell -> !cell.equals(cells.get(0)));
    }

    private boolean is(Heading heading) {
      return heading.matches(name);
    }
  }

  public ScoreSearch(List<Candidate> columns) {
    this.numeric =
        columns.stream().filter(column -> column.mayMeasure() && column.holdsNumbers()).toList();
  }

  /** The columns that could be named as the scores, if the guess is wrong. */
  public List<Candidate> possible() {
    return numeric.stream().filter(column -> !column.cells().isEmpty()).toList();
  }

  /** The columns whose names say most plainly that they are scores. */
  public List<Candidate> named() {
    return Stream.<Predicate<Candidate>>of(
            column -> column.is(Heading.COMBINED_SCORE),
            column -> column.is(Heading.SCORE) && column.varies(),
            column -> column.is(Heading.SCORE),
            column -> column.is(Heading.TOOL_SCORE))
        .map(test -> numeric.stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Without such a name, the one column for which the evidence is clearly best. */
  public Optional<Candidate> guessed() {
    List<Candidate> measures =
        numeric.stream().filter(column -> !column.is(Heading.AMOUNT)).toList();
    List<Candidate> varying = measures.stream().filter(Candidate::varies).toList();
    List<Candidate> fractions = varying.stream().filter(Candidate::holdsFractions).toList();
    Optional<Candidate> next = first(varying, Candidate::followsNodes);
    Optional<Candidate> errorRate =
        first(varying, column -> ScoreDirection.namesErrorRate(column.name()));
    Optional<Candidate> byName =
        next.filter(column -> soundsLikeAScore(column.name()))
            .or(() -> first(varying, column -> column.is(Heading.MEASURE)));
    if (byName.isPresent()) {
      return byName;
    }
    // Fractions beside the nodes win if they look like confidences, or nothing else does.
    if (next.filter(Candidate::holdsFractions).isPresent()) {
      boolean rivalled =
          errorRate.isPresent() || fractions.stream().anyMatch(Candidate::holdsConfidences);
      return next.filter(column -> column.holdsConfidences() || !rivalled);
    }
    if (errorRate.isPresent()) {
      return errorRate;
    }
    if (fractions.isEmpty()) {
      // It may be constant so far, since a sorted file starts with thousands of equal scores.
      return first(measures, Candidate::followsNodes);
    }
    // A column further off wins only if nothing else varies beside the nodes or has fractions.
    return Optional.of(fractions.get(0))
        .filter(only -> fractions.size() == 1 && next.isEmpty())
        .filter(
            only -> only.name().isEmpty() ? only.holdsMostlyFractions() : only.holdsConfidences());
  }

  /** The best column where their order means nothing, and so cannot break a tie. */
  public Optional<Candidate> inAnyOrder() {
    List<Candidate> named = named();
    if (!named.isEmpty()) {
      return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }
    long measures = numeric.stream().filter(column -> soundsLikeAScore(column.name())).count();
    return measures > 1 ? Optional.empty() : guessed();
  }

  /** Whether a name is that of a score, a measure or an error rate. */
  public static boolean soundsLikeAScore(String name) {
    return saysHigherIsBetter(name) || ScoreDirection.namesErrorRate(name);
  }

  public static boolean saysHigherIsBetter(String name) {
    return Stream.of(Heading.SCORE, Heading.TOOL_SCORE, Heading.MEASURE)
        .anyMatch(heading -> heading.matches(name));
  }

  private static Optional<Candidate> first(List<Candidate> columns, Predicate<Candidate> test) {
    return columns.stream().filter(test).findFirst();
  }
}
