package corestar.cytoscape.input;

import static java.util.Objects.requireNonNullElse;

import corestar.cytoscape.table.UserColumn;
import corestar.naming.GroupTerm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cytoscape.model.CyColumn;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyRow;
import org.cytoscape.model.CyTable;
import org.cytoscape.model.CyTableManager;

/** What stringApp records about a network. Any other network simply has none of it. */
public record StringApp(CyNetwork network) {
  private static final String SPECIES = "species";
  private static final String NODE_SPECIES = "stringdb::species";

  private static final String ENRICHMENT_TITLE = "STRING Enrichment: ";

  /** The network attributes in which it keeps the enrichment and statistics of a whole network. */
  private static final Pattern STATISTICS =
      Pattern.compile("ppiEnrichment|enrichment[A-Z].*|visualizedTerms.*");

  /** Whether a network attribute would be untrue of a part of the network. */
  public static boolean describesWholeNetwork(String attribute) {
    return STATISTICS.matcher(attribute).matches();
  }

  /** The species of the network, or if it states none, those of its nodes. */
  public List<String> species() {
    List<String> stated = texts(network.getDefaultNetworkTable(), SPECIES, network);
    return stated.isEmpty()
        ? network.getNodeList().stream()
            .flatMap(node -> texts(network.getDefaultNodeTable(), NODE_SPECIES, node).stream())
            .distinct()
            .toList()
        : stated;
  }

  /**
   * The terms that group-wise enrichment found for a column of cluster numbers. A table stays when
   * the column changes, so one that names a node from outside its cluster is passed over.
   *
   * @param members for each cluster number, the ids of its members by their SUIDs
   */
  public List<GroupTerm> enrichment(
      CyTableManager tables, String column, Map<Integer, Map<Long, Integer>> members) {
    Map<String, List<CyRow>> byTitle = new HashMap<>();
    for (CyTable table : tables.getAllTables(true)) {
      if (table.getTitle() != null && table.getTitle().startsWith(ENRICHMENT_TITLE + column)) {
        table.getAllRows().stream()
            .filter(row -> network.getSUID().equals(row.get("network.SUID", Long.class)))
            .filter(row -> !nodesOf(row).isEmpty())
            .forEach(
                row ->
                    byTitle.computeIfAbsent(table.getTitle(), any -> new ArrayList<>()).add(row));
      }
    }
    List<GroupTerm> terms = new ArrayList<>();
    new TreeMap<>(members)
        .forEach(
            (cluster, ids) -> {
              List<CyRow> rows =
                  byTitle.getOrDefault(ENRICHMENT_TITLE + column + " " + cluster, List.of());
              if (rows.stream().allMatch(row -> ids.keySet().containsAll(nodesOf(row)))) {
                rows.forEach(row -> terms.add(term(cluster, row, ids)));
              }
            });
    return terms;
  }

  private static GroupTerm term(int cluster, CyRow row, Map<Long, Integer> ids) {
    return new GroupTerm(
        cluster,
        requireNonNullElse(row.get("term name", String.class), ""),
        requireNonNullElse(row.get("description", String.class), ""),
        requireNonNullElse(row.get("category", String.class), ""),
        requireNonNullElse(row.get("FDR value", Double.class), 1.0),
        requireNonNullElse(row.get("# background genes", Integer.class), 0),
        nodesOf(row).stream().map(ids::get).sorted().toList());
  }

  private static List<Long> nodesOf(CyRow term) {
    return requireNonNullElse(term.getList("nodes.SUID", Long.class), List.of());
  }

  private List<String> texts(CyTable table, String column, CyIdentifiable entry) {
    CyColumn found = table.getColumn(column);
    return found == null ? List.of() : new UserColumn(found).textsIn(network.getRow(entry));
  }
}
