package corestar.figure;

import static corestar.figure.Subjects.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import corestar.analysis.Analysis;
import corestar.complexes.FoundComplex;
import corestar.complexes.Tier;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.scene.Colouring;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.FigureSettings;
import corestar.figure.settings.ModuleId;
import corestar.figure.subject.ComplexSubject;
import corestar.figure.subject.NodeValues;
import corestar.graph.Network;
import corestar.graph.NetworkBuilder;
import corestar.graph.ScoreDirection;
import corestar.result.AnalysedNetwork;
import corestar.result.AnalysisResult;
import corestar.result.Correction;
import corestar.result.Interpretation;
import corestar.result.ProteinComplex;
import corestar.result.revise.Corrections;
import corestar.testing.Results;
import corestar.testing.Samples;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModulesTest {
  private static final ComplexSubject CLIQUE = Subjects.cliques(1, 24, 0);
  private static final ComplexSubject TIERED = tiered();

  @Test
  void attachedPartnersAreDrawnButNotCountedAsMembers() {
    Printout page = print(TIERED, "1", PLAIN);
    assertThat(page.text("panel-A"))
        .contains("9 proteins, 36 interactions; 15 attached partners (12 drawn)", "n20")
        .doesNotContain("n21");
    assertThat(page.texts("legend"))
        .containsSubsequence("Core", "Loose member", "Shared member", "Attached, no member");
  }

  @Test
  void eachPartIsShadedAndNumberedWithNoOtherProteinInside() {
    for (String width : List.of("55", "one", "two")) {
      Printout page = print(TIERED, "1", PLAIN.with(FigureSetting.WIDTH, width));
      page.assertLegible(5);
      assertThat(page.texts("panel-A")).contains("1.1", "1.2");
      assertThat(labelsIn(page, page.shapes("panel-A").get(0)))
          .containsExactly("n0", "n1", "n2", "n3");
      assertThat(labelsIn(page, page.shapes("panel-A").get(1))).containsExactly("n4", "n5", "n7");
    }
  }

  @Test
  void aPartCanHaveAPanelOfItsOwn() {
    assertThat(print(TIERED, "1.2", PLAIN).text("panel-A"))
        .isEqualTo("A Part 1.2 of SAGA 3 proteins, 3 interactions n4 n5 n7");
    assertThatThrownBy(() -> print(TIERED, "1.3", PLAIN)).hasMessage("Cluster 1 has no part 3");
  }

  @Test
  void aComplexWhoseMembersWereChangedIsMarkedInEveryFigure() {
    AnalysisResult found = Results.ofSample(Analysis.FIND, "");
    int member = found.complexes().orElseThrow().get(1).core()[0];
    AnalysisResult edited =
        Corrections.apply(found, new Correction.ChangeMembers(1, List.of(), List.of(member)));
    ResultFigures figures = ResultFigures.of(edited).orElseThrow();
    Printout panels = new Printout(figures.modules(Subjects.whole(1, 2), PLAIN));
    assertThat(panels.text("panel-A")).contains("(edited)").doesNotContain(", q ");
    assertThat(panels.text("panel-B")).contains(", q ").doesNotContain("edited");
    for (Figure figure : List.of(figures.map(PLAIN), figures.network(PLAIN))) {
      assertThat(new Printout(figure).words)
          .filteredOn(it -> it.content().contains("†"))
          .hasSize(2);
    }
  }

  @Test
  void titlesCaptionsLegendAndFooterGoButAWarningStays() {
    Presentation bare =
        Presentation.of(
                FigureSettings.USUAL.with(
                    Map.of(
                        "titles",
                        "false",
                        "captions",
                        "false",
                        "legend",
                        "false",
                        "footer",
                        "false")))
            .withFooter("Title")
            .withNote("Changed.");
    Printout page = print(TIERED, "1.2", bare);
    assertThat(page.words)
        .extracting(Printout.Words::content)
        .containsExactly("A", "n4", "n5", "n7", "Changed.");
  }

  @Test
  void theFontSizeChangesTheTextAndNotTheWidth() {
    for (int size : List.of(5, 10)) {
      Figure figure =
          Figure.ofClusters(
              CLIQUE,
              Subjects.whole(1),
              PLAIN.with(FigureSetting.FONT_SIZE, "" + size).with(FigureSetting.WIDTH, "two"));
      assertThat(figure.width()).isCloseTo(174, within(1e-9));
      assertThat(new Printout(figure).words)
          .filteredOn(it -> it.content().matches("n\\d+"))
          .hasSize(24)
          .allMatch(it -> Math.abs(it.size() - size) < 1e-9);
    }
  }

  @Test
  void anArrangedModuleKeepsItsShape() {
    Map<Integer, Place> places =
        Map.of(4, new Place(-500, 70), 5, new Place(300, 70), 7, new Place(300, 470));
    Printout page = print(TIERED, "1.2", PLAIN.withArrangement(new ModuleId(1, 2), places));
    Place across = page.boxOf("n5").middle().minus(page.boxOf("n4").middle());
    Place down = page.boxOf("n7").middle().minus(page.boxOf("n5").middle());
    assertThat(across.x()).isPositive().isCloseTo(2 * down.y(), within(1e-6));
    assertThat(List.of(across.y(), down.x())).allMatch(offset -> Math.abs(offset) < 1e-6);
  }

  @Test
  void nodesThatTheUserPiledUpStillGetRoomForTheirLabels() {
    Samples.forSeeds(
        10,
        random -> {
          Map<Integer, Place> places = new HashMap<>();
          IntStream.range(0, 24)
              .forEach(
                  v ->
                      places.put(v, Place.sunflower(v % 20).times(random.nextBoolean() ? 1 : 100)));
          Printout page = print(CLIQUE, "1", PLAIN.withArrangement(ModuleId.whole(1), places));
          page.assertLegible(5);
          assertThat(page.texts("panel-A")).contains("n0", "n23");
        });
  }

  @Test
  void edgesAreWiderTheBetterTheirScoreWhicheverWayScoresRun() {
    for (ScoreDirection direction : ScoreDirection.values()) {
      NetworkBuilder builder = new NetworkBuilder();
      builder.addInteraction(builder.node("a"), builder.node("b"), 0.9);
      builder.addInteraction(builder.node("b"), builder.node("c"), 0.2);
      builder.addInteraction(builder.node("a"), builder.node("c"), 0.2);
      Network scored = builder.build(direction);
      var subject =
          new ComplexSubject(
              new AnalysedNetwork(scored, scored.pairs(), scored.names(), ""),
              Subjects.cliques(1, 3, 0).complexes(),
              Interpretation.NONE);
      Printout page = print(subject, "1", PLAIN.with(FigureSetting.EDGE_WIDTHS, "true"));
      boolean higher = scored.confidenceOf(0.9) > scored.confidenceOf(0.2);
      assertThat(
              page.lines.stream()
                  .filter(it -> it.layer().equals("panel-A"))
                  .max(Comparator.comparingDouble(it -> it.pen().width())))
          .hasValueSatisfying(widest -> assertThat(widest.count()).isEqualTo(higher ? 1 : 2));
      assertThat(page.text("legend")).contains(higher ? "of 0.2 of 0.9" : "of 0.9 of 0.2");
    }
  }

  @Test
  void severalColumnsSplitANodeFromLeftToRightOnOneScale() {
    var early = new NodeValues("early", new double[] {-2, 0, 0});
    var late = new NodeValues("late", new double[] {Double.NaN, 0, 0});
    var last = new NodeValues("last", new double[] {2, 0, 0});
    Printout page =
        print(Subjects.cliques(1, 3, 0), "1", PLAIN.withValues(List.of(early, late, last)));
    List<Printout.Node> slices = page.shapes("panel-A").subList(0, 3);
    assertThat(slices).extracting(it -> it.box().corner().x()).isSorted().doesNotHaveDuplicates();
    assertThat(slices.get(0).fill().getBlue()).isGreaterThan(slices.get(0).fill().getRed());
    assertThat(slices.get(1).fill()).isEqualTo(Palette.NO_VALUE);
    assertThat(slices.get(2).fill().getRed()).isGreaterThan(slices.get(2).fill().getBlue());
    assertThat(page.texts("legend"))
        .startsWith("−2", "0", "2", "No value", "early", "late", "last");
  }

  @Test
  void aColourForEachNodeGetsNoKey() {
    Color[] rainbow = {Color.RED, Color.GREEN, Color.BLUE};
    Colouring colouring =
        Colouring.ofCategories(
            rainbow, "name", Map.of("ENSP1", Color.RED, "ENSP2", Color.GREEN, "ENSP3", Color.BLUE));
    Printout page = print(Subjects.cliques(1, 3, 0), "1", PLAIN.withColouring(colouring));
    assertThat(page.fillUnder("n1")).isEqualTo(Color.GREEN);
    assertThat(page.texts("legend")).containsExactly("Interaction", "Title");
  }

  private static ComplexSubject tiered() {
    List<FoundComplex.Protein> members =
        new ArrayList<>(Subjects.proteins(Tier.CORE, 0, 1, 2, 3, 4, 5, 6));
    members.addAll(Subjects.proteins(Tier.LOOSE, 7));
    members.addAll(Subjects.proteins(Tier.SHARED, 8));
    var found =
        new FoundComplex(
            members,
            Subjects.proteins(Tier.ATTACHED, IntStream.range(9, 24).toArray()),
            List.of(List.of(0, 1, 2, 3), List.of(4, 5, 7)),
            1,
            OptionalDouble.empty(),
            List.of());
    return Subjects.unedited(
        CLIQUE.graph(), CLIQUE.labels(), List.of(new ProteinComplex(1, 1, "SAGA", found)));
  }

  private static List<String> labelsIn(Printout page, Printout.Node area) {
    return page.texts("panel-A").stream()
        .filter(it -> it.matches("n\\d+") && Printout.contains(area, page.boxOf(it).middle()))
        .toList();
  }

  private static Printout print(ComplexSubject subject, String module, Presentation chosen) {
    return new Printout(
        Figure.ofClusters(subject, List.of(ModuleId.parse(module).orElseThrow()), chosen));
  }
}
