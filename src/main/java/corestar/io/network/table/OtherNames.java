package corestar.io.network.table;

import corestar.io.table.Cells;
import corestar.io.table.Ends;
import corestar.io.table.Header;
import corestar.io.table.Heading;
import corestar.io.table.RowSample;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the columns that name the nodes of another column in another way. */
record OtherNames(Header header, RowSample sample) {
  private static final int FEW_REPEATS = 4;
  private static final Pattern ACCESSION =
      Pattern.compile("(..\\|)?([A-Z]\\d[A-Z\\d]{3}\\d|[NXY]P_\\d|ENS[A-Z]++\\d|\\d{3}).*");

  /**
   * A screen may name its baits by gene and its preys by accession. Another column then names the
   * preys as the baits are named, and only that one makes a bait that is also a prey one node.
   */
  Ends alikeOnBothSides(Ends headed) {
    if (sample.areConnected(headed.source(), headed.target())) {
      return headed;
    }
    List<Integer> targets = withSynonyms(headed.target(), headed);
    return withSynonyms(headed.source(), headed).stream()
        .flatMap(source -> targets.stream().map(target -> new Ends(source, target)))
        .filter(ends -> sample.areConnected(ends.source(), ends.target()))
        .findFirst()
        .or(() -> byFormOfNames(headed, targets))
        .orElse(headed);
  }

  /** A column of descriptions gives way to the gene symbols that go with them. */
  Ends withoutDescriptions(Ends ends) {
    if (!sample.mostly(ends.target(), Cells::isPhrase)) {
      return ends;
    }
    return withSynonyms(ends.target(), ends).stream()
        .filter(column -> header.is(column, Heading.SYMBOL))
        .findFirst()
        .map(symbols -> new Ends(ends.source(), symbols))
        .orElse(ends);
  }

  /** The columns after the names, if they have an id for each, as in HIPPIE and HPRD. */
  Optional<Ends> idsAfter(Ends ends) {
    Ends ids = new Ends(ends.source() + 1, ends.target() + 1);
    boolean areIds =
        ids.source() < ends.target()
            && sample.areTwins(ends.source(), ids.source())
            && sample.areTwins(ends.target(), ids.target());
    return areIds ? Optional.of(ids) : Optional.empty();
  }

  Optional<Ends> symbolsOf(Ends ends) {
    return Ends.ofSymbols(header.names())
        .map(pair -> ends.source() > ends.target() ? pair.reversed() : pair)
        .filter(pair -> !pair.equals(ends))
        .filter(pair -> sample.determines(ends.source(), pair.source()))
        .filter(pair -> sample.determines(ends.target(), pair.target()));
  }

  /** Whether a column and the next have a name and its id, before those of the partner. */
  boolean namesOneNodeTwice(int first) {
    int second = first + 1;
    int third = first + 2;
    if (!(sample.holdsText(third) || sample.overlap(first, third) > 0)
        || sample.overlap(first, second) > sample.loops(first, second)
        || !sample.areTwins(first, second)) {
      return false;
    }
    if (sample.rows().size() - sample.kinds(first) >= FEW_REPEATS && sample.kinds(third) > 2) {
      return true;
    }
    // Where no name repeats, any two columns go one to one, so their forms must alternate too.
    return looksAlike(first, third) && looksAlike(second, third + 1) && !looksAlike(first, second);
  }

  /** Whether two columns share names, or at least the form of their names. */
  boolean looksAlike(int column, int other) {
    return sample.overlap(column, other) > 0 || formOf(column).equals(formOf(other));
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
        sample
            .textColumns()
            .filter(other -> !ends.include(other) && 2 * sample.kinds(other) > sample.kinds(column))
            .filter(other -> sample.determines(column, other));
    return IntStream.concat(IntStream.of(column), synonyms).boxed().toList();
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
