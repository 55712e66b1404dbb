package corestar.analysis;

import corestar.analysis.report.ResultTable;
import corestar.graph.Graph;
import corestar.graph.Network;
import corestar.result.present.ResultReport;
import java.util.List;
import java.util.Map;

/**
 * A finished and checked analysis, as the releases gave it to Java programs.
 *
 * @param graph what was analysed: the network after the threshold
 * @param labels see {@link Input#labels}
 * @param reading see {@link Input#reading}
 */
public record Result(
    Request request,
    Network network,
    Graph graph,
    Answer answer,
    Evaluation evaluation,
    List<String> warnings,
    double seconds,
    List<String> labels,
    String reading)
    implements Findings {
  public Result(
      Request request,
      Network network,
      Graph graph,
      Answer answer,
      Evaluation evaluation,
      List<String> warnings,
      double seconds) {
    this(request, network, graph, answer, evaluation, warnings, seconds, network.names(), "");
  }

  /** The whole of summary.json. */
  @Override
  public Map<String, Object> figures() {
    return report().figures();
  }

  @Override
  public List<Table> tables() {
    return report().tables();
  }

  @Override
  public List<ResultTable> resultTables() {
    return report().resultTables();
  }

  /** Without the warnings, which front ends show in their own way. */
  @Override
  public List<String> sentences() {
    return report().sentences();
  }

  private ResultReport report() {
    return new ResultReport(ReleasedResults.typed(this));
  }
}
