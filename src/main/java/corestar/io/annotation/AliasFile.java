package corestar.io.annotation;

import corestar.io.annotation.list.ListRows;
import corestar.io.annotation.list.NodeIndex;
import corestar.io.table.Header;
import corestar.io.table.Heading;
import corestar.io.text.CellRow;
import corestar.io.text.TextFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads other identifiers of nodes, from a table such as STRING's protein.info. */
public final class AliasFile {
  private static final String REMEDY =
      "Its first or second column must have the names of the nodes.";

  private AliasFile() {}

  /**
   * What the user asked of the table.
   *
   * @param onlyLabels whether labels are its only use, so that any alias is meant as one
   */
  public record WantedColumns(
      Optional<String> identifier, Optional<String> label, boolean onlyLabels) {}

  /** For each node its name and aliases, and its label or nothing. */
  public record Aliases(List<List<String>> identifiers, List<String> labels) {}

  /**
   * A row names a node in one of its first two columns, and gives an alias in the chosen column, or
   * else in the other of the two. No alias takes a node's name.
   */
  public static Aliases read(
      TextFile file, List<String> names, WantedColumns wanted, Runnable checkpoint) {
    NodeIndex byName = new NodeIndex(names.stream().map(List::of).toList(), REMEDY);
    List<String> columns =
        Stream.concat(wanted.identifier().stream(), wanted.label().stream()).toList();
    ListRows table = ListRows.of(file, byName, columns);
    Header header = table.takeHeader(file);
    Optional<Integer> chosen =
        wanted.identifier().map(name -> header.column("the identifiers", name));
    Optional<Integer> labelled =
        wanted
            .label()
            .map(name -> header.column("the labels", name))
            .or(() -> header.find(Heading.LABEL));
    List<String> labels = new ArrayList<>(Collections.nCopies(names.size(), ""));
    List<Set<String>> identifiers = new ArrayList<>();
    names.forEach(name -> identifiers.add(new LinkedHashSet<>(List.of(name))));
    BitSet nodes = new BitSet();
    String stranger = "";
    int listed = 0;
    for (CellRow row; (row = table.rows().next()) != null; listed++) {
      checkpoint.run();
      int key = byName.has(row.cell(0)) ? 0 : 1;
      String alias = row.cell(chosen.orElse(1 - key));
      String label = labelled.map(row::cell).orElse(wanted.onlyLabels() ? alias : "");
      for (int v : byName.nodes(row.cell(key))) {
        nodes.set(v);
        if (labels.get(v).isEmpty()) {
          labels.set(v, label);
        }
        if (!alias.isEmpty() && !byName.has(alias)) {
          identifiers.get(v).add(alias);
        }
      }
      stranger = byName.has(row.cell(key)) ? stranger : row.cell(0);
    }
    byName.checked(listed, nodes.cardinality(), nodes, stranger, file);
    if (wanted.label().isEmpty() && identifiers.stream().allMatch(known -> known.size() == 1)) {
      file.warn("It gives no node another identifier.");
    }
    return new Aliases(identifiers.stream().map(List::copyOf).toList(), labels);
  }
}
