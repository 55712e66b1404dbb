package corestar.io.network.table;

import static corestar.io.text.TextFile.quote;
import static java.util.stream.Collectors.toSet;

import corestar.io.network.Reading;
import corestar.io.table.Ends;
import corestar.io.table.HeaderEvidence;
import corestar.io.table.Heading;
import corestar.io.table.RowSample;
import corestar.io.table.Trait;
import corestar.io.text.CellRow;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a list of the nodes below the interactions, such as Pathway Commons writes. It starts
 * after a gap or with a header, names each node once, and has no partners beside them.
 */
record NodeBlock(RowSample interactions, Ends ends) {
  private static final int FEWEST_ROWS = 3;
  private static final int ROWS_JUDGED = 50;
  private static final Set<String> FIRST_HEADINGS =
      Stream.of("Id", "Node", "Nodes", "Name", "Participant", "Gene", "Protein", "Vertex")
          .flatMap(
              word -> Stream.of(word, word.toLowerCase(Locale.ROOT), word.toUpperCase(Locale.ROOT)))
          .collect(toSet());

  /** The rows of a sample that come before any such list. */
  static RowSample interactionsIn(RowSample sample, Optional<Ends> headed) {
    List<CellRow> rows = sample.rows();
    for (int i = FEWEST_ROWS; i < rows.size(); i++) {
      if (mayStartAt(rows.get(i), rows.get(i - 1), rows)) {
        RowSample above = new RowSample(rows.subList(0, i));
        Ends ends = headed.orElseGet(() -> new Ends(0, Sif.hasRelationsIn(above, 1) ? 2 : 1));
        if (new NodeBlock(above, ends).startsAt(rows.get(i), rows.subList(i + 1, rows.size()))) {
          return above;
        }
      }
    }
    return sample;
  }

  /** Whether the row just taken starts such a list, which the user is then told. */
  boolean startsAt(CellRow row, @Nullable CellRow previous, Reading reading) {
    boolean starts =
        previous != null
            && mayStartAt(row, previous, interactions.rows())
            && startsAt(row, reading.rows().peek(ROWS_JUDGED));
    if (starts) {
      reading
          .file()
          .warn(
              "Line %s, %s, starts a list of nodes, so the interactions end there."
                  .formatted(row.line(), quote(row.text())));
    }
    return starts;
  }

  /** Quickly, since it is asked of every row. Some files have an empty line after each. */
  private static boolean mayStartAt(CellRow row, CellRow previous, List<CellRow> opening) {
    long usualStep = opening.size() < 2 ? 1 : opening.get(1).line() - opening.get(0).line();
    return row.line() > previous.line() + usualStep || FIRST_HEADINGS.contains(row.cell(0));
  }

  private boolean startsAt(CellRow row, List<CellRow> following) {
    RowSample block = new RowSample(following.subList(0, Math.min(ROWS_JUDGED, following.size())));
    return block.rows().size() >= FEWEST_ROWS
        && ends.source() != ends.target()
        && Ends.of(row.cells()).isEmpty()
        && IntStream.of(0, ends.source()).distinct().anyMatch(key -> listsNodes(row, block, key));
  }

  private boolean listsNodes(CellRow top, RowSample block, int key) {
    int partners = key == ends.target() ? ends.source() : ends.target();
    boolean hasPartners =
        block.rows().stream()
            .anyMatch(
                row -> isNode(row.cell(partners)) && !row.cell(partners).equals(row.cell(key)));
    if (hasPartners || !block.isKey(key) || block.sharedNames(key, partners) > 0) {
      return false;
    }
    boolean isHeaded =
        !isNode(top.cell(key))
            && (Heading.IDENTIFIER.matches(top.cell(key))
                || HeaderEvidence.judge(top, block) == HeaderEvidence.Verdict.HEADER);
    boolean hasOtherValues =
        block.column(partners).isEmpty()
            || block.holdsText(partners) != interactions.holdsText(partners)
            || Trait.tellsApart(block.values(partners), interactions.values(partners));
    if (block.mostly(key, this::isNode)) {
      return isHeaded || (hasOtherValues && block.width() > 1);
    }
    // The sample of a large file has only some of its nodes.
    return isHeaded && interactions.rows().size() > RowSample.SIZE / 2;
  }

  private boolean isNode(String name) {
    return interactions.values(ends.source()).contains(name)
        || interactions.values(ends.target()).contains(name);
  }
}
