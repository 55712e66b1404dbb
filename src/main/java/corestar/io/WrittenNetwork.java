package corestar.io;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.editing.Edit;
import corestar.graph.Graph;
import corestar.result.AnalysisResult;
import corestar.result.Complexes;
import corestar.result.EditList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The analysed network as graph files have it: with the nodes table's columns, and the edits. */
final class WrittenNetwork {
  static final String KEEP = "keep";
  static final String DELETE = "delete";
  static final String INSERT = "insert";

  private final AnalysisResult result;
  private final Optional<EditList> edits;
  private final BitSet deleted;
  private final ResultTable nodes;
  private final int[] rowOf;

  /**
   * An interaction, or a pair that the result inserts.
   *
   * @param score not finite if there is none
   * @param edit empty unless the analysis edits the network
   */
  record WrittenEdge(int source, int target, double score, String edit) {}

  WrittenNetwork(AnalysisResult result, ResultTable nodes) {
    this.result = result;
    this.edits = result.complexes().map(Complexes::edits);
    this.deleted = edits.map(it -> it.deletedArcs(result.network().graph())).orElse(new BitSet());
    this.nodes = nodes;
    this.rowOf = new int[names().size()];
    Arrays.fill(rowOf, -1);
    nodes.rows().forEach(row -> rowOf[nodes.get(row, Column.NODE)] = row);
  }

  String title() {
    return "CoreStar " + result.request().analysis().key();
  }

  List<String> names() {
    return result.network().names();
  }

  List<Column<?>> columns() {
    return nodes.columns().stream().filter(column -> !column.equals(Column.NODE)).toList();
  }

  /** Empty text for no value. */
  Object cell(int v, Column<?> column) {
    return rowOf[v] < 0 ? "" : nodes.cell(rowOf[v], column);
  }

  boolean hasEdits() {
    return edits.isPresent();
  }

  long edgeCount() {
    return result.network().graph().edgeCount() + insertions().count();
  }

  /** Made one at a time, since there can be millions. */
  Iterable<WrittenEdge> edges() {
    Graph graph = result.network().graph();
    return () ->
        Stream.concat(
                IntStream.range(0, graph.nodeCount()).mapToObj(u -> edgesFrom(u, graph)),
                insertions().map(edit -> Stream.of(edge(edit.source(), edit.target(), INSERT))))
            .flatMap(edges -> edges)
            .iterator();
  }

  private Stream<WrittenEdge> edgesFrom(int u, Graph graph) {
    return IntStream.range(graph.firstArc(u), graph.endArc(u))
        .filter(arc -> u < graph.head(arc))
        .mapToObj(
            arc -> edge(u, graph.head(arc), !hasEdits() ? "" : deleted.get(arc) ? DELETE : KEEP));
  }

  private Stream<Edit> insertions() {
    return edits.map(EditList::all).orElse(List.of()).stream().filter(Edit::insertion);
  }

  private WrittenEdge edge(int u, int v, String edit) {
    return new WrittenEdge(u, v, result.network().score(u, v), edit);
  }
}
