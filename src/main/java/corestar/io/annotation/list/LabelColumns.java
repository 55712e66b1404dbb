package corestar.io.annotation.list;

import static corestar.io.table.Heading.ANY_ID;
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

import corestar.io.table.Heading;
import corestar.io.text.CellRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The columns of a table of sets that say which set a row belongs to. */
final class LabelColumns {
  private final ProteinTable table;
  private final MemberColumns members;
  private final TermColumns terms;
  private final Optional<Integer> ids;
  private final Optional<Integer> names;
  private final Optional<Function<CellRow, Stream<String>>> lists;

  /** A term is one term, however its rows spell its name. */
  private final Map<String, String> nameByTerm = new HashMap<>();

  /** Sets of one name stay apart if their ids differ. */
  record Label(String id, String name) {}

  LabelColumns(ProteinTable table, MemberColumns members) {
    this.table = table;
    this.members = members;
    this.terms = new TermColumns(table);
    this.ids = headed(COMPLEX_ID).or(() -> headed(ID).filter(this::hasGroups)).or(this::idsOfTerms);
    this.names = readable(members.holdLists() ? namesOfRows() : namesOfGroups());
    this.lists = members.holdLists() ? Optional.empty() : names.flatMap(terms::listsIn);
  }

  boolean exist() {
    return names.isPresent();
  }

  /** Whether many rows have each label. */
  boolean haveGroups() {
    return lists.isPresent()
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
    if (lists.isPresent()) {
      return lists
          .get()
          .apply(row)
          .filter(name -> !name.isEmpty())
          .map(name -> new Label(name, name))
          .toList();
    }
    String id = ids.map(row::cell).orElse(name(row));
    String name =
        TermColumns.isAccession(id)
            ? nameByTerm.computeIfAbsent(id, unseen -> name(row))
            : name(row);
    return id.isEmpty() && name.isEmpty() ? List.of() : List.of(new Label(id, name));
  }

  /** A catalogue may give some complexes a GO term, which is then a remark and not their id. */
  private Optional<Integer> idsOfTerms() {
    if (headed(COMPLEX).isPresent()) {
      return Optional.empty();
    }
    IntPredicate isFilled = column -> 2 * table.cells(column).size() > table.rows().size();
    IntPredicate tellsSetsApart =
        column ->
            !members.holdLists() || table.data().isKey(column) || table.header().is(column, ID);
    return first(isFilled.and(column -> table.header().is(column, TERM_ID)))
        .or(() -> first(isFilled.and(terms::holdAccessions).and(tellsSetsApart)));
  }

  /** An accession or a number tells a reader nothing, so its description is the better name. */
  private Optional<Integer> readable(Optional<Integer> labels) {
    return labels
        .filter(column -> table.data().mostly(column, ProteinSet::isAccession))
        .or(() -> ids.filter(terms::holdAccessions))
        .flatMap(terms::descriptionsOf)
        .or(() -> labels);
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
        .or(() -> first(column -> terms.listsIn(column).isPresent()));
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
