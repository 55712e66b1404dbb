package corestar.io.network.table;

import static corestar.io.text.TextFile.quote;

import corestar.graph.ScoreDirection;
import corestar.io.network.ReadOptions;
import corestar.io.network.Reading;
import corestar.io.table.Cells;
import corestar.io.table.Header;
import corestar.io.table.Heading;
import corestar.io.table.RowSample;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the column of scores: by the user's word, by its name, and last by its place. */
record ScoreColumnSearch(Reading reading, Header header, RowSample sample, EdgeColumns nodes) {
  /** Past this, a table has measurements side by side, and none is the score. */
  private static final int MOST_COLUMNS = 200;

  private static final Pattern YES = Pattern.compile("(?i)1|yes|true|positive");
  private static final Pattern NO = Pattern.compile("(?i)0|no|false|negative");

  Optional<Integer> find() {
    ReadOptions options = reading.options();
    if (options.ignoresScores()) {
      return Optional.empty();
    }
    Optional<Integer> asked = options.scoreName().map(name -> header.column("--score", name));
    if (asked.filter(nodes.ends()::include).isPresent()) {
      throw reading.file().error(0, "--score names a column of nodes; see --source and --target");
    }
    Optional<Integer> found =
        asked.or(this::ofString).or(this::named).or(this::guessed).or(this::unusable);
    if (found.isEmpty()) {
      negativeIn(nodes.next()).ifPresent(this::warnOfNegatives);
    }
    return found;
  }

  private Optional<Integer> ofString() {
    String own = Heading.plain(header.name(0)).equals("stringida") ? "score" : "combinedscore";
    return header.find(name -> Heading.plain(name).equals(own));
  }

  private Optional<Integer> named() {
    return first(column -> Heading.SCORE.matches(header.name(column)) && holdsNumbers(column));
  }

  /** Whole numbers next to the nodes are often counts, so a later measure goes before them. */
  private Optional<Integer> guessed() {
    Optional<Integer> beside = beside().filter(this::fitsByPlace);
    return beside
        .filter(column -> holdsFractions(column) || isMeasure(column))
        .or(() -> first(this::isMeasure))
        .or(() -> beside)
        .or(this::onlyFractions)
        .filter(column -> reading.options().needsScores() || negativeIn(column).isEmpty())
        .map(this::withWarning);
  }

  /** The column after the nodes, unless it names things. Cytoscape's table has no such place. */
  private Optional<Integer> beside() {
    return Optional.of(nodes.next())
        .filter(column -> !Heading.IDENTIFIER.matches(header.name(column)))
        .filter(column -> nodes.ends().source() != nodes.ends().target());
  }

  private boolean isMeasure(int column) {
    return (header.is(column, Heading.MEASURE)
            || ScoreDirection.namesErrorRate(header.name(column)))
        && holdsNumbers(column);
  }

  private int withWarning(int guess) {
    boolean hasRival = first(c -> c != guess && header.isNamed(c) && holdsNumbers(c)).isPresent();
    boolean unasked =
        !reading.options().needsScores()
            && !holdsFractions(guess)
            && !sample.column(guess).isEmpty();
    if (reading.options().usesScores() && (hasRival || unasked)) {
      String place = header.inWords(guess);
      reading.file().warn("Scores are from " + place + "; --score picks another column, or none.");
    }
    return guess;
  }

  /** A column of yes and no marks a subset, or tells interactions from counterexamples. */
  private Optional<String> negativeIn(int column) {
    return sample.always(column, cell -> YES.matcher(cell).matches() || NO.matcher(cell).matches())
        ? sample.column(column).stream().filter(NO.asMatchPredicate()).findFirst()
        : Optional.empty();
  }

  private void warnOfNegatives(String no) {
    String remedy =
        no.equals("0") ? "--threshold 1 leaves them out" : "delete them if they are not";
    reading
        .file()
        .warn(
            "Rows with %s in %s count as interactions too; %s."
                .formatted(quote(no), header.inWords(nodes.next()), remedy));
  }

  private boolean fitsByPlace(int column) {
    return header.isNamed(column)
        ? sample.always(column, cell -> Cells.isNumeric(cell) || Cells.isMissing(cell))
        : holdsNumbers(column);
  }

  /** In a table without a header, such as "A B pp 0.9". */
  private Optional<Integer> onlyFractions() {
    return first(this::holdsFractions)
        .filter(own -> !header.isNamed(own) && first(c -> c != own && holdsFractions(c)).isEmpty());
  }

  /** Grades stop only a run that needs scores, and that with a message that shows one. */
  private Optional<Integer> unusable() {
    return first(column -> Heading.SCORE.matches(header.name(column)))
        .or(this::beside)
        .filter(column -> reading.options().needsScores());
  }

  private Optional<Integer> first(IntPredicate test) {
    return IntStream.range(0, Math.min(MOST_COLUMNS, header.width()))
        .filter(column -> !nodes.ends().include(column))
        .filter(test)
        .boxed()
        .findFirst();
  }

  /** A column with no value so far may have numbers further down. */
  private boolean holdsNumbers(int column) {
    return sample.mostly(column, Cells::isNumeric) || !sample.mostly(column, cell -> true);
  }

  private boolean holdsFractions(int column) {
    return holdsNumbers(column) && sample.column(column).stream().anyMatch(Cells::isTrueFraction);
  }
}
