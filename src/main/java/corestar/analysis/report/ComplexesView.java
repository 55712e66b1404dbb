package corestar.analysis.report;

import corestar.complexes.Discovery;
import corestar.result.Complexes;
import corestar.result.present.Presenter;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A view of {@link Complexes}, for programs written against release 1.1.0.
 *
 * @param discovery if they come from Find Complexes
 */
public record ComplexesView(Complexes outcome, List<String> names, Optional<Discovery> discovery)
    implements ClusterReport {

  public Presenter presenter() {
    return Presenter.of(outcome, names, names);
  }

  @Override
  public Map<String, Object> figures() {
    return presenter().figures();
  }

  @Override
  public List<ResultTable> tables(List<String> names) {
    return Presenter.of(outcome, names, names).resultTables();
  }

  @Override
  public List<String> sentences() {
    return presenter().sentences();
  }
}
