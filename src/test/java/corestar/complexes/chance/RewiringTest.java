package corestar.complexes.chance;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.complexes.layers.Graphs;
import corestar.complexes.layers.Layer;
import corestar.graph.Graph;
import corestar.testing.Samples;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RewiringTest {
  @Test
  void everyNodeKeepsItsDegreeAndEveryScoreSurvives() {
    Samples.forSeeds(
        200,
        random -> {
          Layer real = layer(Samples.graph(random, 30), random);

          Layer copy = new Rewiring(List.of(real)).copy(random).get(0);

          assertThat(degrees(copy.graph())).isEqualTo(degrees(real.graph()));
          assertThat(copy.confidences()).containsExactlyInAnyOrder(real.confidences());
        });
  }

  @Test
  void allGraphsWithTheDegreesAreEquallyLikely() {
    SplittableRandom random = new SplittableRandom(1);
    Rewiring matching = new Rewiring(List.of(layer(Graph.of(6, 0, 1, 2, 3, 4, 5), random)));
    Map<String, Integer> draws = new HashMap<>();

    for (int i = 0; i < 6_000; i++) {
      draws.merge(matching.copy(random).get(0).graph().toString(), 1, Integer::sum);
    }

    assertThat(draws.values()).hasSize(15).allMatch(count -> count > 320 && count < 480);
  }

  @Test
  void largeNetworksThatAreRewiredTogetherKeepTheirDegreesAndTheirOverlap() {
    SplittableRandom random = new SplittableRandom(1);
    Graph common = Samples.graph(random, 100, 0.04);
    List<Layer> real =
        IntStream.range(0, 2)
            .mapToObj(i -> Graphs.union(List.of(common, Samples.graph(random, 100, 0.04))))
            .map(graph -> layer(graph, random))
            .toList();

    List<Layer> copy = new Rewiring(real).copy(random);

    for (int i = 0; i < 2; i++) {
      assertThat(degrees(copy.get(i).graph())).isEqualTo(degrees(real.get(i).graph()));
      assertThat(copy.get(i).graph().toString()).isNotEqualTo(real.get(i).graph().toString());
    }
    assertThat(degrees(union(copy))).isEqualTo(degrees(union(real)));
  }

  @Test
  void noEdgeMovesToANodeThatItsNetworkDidNotMeasure() {
    Samples.forSeeds(
        50,
        random -> {
          List<Layer> real =
              List.of(
                  layer(Samples.graph(random, 30, 0.03), random),
                  layer(Samples.graph(random, 30, 0.03), random));

          for (Layer copy : new Rewiring(real).copy(random)) {
            assertThat(IntStream.range(0, 30).filter(v -> copy.graph().degree(v) > 0))
                .allMatch(copy.measured()::get);
          }
        });
  }

  /** It has measured the nodes that have an edge. */
  private static Layer layer(Graph graph, SplittableRandom random) {
    double[] confidences = new double[graph.arcCount()];
    BitSet measured = new BitSet();
    graph.forEachEdge(
        (u, v, arc) -> {
          confidences[arc] = random.nextDouble();
          confidences[graph.arc(v, u)] = confidences[arc];
          measured.set(u);
          measured.set(v);
        });
    return new Layer(graph, confidences, measured);
  }

  private static Graph union(List<Layer> layers) {
    return Graphs.union(layers.stream().map(Layer::graph).toList());
  }

  private static int[] degrees(Graph graph) {
    return IntStream.range(0, graph.nodeCount()).map(graph::degree).toArray();
  }
}
