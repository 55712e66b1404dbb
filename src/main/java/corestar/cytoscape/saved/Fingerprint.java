package corestar.cytoscape.saved;

import corestar.cytoscape.table.UserColumn;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

/**
 * Enough of a network to tell later whether it has changed. It depends on neither SUIDs nor the
 * order or direction of edges.
 *
 * @param scoreColumn whose values count, or empty
 * @param inner a hash of the edges between analysed nodes, with their scores if those were used
 * @param outer how many edges have an end that was not analysed
 */
public record Fingerprint(String scoreColumn, long inner, int outer) {
  /** Of a network as it is now, given the names of the analysed nodes. */
  public static Fingerprint of(CyNetwork network, Map<CyNode, String> names, String scoreColumn) {
    Optional<UserColumn> scores =
        Optional.of(scoreColumn)
            .filter(name -> !name.isEmpty())
            .map(network.getDefaultEdgeTable()::getColumn)
            .map(UserColumn::new);
    long inner = 0;
    int outer = 0;
    for (CyEdge edge : network.getEdgeList()) {
      String source = names.get(edge.getSource());
      String target = names.get(edge.getTarget());
      if (source == null || target == null) {
        outer++;
      } else if (!source.equals(target)) {
        Object score = scores.map(column -> column.valueIn(network.getRow(edge))).orElse("");
        inner +=
            mixed(
                mixed(source.hashCode()) + mixed(target.hashCode()) + score.toString().hashCode());
      }
    }
    return new Fingerprint(scoreColumn, inner, outer);
  }

  private static long mixed(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
