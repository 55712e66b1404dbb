package corestar.editing.cluster;

import corestar.editing.Costs;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.editing.Precision;
import corestar.editing.ScaledCosts;
import corestar.editing.cluster.bound.ContractedInstance;
import corestar.editing.cluster.reduction.FarPairs;
import corestar.editing.cluster.search.ClusterSearch;
import corestar.editing.cluster.search.Rounding;
import corestar.editing.cluster.search.SearchGoal;
import corestar.editing.prover.LongIndex;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Optimal clusterings, the known one first.
 *
 * @param complete whether there is no other
 */
public record Optima(List<Partition> partitions, boolean complete) {
  /**
   * Lists up to so many, by a search that keeps ties and uses no rule that drops them.
   *
   * @param optimum a clustering that is proven optimal
   */
  public static Optima list(Costs costs, Partition optimum, int most, Run run) {
    // A pair of weight zero can join two components at no cost.
    List<int[]> components = costs.listed().keepArcs(a -> costs.arcWeight(a) >= 0).components();
    List<Part> parts = components.stream().map(c -> new Part(costs, c, optimum, most)).toList();
    parts.forEach(part -> part.shuffleTies(run));
    boolean searched = true;
    for (Part part : parts.stream().sorted((a, b) -> a.nodes.length - b.nodes.length).toList()) {
      searched &= part.nodes.length == 1 || part.search(() -> combinations(parts) <= most, run);
    }
    double combinations = combinations(parts);
    int wanted = (int) Math.min(most, combinations);
    int longest = parts.stream().mapToInt(part -> part.found.size()).max().orElse(1);
    // Changing all components at once shows the most variety in a short list.
    Set<Partition> partitions = new LinkedHashSet<>();
    for (int i = 0; i < Math.min(wanted, longest); i++) {
      int turn = i;
      partitions.add(combine(parts, costs.nodeCount(), count -> turn % count));
    }
    for (int i = 0; partitions.size() < wanted && !run.isOver(); i++) {
      partitions.add(combine(parts, costs.nodeCount(), digitsOf(i)));
    }
    return new Optima(List.copyOf(partitions), searched && partitions.size() == combinations);
  }

  /** The largest groups of nodes that share a cluster in all those listed, if any are. */
  public int[][] alwaysTogether() {
    if (partitions.isEmpty()) {
      return new int[0][];
    }
    Partition common = partitions.get(0);
    for (Partition partition : partitions) {
      Partition before = common;
      int n = common.nodeCount();
      LongIndex meets = new LongIndex(n);
      common =
          Partition.ofClusters(
              IntStream.range(0, n)
                  .map(v -> meets.add((long) n * before.cluster(v) + partition.cluster(v)))
                  .toArray());
    }
    return common.members();
  }

  private static double combinations(List<Part> parts) {
    return parts.stream().mapToDouble(part -> part.found.size()).reduce(1, (a, b) -> a * b);
  }

  /** Given how many optima each part has, the choice says which one to take. */
  private static Partition combine(List<Part> parts, int nodeCount, IntUnaryOperator choice) {
    int[] labels = new int[nodeCount];
    for (Part part : parts) {
      Partition chosen = part.found.get(choice.applyAsInt(part.found.size()));
      for (int i = 0; i < part.nodes.length; i++) {
        labels[part.nodes[i]] = part.nodes[chosen.cluster(i)];
      }
    }
    return Partition.ofClusters(labels);
  }

  /** Yields the digits of a number one by one, each in the base that it is asked for. */
  private static IntUnaryOperator digitsOf(int number) {
    int[] rest = {number};
    return base -> {
      int digit = rest[0] % base;
      rest[0] /= base;
      return digit;
    };
  }

  /** The optima of one component. */
  private static final class Part implements SearchGoal {
    /** More fruitless shuffles find more varied optima, and delay the search. */
    private static final int MOST_MISSES = 8;

    private final int[] nodes;
    private final Costs costs;
    private final int most;
    private final double cost;
    private final List<Partition> found = new ArrayList<>();
    private final Set<Partition> known = new LinkedHashSet<>();

    Part(Costs whole, int[] nodes, Partition optimum, int most) {
      this.nodes = nodes;

      this.most = most;
      Partition own = Partition.ofClusters(IntStream.of(nodes).map(optimum::cluster).toArray());
      Costs unscaled = whole.induced(nodes);
      this.costs = ScaledCosts.of(unscaled, Model.CLUSTER.cost(unscaled, own)).costs();
      this.cost = Model.CLUSTER.cost(costs, own);
      offer(own);
    }

    /** Finds most optima at once, and varied ones, but cannot tell whether there are more. */
    void shuffleTies(Run run) {
      ContractedInstance instance = ContractedInstance.of(costs);
      SplittableRandom random = run.random(nodes[0]);
      for (int misses = 0; misses < MOST_MISSES && found.size() < most && !run.isOver(); ) {
        int before = found.size();
        offer(Rounding.breakTiesAnew(instance, found.get(before - 1), random));
        misses = found.size() > before ? 0 : misses + 1;
      }
    }

    /** Returns whether it has found them all. */
    boolean search(BooleanSupplier wantsMore, Run run) {
      return !run.isOver()
          && wantsMore.getAsBoolean()
          && ClusterSearch.search(
              FarPairs.forbid(costs, true, run), this, any -> wantsMore.getAsBoolean(), run);
    }

    @Override
    public double limit() {
      return Precision.of(costs).cutoffKeepingTies(cost);
    }

    @Override
    public void offer(Partition partition) {
      if (Model.CLUSTER.cost(costs, partition) <= Precision.of(costs).justAbove(cost)
          && known.add(partition)) {
        found.add(partition);
      }
    }
  }
}
