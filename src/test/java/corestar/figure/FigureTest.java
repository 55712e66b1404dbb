package corestar.figure;

import static corestar.figure.Subjects.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import corestar.editing.Edit;
import corestar.editing.Model;
import corestar.figure.canvas.Palette;
import corestar.figure.layout.Layout;
import corestar.figure.scene.EdgeSample;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSetting;
import corestar.figure.subject.ComplexSubject;
import corestar.figure.subject.Subject;
import corestar.graph.Graph;
import corestar.graph.Network;
import corestar.testing.Samples;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FigureTest {
  private static final Network KITE = Samples.network("a b", "b c", "c p", "p q");
  private static final ComplexSubject SPLIT_KITE = Subjects.complexes(Model.SPLIT, KITE, "111aa");

  @Test
  void everyNodeAndEveryEditIsDrawnOnce() {
    Samples.forSeeds(
        30,
        random -> {
          Model model = Model.values()[random.nextInt(3)];
          var clustering = Subjects.randomClustering(random, model, 30);
          int insertions = (int) clustering.edits().stream().filter(Edit::insertion).count();
          int deletions = clustering.edits().size() - insertions;
          Printout page = print(Subjects.complexes(clustering), PLAIN);
          assertThat(page.shapes("nodes")).hasSize(30);
          assertThat(page.lines("edges", 2)).isEqualTo(insertions);
          assertThat(page.lines("edges", 5)).isEqualTo(deletions);
          assertThat(page.lines("edges", 0)).isEqualTo(clustering.graph().edgeCount() - deletions);
        });
  }

  @Test
  void coresAreRoundLooseMembersPointedAndAnUnplacedProteinIsASmallGreyDot() {
    List<Printout.Node> nodes = print(SPLIT_KITE, PLAIN).shapes("nodes");
    assertThat(nodes)
        .extracting(Printout.Node::round)
        .containsExactly(true, true, true, false, true);
    assertThat(nodes.get(4).fill()).isEqualTo(Palette.NEUTRAL);
    assertThat(nodes.get(4).box().width()).isLessThan(0.6 * nodes.get(0).box().width());
  }

  @Test
  void theLegendCountsWhatIsDrawnAndCarriesNamesAndWarnings() {
    var exosome = Subjects.complex(1, new int[] {0, 1, 2}, new int[] {3}, "Exosome", 0.2);
    var named = Subjects.unedited(KITE.pairs(), KITE.names(), List.of(exosome));
    Printout page = print(named, PLAIN.withNote("The network has changed."));
    assertThat(page.text("legend"))
        .contains(
            "Title", "Core (3)", "Loose member (1)", "In no complex (1)", "Within a cluster (3)")
        .contains("Between clusters (0)", "Other interactions (1)", "Missing within a core (1)")
        .contains("1: Exosome", "not significant", "The network has changed.");
    assertThat(page.texts("captions")).containsExactly("(1)");
  }

  @Test
  void missingEdgesCanBeLeftOut() {
    Printout page = print(SPLIT_KITE, PLAIN.with(FigureSetting.MISSING_PAIRS, "false"));
    assertThat(page.lines("edges", 2)).isZero();
    assertThat(page.text("legend"))
        .contains("Between clusters or outside the cores (1)")
        .doesNotContain("Missing");
  }

  @Test
  void loneNodesAndCoresOfOneAreNeitherColouredNorCounted() {
    Network network = Samples.network("a b", "h x", "h y", "z a");
    Printout page = print(Subjects.complexes(Model.SPLIT, network, "112bb3"), PLAIN);
    assertThat(page.shapes("nodes").subList(2, 6))
        .extracting(Printout.Node::fill)
        .containsOnly(Palette.NEUTRAL);
    assertThat(page.texts("captions")).hasSize(1);
    assertThat(page.text("legend")).contains("Complexes, numbered (1)");
  }

  @Test
  void aComplexThatLiesWithinABetterOneIsOwnedUpTo() {
    var outer = Subjects.complex(1, new int[] {0, 1, 2}, new int[0], "", 0);
    var inner = Subjects.complex(2, new int[] {0, 1}, new int[] {3}, "", 0);
    Printout page =
        print(Subjects.unedited(KITE.pairs(), KITE.names(), List.of(outer, inner)), PLAIN);
    assertThat(page.texts("captions")).containsExactly("1");
    assertThat(page.text("legend"))
        .contains("numbered (2)", "drawn once", "Hidden within others: 1 complex");
  }

  @Test
  void starsAreRankedWithTiesOnARoundScale() {
    Subject stars = Subjects.ranked(KITE.pairs(), KITE.names(), 7, 97, 7, 2, Double.NaN);
    assertThat(print(stars, PLAIN).texts("legend"))
        .containsSubsequence("0", "25", "50", "75", "100", "Not ranked")
        .containsSequence("1. b (97)", "2. c (7)", "2. a (7)", "4. p (2)");
  }

  @Test
  void theScaleFitsFractionsAndHugeValues() {
    assertThat(
            print(Subjects.ranked(KITE.pairs(), KITE.names(), 0.1, 0.2, 0.57, 0.3, 0), PLAIN)
                .texts("legend"))
        .containsSequence("0", "0.15", "0.3", "0.45", "0.6");
    Subject cliques =
        Subjects.ranked(KITE.pairs(), KITE.names(), 1, 2, 7.9e40, Double.POSITIVE_INFINITY, 0);
    assertThat(print(cliques, PLAIN).texts("legend")).contains("2e40", "8e40", "1. p (> 1e308)");
  }

  @Test
  void theCirclesOfTheLegendAreAsLargeAsNodesOfTheirValue() {
    double[] values = new double[400];
    values[0] = 100;
    Printout page =
        print(Subjects.ranked(Graph.of(400), Collections.nCopies(400, "x"), values), PLAIN);
    assertThat(page.shapes("legend").get(4).box().width())
        .isCloseTo(page.shapes("nodes").get(0).box().width(), within(1e-9));
  }

  @Test
  void theEdgesOfTheTopHubsAreAllDrawnAndDarkerThanTheSampledRest() {
    Printout page = print(Subjects.degrees(Samples.graph(new SplittableRandom(1), 200, 1)), PLAIN);
    Printout.Lines rest = page.lines.get(0);
    Printout.Lines ofHubs = page.lines.get(1);
    assertThat(rest.count()).isEqualTo(EdgeSample.MOST);
    assertThat(ofHubs.count()).isEqualTo(5 * 195 + 10);
    assertThat(ofHubs.pen().colour().getRed()).isLessThan(rest.pen().colour().getRed() - 50);
    assertThat(page.text("legend")).contains("a sample of 12,000 out of 18,915");
  }

  @Test
  void anEmptyNetworkGetsAPageWithALegend() {
    assertThat(print(Subjects.degrees(Graph.of(0)), PLAIN).text("legend"))
        .contains("interactions (0)");
    assertThat(print(Subjects.complexes(Model.SPLIT, Samples.network(), ""), PLAIN).text("legend"))
        .contains("numbered (0)");
  }

  @Test
  void inACrowdOnlyTheHighestAreLabelled() {
    Printout page = print(Subjects.degrees(Graph.of(2000)), PLAIN);
    assertThat(page.texts("labels")).hasSizeBetween(20, 30).contains("n0");
    assertThat(page.text("legend")).contains("Only the highest are labelled below a width of");
  }

  private static Printout print(Subject subject, Presentation presentation) {
    return new Printout(Figure.ofNetwork(subject, Layout.of(subject), presentation));
  }
}
