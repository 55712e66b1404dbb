package corestar.result.present;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.result.HubOutcome;

/** The measures that can rank the hubs, but have no say in their agreement. */
record FurtherMeasures(HubOutcome hubs) implements ReportSection {
  @Override
  public ResultTable extend(ResultTable table) {
    return table.has(Column.AGREEMENT)
        ? HubPresenter.withMeasures(
            table,
            hubs,
            hubs.measures().keySet().stream().filter(it -> !hubs.voting().contains(it)).toList())
        : table;
  }
}
