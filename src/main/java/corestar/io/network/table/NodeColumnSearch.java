package corestar.io.network.table;

import corestar.io.network.Reading;
import corestar.io.table.Cells;
import corestar.io.table.Ends;
import corestar.io.table.Header;
import corestar.io.table.Heading;
import corestar.io.table.RowSample;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the columns of the nodes: those that the user names, those that the header names, or those
 * that the values show. The best evidence is that two columns share names, as the two sides of a
 * network do. Where no reading clearly wins, the user is asked.
 */
record NodeColumnSearch(Reading reading, Header header, RowSample sample) {
  private static final int FEW_ROWS = 4;
  private static final int FEWEST_SHARED = 3;
  private static final int MOST_COLUMNS = 30;
  private static final Pattern ACCESSION =
      Pattern.compile("(..\\|)?([A-Z]\\d[A-Z\\d]{3}\\d|[NXY]P_\\d|ENS[A-Z]++\\d|\\d{3}).*");

  EdgeColumns find() {
    int first = hasMargin() ? 1 : 0;
    if (reading.options().namesNodeColumns()) {
      return asked(
          reading.options().ends(header, header.ends().orElse(new Ends(first, first + 1))));
    }
    return header
        .ends()
        .filter(ends -> !header.is(ends.source(), Heading.MERE_NUMBER))
        .map(
            ends ->
                ends.source() == ends.target()
                    ? inOneCell(ends.source(), PairCell.CYTOSCAPE)
                    : inLikeNames(ends))
        .orElseGet(() -> byValues(first));
  }

  private EdgeColumns asked(Ends ends) {
    if (ends.source() != ends.target()) {
      return in(ends, Optional.empty());
    }
    return PairCell.anyIn(sample, ends.source())
        .map(way -> inOneCell(ends.source(), way))
        .orElseThrow(
            () ->
                reading
                    .file()
                    .error(
                        0,
                        "--source and --target must be two different columns, or one whose cells name two nodes"));
  }

  /** A first column without a name or without values holds no nodes, nor does a row index. */
  private boolean hasMargin() {
    if ((!header.names().isEmpty() && header.name(0).isEmpty()) || sample.column(0).isEmpty()) {
      return true;
    }
    return sample.rows().size() >= FEW_ROWS
        && sample.countsRows(0)
        && sample.holdsText(1)
        && sample.holdsText(2)
        && !Sif.hasRelationsIn(sample, 1)
        && sample.overlap(1, 2) > 0;
  }

  /**
   * A screen may name its baits by gene and its preys by accession. Another column then names the
   * preys as the baits are named, and only that one makes a bait that is also a prey one node.
   */
  private EdgeColumns inLikeNames(Ends headed) {
    long shared = shared(headed);
    if (joinsSides(headed)) {
      return in(headed, Optional.empty());
    }
    List<Integer> targets = withSynonyms(headed.target(), headed);
    return withSynonyms(headed.source(), headed).stream()
        .flatMap(source -> targets.stream().map(target -> new Ends(source, target)))
        .filter(ends -> shared(ends) > shared && joinsSides(ends))
        .findFirst()
        .or(() -> byFormOfNames(headed, targets))
        .map(ends -> in(ends, Optional.of(headed)))
        .orElseGet(() -> in(headed, Optional.empty()));
  }

  private boolean joinsSides(Ends ends) {
    return sample.areConnected(ends.source(), ends.target());
  }

  private Optional<Ends> byFormOfNames(Ends headed, List<Integer> targets) {
    return targets.stream()
        .filter(column -> header.is(column, Heading.PREY_GENE) && !holdsAccessions(column))
        .filter(column -> holdsAccessions(headed.target()) && !holdsAccessions(headed.source()))
        .map(column -> new Ends(headed.source(), column))
        .findFirst();
  }

  /** A column, and then those that have another name for each of its nodes. */
  private List<Integer> withSynonyms(int column, Ends ends) {
    IntStream synonyms =
        textColumns()
            .filter(other -> !ends.include(other) && 2 * sample.kinds(other) > sample.kinds(column))
            .filter(other -> sample.determines(column, other));
    return IntStream.concat(IntStream.of(column), synonyms).boxed().toList();
  }

  private EdgeColumns byValues(int first) {
    ColumnDoubts doubts = new ColumnDoubts(reading, header, sample, first);
    Ends leftmost = new Ends(first, first + 1);
    Ends aroundSecond = new Ends(first, first + 2);
    Optional<EdgeColumns> joined =
        joinsSides(leftmost) && sample.holdsText(first) ? Optional.empty() : inOneCell();
    if (joined.isEmpty()) {
      doubts.refuseMatrix();
    }
    if (Sif.hasScoreAfterTarget(sample, first)
        || (!header.names().isEmpty()
            && Sif.hasRelationsIn(sample, first + 1)
            && !sample.column(first + 2).isEmpty())) {
      return in(aroundSecond, Optional.empty());
    }
    Optional<Ends> rival = clearWinnerOver(leftmost);
    if (rival.isPresent()) {
      return withIds(rival.get());
    }
    if (joined
        .filter(columns -> leftmost.include(columns.ends().source()) || doubts.first().isPresent())
        .isPresent()) {
      return joined.get();
    }
    if (!namesOneNodeTwice(first) || (sample.isKey(first + 2) && !sample.holdsText(first))) {
      doubts.check();
      Ends named = new Ends(first, symbolsFor(first + 1, leftmost));
      return in(named, Optional.of(leftmost).filter(spare -> !spare.equals(named)));
    }
    if (!sample.areTwins(first + 2, first + 3) || !looksAlike(first, first + 2)) {
      throw doubts.refusal(
          "columns %s and %s seem to name one protein twice".formatted(first + 1, first + 2), "");
    }
    return withIds(aroundSecond);
  }

