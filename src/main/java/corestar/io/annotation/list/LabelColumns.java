package corestar.io.annotation.list;

import java.util.HashMap;
import java.util.Map;
import static corestar.io.table.Heading.ANY_ID;
import static corestar.io.table.Heading.ANY_NAME;
import static corestar.io.table.Heading.ANY_SET;
import static corestar.io.table.Heading.COMPLEX;
import static corestar.io.table.Heading.COMPLEX_ID;
import static corestar.io.table.Heading.ID;
import static corestar.io.table.Heading.MEMBERS;
import static corestar.io.table.Heading.NAME;
import static corestar.io.table.Heading.SET;
import static corestar.io.table.Heading.SETS;
import static corestar.io.table.Heading.SET_NAME;
import static corestar.io.table.Heading.SOME_MEMBERS;
import static corestar.io.table.Heading.TERM_ID;

import corestar.io.table.Cells;
import corestar.io.table.Heading;
import corestar.io.table.RowSample;
import corestar.io.text.CellRow;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns of a table of sets that say which set a row belongs to. */
final class LabelColumns {
  /** Of GO and other ontologies, Reactome, KEGG, WikiPathways, Complex Portal, InterPro or Pfam. */
  private static final Pattern TERM =
      Pattern.compile(
          "(GO|HP|MP|DOID|KW)[:_-]\\d++|R-[A-Z]{3}-\\d++|(\\w++:)?[a-z]{2,4}\\d{5}|(WP|CPX-|IPR|PF)\\d++");

  private static final Pattern BETWEEN_ACCESSIONS = Pattern.compile("[\\s,;|/]++");

  /** Not the comma, which the names of terms have. */
  private static final Pattern BETWEEN_NAMES = Pattern.compile("\\s*+(;|\\||///)\\s*+");

  private final ProteinTable table;
  private final MemberColumns members;
  private final Optional<Integer> ids;
  private final Optional<Integer> names;
  private final Optional<Pattern> separator;
  private final boolean listsAcrossCells;

  /** A term is one term, however its rows spell its name. */
  private final Map<String, String> nameByTerm = new HashMap<>();

  /** Sets of one name stay apart if their ids differ. */
  record Label(String id, String name) {}

  LabelColumns(ProteinTable table, MemberColumns members) {
    this.table = table;
    this.members = members;
    this.ids = findIds();
    this.names = readable(members.holdLists() ? namesOfRows() : namesOfGroups());
    this.separator = members.holdLists() ? Optional.empty() : names.flatMap(this::separatorIn);
    this.listsAcrossCells =
        table.header().names().isEmpty()
            && members.main() == 0
            && table.columns().skip(1).allMatch(this::holdsTerms);
  }

  boolean exist() {
    return names.isPresent();
  }

  /** Whether many rows have each label. */
  boolean haveGroups() {
    return separator.isPresent()
        || Stream.concat(ids.stream(), names.stream()).anyMatch(this::hasGroups);
  }

  /** Whether rows of one label make one set. Otherwise each row is a set of its own. */
  boolean gatherRows() {
    return !members.holdLists() || ids.isPresent() || names.filter(this::gathersLists).isPresent();
  }

  /** Whether an empty cell means the label above it. */
  boolean areMerged() {
    return ids.or(() -> names).filter(this::hasMergedCells).isPresent();
  }

  String name(CellRow row) {
    return names.map(row::cell).orElse("");
  }

  /** None for a row without a label, and several if it lists all the sets of its protein. */
  List<Label> of(CellRow row) {
    if (separator.isPresent()) {
      return separator
          .get()
          .splitAsStream(
              listsAcrossCells ? String.join(" ", row.cells().subList(1, row.width())) : name(row))
          .filter(name -> !name.isEmpty())
          .map(name -> new Label(name, name))
          .toList();
    }
    String id = ids.map(row::cell).orElse(name(row));
    String name = TERM.matcher(id).matches() ? nameByTerm.computeIfAbsent(id, unseen -> name(row)) : name(row);
    return id.isEmpty() && name.isEmpty() ? List.of() : List.of(new Label(id, name));
  }

  /** A catalogue may give a complex its GO term, which is then a remark and not its id. */
  private Optional<Integer> findIds() {
    Optional<Integer> ids = headed(COMPLEX_ID).or(() -> headed(ID).filter(this::hasGroups));
    if (ids.isPresent() || headed(COMPLEX).isPresent()) {
      return ids;
    }
    IntPredicate isFilled = column -> 2 * table.cells(column).size() > table.rows().size();
    return first(isFilled.and(column -> table.header().is(column, TERM_ID)))
        .or(
            () ->
                first(
                    isFilled.and(
                        column ->
                            holdsTerms(column)
                                && (!members.holdLists() || table.data().isKey(column)))));
  }

