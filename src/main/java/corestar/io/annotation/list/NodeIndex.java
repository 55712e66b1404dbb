package corestar.io.annotation.list;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.evaluation.Match;
import corestar.io.text.RowReader;
import corestar.io.text.TextFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds nodes by identifier, in any letter case and with or without STRING's taxon prefix. */
public final class NodeIndex {
  private static final Pattern TAXON_PREFIX = Pattern.compile("^\\d{3,}\\.(?=.)");

  /** As pandas writes numeric identifiers in a column that has a gap. */
  private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d++\\.0");

  // Shares of the smaller side. Names of another kind match now and then by accident.
  private static final double NEXT_TO_NONE = 0.02;
  private static final double FEW = 0.1;

  private final List<List<String>> identifiers;
  private final String remedy;
  private final Map<String, List<Integer>> nodesByKey = new HashMap<>();

  /**
   * Where nodes have the same identifier, it stands for all of them.
   *
   * @param identifiers of each node
   * @param remedy a sentence on how to match on other identifiers
   */
  public NodeIndex(List<List<String>> identifiers, String remedy) {
    this.identifiers = identifiers;
    this.remedy = remedy;
    for (int v = 0; v < identifiers.size(); v++) {
      for (String key : identifiers.get(v).stream().map(NodeIndex::key).distinct().toList()) {
        nodesByKey.computeIfAbsent(key, unseen -> new ArrayList<>(1)).add(v);
      }
    }
    nodesByKey.remove("");
  }

  /** For a file that may go by the nodes' names or by their labels. */
  public static NodeIndex of(List<String> names, List<String> labels) {
    return new NodeIndex(
            names.stream().map(List::of).toList(), "It must have the nodes' names or labels.")
        .or(labels.stream().map(List::of).toList());
  }

  /** Knows the nodes by further identifiers too, except those that it knows already. */
  public NodeIndex or(List<List<String>> further) {
    List<List<String>> all = new ArrayList<>(identifiers);
    for (int v = 0; v < further.size(); v++) {
      Stream<String> unknown = further.get(v).stream().filter(identifier -> !has(identifier));
      all.set(v, Stream.concat(all.get(v).stream(), unknown).toList());
    }
    return new NodeIndex(all, remedy);
  }

  /** Of each node. */
  public List<List<String>> identifiers() {
    return identifiers;
  }

  /** What all ways of writing an identifier have in common. */
  static String key(String identifier) {
    String key = RowReader.trim(identifier).toUpperCase(Locale.ROOT);
    if (key.indexOf('.') < 0) {
      return key;
    }
    return WHOLE_NUMBER.matcher(key).matches()
        ? key.substring(0, key.indexOf('.'))
        : TAXON_PREFIX.matcher(key).replaceFirst("");
  }

  public int nodeCount() {
    return identifiers.size();
  }

  public List<Integer> nodes(String identifier) {
    return nodesByKey.getOrDefault(key(identifier), List.of());
  }

  public boolean has(String identifier) {
    return !nodes(identifier).isEmpty();
  }

  /** Counts how many of a file's identifiers are nodes, and refuses it if next to none are. */
  public Match match(Collection<String> listed, TextFile file) {
    Set<String> keys = new HashSet<>();
    BitSet nodes = new BitSet();
    int matched = 0;
    for (String identifier : listed) {
      if (keys.add(key(identifier)) && has(identifier)) {
        matched++;
        nodes(identifier).forEach(nodes::set);
      }
    }
    String stranger = listed.stream().filter(id -> !has(id)).findFirst().orElse("");
    return checked(keys.size(), matched, nodes, stranger, file);
  }

  /**
   * Refuses a file if next to none of its proteins are nodes.
   *
   * @param stranger one of its identifiers that is no node
   */
  public Match checked(int listed, int matched, BitSet nodes, String stranger, TextFile file) {
    if (listed == 0) {
      throw file.error(0, "the file lists no proteins");
    }
    double share = (double) matched / Math.min(listed, nodeCount());
    if (share < FEW) {
      String finding =
          "%s of its %s are in the network: it has identifiers like %s, the network %s. %s"
              .formatted(
                  matched == 0 ? "none" : inWords(matched),
                  count(listed, "protein"),
                  quote(stranger),
                  exampleOutside(nodes),
                  remedy);
      if (share < NEXT_TO_NONE) {
        throw file.error(0, (matched == 0 ? "" : "only ") + finding);
      }
      file.warn("Only " + finding);
    }
    return new Match(listed, matched, nodes.cardinality());
  }

  private String exampleOutside(BitSet matched) {
    return IntStream.range(0, nodeCount())
        .filter(v -> !matched.get(v))
        .mapToObj(identifiers::get)
        .flatMap(List::stream)
        .findFirst()
        .map(identifier -> "like " + quote(identifier))
        .orElse("has no others");
  }
}
