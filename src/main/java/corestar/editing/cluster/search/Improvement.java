package corestar.editing.cluster.search;

import corestar.editing.Incumbent;
import corestar.editing.Partition;
import corestar.editing.cluster.reduction.ClusterKernel;

/** The goal of beating the incumbent, in the terms of its kernel. */
public record Improvement(Incumbent incumbent, ClusterKernel kernel) implements SearchGoal {
  @Override
  public double limit() {
    return incumbent.precision().cutoff(incumbent.cost()) - kernel.paid();
  }

  @Override
  public void offer(Partition partition) {
    incumbent.offer(kernel.expand(partition));
  }

  @Override
  public void raiseBound(double lowerBound) {
    incumbent.raiseBound(lowerBound + kernel.paid());
  }

  @Override
  public void complete() {
    incumbent.completeBelow(incumbent.cost());
  }
}
