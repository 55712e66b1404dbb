package corestar.analysis.run;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.analysis.Findings;
import corestar.analysis.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How far data reduction shrank the components that a quick bound did not settle. */
record Reduction(int nodesBefore, int nodesAfter) implements Findings {
  @Override
  public Map<String, Object> figures() {
    Map<String, Object> nodes = new LinkedHashMap<>();
    nodes.put("nodesBefore", nodesBefore);
    nodes.put("nodesAfter", nodesAfter);
    return Map.of("reduction", nodes);
  }

  @Override
  public List<Table> tables() {
    return List.of();
  }

  @Override
  public List<String> sentences() {
    return List.of(
        "Of %s in components that needed a proof, data reduction left %s to the search."
            .formatted(count(nodesBefore, "node"), inWords(nodesAfter)));
  }
}
