package corestar.editing.heuristic;

import static corestar.editing.heuristic.Membership.NONE;
import static corestar.editing.heuristic.Membership.place;

import corestar.editing.Costs;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.editing.Precision;
import corestar.editing.ScaledCosts;
import corestar.editing.Solution;
import corestar.graph.Graph;
import corestar.graph.classes.Splittance;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Settles the roles that the cost leaves open. A node that completes a core belongs to it, unless
 * others could just as well take its place: a clique is all core, and a star's leaves are all
 * periphery.
 */
public final class Roles {
  private final Model model;
  private final Graph graph;
  private final AnnealingState state;
  private final Membership membership;

  private Roles(Model model, Costs costs, Partition partition) {
    this.model = model;
    this.graph = costs.edges();
    this.state = new AnnealingState(model, costs, partition, new SplittableRandom(0));
    this.membership = state.membership();
  }

  /** An answer that is no dearer, with the status that its own cost earns. */
  public static Solution settle(Model model, Costs costs, Solution solution) {
    Partition start = solution.partition();
    double startCost = model.cost(costs, start);
    Partition settled =
        model.hasPeriphery()
            ? settle(model, ScaledCosts.of(costs, startCost).costs(), start)
            : start;
    Precision precision = Precision.of(costs);
    // Moves that each seem free within rounding could add up to a real loss.
    Partition answer = precision.isCheaper(startCost, model.cost(costs, settled)) ? start : settled;
    double cost = model.cost(costs, answer);
    return solution.isOptimal()
        ? precision.solutionAllowingTies(answer, cost, solution.lowerBound())
        : precision.solution(answer, cost, solution.lowerBound());
  }

  private static Partition settle(Model model, Costs costs, Partition start) {
    boolean bySplittance = model.ownsPeriphery() && costs.isUnit();
    Roles roles = new Roles(model, costs, bySplittance ? bestSplits(costs.edges(), start) : start);
    if (model.sharesPeriphery()) {
      costs.edges().components().forEach(roles::preferFewCores);
    }
    roles.shrinkCores();
    roles.completeCores();
    return roles.state.partition();
  }

  /** The same clusters, each with the core of Hammer and Simeone, which no other beats. */
  private static Partition bestSplits(Graph graph, Partition partition) {
    boolean[] core = new boolean[graph.nodeCount()];
    for (int[] members : partition.members()) {
      for (int i : Splittance.of(graph.induced(members)).core()) {
        core[members[i]] = true;
      }
    }
    return new Partition(IntStream.range(0, core.length).map(partition::cluster).toArray(), core);
  }

  /**
   * Where every core is a single node, core and periphery can swap; the hubs should be the cores.
   */
  private void preferFewCores(int[] component) {
    int[] cores = IntStream.of(component).filter(membership::isCore).toArray();
    if (2 * cores.length > component.length
        && IntStream.of(cores).allMatch(v -> membership.coreSize(membership.cluster(v)) == 1)) {
      for (int v : component) {
        state.move(v, place(membership.solitude(v), !membership.isCore(v)));
      }
    }
  }

  private void shrinkCores() {
    boolean[] shrunk = new boolean[graph.nodeCount() + 1];
    for (int v = 0; v < graph.nodeCount(); v++) {
      int cluster = membership.cluster(v);
      if (membership.isCore(v)
          && !shrunk[cluster]
          && membership.coreSize(cluster) > 1
          && state.isFree(v, place(cluster, false))) {
        state.move(v, place(cluster, false));
        shrunk[cluster] = true;
      }
    }
  }

  private void completeCores() {
    int[] candidates = new int[graph.nodeCount() + 1];
    int[] wanted = IntStream.range(0, graph.nodeCount()).map(this::coreToComplete).toArray();
    IntStream.of(wanted).filter(cluster -> cluster != NONE).forEach(c -> candidates[c]++);
    for (int v = 0; v < wanted.length; v++) {
      if (wanted[v] != NONE
          && candidates[wanted[v]] == 1
          && state.isFree(v, place(wanted[v], true))) {
        state.move(v, place(wanted[v], true));
      }
    }
  }

  /** The cluster whose core a periphery node could join at no cost, or NONE. */
  private int coreToComplete(int v) {
    if (membership.isCore(v)) {
      return NONE;
    }
    int cluster = membership.cluster(v);
    if (model.sharesPeriphery() && membership.coreSize(cluster) == 0) {
      cluster =
          IntStream.of(graph.neighbours(v))
              .filter(membership::isCore)
              .map(membership::cluster)
              .findFirst()
              .orElse(cluster);
    }
    return membership.coreSize(cluster) > 0 && state.isFree(v, place(cluster, true))
        ? cluster
        : NONE;
  }
}
