package corestar.figure;

import static corestar.figure.Subjects.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.analysis.Analysis;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.scene.Presentation;
import corestar.figure.scene.Styling;
import corestar.figure.settings.FigureSetting;
import corestar.figure.subject.NodeValues;
import corestar.figure.subject.Subject;
import corestar.graph.Graph;
import corestar.result.AnalysisResult;
import corestar.testing.Results;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultFiguresTest {
  private static final AnalysisResult FOUND = Results.ofSample(Analysis.FIND, "");
  private static final ResultFigures COMPLEXES = ResultFigures.of(FOUND).orElseThrow();

  @Test
  void aProgramCanStillAskForNoFigures() {
    var none = new FigureOptions(List.of(), List.of(0), Styling.titled(""));
    assertThat(COMPLEXES.files(ResultFigures.presentationOf(none), warning -> {})).isEmpty();
  }

  @Test
  void everyFigureStaysLegibleAtTheEndsOfTheSettings() {
    ResultFigures hubs = ResultFigures.of(Results.ofSample(Analysis.HUBS, "")).orElseThrow();
    for (String width : List.of("55", "auto", "400")) {
      for (String size : List.of("5", "24")) {
        Presentation chosen =
            PLAIN.with(FigureSetting.WIDTH, width).with(FigureSetting.FONT_SIZE, size);
        List<Figure> figures =
            List.of(
                COMPLEXES.map(chosen),
                COMPLEXES.network(chosen),
                COMPLEXES.modules(Subjects.whole(1, 2), chosen),
                hubs.network(chosen),
                hubs.hubs(new int[] {0, 1, 2}, chosen));
        for (Figure figure : figures) {
          new Printout(figure).assertLegible(5);
          assertThat(figure.warnings(FigureFormat.SVG))
              .hasSize(width.equals("55") && size.equals("24") ? 1 : 0);
        }
      }
    }
  }

  @Test
  void someNodesKeepTheColoursThatTheyHaveInTheResult() {
    int[] members = FOUND.complexes().orElseThrow().get(2).core();
    double[] values = new double[FOUND.network().nodeCount()];
    values[members[0]] = 1;
    Presentation coloured = PLAIN.withValues(List.of(new NodeValues("x", values)));
    Printout page = new Printout(COMPLEXES.network(members, List.of(), coloured));
    assertThat(page.shapes("nodes"))
        .hasSize(members.length)
        .extracting(Printout.Node::fill)
        .startsWith(Palette.shade(1), Palette.shade(0));
  }

  @Test
  void nodesThatWereNotAnalysedGetAPlaceToo() {
    List<Place> places =
        COMPLEXES.layout(
            Graph.of(3, 0, 1, 1, 2), new int[] {0, Subject.NOT_ANALYSED, Subject.NOT_ANALYSED}, 0);
    assertThat(places).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void aResultWithoutComplexesHasOnlyItsNetworkToDraw() {
    ResultFigures none =
        ResultFigures.of(FOUND.withOutcome(FOUND.complexes().orElseThrow().with(List.of())))
            .orElseThrow();
    assertThat(none.files(PLAIN, warning -> {})).containsOnlyKeys("figure.svg");
    assertThat(new Printout(none.network(PLAIN)).text("legend"))
        .contains("In no complex (" + FOUND.network().nodeCount() + ")")
        .doesNotContainIgnoringCase("periphery");
    assertThatThrownBy(() -> none.map(PLAIN)).hasMessageContaining("no complex");
    assertThatThrownBy(() -> none.hubs(new int[] {0}, PLAIN)).hasMessageContaining("no hubs");
  }
}
