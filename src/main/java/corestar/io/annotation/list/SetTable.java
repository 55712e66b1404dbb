package corestar.io.annotation.list;

import static corestar.io.text.TextFile.quote;

import corestar.io.annotation.list.LabelColumns.Label;
import corestar.io.table.Cells;
import corestar.io.table.Heading;
import corestar.io.text.CellRow;
import corestar.io.text.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads sets from a table whose columns have meanings. A row has a whole set, as in CORUM, Complex
 * Portal and the results of ClusterONE, or one protein and its set, as in CYC2008.
 */
final class SetTable {
  private final ProteinTable table;
  private final MemberColumns members;
  private final LabelColumns labels;

  SetTable(ProteinTable table) {
    this.table = table;
    this.members = new MemberColumns(table);
    this.labels = new LabelColumns(table, members);
  }

  /** Empty if the file has another layout. */
  Optional<List<ProteinSet>> read(TextFile file) {
    if (!isTable()) {
      return Optional.empty();
    }
    table.header().find(Heading.ORGANISM).ifPresent(column -> warnOfOrganisms(column, file));
    return Optional.of(labels.gatherRows() ? setForEachLabel() : setForEachRow());
  }

  /** In a file with one set a line, the members run across all columns and no header fits. */
  private boolean isTable() {
    boolean hasSets = members.holdLists() || labels.exist();
    boolean isRegular = table.fitsHeader() && (members.holdLists() || labels.haveGroups());
    return hasSets && (isRegular || table.hasProteinsOnlyIn(members.main()));
  }

  private List<ProteinSet> setForEachRow() {
    return table.rows().stream()
        .map(row -> set(new Label(labels.name(row), labels.name(row)), members.of(row)))
        .toList();
  }

  private List<ProteinSet> setForEachLabel() {
    Map<Label, List<String>> sets = new LinkedHashMap<>();
    boolean merged = labels.areMerged();
    List<Label> current = List.of();
    for (CellRow row : table.rows()) {
      List<Label> own = labels.of(row);
      current = merged && own.isEmpty() ? current : own;
      for (Label label : current) {
        sets.computeIfAbsent(label, unseen -> new ArrayList<>()).addAll(members.of(row));
      }
    }
    sets.keySet().removeIf(label -> meansNoSet(label.id()) && meansNoSet(label.name()));
    return sets.entrySet().stream().map(set -> set(set.getKey(), set.getValue())).toList();
  }

  private static boolean meansNoSet(String cell) {
    return Cells.isMissing(cell) || cell.equalsIgnoreCase("nan");
  }

  private static ProteinSet set(Label label, List<String> members) {
    return label.name().isEmpty()
        ? ProteinSet.unnamed(members)
        : ProteinSet.named(label.id(), label.name(), members);
  }

  /** Mouse and human genes have the same symbols but for letter case, which is ignored. */
  private void warnOfOrganisms(int column, TextFile file) {
    List<String> organisms =
        table.rows().stream()
            .filter(row -> members.of(row).stream().anyMatch(table::isNode))
            .map(row -> row.cell(column))
            .distinct()
            .toList();
    if (organisms.size() > 1) {
      file.warn(
          "It has several organisms, such as %s and %s, and all count. Keep only the network's."
              .formatted(quote(organisms.get(0)), quote(organisms.get(1))));
    }
  }
}
