package corestar.result.present;

import corestar.analysis.Answer;
import corestar.analysis.Table;
import corestar.analysis.report.ResultTable;
import corestar.result.EditingOutcome;
import corestar.result.FindOutcome;
import corestar.result.HubOutcome;
import corestar.result.Outcome;
import corestar.result.StarOutcome;
import corestar.result.TabularOutcome;
import java.util.List;

/** What is said of one kind of outcome. */
public interface Presenter extends Answer {
  /** Of nodes with these names, which sentences call by these labels. */
  static Presenter of(Outcome outcome, List<String> names, List<String> labels) {
    if (outcome instanceof FindOutcome found) {
      return new FindPresenter(found, names, labels);
    } else if (outcome instanceof EditingOutcome edited) {
      return new EditingPresenter(edited, names);
    } else if (outcome instanceof HubOutcome hubs) {
      return new HubPresenter(hubs, names, labels);
    } else if (outcome instanceof StarOutcome stars) {
      return new StarPresenter(stars, names, labels);
    }
    return new TabularPresenter((TabularOutcome) outcome);
  }

  Outcome outcome();

  @Override
  List<ResultTable> resultTables();

  @Override
  default List<Table> tables() {
    return Table.of(resultTables());
  }

  @Override
  default boolean isOptimal() {
    return outcome().isOptimal();
  }
}
