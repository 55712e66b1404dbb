package corestar.io.network.table;

import corestar.io.network.Reading;
import corestar.io.table.Ends;
import corestar.io.table.Header;
import corestar.io.table.Heading;
import corestar.io.table.RowSample;
import java.util.Optional;

/**
 * Finds the columns of the nodes: those that the user names, those that the header names, or those
 * that the values show. The best evidence is that two columns share names, as the two sides of a
 * network do. Where no reading clearly wins, the user is asked.
 */
final class NodeColumnSearch {
  private static final int FEW_ROWS = 4;
  private static final int FEWEST_SHARED = 3;

  /** How many times more names another pair of columns must share, to win over the leftmost. */
  private static final int CLEAR_LEAD = 5;

  private final Reading reading;
  private final Header header;
  private final RowSample sample;
  private final OtherNames otherNames;
  private final int first;
  private final Ends leftmost;
  private final Ends firstAndThird;
  private final ColumnDoubts doubts;

  NodeColumnSearch(Reading reading, Header header, RowSample sample) {
    this.reading = reading;
    this.header = header;
    this.sample = sample;
    this.otherNames = new OtherNames(header, sample);
    this.first = hasMargin() ? 1 : 0;
    this.leftmost = new Ends(first, first + 1);
    this.firstAndThird = new Ends(first, first + 2);
    this.doubts = new ColumnDoubts(reading, header, sample, first);
  }

  EdgeColumns find() {
    if (reading.options().namesNodeColumns()) {
      return asked(reading.options().ends(header, header.ends().orElse(leftmost)));
    }
    return header
        .ends()
        .filter(ends -> !header.is(ends.source(), Heading.MERE_NUMBER))
        .map(this::headed)
        .or(this::aroundARelation)
        .or(this::namesWithIds)
        .or(() -> clearWinner().map(this::withIds))
        .or(this::inOneCell)
        .orElseGet(this::leftmostIfBeyondDoubt);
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

  private EdgeColumns headed(Ends ends) {
    return ends.source() == ends.target()
        ? inOneCell(ends.source(), PairCell.CYTOSCAPE)
        : inPlaceOf(ends, otherNames.alikeOnBothSides(ends));
  }

  /** Rows such as "A pp B", which are no SIF since they have a header or scores. */
  private Optional<EdgeColumns> aroundARelation() {
    boolean isHeadedSif =
        !header.names().isEmpty()
            && Sif.hasRelationsIn(sample, first + 1)
            && !sample.column(first + 2).isEmpty();
    return isHeadedSif || Sif.hasScoreAfterTarget(sample, first)
        ? Optional.of(in(firstAndThird, Optional.empty()))
        : Optional.empty();
  }

  /** As in HIPPIE: a name and its id, and then those of the partner. */
  private Optional<EdgeColumns> namesWithIds() {
    boolean fits =
        startsWithOneNodeTwice()
            && otherNames.idsAfter(firstAndThird).isPresent()
            && otherNames.looksAlike(first, first + 2);
    return fits ? Optional.of(withIds(firstAndThird)) : Optional.empty();
  }

  /** Two measurements may go together too, before the names in a table of nodes. */
  private boolean startsWithOneNodeTwice() {
    return (sample.holdsText(first) || sample.holdsText(first + 1) || !sample.isKey(first + 2))
        && otherNames.namesOneNodeTwice(first);
  }

  private Optional<Ends> clearWinner() {
    long needed = Math.max(FEWEST_SHARED, CLEAR_LEAD * sample.sharedNames(first, first + 1));
    if (sample.rows().size() < RowSample.MANY_ROWS) {
      return Optional.empty();
    }
    // Single letters are chains or amino acids.
    int[] columns =
        sample.textColumns().filter(c -> sample.mostly(c, name -> name.length() > 1)).toArray();
    for (int source : columns) {
      for (int target : columns) {
        if (source < target
            && sample.sharedNames(source, target) >= needed
            && formANetwork(source, target)) {
          return Optional.of(new Ends(source, target));
        }
      }
    }
    return Optional.empty();
  }

  /** The types of both nodes share values too, but make only a few different pairs. */
  private boolean formANetwork(int source, int target) {
    return sample.areConnected(source, target)
        && 2 * sample.differentPairs(source, target) >= sample.differentPairs(first, first + 1);
  }

  private Optional<EdgeColumns> inOneCell() {
    if (sample.holdsText(first) && sample.areConnected(first, first + 1)) {
      return Optional.empty();
    }
    return sample
        .textColumns()
        .boxed()
        .flatMap(c -> PairCell.evidentIn(sample, c).map(way -> inOneCell(c, way)).stream())
        .findFirst()
        .filter(found -> leftmost.include(found.ends().source()) || doubts.first().isPresent());
  }

  private EdgeColumns leftmostIfBeyondDoubt() {
    doubts.refuseMatrix();
    if (startsWithOneNodeTwice()) {
      throw doubts.refusal(
          "columns %s and %s seem to name one protein twice".formatted(first + 1, first + 2), "");
    }
    doubts.check();
    return inPlaceOf(leftmost, otherNames.withoutDescriptions(leftmost));
  }

  private EdgeColumns withIds(Ends ends) {
    return in(ends, otherNames.idsAfter(ends));
  }

  /** The columns passed over still name a node that has no name in the better ones. */
  private EdgeColumns inPlaceOf(Ends passedOver, Ends better) {
    return in(better, better.equals(passedOver) ? Optional.empty() : Optional.of(passedOver));
  }

  private EdgeColumns in(Ends ends, Optional<Ends> spare) {
    return new EdgeColumns(ends, Optional.empty(), spare, otherNames.symbolsOf(ends));
  }

  private static EdgeColumns inOneCell(int column, PairCell way) {
    return new EdgeColumns(
        new Ends(column, column), Optional.of(way), Optional.empty(), Optional.empty());
  }
}
