package corestar.io.network;

import static corestar.numbers.Numbers.count;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import corestar.graph.Network;
import corestar.io.text.TextFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Nodes that share a name are still different nodes, and tables must tell them apart. */
public final class DistinctNames {
  private DistinctNames() {}

  /** Names the nodes, which so far go by their ids. One that has no name keeps its id. */
  public static Network give(Network network, Map<Integer, String> nameByNode, TextFile file) {
    List<String> ids = network.names();
    List<String> wanted =
        IntStream.range(0, ids.size())
            .mapToObj(v -> nameByNode.getOrDefault(v, ids.get(v)))
            .toList();
    Map<String, Long> uses = wanted.stream().collect(groupingBy(identity(), counting()));
    List<String> names = new ArrayList<>();
    int changed = 0;
    for (String name : wanted) {
      boolean shared = uses.getOrDefault(name, 0L) > 1;
      names.add(shared ? name + " (" + ids.get(names.size()) + ")" : name);
      changed += shared ? 1 : 0;
    }
    if (changed > 0) {
      file.warn(count(changed, "node") + " share names, so their ids tell them apart.");
    }
    return new HashSet<>(names).size() == names.size() ? network.named(names) : network;
  }
}
