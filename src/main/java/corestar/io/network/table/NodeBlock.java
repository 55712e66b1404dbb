package corestar.io.network.table;

import corestar.io.table.Ends;
import corestar.io.table.HeaderEvidence;
import corestar.io.table.Heading;
import corestar.io.table.RowSample;
import corestar.io.table.Trait;
import corestar.io.text.CellRow;
import corestar.io.text.RowReader;
import java.util.List;
import java.util.function.Predicate;

/**
 * Recognises a list of the nodes below the interactions, such as Pathway Commons writes. It starts
 * after a gap or with a header, names each node once, and has no partners beside them.
 */
final class NodeBlock {
  private static final int FEWEST_ROWS = 3;
  private static final int ROWS_JUDGED = 50;

  private NodeBlock() {}

  /** The rows of a sample that come before any such list. */
  static RowSample interactionsIn(RowSample sample) {
    List<CellRow> rows = sample.rows();
    for (int i = FEWEST_ROWS; i < rows.size(); i++) {
      if (mayStartAt(rows.get(i), rows.get(i - 1))) {
        RowSample above = new RowSample(rows.subList(0, i));
        if (startsAt(rows.get(i), rows.subList(i + 1, rows.size()), above)) {
          return above;
        }
      }
    }
    return sample;
  }

  /** Whether the row just taken starts such a list. */
  static boolean startsAt(CellRow row, CellRow previous, RowReader rows, RowSample interactions) {
    return mayStartAt(row, previous) && startsAt(row, rows.peek(ROWS_JUDGED), interactions);
  }

  private static boolean mayStartAt(CellRow row, CellRow previous) {
    return row.line() > previous.line() + 1
        || (row.width() != previous.width() && Heading.IDENTIFIER.matches(row.cell(0)));
  }

  private static boolean startsAt(CellRow row, List<CellRow> following, RowSample interactions) {
    RowSample block = new RowSample(following.subList(0, Math.min(ROWS_JUDGED, following.size())));
    if (block.rows().size() < FEWEST_ROWS || !block.isKey(0) || block.sharedNames(0, 1) > 0) {
      return false;
    }
    int partners =
        Sif.hasRelationsIn(interactions, 1)
                || interactions.sharedNames(0, 2) > interactions.sharedNames(0, 1)
            ? 2
            : 1;
    Predicate<String> isNode =
        name ->
            interactions.values(0).contains(name) || interactions.values(partners).contains(name);
    if (block.rows().stream()
        .anyMatch(
            next ->
                isNode.test(next.cell(partners)) && !next.cell(partners).equals(next.cell(0)))) {
      return false;
    }
    boolean isHeaded =
        !isNode.test(row.cell(0))
            && (Heading.IDENTIFIER.matches(row.cell(0))
                || HeaderEvidence.judge(row, block) == HeaderEvidence.Verdict.HEADER);
    boolean hasOtherValues =
        block.column(partners).isEmpty()
            || block.holdsText(partners) != interactions.holdsText(partners)
            || Trait.tellsApart(block.values(partners), interactions.values(partners));
    return Ends.of(row.cells()).isEmpty()
        && (isHeaded || (hasOtherValues && block.width() > 1 && block.mostly(0, isNode)));
  }
}
