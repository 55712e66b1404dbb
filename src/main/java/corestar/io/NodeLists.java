package corestar.io;

import static corestar.io.text.TextFile.quote;

import corestar.analysis.PairRule;
import corestar.graph.InputException;
import corestar.io.text.CellRow;
import corestar.io.text.RowReader;
import corestar.io.text.TextFile;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads what a user says about particular nodes: {@code --nodes} and {@code --pairs}. */
final class NodeLists {
  private static final int MOST_RULES = 1_000_000;

  private final List<String> names;
  private final Consumer<String> warn;
  private final Map<String, Integer> nodeByName = new HashMap<>();

  NodeLists(List<String> names, Consumer<String> warn) {
    this.names = names;
    this.warn = warn;
    names.forEach(name -> nodeByName.put(name, nodeByName.size()));
  }

  /** From names with commas between them, or else from the file of that name. */
  List<Integer> nodes(String text) {
    List<String> listed =
        isNode(text)
            ? List.of(text)
            : Arrays.stream(text.split(",", -1)).map(RowReader::trim).toList();
    if (!listed.stream().allMatch(this::isNode) && new File(text).exists()) {
      return nodes(Path.of(text));
    }
    String hint = listed.size() == 1 ? ", and no such file" : "";
    return listed.stream()
        .map(name -> node(name, cause -> new InputException("--nodes: " + cause + hint)))
        .distinct()
        .toList();
  }

  /** Each row has two names and the word together or apart. */
  List<PairRule> pairRules(Path path) {
    List<PairRule> rules = new ArrayList<>();
    try (TextFile file = TextFile.open(path)) {
      RowReader rows = new RowReader(file);
      skipHeadings(file, rows);
      for (CellRow row; (row = rows.next()) != null; ) {
        rules.add(rule(row, file));
        if (rules.size() > MOST_RULES) {
          throw file.error(row.line(), "the file is past the limit of a million pairs");
        }
      }
      file.warnings().forEach(warn);
    }
    return rules;
  }

  private PairRule rule(CellRow row, TextFile file) {
    Function<String, InputException> error = cause -> file.error(row.line(), cause);
    if (!isRule(row.cell(2))) {
      throw error.apply("expected two names and together or apart, not " + quote(row.text()));
    }
    int first = node(row.cell(0), error);
    int second = node(row.cell(1), error);
    if (first == second) {
      throw error.apply(quote(row.cell(0)) + " is paired with itself");
    }
    return new PairRule(first, second, row.cell(2).equalsIgnoreCase("together"));
  }

  /** A file has names alone, or is a table with names in its first column. */
  private List<Integer> nodes(Path path) {
    Set<Integer> nodes = new LinkedHashSet<>();
    try (TextFile file = TextFile.open(path)) {
      RowReader rows = new RowReader(file);
      skipHeadings(file, rows);
      List<CellRow> first = rows.peek(2);
      boolean table =
          first.size() > 1
              && first.stream().allMatch(row -> row.width() > 1 && !isNode(row.cell(1)));
      for (CellRow row; (row = rows.next()) != null; ) {
        long line = row.line();
        for (String name : namesIn(row, table)) {
          nodes.add(node(name, cause -> file.error(line, cause)));
        }
      }
      if (nodes.isEmpty()) {
        throw file.error(0, "the file names no nodes");
      }
      file.warnings().forEach(warn);
    }
    return List.copyOf(nodes);
  }

  private List<String> namesIn(CellRow row, boolean table) {
    String whole = row.text();
    return isNode(whole) ? List.of(whole) : table ? List.of(row.cell(0)) : row.cells();
  }

  /** A title and a header name no node. Neither does a misspelt name, so the user is told. */
  private void skipHeadings(TextFile file, RowReader rows) {
    List<CellRow> first = rows.peek(3);
    for (CellRow row : first.subList(0, Math.max(0, first.size() - 1))) {
      String whole = row.text();
      if (isRule(row.cell(2)) || isNode(whole) || row.cells().stream().anyMatch(this::isNode)) {
        return;
      }
      file.warn("Line " + row.line() + ", " + quote(whole) + ", names no node and was skipped.");
      rows.next();
    }
  }

  private int node(String name, Function<String, InputException> error) {
    Integer node = nodeByName.get(name);
    if (node == null) {
      String hint =
          names.stream()
              .filter(other -> other.equalsIgnoreCase(name) || other.endsWith("." + name))
              .findFirst()
              .map(other -> " (but has " + quote(other) + ")")
              .orElse("");
      throw error.apply("the network has no node " + quote(name) + hint);
    }
    return node;
  }

  private boolean isNode(String name) {
    return nodeByName.containsKey(name);
  }

  private static boolean isRule(String word) {
    return word.equalsIgnoreCase("together") || word.equalsIgnoreCase("apart");
  }
}
