package corestar.result.revise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.analysis.Analysis;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.complexes.FoundComplex;
import corestar.complexes.Tier;
import corestar.graph.InputException;
import corestar.naming.Vocabulary;
import corestar.result.AnalysisResult;
import corestar.result.Correction;
import corestar.result.Memberships;
import corestar.result.ProteinComplex;
import corestar.result.methods.MethodsParagraph;
import corestar.result.present.ResultReport;
import corestar.testing.Results;
import corestar.testing.Samples;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CorrectionsTest {
  private static final AnalysisResult FOUND =
      Results.ofSample(Analysis.FIND, "complexes=test-networks/planted-complexes.gmt");

  @Test
  void aComplexWithOtherMembersIsMarkedRatedAgainAndLosesItsQValue() {
    ProteinComplex before = complex(FOUND, 1);
    int leaving = before.core()[0];
    int joining = complex(FOUND, 2).core()[0];

    AnalysisResult result =
        Corrections.apply(
            FOUND, new Correction.ChangeMembers(1, List.of(joining), List.of(leaving)));

    ProteinComplex after = complex(result, 1);
    assertThat(after.nodes()).contains(joining).doesNotContain(leaving).hasSize(before.size());
    assertThat(after.found().strength()).isLessThan(before.found().strength());
    assertThat(before.found().qValue()).isPresent();
    assertThat(after.found().qValue()).isEmpty();
    assertThat(after.name()).isEqualTo(before.name()).isNotEmpty();
    assertThat(result.interpretation().names().of(1)).isEmpty();
    ResultTable clusters = new ResultReport(result).table("clusters");
    assertThat(clusters.rows().filter(row -> clusters.get(row, Column.flag("corrected"))))
        .containsExactly(0);
    List<String> names = FOUND.network().names();
    assertThat(MethodsParagraph.of(result))
        .contains(
            "complex 1 gained %s and lost %s".formatted(names.get(joining), names.get(leaving)),
            "has no q-value");
  }

  @Test
  void aNewNameKeepsTheQValueAndOutlastsNaming() {
    AnalysisResult renamed = Corrections.apply(FOUND, new Correction.Rename(2, " Mine "));
    AnalysisResult namedAgain = Annotating.named(renamed, Vocabulary.NONE, Optional.empty());

    assertThat(complex(renamed, 2).found()).isEqualTo(complex(FOUND, 2).found());
    assertThat(renamed.interpretation().hasChangedMembers(2)).isFalse();
    assertThat(new ResultReport(renamed).table("clusters").find(1, Column.text("name_source")))
        .isEmpty();
    assertThat(complex(namedAgain, 2).name()).isEqualTo("Mine");
    assertThat(complex(Corrections.reset(namedAgain), 2).name()).isEmpty();
  }

  @Test
  void aPartBecomesAComplexRightAfterItsOwnUnderANumberThatWasNeverUsed() {
    int last = FOUND.complexes().orElseThrow().list().size();
    List<Integer> members = IntStream.of(complex(FOUND, 1).nodes()).boxed().toList();
    List<List<Integer>> parts = List.of(members.subList(3, members.size()), members.subList(0, 3));
    FoundComplex whole = complex(FOUND, 1).found();
    FoundComplex divided =
        new FoundComplex(
            whole.members(),
            whole.attached(),
            parts,
            whole.strength(),
            whole.qValue(),
            whole.support());
    AnalysisResult result =
        FOUND.withOutcome(
            FOUND.complexes().orElseThrow().map(it -> it.number() == 1 ? it.with(divided) : it));

    result =
        Corrections.apply(
            Corrections.apply(result, new Correction.Hide(last)), new Correction.TakePart(1, 2));

    assertThat(result.complexes().orElseThrow().ranked())
        .map(ProteinComplex::number)
        .startsWith(1, last + 1, 2)
        .doesNotContain(last);
    assertThat(IntStream.of(complex(result, last + 1).nodes())).isEqualTo(parts.get(1));
    assertThat(IntStream.of(complex(result, 1).nodes())).isEqualTo(parts.get(0));
    assertThat(result.interpretation().hasChangedMembers(last + 1)).isTrue();
  }

  @Test
  void aHiddenComplexComesBackWhileOtherCorrectionsStay() {
    AnalysisResult result =
        Corrections.apply(
            Corrections.apply(FOUND, new Correction.Hide(1)), new Correction.Merge(2, 3));

    AnalysisResult shown = Corrections.showAgain(result, 1);

    assertThat(Corrections.hidden(result)).containsExactly(1);
    assertThat(shown.interpretation().corrections()).containsExactly(new Correction.Merge(2, 3));
    assertThat(complex(shown, 1).nodes()).isEqualTo(complex(FOUND, 1).nodes());
  }

  @Test
  void anyCorrectionsLeaveEachProteinOneHomeAndResetUndoesThem() {
    Samples.forSeeds(
        40,
        random -> {
          AnalysisResult result = FOUND;
          for (int step = 0; step < 4; step++) {
            result = Corrections.apply(result, anyCorrection(result, random));
            assertTiersFit(result);
          }
          assertThat(cells(Corrections.reset(result))).isEqualTo(cells(FOUND));
        });
  }

  @Test
  void aCorrectionThatDoesNotFitIsRefusedWithItsCause() {
    List<Integer> members = IntStream.of(complex(FOUND, 1).nodes()).boxed().toList();
    Map.<Correction, String>of(
            new Correction.Hide(99), "no cluster 99",
            new Correction.Merge(1, 1), "with itself",
            new Correction.TakePart(1, 9), "no part 1.9",
            new Correction.ChangeMembers(1, members.subList(0, 1), List.of()), "already",
            new Correction.ChangeMembers(1, List.of(), members), "needs two members")
        .forEach(
            (correction, cause) ->
                assertThatThrownBy(() -> Corrections.apply(FOUND, correction))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void theClustersOfAnEditingModelCanBeRenamedAndHiddenButNotChanged() {
    AnalysisResult split = Results.ofSample(Analysis.SPLIT, "");

    AnalysisResult result =
        Corrections.apply(
            Corrections.apply(split, new Correction.Hide(1)), new Correction.Rename(2, "Mine"));

    assertThat(new ResultReport(result).table("clusters").get(0, Column.NAME)).isEqualTo("Mine");
    assertThatThrownBy(() -> Corrections.apply(split, new Correction.Merge(1, 2)))
        .hasMessageContaining("only be renamed or hidden");
  }

  private static Correction anyCorrection(AnalysisResult result, SplittableRandom random) {
    List<ProteinComplex> all = result.complexes().orElseThrow().list();
    int place = random.nextInt(all.size());
    ProteinComplex complex = all.get(place);
    int node = random.nextInt(result.network().nodeCount());
    boolean isMember = IntStream.of(complex.nodes()).anyMatch(v -> v == node);
    return switch (random.nextInt(4)) {
      case 0 -> new Correction.Hide(complex.number());
      case 1 -> new Correction.Merge(complex.number(), all.get((place + 1) % all.size()).number());
      default ->
          new Correction.ChangeMembers(
              complex.number(),
              isMember ? List.of() : List.of(node),
              isMember ? List.of(node) : List.of());
    };
  }

  private static void assertTiersFit(AnalysisResult result) {
    Memberships memberships = new Memberships(result.complexes().orElseThrow().list());
    for (int v = 0; v < result.network().nodeCount(); v++) {
      List<Tier> tiers = memberships.of(v).stream().map(Memberships.Standing::tier).toList();
      assertThat(memberships.tier(v)).isNotEqualTo(Tier.SHARED);
      assertThat(tiers.stream().skip(1)).allMatch(tier -> tier == Tier.SHARED);
    }
  }

  private static List<List<Object>> cells(AnalysisResult result) {
    return new ResultReport(result)
        .resultTables().stream().flatMap(table -> table.rows().mapToObj(table::cells)).toList();
  }

  private static ProteinComplex complex(AnalysisResult result, int number) {
    return result.complexes().orElseThrow().get(number);
  }
}
