package corestar.centrality.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import corestar.centrality.Star;
import corestar.centrality.StarRanking;
import corestar.graph.Graph;
import corestar.graph.IntList;
import corestar.run.Run;
import corestar.testing.Samples;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.ClosenessCentrality;
import org.jgrapht.alg.scoring.EigenvectorCentrality;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class CentralitiesTest {
  @Test
  void everyMeasureEqualsJGraphTs() {
    Samples.forSeeds(
        100,
        random -> {
          // The triangle keeps JGraphT's power iteration from swinging, and the path connects.
          IntList ends = new IntList();
          Graph drawn = Samples.graph(random, 14, random.nextDouble(0.1, 0.5));
          drawn.forEachEdge((u, v, arc) -> IntStream.of(u, v).forEach(ends::add));
          IntStream.range(0, 13).forEach(v -> IntStream.of(v, v + 1, 0, 2).forEach(ends::add));
          Graph graph = Graph.of(14, ends.toArray());
          var theirs = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
          graph.forEachEdge((u, v, arc) -> Graphs.addEdgeWithVertices(theirs, u, v));

          Centralities ours = of(graph, Samples.run());

          assertEqual(ours, Measure.BETWEENNESS, new BetweennessCentrality<>(theirs));
          assertEqual(ours, Measure.CLOSENESS, new ClosenessCentrality<>(theirs));
          assertEqual(ours, Measure.EIGENVECTOR, new EigenvectorCentrality<>(theirs, 2000, 1e-10));
        });
  }

  @Test
  void aSmallComponentIsNotCloseToEverything() {
    Graph pathAndPair = Graph.of(6, 0, 1, 1, 2, 3, 4);

    assertThat(of(pathAndPair, Samples.run()).values().get(Measure.CLOSENESS))
        .containsExactly(new double[] {4.0 / 15, 0.4, 4.0 / 15, 0.2, 0.2, 0}, within(1e-6));
  }

  @Test
  void eigenvectorCentralityConvergesOnABipartiteGraph() {
    Graph star = Graph.of(5, 0, 1, 0, 2, 0, 3, 0, 4);
    double leaf = Math.sqrt(1.0 / 8);

    assertThat(of(star, Samples.run()).values().get(Measure.EIGENVECTOR))
        .containsExactly(new double[] {2 * leaf, leaf, leaf, leaf, leaf}, within(1e-6));
  }

  @Test
  void theValuesAreTheSameOnAnyNumberOfThreads() {
    Graph graph = Samples.graph(new SplittableRandom(1), 150, 0.05);

    assertThat(of(graph, Samples.run().withThreads(3)).values().get(Measure.BETWEENNESS))
        .containsExactly(of(graph, Samples.run()).values().get(Measure.BETWEENNESS));
  }

  @Test
  void aRunThatHasEndedLeavesStarAndDegree() {
    assertThat(of(Graph.of(2, 0, 1), Samples.run().until(() -> true)).values())
        .containsOnlyKeys(Measure.STAR, Measure.DEGREE);
  }

  @Test
  void betweennessIsLeftOutWhereThePathsAreTooManyToCount() {
    int diamonds = 1100;
    int[] ends =
        IntStream.range(0, diamonds)
            .map(i -> 3 * i)
            .flatMap(v -> IntStream.of(v, v + 1, v, v + 2, v + 1, v + 3, v + 2, v + 3))
            .toArray();

    assertThat(of(Graph.of(3 * diamonds + 1, ends), Samples.run()).values())
        .containsKey(Measure.CLOSENESS)
        .doesNotContainKey(Measure.BETWEENNESS);
  }

  private static void assertEqual(
      Centralities ours, Measure measure, VertexScoringAlgorithm<Integer, Double> theirs) {
    assertThat(ours.values().get(measure))
        .as(measure.key())
        .containsExactly(
            IntStream.of(ours.nodes()).mapToDouble(theirs::getVertexScore).toArray(), within(1e-5));
  }

  private static Centralities of(Graph graph, Run run) {
    var stars =
        IntStream.range(0, graph.nodeCount())
            .mapToObj(v -> new Star(v, new int[0], graph.degree(v), graph.nodeCount()))
            .toList();
    return Centralities.of(new StarRanking(graph, stars), run);
  }
}
