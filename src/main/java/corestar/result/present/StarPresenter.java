package corestar.result.present;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static java.util.stream.Collectors.joining;

import corestar.analysis.report.Column;
import corestar.analysis.report.HubMeasure;
import corestar.analysis.report.ResultTable;
import corestar.centrality.Star;
import corestar.result.Ranking;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What is said of the star centralities of a ranking. */
public record StarPresenter(Ranking outcome, List<String> names, List<String> labels)
    implements Presenter {
  private static final int NAMED_IN_SUMMARY = 5;

  private record Arm(int centre, int leaf) {}

  /** How far the star centralities of any ranking are proven. */
  public static String proofInWords(Ranking ranking) {
    int count = ranking.stars().size();
    if (ranking.proven() == count) {
      return "proven optimal";
    }
    String settled =
        ranking.isTopProven() ? ", among them the " : ", which does not yet settle the ";
    return "proven for %s of %s%s"
        .formatted(
            inWords(ranking.proven()),
            count(count, "node"),
            ranking
                .top()
                .map(
                    top ->
                        settled + (top == 1 ? "most central one" : inWords(top) + " most central"))
                .orElse(""));
  }

  @Override
  public String statusInWords() {
    return proofInWords(outcome);
  }

  @Override
  public Map<String, Object> figures() {
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("provenNodes", outcome.proven());
    outcome.top().ifPresent(count -> summary.put("topProven", outcome.isTopProven()));
    return summary;
  }

  @Override
  public List<ResultTable> resultTables() {
    return List.of(nodes(outcome.stars()).table(), arms());
  }

  @Override
  public List<String> sentences() {
    if (outcome.stars().isEmpty()) {
      return List.of("There are no nodes to rank.");
    }
    String best =
        outcome.stars().stream()
            .limit(NAMED_IN_SUMMARY)
            .map(star -> labels.get(star.centre()) + " (" + star.reach() + ")")
            .collect(joining(", "));
    return List.of(
        "Most central, with how many nodes their stars reach: " + best + ".",
        "The values are " + statusInWords() + ".");
  }

  /** A row for each of these stars. */
  ResultTable.Builder<Star> nodes(List<Star> stars) {
    double[] degrees = outcome.values(HubMeasure.DEGREE).values();
    int[] ranks = outcome.values(outcome.rankedBy()).ranks();
    return ResultTable.of(ResultTable.NODES, names, stars)
        .with(Column.NODE, Star::centre)
        .with(Column.STAR_CENTRALITY, Star::reach)
        .with(Column.UPPER_BOUND, Star::upperBound)
        .with(Column.DEGREE, star -> (int) degrees[star.centre()])
        .with(Column.RANK, star -> ranks[star.centre()]);
  }

  ResultTable arms() {
    List<Arm> arms =
        outcome.stars().stream()
            .flatMap(star -> IntStream.of(star.leaves()).mapToObj(v -> new Arm(star.centre(), v)))
            .toList();
    return ResultTable.of(ResultTable.STARS, names, arms)
        .with(Column.CENTRE, Arm::centre)
        .with(Column.LEAF, Arm::leaf)
        .table();
  }
}
