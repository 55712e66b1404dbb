package corestar.figure;

import static corestar.figure.Subjects.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import corestar.evaluation.change.Changes;
import corestar.evaluation.change.ComplexChange;
import corestar.figure.canvas.Palette;
import corestar.figure.map.ComplexLinks;
import corestar.figure.map.ComplexMap;
import corestar.figure.map.ComplexMap.Bubble;
import corestar.figure.map.ComplexMap.Link;
import corestar.figure.map.MapMaker;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSetting;
import corestar.figure.subject.ComplexSubject;
import corestar.graph.Graph;
import corestar.naming.ComplexName;
import corestar.naming.Names;
import corestar.naming.Novelty;
import corestar.result.Interpretation;
import corestar.result.ProteinComplex;
import corestar.testing.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MapTest {
  private static final double TWO_COLUMNS = 487;

  @Test
  void noNameIsSmallOrCoversAnotherOrABubbleAndTheRestIsCounted() {
    Samples.forSeeds(
        12,
        random -> {
          int count = random.nextInt(1, 150);
          String width = List.of("55", "one", "two").get(random.nextInt(3));
          Printout page = print(overlapping(random, count), PLAIN.with(FigureSetting.WIDTH, width));
          page.assertLegible(6);
          List<Printout.Node> bubbles = page.shapes("bubbles");
          for (Printout.Node bubble : bubbles) {
            assertThat(bubbles)
                .filteredOn(it -> Printout.overlap(it.box(), bubble.box()))
                .hasSize(1);
            assertThat(page.words)
                .noneMatch(
                    it -> it.layer().equals("names") && Printout.overlap(it.box(), bubble.box()));
          }
          assertThat(page.text("legend"))
              .contains((bubbles.size() == count ? "none" : count - bubbles.size()) + " left out");
          assertThat(bubbles.size())
              .isGreaterThanOrEqualTo(width.equals("two") ? Math.min(30, count) : 1);
        });
  }

  @Test
  void bubblesAreTheStrongestAndTheirAreasFollowTheirSizes() {
    ComplexSubject subject = overlapping(new SplittableRandom(1), 200);
    ComplexMap map = new MapMaker(subject, PLAIN).within(TWO_COLUMNS);
    assertThat(map.bubbles())
        .extracting(Bubble::cluster)
        .containsExactlyElementsOf(IntStream.rangeClosed(1, 200 - map.leftOut()).boxed().toList());
    double unit = Math.pow(map.bubbles().get(0).radius(), 2) / map.bubbles().get(0).size();
    for (Bubble bubble : map.bubbles()) {
      assertThat(bubble.radius() * bubble.radius())
          .isCloseTo(unit * subject.complexes().get(bubble.cluster()).size(), within(1e-6));
    }
    assertThat(new MapMaker(subject, PLAIN).within(TWO_COLUMNS)).isEqualTo(map);
  }

  @Test
  void complexesWithMoreInteractionsThanChanceAreLinkedAndLieTogether() {
    IntStream planted = IntStream.range(0, 15).flatMap(i -> IntStream.of(i % 5, 95 + i / 5));
    int[] ends = IntStream.concat(planted, new SplittableRandom(1).ints(600, 0, 200)).toArray();
    ComplexMap map = new MapMaker(Subjects.cliques(40, 5, 0, ends), PLAIN).within(TWO_COLUMNS);
    assertThat(map.links())
        .singleElement()
        .satisfies(
            link -> {
              assertThat(List.of(link.from(), link.to(), link.shared())).containsExactly(1, 20, 0);
              assertThat(link.interactions()).isBetween(15, 17);
              assertThat(link.expected()).isBetween(0.5, 3.0);
            });
    assertThat(map.bubbles().get(0).centre().minus(map.bubbles().get(19).centre()).length())
        .isLessThan(50);
  }

  @Test
  void chanceInteractionsMakeNoLinkEvenToAComplexOfHubs() {
    Samples.forSeeds(
        10,
        random -> {
          int[] ends =
              IntStream.range(0, 3000).map(i -> random.nextInt(i % 6 == 0 ? 5 : 200)).toArray();
          ComplexSubject subject = Subjects.cliques(40, 5, 0, ends);
          assertThat(new ComplexLinks(subject, subject.complexes().list()).strongest(40)).isEmpty();
        });
  }

  @Test
  void complexesThatShareMembersAreLinked() {
    var first = Subjects.complex(1, new int[] {0, 1, 2}, new int[0], "", 0);
    var second = Subjects.complex(2, new int[] {3, 4}, new int[] {1, 2}, "", 0);
    ComplexSubject subject =
        Subjects.unedited(Graph.of(5), List.of("a", "b", "c", "d", "e"), List.of(first, second));
    ComplexMap map = new MapMaker(subject, PLAIN).within(TWO_COLUMNS);
    assertThat(map.links()).extracting(Link::shared).containsExactly(2);
    assertThat(map.bubbles()).extracting(Bubble::name).containsExactly("a, b…", "d, e…");
  }

  @Test
  void aWeakComplexThatChangedIsShownAndKnownOnesCanBeChosenInstead() {
    var fell = new ComplexChange(300, "late", 3, -1.5, 0, 3, -1.0, 0.001, 0.01);
    var name = new ComplexName(1, "", "", "", null, null, 0, Novelty.NEW, List.of());
    var names = new Names(List.of(name), List.of(), Names.NONE.background());
    var changes = new Changes(List.of(new Changes.Measured("late", 9, 6, 3)), List.of(fell));
    ComplexSubject subject =
        Subjects.interpreted(
            Subjects.cliques(300, 3, 0),
            new Interpretation(names, List.of(), changes, List.of(), Optional.empty()));
    Printout page = print(subject, PLAIN);
    assertThat(page.shapes("bubbles").get(0).fill()).isEqualTo(Palette.DIVERGING.get(0));
    assertThat(page.shapes("bubbles").get(1).fill()).isEqualTo(Palette.NO_VALUE);
    assertThat(page.text("legend"))
        .contains("Mean late", "No value", "those that changed, then the strongest");
    assertThat(print(subject, PLAIN.with(FigureSetting.MAP_COLOUR, "known")).texts("legend"))
        .startsWith("New", "Too little is known to tell");
    assertThatThrownBy(() -> print(subject, PLAIN.with(FigureSetting.MAP_COLOUR, "early")))
        .hasMessageContaining("\"early\"");
  }

  /** Complexes of any size that share members by chance, with names of any length. */
  private static ComplexSubject overlapping(SplittableRandom random, int count) {
    Graph graph = Graph.of(random.nextInt(50, 5000));
    List<ProteinComplex> complexes = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      int size = 2 + random.nextInt(1 + random.nextInt(40));
      int[] core = random.ints(0, graph.nodeCount()).distinct().limit(size).toArray();
      String name =
          number == 2 ? "W".repeat(70) : "some complex II ".repeat(random.nextInt(4)).strip();
      complexes.add(Subjects.complex(number, core, new int[0], name, random.nextDouble(0.1)));
    }
    return Subjects.unedited(graph, Samples.network(graph).names(), complexes);
  }

  private static Printout print(ComplexSubject subject, Presentation chosen) {
    MapMaker maker = new MapMaker(subject, chosen);
    return new Printout(new Figure(maker::sceneWithin, maker.pageWidth(), chosen));
  }
}