  /** The first two columns of text that share many more names, among as many different pairs. */
  private Optional<Ends> clearWinnerOver(Ends leftmost) {
    long needed = Math.max(FEWEST_SHARED, 5 * shared(leftmost));
    if (sample.rows().size() < RowSample.MANY_ROWS || needed > sample.rows().size()) {
      return Optional.empty();
    }
    // Single letters are chains or amino acids.
    List<Integer> columns =
        textColumns().filter(c -> sample.mostly(c, name -> name.length() > 1)).boxed().toList();
    return columns.stream()
        .flatMap(
            source ->
                columns.stream()
                    .filter(target -> target > source)
                    .map(target -> new Ends(source, target)))
        .filter(ends -> shared(ends) >= needed && joinsSides(ends))
        .filter(
            ends ->
                2 * sample.differentPairs(ends.source(), ends.target())
                    >= sample.differentPairs(leftmost.source(), leftmost.target()))
        .findFirst();
  }

  /** A column of descriptions gives way to the gene symbols that go with them. */
  private int symbolsFor(int column, Ends ends) {
    return withSynonyms(column, ends).stream()
        .filter(other -> header.is(other, Heading.SYMBOL) && sample.mostly(column, Cells::isPhrase))
        .findFirst()
        .orElse(column);
  }

  private Optional<EdgeColumns> inOneCell() {
    return textColumns()
        .boxed()
        .flatMap(
            column ->
                PairCell.evidentIn(sample, column).map(way -> inOneCell(column, way)).stream())
        .findFirst();
  }

  private static EdgeColumns inOneCell(int column, PairCell way) {
    return new EdgeColumns(
        new Ends(column, column), Optional.of(way), Optional.empty(), Optional.empty());
  }

  /** As in HIPPIE and HPRD, an id may follow each name. */
  private EdgeColumns withIds(Ends ends) {
    Ends ids = new Ends(ends.source() + 1, ends.target() + 1);
    boolean haveIds =
        ids.source() < ends.target()
            && sample.areTwins(ends.source(), ids.source())
            && sample.areTwins(ends.target(), ids.target());
    return in(ends, Optional.of(ids).filter(pair -> haveIds));
  }

  private EdgeColumns in(Ends ends, Optional<Ends> spare) {
    Optional<Ends> symbols =
        Ends.ofSymbols(header.names())
            .map(pair -> ends.source() > ends.target() ? pair.reversed() : pair)
            .filter(pair -> !pair.equals(ends))
            .filter(pair -> sample.determines(ends.source(), pair.source()))
            .filter(pair -> sample.determines(ends.target(), pair.target()));
    return new EdgeColumns(ends, Optional.empty(), spare, symbols);
  }

  private long shared(Ends ends) {
    return sample.sharedNames(ends.source(), ends.target());
  }

  private IntStream textColumns() {
    return IntStream.range(0, Math.min(MOST_COLUMNS, header.width())).filter(sample::holdsText);
  }

  /** As in HIPPIE: a name and its id, and then those of the partner. */
  private boolean namesOneNodeTwice(int first) {
    int second = first + 1;
    int third = first + 2;
    if (!(sample.holdsText(third) || sample.overlap(first, third) > 0)
        || sample.overlap(first, second) > sample.loops(first, second)
        || !sample.areTwins(first, second)) {
      return false;
    }
    if (sample.rows().size() - sample.kinds(first) >= FEW_ROWS && sample.kinds(third) > 2) {
      return true;
    }
    // Where no name repeats, any two columns go one to one, so their forms must alternate too.
    return looksAlike(first, third) && looksAlike(second, third + 1) && !looksAlike(first, second);
  }

  /** Whether two columns share names, or at least the form of their names. */
  private boolean looksAlike(int column, int other) {
    return sample.overlap(column, other) > 0 || formOf(column).equals(formOf(other));
  }

  private List<Boolean> formOf(int column) {
    return List.of(
        sample.column(column).isEmpty(),
        sample.holdsText(column),
        holdsAccessions(column),
        sample.mostly(column, Cells::isFraction),
        sample.mostly(column, name -> name.contains("_")));
  }

  private boolean holdsAccessions(int column) {
    return sample.mostly(column, ACCESSION.asMatchPredicate());
  }
}
