package corestar.analysis.check;

import static corestar.analysis.check.EditingCheck.require;

import corestar.editing.Costs;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.editing.Precision;
import corestar.editing.Solution;
import corestar.graph.Graph;
import java.util.HashMap;
import java.util.Map;

/**
 * A check on a claim of optimality that needs no solver: moving one node must not lower the cost.
 * It takes linear time, and catches an answer that was spoilt after its proof.
 */
public final class MoveCheck {
  private final Model model;
  private final Costs costs;
  private final Partition partition;
  private final long[] coreSizes;

  /** The listed pairs of one node with one cluster. */
  private static final class Pairs {
    double coreWeight;
    double coreEdges;
    double peripheryEdges;
    int inCore;
  }

  private MoveCheck(Model model, Costs costs, Partition partition) {
    this.model = model;
    this.costs = costs;
    this.partition = partition;
    coreSizes = new long[partition.clusterCount()];
    for (int v = 0; v < costs.nodeCount(); v++) {
      coreSizes[partition.cluster(v)] += partition.isCore(v) ? 1 : 0;
    }
  }

  /** Throws if an optimal answer can be improved, which would be a bug of ours. */
  public static void verify(Model model, Costs costs, Solution solution) {
    if (solution.isOptimal()) {
      MoveCheck check = new MoveCheck(model, costs, solution.partition());
      Precision precision = Precision.of(costs);
      for (int v = 0; v < costs.nodeCount(); v++) {
        double gain = check.bestGain(v) - precision.error();
        require(
            !precision.contradicts(solution.cost(), solution.cost() - Math.max(0, gain)),
            "moving one node improves an answer that is called optimal");
      }
    }
  }

  /** How much more weight v keeps in its best place than where it is. */
  private double bestGain(int v) {
    Map<Integer, Pairs> byCluster = pairsOf(v);
    double toCores = byCluster.values().stream().mapToDouble(pairs -> pairs.coreEdges).sum();
    double toShared =
        model.sharesPeriphery()
            ? byCluster.values().stream().mapToDouble(pairs -> pairs.peripheryEdges).sum()
            : 0;
    double kept = 0;
    double best = toShared;
    for (Map.Entry<Integer, Pairs> entry : byCluster.entrySet()) {
      Pairs pairs = entry.getValue();
      boolean own = entry.getKey() == partition.cluster(v);
      long unlisted =
          coreSizes[entry.getKey()] - pairs.inCore - (own && partition.isCore(v) ? 1 : 0);
      double asCore =
          pairs.coreWeight
              - costs.insertionCost(unlisted)
              + (model.ownsPeriphery() ? pairs.peripheryEdges : toShared);
      double asPeriphery =
          model.sharesPeriphery() ? toCores : model.ownsPeriphery() ? pairs.coreEdges : 0;
      best = Math.max(best, Math.max(asCore, asPeriphery));
      if (own) {
        kept = partition.isCore(v) ? asCore : asPeriphery;
      }
    }
    // A permanent pair keeps an infinite weight, and its ends do not move.
    return Double.isFinite(kept) ? best - kept : 0;
  }

  private Map<Integer, Pairs> pairsOf(int v) {
    Map<Integer, Pairs> byCluster = new HashMap<>(Map.of(partition.cluster(v), new Pairs()));
    Graph listed = costs.listed();
    for (int arc = listed.firstArc(v); arc < listed.endArc(v); arc++) {
      int u = listed.head(arc);
      Pairs pairs = byCluster.computeIfAbsent(partition.cluster(u), cluster -> new Pairs());
      double weight = costs.arcWeight(arc);
      if (partition.isCore(u)) {
        pairs.coreWeight += weight;
        pairs.coreEdges += Math.max(0, weight);
        pairs.inCore++;
      } else {
        pairs.peripheryEdges += Math.max(0, weight);
      }
    }
    return byCluster;
  }
}
