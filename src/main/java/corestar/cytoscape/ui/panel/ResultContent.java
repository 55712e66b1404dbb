package corestar.cytoscape.ui.panel;

import corestar.analysis.report.ResultTable;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.card.CardContent;
import corestar.cytoscape.ui.tab.HubRanking;
import corestar.result.AnalysisResult;
import corestar.result.methods.MethodsParagraph;
import corestar.result.present.ResultReport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * All that a page shows of a result and that is too slow to work out on the Swing thread.
 *
 * @param source the result as it is stored, before it got the labels that the nodes have now
 * @param nodes those that the network still has
 * @param tables the main one first
 */
record ResultContent(
    AnalysisResult source,
    Set<Integer> nodes,
    Stored stored,
    ResultReport report,
    List<ResultTable> tables,
    Optional<CardContent> cards,
    Optional<HubRanking> hubs) {

  static ResultContent of(AnalysisResult source, Stored labelled) {
    AnalysisResult result = labelled.result();
    ResultReport report = labelled.report();
    return new ResultContent(
        source,
        labelled.nodes().keySet(),
        labelled,
        report,
        report.resultTables().stream()
            .filter(table -> !table.name().equals(ResultTable.HUBS))
            .sorted(Comparator.comparing(table -> !table.name().equals(ResultTable.CLUSTERS)))
            .toList(),
        result.complexes().map(any -> new CardContent(labelled)),
        result
            .ranking()
            .filter(ranking -> !ranking.stars().isEmpty())
            .map(ranking -> new HubRanking(ranking, labelled.names(), labelled.labels())));
  }

  /** A stored result is replaced whenever it changes, and comparing two in full would be slow. */
  @SuppressWarnings("ReferenceEquality")
  boolean isOf(AnalysisResult other, Stored labelled) {
    return source == other
        && stored.labels().equals(labelled.labels())
        && nodes.equals(labelled.nodes().keySet());
  }

  String summary() {
    List<String> paragraphs = new ArrayList<>();
    stored.result().warnings().forEach(warning -> paragraphs.add("Warning: " + warning));
    paragraphs.addAll(report.sentences());
    paragraphs.add("Methods: " + MethodsParagraph.of(stored.result()));
    return String.join("\n\n", paragraphs);
  }
}
