package corestar.cytoscape.ui.panel;

import corestar.analysis.report.ResultTable;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.card.Card;
import corestar.cytoscape.ui.tab.HubRanking;
import corestar.figure.ResultFigures;
import corestar.figure.subject.ComplexSubject;
import corestar.result.present.ResultReport;
import java.util.List;
import java.util.Optional;

/** All that a page shows of a result and that is too slow to work out on the Swing thread. */
record ResultContent(
    Stored result,
    List<Card> cards,
    Optional<ComplexSubject> complexes,
    Optional<HubRanking> hubs) {

  static ResultContent of(Stored result) {
    ResultReport report = result.report();
    if (result.analysis().findsClusters()) {
      return new ResultContent(
          result,
          Card.allOf(
              report.table(ResultTable.CLUSTERS),
              report.table(ResultTable.NODES),
              result.names(),
              report.labels()),
          ResultFigures.of(result.result()).map(figures -> (ComplexSubject) figures.subject()),
          Optional.empty());
    }
    boolean ranked = result.analysis().ranksNodes() && report.table(ResultTable.NODES).size() > 0;
    return new ResultContent(
        result,
        List.of(),
        Optional.empty(),
        ranked
            ? Optional.of(new HubRanking(report.table(ResultTable.NODES), report.labels()))
            : Optional.empty());
  }

  List<String> labels() {
    return result.labels();
  }
}
