package corestar.io.network.table;

import static corestar.io.text.TextFile.quote;

import corestar.graph.Network;
import corestar.io.network.Reading;
import corestar.io.table.Cells;
import corestar.io.table.Ends;
import corestar.io.table.HeaderEvidence;
import corestar.io.table.RowSample;
import corestar.io.text.CellRow;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The simple interaction format: a lone node, or a node, a relation and one or more targets. */
public final class Sif {
  private static final Pattern RELATION =
      Pattern.compile(
          "pp|pd|pr|rc|cr|gl|pm|mp|(?i:ppi|binds|binding|activates|inhibits|interacts(.with)?"
              + "|in-complex-with|controls-[a-z-]++)");

  static final int FEW_RELATIONS = 3;

  private static final Ends ENDS = new Ends(0, 2);

  private Sif() {}

  /** In an edge table the second column is a node, and here it is one of a few relations. */
  public static boolean fits(RowSample sample, String extension) {
    boolean header =
        IntStream.range(0, Math.min(RowSample.MOST_TITLE_ROWS, sample.rows().size()))
                .anyMatch(i -> EdgeRows.isUsualHeader(sample.rows().get(i), sample.below(i)))
            || hasUnusualHeader(sample);
    if (header || sample.column(2).isEmpty()) {
      return !header && extension.equals("sif") && !sample.mostly(1, c -> !isRelation(c));
    }
    if (sample.mostly(2, Cells::isTrueFraction) || hasRelationsIn(sample, 2) || hasNotes(sample)) {
      return false;
    }
    if (extension.equals("sif")) {
      boolean scored = sample.holdsNumbers(2) && !sample.mostly(0, Cells::isNumeric);
      return hasRelationsIn(sample, 1)
          || (!scored && (sample.overlap(1, 0) == 0 || sample.kinds(1) <= FEW_RELATIONS));
    }
    return joinsByRelations(sample, 0);
  }

  /** SIF has no header. A title may look like one, but hardly has as many cells as every row. */
  private static boolean hasUnusualHeader(RowSample sample) {
    return !sample.rows().isEmpty()
        && sample.rows().get(0).width() == sample.width()
        && HeaderEvidence.judge(sample.rows().get(0), sample.below(0))
            == HeaderEvidence.Verdict.HEADER;
  }

  /** Rows such as "A pp B 0.9" are a table, since SIF would make a node of each score. */
  static boolean hasScoreAfterTarget(RowSample sample, int first) {
    return joinsByRelations(sample, first) && holdsScores(sample, first + 3);
  }

  static boolean hasRelationsIn(RowSample sample, int column) {
    return sample.mostly(column, Sif::isRelation);
  }

  private static boolean joinsByRelations(RowSample sample, int first) {
    int relation = first + 1;
    int target = first + 2;
    if (sample.overlap(relation, first) > 0 || sample.kinds(relation) == 0) {
      return false;
    }
    boolean secondName =
        sample.kinds(relation) > FEW_RELATIONS
            && (sample.areTwins(first, relation) || sample.areTwins(relation, target));
    return hasRelationsIn(sample, relation)
        || (2 * sample.kinds(relation) <= sample.rows().size()
            && !secondName
            && !sample.mostly(relation, Cells::isNumeric)
            && !sample.mostly(target, Cells::isNumeric)
            && sample.kinds(target) > sample.kinds(relation)
            && sample.overlap(first, target) > 0);
  }

  /** Further targets come in rows of any length and are nodes elsewhere too; notes are not. */
  private static boolean hasNotes(RowSample sample) {
    int width = sample.usualWidth();
    boolean even =
        sample.rows().size() > FEW_RELATIONS
            && sample.rows().stream().allMatch(row -> row.width() == width);
    return holdsScores(sample, 3)
        || (even && width > 3 && sample.overlap(width - 1, 0) + sample.overlap(width - 1, 2) == 0);
  }

  private static boolean holdsScores(RowSample sample, int column) {
    return sample.mostly(column, Cells::isTrueFraction)
        || (2 * sample.column(column).size() > sample.rows().size()
            && sample.holdsNumbers(column)
            && sample.always(column - 1, cell -> !Cells.isNumeric(cell))
            && (sample.rows().size() > 1 || sample.usualWidth() == column + 1));
  }

  public static Network read(Reading reading) {
    skipTitles(reading);
    reading.takeNodesFrom("column 1 and those from 3 on");
    TableNames names = new TableNames(reading);
    NodeBlock nodeBlock =
        new NodeBlock(
            NodeBlock.interactionsIn(RowSample.of(reading.rows()), Optional.of(ENDS)), ENDS);
    Set<String> relations = nodeBlock.interactions().values(1);
    CellRow previous = null;
    for (CellRow row; (row = reading.nextRow()) != null; previous = row) {
      // SIF has its own way to list nodes: one on each line.
      if (row.width() > 1
          && !relations.contains(row.cell(1))
          && nodeBlock.startsAt(row, previous, reading)) {
        break;
      }
      List<String> cells = row.width() == 1 ? wordsOrName(row.cell(0)) : row.cells();
      if (cells.size() == 2) {
        throw reading.error(
            quote(String.join(" ", cells))
                + " lacks a target; SIF has a node, a relation and targets");
      }
      String source = cells.get(0);
      if (cells.size() == 1 && names.admits(source, source)) {
        names.node(source);
      }
      for (int i = 2; i < cells.size(); i++) {
        if (!cells.get(i).isEmpty() && names.admits(source, cells.get(i))) {
          reading.add(names.node(source), names.node(cells.get(i)), Double.NaN);
        }
      }
    }
    return names.finish();
  }

  /** A line typed with spaces into a file of tabs is an interaction, not a long name. */
  private static List<String> wordsOrName(String cell) {
    List<String> words = List.of(cell.split(" +", -1));
    return words.size() > 2 && isRelation(words.get(1)) ? words : List.of(cell);
  }

  private static void skipTitles(Reading reading) {
    RowSample sample = RowSample.of(reading.rows());
    for (int i = 0; i < Math.min(RowSample.MOST_TITLE_ROWS, sample.rows().size()); i++) {
      CellRow row = sample.rows().get(i);
      RowSample below = sample.below(i);
      String words = row.text();
      if (!words.contains(" ")
          || isRelation(row.cell(1))
          || below.column(1).contains(row.cell(1))
          || below.repeatsNameOf(row, 0, 2)
          || !below.isProse(words.substring(0, words.indexOf(' ')))) {
        return;
      }
      reading.skipTitle();
    }
  }

  private static boolean isRelation(String cell) {
    return RELATION.matcher(cell).matches();
  }
}
