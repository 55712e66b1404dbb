package corestar.analysis.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.analysis.Analyses;
import corestar.analysis.Analysis;
import corestar.analysis.EditingAnswer;
import corestar.analysis.Input;
import corestar.analysis.Result;
import corestar.analysis.Table;
import corestar.complexes.Discovery;
import corestar.complexes.Planted;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.graph.Network;
import corestar.graph.NetworkBuilder;
import corestar.mip.scip.Scip;
import corestar.run.Monitor;
import corestar.run.Progress;
import corestar.testing.Requests;
import corestar.testing.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class FindAnalysisTest {
  /** Two near-cliques that one interaction joins, and a node that hangs on. */
  private static final Network SMALL =
      Samples.network(
          "a b,a c,a d,a e,b c,b d,b e,c d,c e,p q,p r,p s,q r,q s,r s,a p,b x,lone".split(","));

  private static final Graph PLANTED = Planted.complexes(new SplittableRandom(1), 6, 8, 60, 0.02);

  @Test
  void theFirstSentenceSaysHowManyComplexesAreSignificant() {
    assertThat(find(SMALL, "").sentences().get(0))
        .matches("Found 2 complexes, of which \\w+ (is|are) significant at a q-value of 0.05.");
  }

  @Test
  void editsAreThePairsMissingWithinACoreAndTheInteractionsBetweenCores() {
    Result result = find(SMALL, "");

    assertThat(table(result, "edits").rows())
        .map(row -> row.subList(0, 3))
        .containsExactly(List.of("d", "e", "insert"), List.of("a", "p", "delete"));
    assertThat(table(result, "clusters").columns())
        .containsSequence("periphery", "strength", "rank", "q_value");
    assertThat(table(result, "nodes").rows())
        .contains(List.of("lone", "", "periphery", "", "", "none", ""));
  }

  @Test
  void theUnitOfTheScoresChangesNothing() {
    assertThat(table(find(scored(s -> 1024 * s), ""), "clusters"))
        .isEqualTo(table(find(scored(s -> s), ""), "clusters"));
  }

  @Test
  void negativeAndSkewedScoresGiveTheSameComplexesAndSaySo() {
    Result negative = find(scored(Math::log), "");
    Result skewed = find(scored(s -> Math.exp(20 * s)), "");

    assertThat(table(negative, "clusters")).isEqualTo(table(skewed, "clusters"));
    assertThat(negative.figures()).containsEntry("scoreScale", "ranked");
    assertThat((Integer) negative.figures().get("significant")).isGreaterThanOrEqualTo(5);
  }

  @Test
  void aHigherGranularityGivesSmallerCores() {
    List<Integer> largest = new ArrayList<>();
    for (String granularity : List.of("0.1", "0.4", "0.9")) {
      Discovery found = discovery(find(nested(), "granularity=" + granularity));
      largest.add(found.complexes().stream().mapToInt(c -> c.core().length).max().orElse(0));
    }

    assertThat(largest).containsExactly(16, 8, 4);
    assertThatThrownBy(() -> find(SMALL, "granularity=0"))
        .isInstanceOf(InputException.class)
        .hasMessage("--granularity must be a number from 0.1 to 0.9, not \"0\"");
  }

  @Test
  void aNetworkWithoutComplexesSaysSo() {
    for (String edges : List.of("a", "a b", "a b 0,b c 0,c d 1,e f 1,g h 1")) {
      Result result = find(Samples.network(edges.split(",")), "");

      assertThat(result.sentences().get(0)).startsWith("Found no complex");
      assertThat(table(result, "clusters").rows()).isEmpty();
    }
  }

  @Test
  void theCapOnPairsIsReportedWhenItIsHit() {
    assertThat(find(Samples.network(Planted.star(1_500)), "").warnings())
        .anyMatch(warning -> warning.contains("capped at 1,332 to a node"));
    assertThat(find(SMALL, "").warnings()).isEmpty();
  }

  @Test
  void aRunThatEndsBeforeTheNullModelCallsNothingSignificant() {
    Result result = find(scored(s -> s), "", cancelledAt("Searching rewired networks"));

    assertThat(discovery(result).qValues()).isNotEmpty().containsOnly(1.0);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("not assessed"));
  }

  @Test
  void aRunThatEndsBeforeAnyCoreIsFoundSaysThatComplexesAreMissing() {
    Result result = find(scored(s -> s), "", cancelledAt("Searching"));

    assertThat(discovery(result).complexes()).isEmpty();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("complexes are missing"));
  }

  @Test
  void aRunThatEndsBeforeAllNodesAreComparedProvesNothing() {
    Result result = find(scored(s -> s), "", cancelledAt("Comparing neighbourhoods"));

    assertThat(result.figures()).containsEntry("status", "feasible");
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("complexes are missing"));
  }

  private static Network scored(DoubleUnaryOperator scale) {
    NetworkBuilder builder = new NetworkBuilder();
    SplittableRandom random = new SplittableRandom(1);
    PLANTED.forEachEdge(
        (u, v, arc) ->
            builder.addInteraction(
                builder.node("n" + u),
                builder.node("n" + v),
                scale.applyAsDouble(random.nextDouble(0.4, 1))));
    return builder.build();
  }

  /** Sixteen nodes in two halves, each of two quarters, with ever higher scores. */
  private static Network nested() {
    NetworkBuilder builder = new NetworkBuilder();
    for (int u = 0; u < 16; u++) {
      for (int v = 0; v < u; v++) {
        if (u / 8 == v / 8 || (u + v) % 2 == 0) {
          double score = u / 4 == v / 4 ? 1 : 0.6;
          builder.addInteraction(builder.node("n" + u), builder.node("n" + v), score);
        }
      }
    }
    return builder.build();
  }

  private static Monitor cancelledAt(String stage) {
    return new Monitor() {
      private volatile boolean reached;

      @Override
      public void show(Progress progress) {
        reached = reached || progress.stage().equals(stage);
      }

      @Override
      public boolean isCancelled() {
        return reached;
      }
    };
  }

  private static Result find(Network network, String options) {
    return find(network, options, Monitor.NONE);
  }

  private static Result find(Network network, String options, Monitor monitor) {
    return Analyses.run(
        Requests.of(Analysis.FIND, options), Input.of(network), new Scip(), monitor);
  }

  private static Discovery discovery(Result result) {
    return ((EditingAnswer) result.answer()).discovery().orElseThrow();
  }

  private static Table table(Result result, String name) {
    return result.tables().stream().filter(t -> t.name().equals(name)).findFirst().orElseThrow();
  }
}
