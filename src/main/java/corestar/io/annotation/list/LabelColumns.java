package corestar.io.annotation.list;

import static corestar.io.table.Heading.ANY_ID;
import static corestar.io.table.Heading.ANY_SET;
import static corestar.io.table.Heading.ID;
import static corestar.io.table.Heading.MEMBERS;
import static corestar.io.table.Heading.NAME;
import static corestar.io.table.Heading.SET;
import static corestar.io.table.Heading.SETS;
import static corestar.io.table.Heading.SET_ID;
import static corestar.io.table.Heading.SET_NAME;
import static corestar.io.table.Heading.SOME_MEMBERS;

import corestar.io.table.Heading;
import corestar.io.text.CellRow;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The columns of a table of sets that say which set a row belongs to. */
final class LabelColumns {
  private final ProteinTable table;
  private final MemberColumns members;
  private final Optional<Integer> ids;
  private final Optional<Integer> names;
  private final boolean holdLists;

  /** Sets of one name stay apart if their ids differ. */
  record Label(String id, String name) {}

  LabelColumns(ProteinTable table, MemberColumns members) {
    this.table = table;
    this.members = members;
    this.ids = headed(SET_ID).or(() -> headed(ID).filter(this::hasGroups));
    this.names = members.holdLists() ? namesOfRows() : namesOfGroups();
    this.holdLists =
        !members.holdLists()
            && ids.isEmpty()
            && names.filter(c -> table.header().is(c, SETS)).isPresent();
  }

  boolean exist() {
    return names.isPresent();
  }

  /** Whether many rows have each label. */
  boolean haveGroups() {
    return Stream.concat(ids.stream(), names.stream()).anyMatch(this::hasGroups);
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
    Label label = new Label(ids.map(row::cell).orElse(name(row)), name(row));
    Stream<Label> labels =
        holdLists
            ? Stream.of(label.name().split("[;|]", -1))
                .map(String::strip)
                .map(name -> new Label(name, name))
            : Stream.of(label);
    return labels.filter(each -> !(each.id() + each.name()).isEmpty()).toList();
  }

  /** Where a row has a whole set, its name comes only once. */
  private Optional<Integer> namesOfRows() {
    return headed(SET_NAME, NAME, SET, SET_ID, ANY_SET, ANY_ID)
        .or(() -> first(c -> !table.header().is(c, MEMBERS, SOME_MEMBERS) && !hasGroups(c)));
  }

  /** Where a row has one protein, "name" is the protein's, and a set's name repeats. */
  private Optional<Integer> namesOfGroups() {
    return headed(SET_NAME, SET, SETS, SET_ID, ANY_SET).or(() -> first(this::hasGroups));
  }

  /** The headings are in order of preference. */
  private Optional<Integer> headed(Heading... headings) {
    return Stream.of(headings)
        .flatMap(heading -> first(c -> table.header().is(c, heading)).stream())
        .findFirst();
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
