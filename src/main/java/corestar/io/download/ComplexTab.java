package corestar.io.download;

import corestar.evaluation.References.Term;
import corestar.io.annotation.GeneMatch;
import corestar.io.annotation.GeneOntology.Gene;
import corestar.io.annotation.list.MemberCell;
import corestar.io.annotation.list.NodeIndex;
import corestar.io.annotation.list.ProteinSet;
import corestar.io.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Complex Portal's own table. The user's catalogues are read by guessing their layout; a download
 * must have the published header, so that nothing else is ever kept in its place.
 */
record ComplexTab(List<Row> rows) {
  private static final String ACCESSION = "#Complex ac";
  private static final String NAME = "Recommended name";
  private static final String MEMBERS = "Identifiers (and stoichiometry) of molecules in complex";

  /** The members, with those of nested complexes in their place. */
  private static final String EXPANDED = "Expanded participant list";

  /** The members are one cell, as published. */
  record Row(String accession, String name, String members) {}

  static ComplexTab read(TextFile file) {
    List<String> header = cells(Objects.requireNonNullElse(file.nextLine(), ""));
    int members = header.indexOf(header.contains(EXPANDED) ? EXPANDED : MEMBERS);
    int name = header.indexOf(NAME);
    if (!header.get(0).equals(ACCESSION) || members < 0 || name < 0) {
      throw file.error(0, "this is not Complex Portal's table, which starts with " + ACCESSION);
    }
    List<Row> rows = new ArrayList<>();
    for (String line; (line = file.nextLine()) != null; ) {
      List<String> row = cells(line);
      if (row.size() > Math.max(members, name)) {
        rows.add(new Row(row.get(0), row.get(name), row.get(members)));
      }
    }
    if (rows.isEmpty()) {
      throw file.error(0, "the file lists no complexes");
    }
    return new ComplexTab(rows);
  }

  /** A node has its own identifiers, and the UniProt accessions of the genes that it is. */
  List<Term> complexes(List<List<String>> identifiers, List<Gene> genes, GeneMatch match) {
    List<List<String>> withAccessions =
        IntStream.range(0, identifiers.size())
            .mapToObj(
                v ->
                    Stream.concat(
                            identifiers.get(v).stream(),
                            match.genesOf(v).stream()
                                .flatMap(g -> genes.get(g).accessions().stream()))
                        .toList())
            .toList();
    NodeIndex index = new NodeIndex(withAccessions, "");
    MemberCell cells = new MemberCell(index);
    List<Term> complexes = new ArrayList<>();
    for (Row row : rows) {
      ProteinSet set =
          new ProteinSet(row.accession(), row.name(), cells.identifiers(row.members()));
      int[] nodes = set.nodes(index);
      complexes.add(new Term(row.accession(), row.name(), nodes.length + set.absent(index), nodes));
    }
    return complexes;
  }

  private static List<String> cells(String line) {
    return Stream.of(line.split("\t", -1)).map(String::strip).toList();
  }
}
