package corestar.io.annotation;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.inWords;

import corestar.evaluation.Match;
import corestar.evaluation.References.Term;
import corestar.evaluation.References.Terms;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.graph.IntList;
import corestar.io.annotation.list.MemberCell;
import corestar.io.annotation.list.NodeIndex;
import corestar.io.annotation.list.ProteinSet;
import corestar.io.annotation.list.SetFile;
import corestar.io.text.CellRow;
import corestar.io.text.RowReader;
import corestar.io.text.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the terms to test clusters for: from GMT, any layout of sets, or a node column. */
public final class TermFile {
  private static final int MOST_ENTRIES = 20_000_000;
  private static final int MOST_PROTEINS = 1_000_000;
  private static final int ENTRIES_IN_A_TERM = 20;

  private static final Pattern NO_TERM = Pattern.compile("(?is)|n/?a|none|-|.*://.*");

  /** Not the comma, which the names of terms have. */
  private static final Pattern BETWEEN_TERMS = Pattern.compile("[;|]");

  private final NodeIndex index;
  private final List<Term> terms = new ArrayList<>();
  private final Set<String> listed = new LinkedHashSet<>();

  private TermFile(NodeIndex index) {
    this.index = index;
  }

  /** The checkpoint is passed often, and may end the reading by an exception. */
  public static Terms read(
      TextFile file, NodeIndex index, Graph interactions, Runnable checkpoint) {
    TermFile reader = new TermFile(index);
    if (file.extension().equals("gmt")) {
      reader.readGmt(file, checkpoint);
    } else {
      SetFile.read(file, index, interactions).forEach(reader::add);
    }
    Match match = index.match(reader.listed, file);
    if (reader.terms.stream().allMatch(term -> term.nodes().length < 2)) {
      throw file.error(
          0,
          "none of the %s terms read has two nodes of the network"
              .formatted(inWords(reader.terms.size())));
    }
    return new Terms(
        "terms", reader.terms, match.identifiers() - match.matchedIdentifiers(), match);
  }

  public static Terms fromColumn(String column, List<List<String>> cells) {
    Map<String, IntList> nodesByTerm = new LinkedHashMap<>();
    int annotated = 0;
    for (int v = 0; v < cells.size(); v++) {
      List<String> own =
          cells.get(v).stream()
              .flatMap(BETWEEN_TERMS::splitAsStream)
              .map(RowReader::trim)
              .filter(term -> !NO_TERM.matcher(term).matches())
              .distinct()
              .toList();
      annotated += own.isEmpty() ? 0 : 1;
      for (String term : own) {
        nodesByTerm.computeIfAbsent(term, unseen -> new IntList()).add(v);
      }
    }
    if (nodesByTerm.values().stream().allMatch(nodes -> nodes.size() < 2)) {
      throw new InputException("In the column " + quote(column) + ", no two nodes share a term");
    }
    List<Term> terms = new ArrayList<>();
    nodesByTerm.forEach(
        (name, nodes) -> terms.add(new Term(name, name, nodes.size(), nodes.toArray())));
    return new Terms("termColumn", terms, 0, new Match(annotated, annotated, annotated));
  }

  /** A line at a time, since whole collections have millions of entries. */
  private void readGmt(TextFile file, Runnable checkpoint) {
    MemberCell cells = new MemberCell(index);
    RowReader rows = new RowReader(file);
    long entries = 0;
    for (CellRow row; (row = rows.next()) != null; ) {
      checkpoint.run();
      List<String> members =
          row.cells().stream().skip(2).flatMap(cell -> cells.identifiers(cell).stream()).toList();
      add(ProteinSet.described(row.cell(0), row.cell(1), members));
      entries += ENTRIES_IN_A_TERM + members.size() + row.cell(0).length() + row.cell(1).length();
      if (entries > MOST_ENTRIES || listed.size() > MOST_PROTEINS) {
        throw file.error(
            "the file is past the limit of %s entries or %s proteins"
                .formatted(inWords(MOST_ENTRIES), inWords(MOST_PROTEINS)));
      }
    }
  }

  private void add(ProteinSet set) {
    int[] nodes = set.nodes(index);
    terms.add(new Term(set.id(), set.name(), nodes.length + set.absent(index), nodes));
    listed.addAll(set.members());
  }
}
