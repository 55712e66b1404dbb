package corestar.result.present;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.complexes.ScoreScale;
import corestar.complexes.SearchSummary;
import corestar.complexes.Significance;
import corestar.numbers.Numbers;
import corestar.result.FindOutcome;
import corestar.result.Memberships;
import corestar.result.ProteinComplex;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** What is said of the outcome of Find Complexes. */
record FindPresenter(FindOutcome outcome, List<String> names) implements Presenter {
  @Override
  public String statusInWords() {
    SearchSummary search = outcome.search();
    return search.complete()
        ? Numbers.gapInWords(search.cost(), search.lowerBound())
        : "incomplete";
  }

  @Override
  public Map<String, Object> figures() {
    SearchSummary search = outcome.search();
    Map<String, Object> summary =
        new ComplexTables(outcome, names).summary(search.cost(), search.lowerBound());
    summary.put("significant", outcome.significant());
    summary.put("rewirings", outcome.significance().copies());
    summary.put("scoreScale", scale().name().toLowerCase(Locale.ROOT));
    summary.put("pairs", search.pairs());
    summary.put("cappedNodes", search.cappedNodes());
    return summary;
  }

  @Override
  public List<ResultTable> resultTables() {
    ComplexTables tables = new ComplexTables(outcome, names);
    Memberships memberships = tables.memberships();
    int[] clusterOf =
        IntStream.range(0, names.size())
            .map(v -> memberships.isCore(v) ? memberships.home(v).orElseThrow().number() : 0)
            .toArray();
    return List.of(
        tables
            .nodes(clusterOf, memberships::peripheries)
            .with(
                Column.MEMBERSHIP,
                v -> memberships.of(v).isEmpty() ? null : memberships.of(v).get(0).membership()),
        tables.edits(),
        tables
            .clusters(clusterOf)
            .with(Column.Q_VALUE, row -> outcome.list().get(row).found().qValue().orElse(1)),
        tables.members().with(Column.MEMBERSHIP, row -> row.protein().membership()).table());
  }

  @Override
  public List<String> sentences() {
    List<ProteinComplex> found = outcome.list();
    if (found.isEmpty()) {
      return List.of("Found no complex, so none is significant.", scoresInWords(), costInWords());
    }
    return List.of(
        "Found %s, of which %s significant at a q-value of %s."
            .formatted(
                count(found.size(), "complex"), significantInWords(), inWords(Significance.LEVEL)),
        "They hold %s, %s of them in cores. The q-values rest on %s with the same degrees."
            .formatted(
                count(
                    found.stream().flatMapToInt(it -> IntStream.of(it.nodes())).distinct().count(),
                    "node"),
                inWords(found.stream().mapToInt(it -> it.core().length).sum()),
                count(outcome.significance().copies(), "rewired network")),
        "There are %s missing within a core and %s between clusters."
            .formatted(
                count(outcome.edits().insertions(), "pair"),
                count(outcome.edits().deletions(), "interaction")),
        scoresInWords(),
        costInWords());
  }

  private String costInWords() {
    SearchSummary search = outcome.search();
    return search.complete()
        ? "The choice of cores " + Numbers.costInWords(search.cost(), search.lowerBound()) + "."
        : "The choice of cores is incomplete, and has no bound.";
  }

  private String significantInWords() {
    int significant = outcome.significant();
    return significant == 0
        ? "none is"
        : inWords(significant) + (significant == 1 ? " is" : " are");
  }

  private String scoresInWords() {
    return switch (scale()) {
      case UNIFORM -> "All interactions count the same.";
      case PROPORTIONAL -> "Scores count in proportion to the best one.";
      case RANKED -> "Scores count by their rank, since they are negative or skewed.";
    };
  }

  private ScoreScale scale() {
    return outcome.evidence().layers().get(0).reading().scale();
  }
}
