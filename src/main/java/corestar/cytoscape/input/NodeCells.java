package corestar.cytoscape.input;

import corestar.cytoscape.table.UserColumn;
import corestar.evaluation.change.Contrast;
import corestar.io.annotation.NodeColumns;
import corestar.io.annotation.ValueFile;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

/**
 * Cytoscape's node table, in the order of a result's nodes. One that the network lacks has no
 * cells.
 */
public record NodeCells(CyNetwork network, Map<Integer, CyNode> nodes, int count)
    implements NodeColumns {
  @Override
  public List<List<String>> values(String name) {
    UserColumn column = UserColumn.named(name, network.getDefaultNodeTable(), "node");
    return IntStream.range(0, count)
        .mapToObj(
            id ->
                nodes.containsKey(id)
                    ? column.textsIn(network.getRow(nodes.get(id)))
                    : List.<String>of())
        .toList();
  }

  /**
   * The numeric columns of a list with commas between them. A column's own name may hold a comma.
   *
   * @throws corestar.graph.InputException if one is missing or holds no numbers
   */
  public List<Contrast> numbers(String names) {
    Stream<String> each =
        network.getDefaultNodeTable().getColumn(names) != null
            ? Stream.of(names)
            : CommaList.split(names).stream();
    return each.map(name -> UserColumn.named(name, network.getDefaultNodeTable(), "node").name())
        .distinct()
        .map(name -> ValueFile.fromColumn(name, values(name)))
        .toList();
  }
}
