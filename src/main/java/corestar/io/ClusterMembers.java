package corestar.io;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The members of the clusters as gene sets. */
record ClusterMembers(ResultTable clusters, List<String> labels) {

  /** Empty for a result without clusters. */
  static Optional<ClusterMembers> of(List<ResultTable> tables, List<String> labels) {
    return ResultTable.named(ResultTable.CLUSTERS, tables)
        .filter(clusters -> clusters.has(Column.CORE))
        .map(
            clusters ->
                new ClusterMembers(clusters, labels.isEmpty() ? clusters.nodeNames() : labels));
  }

  boolean hasLabels() {
    return !labels.equals(clusters.nodeNames());
  }

  /** One line for each cluster of two nodes or more, which go by the given names. */
  void writeGmt(List<String> names, Writer out) throws IOException {
    for (int row = 0; row < clusters.size(); row++) {
      List<String> members =
          IntStream.concat(nodes(row, Column.CORE), nodes(row, Column.PERIPHERY))
              .mapToObj(names::get)
              .map(ClusterMembers::cell)
              .distinct()
              .toList();
      if (members.size() > 1) {
        String description = clusters.find(row, Column.NAME).map(ClusterMembers::cell).orElse("na");
        out.write("cluster_" + clusters.get(row, Column.CLUSTER) + "\t" + description + "\t");
        out.write(String.join("\t", members) + "\n");
      }
    }
  }

  private IntStream nodes(int row, Column<int[]> part) {
    return clusters.find(row, part).stream().flatMapToInt(IntStream::of);
  }

  /** GMT has no quoting. */
  private static String cell(String text) {
    return Tsv.defused(text.replaceAll("\\t|\\R", " "));
  }
}
