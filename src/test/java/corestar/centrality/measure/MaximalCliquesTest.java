package corestar.centrality.measure;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.graph.Graph;
import corestar.testing.Samples;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MaximalCliquesTest {
  @Test
  void mccIsTheSumOverEveryMaximalCliqueAmongAllSubsets() {
    Samples.forSeeds(
        150,
        random -> {
          Graph graph = Samples.graph(random, 9);
          MaximalCliques cliques = new MaximalCliques(graph, Samples.run());

          assertThat(cliques.isComplete()).isTrue();
          for (int v = 0; v < graph.nodeCount(); v++) {
            assertThat(cliques.centrality(v)).isEqualTo(byDefinition(graph, v));
          }
        });
  }

  @Test
  void mccStaysExactBeyondTheRangeOfADouble() {
    Graph clique = Samples.graph(new SplittableRandom(1), 180, 1);

    assertThat(new MaximalCliques(clique, Samples.run()).centrality(7)).isEqualTo(factorial(179));
  }

  @Test
  void aCountThatIsStoppedSaysSoAndIsNeverTooHigh() {
    Graph graph = Samples.graph(new SplittableRandom(2), 12, 0.6);
    List<BigInteger> exact = IntStream.range(0, 12).mapToObj(v -> byDefinition(graph, v)).toList();
    for (int polls = 0; polls < 80; polls++) {
      AtomicInteger left = new AtomicInteger(polls);
      MaximalCliques cliques =
          new MaximalCliques(graph, Samples.run().until(() -> left.decrementAndGet() < 0));

      for (int v = 0; v < 12; v++) {
        assertThat(cliques.centrality(v).compareTo(exact.get(v)))
            .isBetween(cliques.isComplete() ? 0 : -1, 0);
      }
    }
  }

  private static BigInteger byDefinition(Graph graph, int v) {
    int n = graph.nodeCount();
    return IntStream.range(0, 1 << n)
        .filter(set -> (set >> v & 1) == 1 && Integer.bitCount(set) > 1 && isClique(graph, set))
        .filter(
            set ->
                IntStream.range(0, n)
                    .noneMatch(u -> (set >> u & 1) == 0 && isClique(graph, set | 1 << u)))
        .mapToObj(set -> factorial(Integer.bitCount(set) - 1))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static boolean isClique(Graph graph, int set) {
    int[] nodes = BitSet.valueOf(new long[] {set}).stream().toArray();
    return graph.induced(nodes).arcCount() == nodes.length * (nodes.length - 1);
  }

  private static BigInteger factorial(int n) {
    return IntStream.rangeClosed(1, n)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }
}
