package corestar.analysis.report;

import corestar.centrality.Star;
import corestar.result.HubOutcome;
import corestar.result.RankedValues;
import corestar.result.present.Presenter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A view of a {@link HubOutcome}, for programs written against release 1.1.0. */
public final class Hubs {
  private final HubOutcome outcome;
  private final List<String> names;

  /**
   * Ranks by every measure.
   *
   * @param stars the table of nodes of a star ranking
   * @param values by node, for each measure that was computed
   * @param partialMcc whether the count of cliques was cut short
   */
  public Hubs(
      ResultTable stars,
      Map<HubMeasure, IntFunction<BigDecimal>> values,
      HubMeasure measure,
      int count,
      boolean partialMcc) {
    Map<HubMeasure, RankedValues> measures = RankedValues.in(stars);
    this.names = stars.nodeNames();
    values.forEach((each, exact) -> measures.put(each, RankedValues.exactly(names.size(), exact)));
    List<Star> centres = stars.rows().mapToObj(row -> starIn(stars, row)).toList();
    this.outcome =
        new HubOutcome(centres, measures, measure, Math.min(count, stars.size()), partialMcc);
  }

  /** What the hubs are ranked by. */
  public HubMeasure measure() {
    return outcome.rankedBy();
  }

  public boolean isMccPartial() {
    return outcome.partialMcc();
  }

  /** Every node, best first. */
  public ResultTable nodes() {
    return table(ResultTable.NODES);
  }

  /** The hubs alone. */
  public ResultTable top() {
    return table(ResultTable.HUBS);
  }

  public Map<String, Object> figures(List<String> names) {
    return Presenter.of(outcome, names, names).figures();
  }

  public List<String> sentences(List<String> labels) {
    return Presenter.of(outcome, names, labels).sentences();
  }

  private ResultTable table(String name) {
    return ResultTable.named(name, Presenter.of(outcome, names, names).resultTables())
        .orElseThrow();
  }

  private static Star starIn(ResultTable stars, int row) {
    return new Star(
        stars.get(row, Column.NODE),
        new int[0],
        stars.get(row, Column.STAR_CENTRALITY),
        stars.get(row, Column.UPPER_BOUND));
  }
}
