package corestar.figure;

import static corestar.figure.Subjects.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import corestar.analysis.Analysis;
import corestar.complexes.ComplexFinder;
import corestar.complexes.FindSettings;
import corestar.complexes.FoundComplex;
import corestar.complexes.NamedNetwork;
import corestar.complexes.NetworkSupport;
import corestar.complexes.Tier;
import corestar.evaluation.change.Contrast;
import corestar.figure.canvas.Palette;
import corestar.figure.map.SupportHeatMap;
import corestar.figure.subject.ComplexSubject;
import corestar.graph.Network;
import corestar.result.AnalysisResult;
import corestar.result.FindOutcome;
import corestar.result.Interpretation;
import corestar.result.ProteinComplex;
import corestar.result.revise.Annotating;
import corestar.testing.Results;
import corestar.testing.Samples;
import java.awt.Color;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HeatMapsTest {
  private static final AnalysisResult SAMPLE = Results.ofSample(Analysis.FIND, "");

  @Test
  void whatWasNotMeasuredIsHatchedAndWhatIsAbsentIsNot() {
    var absent = new NetworkSupport(4, 0, List.of(), List.of(), List.of());
    var half = new NetworkSupport(2, 1, List.of(), List.of(), List.of(2, 3));
    var unmeasured = new NetworkSupport(1, 0, List.of(), List.of(), List.of(1, 2, 3));
    Printout page =
        new Printout(
            Figure.ofTable(
                SupportHeatMap.of(supported(absent, half, unmeasured), List.of()), PLAIN));
    assertThat(page.texts("headings")).endsWith("net0", "net1", "net2");
    assertThat(page.texts("rows")).containsExactly("1", "n0, n1…", "4", "0", "100");
    List<Printout.Node> cells = page.shapes("rows");
    assertThat(cells)
        .extracting(Printout.Node::fill)
        .containsExactly(
            Palette.DENSITIES.get(0), Color.WHITE, Palette.DENSITIES.get(4), Color.WHITE);
    double whole = cells.get(0).box().width();
    assertThat(cells.get(2).box().width()).isCloseTo(whole / 2, within(1e-6));
    assertThat(cells.get(3).box().width()).isCloseTo(whole, within(1e-6));
    assertThat(page.lines).filteredOn(it -> it.layer().equals("rows")).hasSize(2);
    assertThat(page.text("legend")).contains("Not measured", "not tested");
  }

  @Test
  void aComplexThatRoseComesFirstWithItsMeanAndItsMark() {
    ProteinComplex third = SAMPLE.complexes().orElseThrow().get(3);
    double[] early =
        new SplittableRandom(1).doubles(SAMPLE.network().nodeCount(), -0.1, 0.1).toArray();
    double[] late = early.clone();
    IntStream.of(third.nodes()).forEach(v -> early[v] = 2);
    IntStream.of(third.nodes()).forEach(v -> late[v] = Double.NaN);
    ResultFigures figures =
        figuresOf(List.of(new Contrast("early", early), new Contrast("late", late)));
    Printout page = new Printout(figures.changes(List.of(), PLAIN));
    assertThat(page.texts("rows").get(0)).isEqualTo("3");
    assertThat(page.texts("rows").subList(2, 4)).containsExactly("" + third.size(), "2.0*");
    assertThat(page.text("legend")).contains("No member has a value", "no test across samples");
    assertThat(figures.files(PLAIN, warning -> {}))
        .containsOnlyKeys("modules.svg", "map.svg", "changes.svg", "figure.svg");
  }

  @Test
  void anyNumberOfContrastsWithLongNamesStaysLegible() {
    SplittableRandom random = new SplittableRandom(1);
    for (int count : List.of(1, 5, 24)) {
      List<Contrast> contrasts =
          IntStream.range(0, count)
              .mapToObj(
                  i ->
                      new Contrast(
                          "log2FoldChange_treated_vs_control_" + i,
                          random.doubles(SAMPLE.network().nodeCount(), -1, 1).toArray()))
              .toList();
      Printout page = new Printout(figuresOf(contrasts).changes(List.of(2, 1), PLAIN));
      page.assertLegible(5);
      assertThat((page.text("headings") + page.text("legend")).replace(" ", ""))
          .contains(contrasts.get(count - 1).column());
    }
  }

  @Test
  void aHeatMapWithoutItsDataIsRefused() {
    ResultFigures figures = figuresOf(List.of());
    assertThat(List.of(figures.hasSupport(), figures.hasChanges())).containsOnly(false);
    assertThatThrownBy(() -> figures.support(List.of(), PLAIN))
        .hasMessageContaining("several networks");
    assertThatThrownBy(() -> figures.changes(List.of(), PLAIN)).hasMessageContaining("has values");
  }

  private static ResultFigures figuresOf(List<Contrast> contrasts) {
    return ResultFigures.of(Annotating.withValues(SAMPLE, contrasts)).orElseThrow();
  }

  /** One complex of four, with a network for each support. */
  private static ComplexSubject supported(NetworkSupport... support) {
    ComplexSubject clique = Subjects.cliques(1, 4, 0);
    Network network = clique.network().scored();
    List<NamedNetwork> networks =
        IntStream.range(0, support.length)
            .mapToObj(i -> new NamedNetwork("net" + i, network, network.pairs(), ""))
            .toList();
    FindOutcome outcome =
        FindOutcome.of(ComplexFinder.find(networks, FindSettings.DEFAULT, Samples.run()));
    var found =
        new FoundComplex(
            Subjects.proteins(Tier.CORE, 0, 1, 2, 3),
            List.of(),
            List.of(),
            1,
            OptionalDouble.empty(),
            List.of(support));
    return new ComplexSubject(
        clique.network(),
        outcome.with(List.of(new ProteinComplex(1, 1, "", found))),
        Interpretation.NONE);
  }
}
