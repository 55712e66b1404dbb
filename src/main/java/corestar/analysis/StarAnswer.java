package corestar.analysis;

import corestar.analysis.report.Hubs;
import corestar.analysis.report.ResultTable;
import corestar.centrality.StarRanking;
import corestar.result.HubOutcome;
import corestar.result.RankedValues;
import corestar.result.Ranking;
import corestar.result.StarOutcome;
import corestar.result.present.Presenter;
import corestar.result.present.StarPresenter;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The answer of star centrality or of Find Hubs, as the releases gave it to Java programs.
 *
 * @param top how many of the most central nodes were to be proven, if not all
 * @param hubs the other measures, if they were asked for
 * @param labels what sentences call the nodes
 */
public record StarAnswer(
    StarRanking ranking,
    List<String> names,
    Optional<Integer> top,
    Optional<Hubs> hubs,
    List<String> labels)
    implements Answer {

  public StarAnswer(StarRanking ranking, List<String> names) {
    this(ranking, names, Optional.empty());
  }

  public StarAnswer(StarRanking ranking, List<String> names, Optional<Integer> top) {
    this(ranking, names, top, Optional.empty(), names);
  }

  /** How far the star centralities alone are proven. */
  public String starsInWords() {
    return StarPresenter.proofInWords(outcome());
  }

  @Override
  public boolean isOptimal() {
    return outcome().isOptimal();
  }

  @Override
  public String statusInWords() {
    return presenter().statusInWords();
  }

  @Override
  public Map<String, Object> figures() {
    return presenter().figures();
  }

  @Override
  public List<Table> tables() {
    return presenter().tables();
  }

  @Override
  public List<ResultTable> resultTables() {
    return presenter().resultTables();
  }

  @Override
  public List<String> sentences() {
    return presenter().sentences();
  }

  Ranking outcome() {
    if (hubs.isEmpty()) {
      return StarOutcome.of(ranking, top);
    }
    Hubs found = hubs.get();
    return new HubOutcome(
        ranking.stars(),
        RankedValues.in(found.nodes()),
        found.measure(),
        found.top().size(),
        found.isMccPartial());
  }

  private Presenter presenter() {
    return Presenter.of(outcome(), names, labels);
  }
}