  /**
   * An accession or a number tells a reader nothing, so a description that goes with it is better.
   */
  private Optional<Integer> readable(Optional<Integer> labels) {
    return labels
        .filter(column -> table.data().mostly(column, ProteinSet::isAccession))
        .or(() -> ids.filter(this::holdsTerms))
        .flatMap(this::descriptionOf)
        .or(() -> labels);
  }

  private Optional<Integer> descriptionOf(int accessions) {
    IntPredicate describes = column -> describes(column, accessions);
    return first(describes.and(column -> table.header().is(column, SET_NAME, SET, NAME)))
        .or(() -> first(describes));
  }

  private boolean describes(int column, int accessions) {
    RowSample data = table.data();
    return data.mostly(
            column,
            cell ->
                Cells.isPhrase(cell)
                    || (table.header().is(column, NAME, ANY_NAME) && !ProteinSet.isAccession(cell)))
        && !table.header().is(column, MEMBERS)
        && 10 * data.kinds(column) >= 9 * data.kinds(accessions)
        && data.areTwins(column, accessions);
  }

  /**
   * A cell lists the sets of its protein if the heading says so, or if its parts come up elsewhere.
   */
  private Optional<Pattern> separatorIn(int column) {
    if (holdsTerms(column)) {
      return Optional.of(BETWEEN_ACCESSIONS);
    }
    List<String> parts =
        table.data().values(column).stream().flatMap(BETWEEN_NAMES::splitAsStream).toList();
    boolean recur = 10 * Set.copyOf(parts).size() < 9 * parts.size();
    return Optional.of(BETWEEN_NAMES).filter(names -> recur || table.header().is(column, SETS));
  }

  private boolean holdsTerms(int column) {
    return table
        .data()
        .mostly(
            column,
            cell -> BETWEEN_ACCESSIONS.splitAsStream(cell).allMatch(TERM.asMatchPredicate()));
  }

  /** Where a row has a whole set, its name comes only once. */
  private Optional<Integer> namesOfRows() {
    return headed(SET_NAME, NAME, SET, COMPLEX_ID, ANY_SET, ANY_ID)
        .or(() -> first(c -> !table.header().is(c, MEMBERS, SOME_MEMBERS) && !hasGroups(c)));
  }

  /** Where a row has one protein, "name" is the protein's, and a set's name repeats. */
  private Optional<Integer> namesOfGroups() {
    return headed(SET_NAME, SET, SETS, COMPLEX_ID, ANY_SET)
        .or(() -> ids)
        .or(() -> first(this::hasGroups))
        .or(() -> first(column -> separatorIn(column).isPresent()));
  }

  /** The headings are in order of preference. */
  private Optional<Integer> headed(Heading... headings) {
    return Stream.of(headings).flatMap(heading -> headed(heading).stream()).findFirst();
  }

  /** Enrichr has its library under "Gene_set" and the set under "Term". */
  private Optional<Integer> headed(Heading heading) {
    IntPredicate isHeaded = column -> table.header().is(column, heading);
    return first(isHeaded.and(column -> members.holdLists() && table.data().isKey(column)))
        .or(() -> first(isHeaded));
  }

  private Optional<Integer> first(IntPredicate test) {
    return table
        .columns()
        .filter(c -> c != members.main() && !table.cells(c).isEmpty())
        .filter(test)
        .boxed()
        .findFirst();
  }

  /** Where a cell has a group of indistinguishable proteins, many rows still make one set. */
  private boolean gathersLists(int column) {
    return table.header().is(column, SET, SET_NAME)
        && hasGroups(column)
        && 3 * table.data().kinds(column) <= table.cells(column).size();
  }

  private boolean hasGroups(int column) {
    int filled = table.cells(column).size();
    int kinds = table.data().kinds(column);
    return (filled >= 0.9 * table.rows().size() && kinds > 1 && 2 * kinds <= filled)
        || hasMergedCells(column);
  }

  /** A spreadsheet gives a name once, in the first row of its group. */
  private boolean hasMergedCells(int column) {
    int filled = table.cells(column).size();
    return !members.holdLists()
        && column < members.main()
        && !table.rows().get(0).cell(column).isEmpty()
        && 2 * filled <= table.rows().size()
        && table.data().kinds(column) == filled;
  }
}
