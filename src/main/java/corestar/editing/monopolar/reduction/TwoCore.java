package corestar.editing.monopolar.reduction;

import corestar.editing.Costs;
import corestar.editing.Incumbent;
import corestar.editing.Partition;
import corestar.editing.Solution;
import corestar.editing.Step;
import corestar.graph.Graph;
import corestar.graph.IntList;
import corestar.run.Run;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Runs a step on the 2-core alone. A node with one edge costs nothing, whatever the weights: it is
 * periphery beside a core, or else a core by itself. And no subgraph costs more than the whole.
 */
public record TwoCore(Step step) implements Step {
  @Override
  public void improve(Incumbent whole, Run run) {
    Graph graph = whole.costs().edges();
    int[] degrees = new int[graph.nodeCount()];
    Arrays.setAll(degrees, graph::degree);
    int[] peeled = peel(graph, degrees);
    int[] kept = IntStream.range(0, degrees.length).filter(v -> degrees[v] > 1).toArray();
    Incumbent part =
        induced(
            whole,
            kept,
            found -> {
              if (whole.precision().isCheaper(found.cost(), whole.cost())) {
                whole.offer(extend(found.partition(), kept, peeled, graph));
              }
              whole.completeBelow(found.lowerBound());
            });
    whole.offer(extend(part.best().partition(), kept, peeled, graph));
    if (!whole.isOptimal()) {
      step.improve(part, run);
    }
  }

  /** Removes nodes with at most one edge left, and returns them in that order. */
  private static int[] peel(Graph graph, int[] degrees) {
    IntList peeled = new IntList();
    IntStream.range(0, degrees.length).filter(v -> degrees[v] <= 1).forEach(peeled::add);
    for (int i = 0; i < peeled.size(); i++) {
      for (int v : graph.neighbours(peeled.get(i))) {
        if (--degrees[v] == 1) {
          peeled.add(v);
        }
      }
    }
    return peeled.toArray();
  }

  private static Partition extend(Partition part, int[] kept, int[] peeled, Graph graph) {
    int[] labels = new int[graph.nodeCount()];
    boolean[] core = new boolean[graph.nodeCount()];
    for (int i = 0; i < kept.length; i++) {
      labels[kept[i]] = part.cluster(i);
      core[kept[i]] = part.isCore(i);
    }
    // In reverse order, a node has at most one neighbour that is placed already.
    for (int i = peeled.length - 1; i >= 0; i--) {
      labels[peeled[i]] = kept.length + i;
      core[peeled[i]] = Arrays.stream(graph.neighbours(peeled[i])).noneMatch(v -> core[v]);
    }
    return new Partition(labels, core);
  }

  /** The instance on the ascending nodes, starting from the best partition of the whole. */
  static Incumbent induced(Incumbent whole, int[] nodes, Consumer<Solution> listener) {
    Partition best = whole.best().partition();
    int[] labels = new int[nodes.length];
    boolean[] core = new boolean[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      labels[i] = best.cluster(nodes[i]);
      core[i] = best.isCore(nodes[i]);
    }
    Costs costs = whole.costs().induced(nodes);
    Partition start = new Partition(labels, core);
    Solution solution = new Solution(start, whole.model().cost(costs, start), 0);
    return new Incumbent(whole.model(), costs, solution, listener);
  }
}
