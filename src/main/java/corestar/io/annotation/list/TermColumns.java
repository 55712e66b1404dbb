package corestar.io.annotation.list;

import corestar.io.table.Cells;
import corestar.io.table.Heading;
import corestar.io.table.RowSample;
import corestar.io.text.CellRow;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises columns with the accessions of terms, and those with several terms in a cell. */
record TermColumns(ProteinTable table) {
  /** Of GO and other ontologies, Reactome, KEGG, WikiPathways, Complex Portal, InterPro or Pfam. */
  private static final Pattern ACCESSION =
      Pattern.compile(
          "(GO|HP|MP|DOID|KW)[:_-]\\d++|R-[A-Z]{3}-\\d++|(\\w++:)?[a-z]{2,4}\\d{5}|(WP|CPX-|IPR|PF)\\d++");

  private static final Pattern BETWEEN_ACCESSIONS = Pattern.compile("[\\s,;|/]++");

  /** Not the comma, which the names of terms have. */
  private static final Pattern BETWEEN_NAMES = Pattern.compile("\\s*+(;|\\||///)\\s*+");

  static boolean isAccession(String cell) {
    return ACCESSION.matcher(cell).matches();
  }

  boolean holdAccessions(int column) {
    return table
        .data()
        .mostly(
            column,
            cell -> BETWEEN_ACCESSIONS.splitAsStream(cell).allMatch(TermColumns::isAccession));
  }

  /** How to get the terms of a row, if this column lists all those of the row's protein. */
  Optional<Function<CellRow, Stream<String>>> listsIn(int column) {
    if (table.header().names().isEmpty()
        && column == 1
        && table.columns().skip(1).allMatch(this::holdAccessions)) {
      return Optional.of(
          row -> row.cells().stream().skip(1).flatMap(BETWEEN_ACCESSIONS::splitAsStream));
    }
    if (holdAccessions(column)) {
      return Optional.of(row -> BETWEEN_ACCESSIONS.splitAsStream(row.cell(column)));
    }
    return table.header().is(column, Heading.SETS) || havePartsInCommon(column)
        ? Optional.of(row -> BETWEEN_NAMES.splitAsStream(row.cell(column)))
        : Optional.empty();
  }

  /** The column that has a name in words for each accession in another. */
  Optional<Integer> descriptionsOf(int accessions) {
    List<Integer> fitting =
        table.columns().filter(column -> describes(column, accessions)).boxed().toList();
    return fitting.stream()
        .filter(column -> table.header().is(column, Heading.SET_NAME, Heading.SET, Heading.NAME))
        .findFirst()
        .or(() -> fitting.stream().findFirst());
  }

  private boolean describes(int column, int accessions) {
    RowSample data = table.data();
    boolean isHeadedAsName = table.header().is(column, Heading.NAME, Heading.ANY_NAME);
    return table.nodeCount(column) < table.nodeCount(table.proteinColumn())
        && !table.header().is(column, Heading.MEMBERS)
        && data.mostly(
            column,
            cell -> Cells.isPhrase(cell) || (isHeadedAsName && !ProteinSet.isAccession(cell)))
        && 10 * data.kinds(column) >= 9 * data.kinds(accessions)
        && data.areTwins(column, accessions);
  }

  /** A name may have a semicolon of its own, but then its parts are in no other cell. */
  private boolean havePartsInCommon(int column) {
    List<String> parts =
        table.data().values(column).stream().flatMap(BETWEEN_NAMES::splitAsStream).toList();
    return 10 * Set.copyOf(parts).size() < 9 * parts.size();
  }
}
