package corestar.cytoscape.network;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static java.util.stream.Collectors.toSet;

import corestar.analysis.Evaluation;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.centrality.Star;
import corestar.cytoscape.result.NetworkChanges;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.result.Stored;
import corestar.graph.Graph;
import corestar.result.AnalysedNetwork;
import corestar.result.AnalysisResult;
import corestar.result.Appendix;
import corestar.result.Complexes;
import corestar.result.FixedReport;
import corestar.result.HubOutcome;
import corestar.result.Interpretation;
import corestar.result.Outcome;
import corestar.result.ProteinComplex;
import corestar.result.Provenance;
import corestar.result.Ranking;
import corestar.result.StarOutcome;
import corestar.result.methods.MethodsParagraph;
import corestar.result.present.ResultReport;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a result says of some of its nodes, for a network made of them. Clusters keep their numbers,
 * the tables list only the part, and the summary stays that of the whole.
 */
final class PartialResult {
  private final Stored whole;
  private final BitSet ids;

  private PartialResult(Stored whole, BitSet ids) {
    this.whole = whole;
    this.ids = ids;
  }

  static AnalysisResult of(Stored whole, BitSet ids) {
    return new PartialResult(whole, ids).build();
  }

  private AnalysisResult build() {
    AnalysisResult result = whole.result();
    ResultReport report = whole.report();
    Graph graph = whole.graph();
    BitSet arcs = new BitSet();
    graph.forEachEdge(
        (u, v, arc) -> {
          arcs.set(arc, ids.get(u) && ids.get(v));
          arcs.set(graph.arc(v, u), arcs.get(arc));
        });
    Graph within = graph.keepArcs(arcs::get);
    Outcome outcome = outcome(result.outcome());
    Map<String, Object> summary = new LinkedHashMap<>(report.figures());
    summary.put(
        "part", new TreeMap<>(Map.of("nodes", ids.cardinality(), "edges", within.edgeCount())));
    List<ResultTable> tables =
        report.resultTables().stream().map(table -> rowsAbout(outcome, table)).toList();
    FixedReport fixed =
        new FixedReport(
            report.status(), summary, tables, report.sentences(), MethodsParagraph.of(result));
    Provenance run = result.provenance();
    return new AnalysisResult(
        result.request(),
        new AnalysedNetwork(
            result.network().scored(), within, whole.labels(), result.network().reading()),
        outcome,
        Appendix.NONE,
        new Evaluation(Map.of(), List.of(), List.of(), result.evaluation().charts()),
        Interpretation.NONE,
        warnings(result.warnings()),
        new Provenance(run.version(), run.seconds(), run.arguments(), Optional.of(fixed)));
  }

  private List<String> warnings(List<String> earlier) {
    String part =
        "This network holds %s of the result's %s. The tables list its part; the summary is of the whole."
            .formatted(inWords(ids.cardinality()), count(whole.names().size(), "node"));
    return Stream.concat(
            earlier.stream().limit(earlier.size() - (whole.isPart() ? 1L : 0L)), Stream.of(part))
        .toList();
  }

  private Outcome outcome(Outcome all) {
    if (all instanceof Complexes complexes) {
      return complexes.with(
          complexes.list().stream()
              .filter(it -> IntStream.of(it.nodes()).allMatch(ids::get))
              .map(it -> NetworkChanges.without(id -> !ids.get(id), it))
              .toList());
    }
    if (!(all instanceof Ranking ranking)) {
      return all;
    }
    List<Star> stars = ranking.stars().stream().filter(star -> ids.get(star.centre())).toList();
    return all instanceof HubOutcome hubs
        ? new HubOutcome(
            stars,
            hubs.measures(),
            hubs.rankedBy(),
            Math.min(hubs.count(), stars.size()),
            hubs.partialMcc())
        : new StarOutcome(stars, ranking.measures(), ranking.top());
  }

  /** Those that name no other node and, except in the table of nodes, no other cluster. */
  private ResultTable rowsAbout(Outcome outcome, ResultTable table) {
    IntStream rows = table.rows().filter(row -> Selection.nodesIn(table, row).allMatch(ids::get));
    if (outcome instanceof Complexes complexes && !table.name().equals(ResultTable.NODES)) {
      Set<Integer> kept = complexes.list().stream().map(ProteinComplex::number).collect(toSet());
      rows = rows.filter(row -> table.find(row, Column.CLUSTER).map(kept::contains).orElse(true));
    }
    return table.select(table.name(), rows.boxed().toList());
  }
}
