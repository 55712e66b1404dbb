package corestar.result.present;

import corestar.analysis.report.ResultTable;
import corestar.result.TabularOutcome;
import java.util.List;
import java.util.Map;

/** An outcome that has only its status to tell. */
record TabularPresenter(TabularOutcome outcome) implements Presenter {
  @Override
  public String statusInWords() {
    return outcome.status();
  }

  @Override
  public Map<String, Object> figures() {
    return Map.of();
  }

  @Override
  public List<ResultTable> resultTables() {
    return List.of();
  }

  @Override
  public List<String> sentences() {
    return List.of();
  }
}
