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

/**
 * Finds the two columns of nodes: those that the user names, those that the header names, or those
 * that the values show to be nodes. Where the values leave doubt, the user is asked.
 */
record NodeColumnSearch(Reading reading, Header header, RowSample sample) {
  private static final int FEW_ROWS = 4;
  private static final Pattern ACCESSION =
      Pattern.compile("(..\\|)?([A-Z]\\d[A-Z\\d]{3}\\d|[NXY]P_\\d|ENS[A-Z]++\\d|\\d{3}).*");

  EdgeColumns find() {
    int first = hasMargin() ? 1 : 0;
    Ends leftmost = new Ends(first, first + 1);
    if (reading.options().namesNodeColumns()) {
      return with(reading.options().ends(header, header.ends().orElse(leftmost)));
    }
    return header
        .ends()
        .filter(ends -> !Heading.MERE_NUMBER.matches(header.name(ends.source())))
        .map(this::withPreyLikeBait)
        .map(this::with)
        .orElseGet(() -> byValues(first));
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

  /** SAINT names a prey by accession and by gene, and only the one that baits go by joins them. */
  private Ends withPreyLikeBait(Ends ends) {
    int bait = ends.source();
    if (!Heading.plain(header.name(ends.target())).matches("preys?")) {
      return ends;
    }
    int gene = header.find(name -> Heading.plain(name).equals("preygene")).orElse(ends.target());
    long lead = sample.overlap(bait, gene) - sample.overlap(bait, ends.target());
    boolean byGene =
        lead > 0 || (lead == 0 && holdsAccessions(ends.target()) && !holdsAccessions(bait));
    return byGene ? new Ends(bait, gene) : ends;
  }

  private EdgeColumns with(Ends ends) {
    Optional<Ends> symbols =
        Ends.ofSymbols(header.names())
            .map(pair -> ends.source() > ends.target() ? pair.reversed() : pair)
            .filter(pair -> !pair.equals(ends))
            .filter(pair -> sample.determines(ends.source(), pair.source()))
            .filter(pair -> sample.determines(ends.target(), pair.target()));
    return new EdgeColumns(ends, Optional.empty(), symbols);
  }

  private EdgeColumns byValues(int first) {
    ColumnDoubts doubts = new ColumnDoubts(reading, sample, first);
    doubts.refuseMatrix();
    if (Sif.hasScoreAfterTarget(sample, first)) {
      return with(new Ends(first, first + 2));
    }
    if (!namesOneNodeTwice(first)) {
      doubts.check();
      return with(new Ends(first, first + 1));
    }
    if (!sample.areTwins(first + 2, first + 3) || !looksAlike(first, first + 2)) {
      throw doubts.refusal(
          "columns %s and %s seem to name one protein twice".formatted(first + 1, first + 2), "");
    }
    Ends ids = new Ends(first + 1, first + 3);
    return new EdgeColumns(new Ends(first, first + 2), Optional.of(ids), Optional.empty());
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
