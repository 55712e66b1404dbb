package corestar.io.network.table;

import static corestar.io.text.TextFile.quote;
import static java.util.stream.Collectors.joining;

import corestar.graph.ScoreDirection;
import corestar.io.network.ReadOptions;
import corestar.io.network.Reading;
import corestar.io.table.Cells;
import corestar.io.table.Header;
import corestar.io.table.Heading;
import corestar.io.table.RowSample;
import corestar.io.table.ScoreSearch;
import corestar.io.table.ScoreSearch.Candidate;
import corestar.io.text.CellRow;
import corestar.io.text.TextFile;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The scores of an edge table, from the column that the user names or else that the evidence
 * favours. A guess is judged again after the last row, since the first rows may not be typical.
 */
final class ScoreColumn {
  /** Past this, a table has measurements side by side, and none is the score. */
  private static final int MOST_COLUMNS = 200;

  private static final int MOST_LISTED = 6;
  private static final int NONE = Integer.MAX_VALUE;

  private final Reading reading;
  private final ReadOptions options;
  private final Header header;
  private final List<Candidate> candidates;
  private final ScoreSearch search;
  private final Optional<Candidate> guess;
  private final int column;
  private final YesNoColumn yesNo;
  private final DoubleSummaryStatistics seen = new DoubleSummaryStatistics();

  ScoreColumn(Reading reading, Header header, RowSample sample, EdgeColumns nodes) {
    this.reading = reading;
    this.options = reading.options();
    this.header = header;
    this.candidates = options.ignoresScores() ? List.of() : candidates(header, sample, nodes);
    this.search = new ScoreSearch(candidates);
    Optional<Integer> stated =
        asked(nodes).or(() -> search.named().stream().map(Candidate::column).findFirst());
    this.guess = stated.isPresent() ? Optional.empty() : search.guessed();
    this.column = stated.or(() -> guess.map(Candidate::column)).orElseGet(this::withoutAGuess);
    this.yesNo = new YesNoColumn(candidates, /* hasScores= */ stated.isPresent());
    if (column != NONE) {
      reading.takeScoresFrom(header.inWords(column), header.name(column));
    }
  }

  /** NaN if the row has none. */
  double of(CellRow row) {
    yesNo.see(row);
    String cell = row.cell(column);
    double score = cell.indexOf(';') > 0 ? bestOf(cell) : reading.score(cell);
    if (!Double.isNaN(score)) {
      seen.accept(score);
    }
    return score;
  }

  /** Drops scores that turn out to be none, and says what was guessed. */
  void finish() {
    boolean constant = seen.getCount() >= RowSample.MANY_ROWS && seen.getMin() == seen.getMax();
    boolean isFlag = yesNo.isAt(column);
    if (guess.isPresent() && !options.needsScores() && (constant || isFlag)) {
      reading.dropScores();
    } else {
      guess.ifPresent(this::warnOfGuess);
    }
    if (!(isFlag && options.needsScores())) {
      yesNo.warning(header, column).ifPresent(reading.file()::warn);
    }
  }

  /** A pair that was found several times may have all its scores in one cell. */
  private double bestOf(String cell) {
    DoubleStream scores =
        Stream.of(cell.split(" ?; ?", -1)).mapToDouble(reading::score).filter(Double::isFinite);
    boolean higher =
        ScoreDirection.of(options.better(), header.name(column)) == ScoreDirection.HIGHER;
    return (higher ? scores.max() : scores.min()).orElse(Double.NaN);
  }

  private static List<Candidate> candidates(Header header, RowSample sample, EdgeColumns nodes) {
    return IntStream.range(0, Math.min(MOST_COLUMNS, header.width()))
        .filter(c -> !nodes.ends().include(c) && !describesANode(c, header, sample, nodes))
        .mapToObj(
            c ->
                new Candidate(
                    c,
                    header.isNamed(c) ? header.name(c) : "",
                    sample.column(c).stream().filter(cell -> !Cells.isMissing(cell)).toList(),
                    nodes.areFollowedBy(c)))
        .toList();
  }

  /** Such a column has a twin for the other node, or the same value wherever its node recurs. */
  private static boolean describesANode(
      int column, Header header, RowSample sample, EdgeColumns nodes) {
    if (Heading.SCORE.matches(header.name(column))) {
      return false;
    }
    boolean hasTwin = header.twinOf(column).filter(twin -> !nodes.ends().include(twin)).isPresent();
    return (hasTwin && !ScoreSearch.soundsLikeAScore(header.name(column)))
        || sample.isPropertyOf(column, nodes.ends())
        || sample.isPropertyOf(column, nodes.ends().reversed());
  }

  private Optional<Integer> asked(EdgeColumns nodes) {
    Optional<Integer> asked = options.scoreName().map(name -> header.column("--score", name));
    if (asked.filter(nodes.ends()::include).isPresent()) {
      throw reading.file().error(0, "--score names a column of nodes; see --source and --target");
    }
    return asked;
  }

  /** A run that needs scores stops, and one that would like some says why it has none. */
  private int withoutAGuess() {
    List<Candidate> possible = search.possible();
    Optional<Candidate> grades =
        candidates.stream()
            .filter(c -> Heading.SCORE.matches(c.name()) && !c.holdsNumbers())
            .findFirst();
    if (options.needsScores()) {
      if (possible.size() == 1 && possible.get(0).followsNodes()) {
        return possible.get(0).column();
      }
      if (!possible.isEmpty()) {
        throw reading
            .file()
            .error(0, "no column is clearly the score; say --score and one of " + listed(possible));
      }
      // Reading such a column ends in a message that shows a cell and its line.
      return grades
          .or(
              () ->
                  candidates.stream()
                      .filter(c -> c.followsNodes() && !c.holdsNumbers())
                      .findFirst())
          .map(Candidate::column)
          .orElse(NONE);
    }
    if (options.usesScores()) {
      grades.ifPresent(
          text -> reading.warnOfGrades(header.inWords(text.column()), text.cells().get(0)));
      if (possible.stream().anyMatch(c -> c.holdsFractions() || c.followsNodes())) {
        reading
            .file()
            .warn(
                "No scores were used, since no column is clearly the score. --score may be "
                    + listed(possible)
                    + ".");
      }
    }
    return NONE;
  }

  private void warnOfGuess(Candidate guessed) {
    boolean hasRival =
        search.possible().stream().anyMatch(c -> c.column() != column && !c.name().isEmpty());
    boolean unasked =
        !options.needsScores() && !guessed.holdsFractions() && !guessed.cells().isEmpty();
    boolean isFarFetched =
        !guessed.followsNodes()
            && header.isNamed(column)
            && !ScoreSearch.soundsLikeAScore(guessed.name());
    if (options.usesScores() && (hasRival || unasked || isFarFetched)) {
      reading
          .file()
          .warn(
              "Scores are from "
                  + header.inWords(column)
                  + "; --score picks another column, or none.");
    }
  }

  private static String listed(List<Candidate> columns) {
    return columns.stream()
        .limit(MOST_LISTED)
        .map(
            c ->
                "%s (which starts %s)"
                    .formatted(
                        c.name().isEmpty() ? c.column() + 1 : quote(c.name()),
                        c.cells().stream().limit(2).map(TextFile::quote).collect(joining(", "))))
        .collect(joining(", ", "", columns.size() > MOST_LISTED ? " and more" : ""));
  }
}
