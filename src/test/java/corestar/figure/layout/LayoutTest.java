package corestar.figure.layout;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.editing.Model;
import corestar.figure.Subjects;
import corestar.figure.canvas.Box;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.subject.ComplexSubject;
import corestar.figure.subject.Subject;
import corestar.graph.Graph;
import corestar.graph.Network;
import corestar.result.ProteinComplex;
import corestar.testing.Samples;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Test
  void nodesKeepTheirDistanceInEveryModel() {
    Samples.forSeeds(
        90,
        random -> {
          Model model = Model.values()[random.nextInt(3)];
          var clustering = Subjects.randomClustering(random, model, random.nextInt(70));
          assertSpaced(Layout.of(Subjects.complexes(clustering)));
        });
  }

  @Test
  void nodesKeepTheirDistanceInAHubAndAPathOfThousands() {
    int nodes = 2 * Spreading.CROWD;
    int[] hub = IntStream.range(0, 2 * nodes).map(i -> i % 2 * (i / 2)).toArray();
    int[] path = IntStream.range(1, 2 * nodes - 1).map(i -> i / 2).toArray();
    for (int[] ends : List.of(hub, path)) {
      List<Place> places = Layout.of(Subjects.degrees(Graph.of(nodes, ends)));
      assertSpaced(places);
      assertThat(Box.around(places, 0).width()).isLessThan(2 * Layout.SPACING * Math.sqrt(nodes));
    }
  }

  @Test
  void inALargeNetworkTheProteinsOfNoComplexLieAroundTheOthers() {
    for (int unplaced : List.of(250, 3000)) {
      String roles = "111222" + "z".repeat(unplaced);
      Network network = Samples.network(Graph.of(roles.length(), 0, 1, 1, 2, 3, 4, 4, 5, 2, 3));
      List<Place> places = Layout.of(Subjects.complexes(Model.MONOPOLAR, network, roles));
      assertSpaced(places);
      Hull complexes =
          new Hull(places.subList(0, 6).stream().map(it -> Box.centred(it, 0, 0)).toList());
      assertThat(places.subList(6, places.size()))
          .allMatch(it -> complexes.distance(Box.centred(it, 0, 0)) > Layout.SPACING);
    }
  }

  @Test
  void coresAreCompactWithTheirPeripheryOutsideAndNoStrangerWithin() {
    Samples.forSeeds(
        30,
        random -> {
          ComplexSubject complexes =
              Subjects.complexes(Subjects.randomClustering(random, Model.SPLIT, 80));
          List<Place> places = Layout.of(complexes);
          for (int[] core :
              complexes.shown().stream()
                  .map(ProteinComplex::core)
                  .filter(it -> it.length > 0)
                  .toList()) {
            Place middle = middle(places, core);
            double radius =
                IntStream.of(core)
                    .mapToDouble(v -> distance(places, v, middle))
                    .max()
                    .orElseThrow();
            assertThat(radius).isLessThan(0.75 * Layout.SPACING * Math.sqrt(core.length));
            assertThat(
                    IntStream.range(0, 80)
                        .filter(v -> distance(places, v, middle) <= radius)
                        .toArray())
                .isEqualTo(core);
          }
        });
  }

  @Test
  void aSharedPeripheryNodeLiesBetweenItsCores() {
    Network network =
        Samples.network("a b", "b c", "a c", "d e", "e f", "d f", "s a", "s b", "s d", "s e");
    List<Place> places = Layout.of(Subjects.complexes(Model.MONOPOLAR, network, "111222a"));
    Place toFirst = middle(places, 0, 1, 2).minus(places.get(6));
    Place toSecond = middle(places, 3, 4, 5).minus(places.get(6));
    assertThat(toFirst.dot(toSecond) / toFirst.length() / toSecond.length()).isLessThan(-0.7);
  }

  @Test
  void aPeripheryNodeSitsOnTheSideOfItsPartner() {
    Network network = Samples.network("a b", "b c", "a c", "p a", "q b");
    List<Place> places = Layout.of(Subjects.complexes(Model.SPLIT, network, "111aa"));
    for (int partner = 0; partner < 2; partner++) {
      assertThat(distance(places, partner, places.get(3 + partner)))
          .isLessThan(1.3 * Layout.SPACING);
    }
  }

  @Test
  void neighboursInAGridStayNear() {
    int side = 12;
    int[] ends =
        IntStream.range(0, side * (side - 1))
            .flatMap(v -> IntStream.of(v, v + side, v + v / (side - 1), v + v / (side - 1) + 1))
            .toArray();
    Graph grid = Graph.of(side * side, ends);
    List<Place> places = Layout.of(Subjects.degrees(grid));
    grid.forEachEdge(
        (u, v, arc) ->
            assertThat(distance(places, u, places.get(v))).isLessThan(3 * Layout.SPACING));
  }

  @Test
  void theSameResultGetsTheSameLayout() {
    var clustering = Subjects.randomClustering(new SplittableRandom(3), Model.MONOPOLAR, 150);
    assertThat(Layout.of(Subjects.complexes(clustering)))
        .isEqualTo(Layout.of(Subjects.complexes(clustering)));
  }

  @Test
  void longNamesGetMoreRoom() {
    String name = "9606.ENSP0000026930";
    Subject pair = Subjects.ranked(Graph.of(2, 0, 1), List.of(name, name), 0, 0);
    List<Place> places = Layout.of(pair);
    assertThat(distance(places, 0, places.get(1)))
        .isGreaterThan(Text.width(name, Glyph.LABEL_SIZE));
  }

  @Test
  void nodesOnOneSpotAreNotSpreadOut() {
    assertThat(Layout.isSpreadOut(Collections.nCopies(5, Place.ORIGIN))).isFalse();
    assertThat(Layout.isSpreadOut(List.of(Place.ORIGIN, new Place(Double.NaN, 0)))).isFalse();
    assertThat(Layout.isSpreadOut(List.of(Place.ORIGIN, new Place(9, 0)))).isTrue();
  }

  private static void assertSpaced(List<Place> places) {
    double least = Double.POSITIVE_INFINITY;
    for (int u = 0; u < places.size(); u++) {
      for (int v = 0; v < u; v++) {
        least = Math.min(least, distance(places, u, places.get(v)));
      }
    }
    assertThat(least >= Layout.SPACING - 1e-6).as("least distance %s", least).isTrue();
  }

  private static double distance(List<Place> places, int v, Place point) {
    return places.get(v).minus(point).length();
  }

  private static Place middle(List<Place> places, int... nodes) {
    return IntStream.of(nodes)
        .mapToObj(places::get)
        .reduce(Place.ORIGIN, Place::plus)
        .times(1.0 / nodes.length);
  }
}
