package corestar.figure;

import static corestar.figure.Subjects.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import corestar.editing.Edit;
import corestar.editing.Model;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.layout.Layout;
import corestar.figure.overview.ComplexColours;
import corestar.figure.scene.EdgeSample;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSetting;
import corestar.figure.subject.ComplexSubject;
import corestar.figure.subject.Subject;
import corestar.graph.Graph;
import corestar.graph.Network;
import corestar.testing.Samples;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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
    Graph graph = Graph.of(1000, new SplittableRandom(1).ints(6000, 0, 1000).toArray());
    Printout page = print(Subjects.degrees(graph), PLAIN);
    page.assertLegible(5);
    assertThat(page.texts("labels")).hasSize(10);
    assertThat(page.text("legend")).contains("Only the highest are labelled below a width of");
  }

  @Test
  void noAreaCoversAProteinOfAnotherComplexWhereverTheNodesLie() {
    ComplexSubject subject = Subjects.cliques(6, 4, 3);
    Samples.forSeeds(
        20,
        random -> {
          List<Place> places = new ArrayList<>(Layout.of(subject));
          for (int swaps = random.nextInt(10); swaps > 0; swaps--) {
            Collections.swap(places, random.nextInt(27), random.nextInt(27));
          }
          Printout page = new Printout(Figure.ofNetwork(subject, places, PLAIN));
          Set<Integer> covered = new HashSet<>();
          for (Printout.Node area : page.shapes("edges")) {
            List<Integer> inside =
                IntStream.range(0, 27)
                    .filter(
                        v -> Printout.contains(area, page.shapes("nodes").get(v).box().middle()))
                    .boxed()
                    .toList();
            assertThat(inside.stream().map(v -> v / 4).distinct()).hasSize(1);
            covered.addAll(inside);
          }
          assertThat(covered).hasSize(24).allMatch(v -> v < 24);
        });
  }

  @Test
  void neighboursDifferInColourAndTheFirstNineKeepTheirs() {
    ComplexSubject subject = Subjects.cliques(90, 3, 0);
    // Nine to a row, so that the usual colours would stand in columns.
    List<Place> places =
        IntStream.range(0, 270)
            .mapToObj(
                v ->
                    new Place(v / 3 % 9, Math.floorDiv(v, 27))
                        .times(150)
                        .plus(Place.polar(35, 2.1 * v)))
            .toList();
    Map<Integer, Color> colours = ComplexColours.of(subject, places);
    for (int number = 1; number <= 81; number++) {
      assertThat(colours.get(number))
          .isNotIn(colours.get(number + 9), colours.get(number % 9 == 0 ? -1 : number + 1));
    }
    IntStream.rangeClosed(1, 9)
        .forEach(number -> assertThat(colours).containsEntry(number, Palette.cluster(number)));
  }

  @Test
  void aLargeResultHasOnlyLegibleTextAndSaysWhatItLeftOut() {
    int[] noise = new SplittableRandom(1).ints(4000, 0, 800).toArray();
    ComplexSubject subject = Subjects.cliques(60, 10, 200, noise);
    Printout page = print(subject, PLAIN);
    page.assertLegible(5);
    assertThat(page.shapes("nodes")).hasSize(600);
    assertThat(page.texts("labels")).isEmpty();
    assertThat(page.texts("captions")).hasSize(60);
    assertThat(page.text("legend"))
        .contains(
            "Not drawn: 200 proteins in no complex",
            "Not drawn singly",
            "Too many proteins to label below");
    Printout poster = print(subject, PLAIN.with(FigureSetting.WIDTH, "600"));
    assertThat(poster.shapes("nodes")).hasSize(800);
    assertThat(poster.texts("labels")).hasSize(800);
  }

  @Test
  void aSharedMemberGoesWithTheComplexThatIsInView() {
    var far = Subjects.complex(1, new int[] {2, 3, 4}, new int[0], "", 0);
    var near = Subjects.complex(2, new int[] {0, 1}, new int[] {2}, "", 0);
    ComplexSubject subject = Subjects.unedited(KITE.pairs(), KITE.names(), List.of(far, near));
    int[] some = {0, 1, 2};
    Printout page = print(subject.among(KITE.pairs().induced(some), some), PLAIN);
    assertThat(page.texts("captions")).containsExactly("2");
    assertThat(page.shapes("nodes"))
        .extracting(Printout.Node::fill)
        .containsOnly(Palette.cluster(2));
  }

  private static Printout print(Subject subject, Presentation presentation) {
    return new Printout(Figure.ofNetwork(subject, Layout.of(subject), presentation));
  }
}
