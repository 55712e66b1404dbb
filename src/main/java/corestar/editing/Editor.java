package corestar.editing;

import corestar.mip.SolverException;
import corestar.run.Progress;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Solves an instance component by component, sharing out the time. No optimum needs an edge between
 * components, in any model, so their costs and bounds add up.
 */
public final class Editor {
  /** However small a component is beside the largest, its proof may need real time. */
  private static final double LEAST_SHARE = 0.2;

  private final Model model;
  private final Costs costs;
  private final Run run;
  private final List<Component> components = new ArrayList<>();
  private String stage = "";
  private double totalCost;
  private double totalBound;
  private volatile boolean cutShort;

  public Editor(Model model, Costs costs, Run run) {
    this.model = model;
    this.costs = costs;
    this.run = run;
    for (int[] nodes : costs.edges().components()) {
      if (nodes.length > 1) {
        components.add(new Component(nodes));
      }
    }
    components.sort(Comparator.comparingLong(Component::size));
    totalCost = components.stream().mapToDouble(component -> component.best.cost()).sum();
  }

  /**
   * Gives the step a share of the time left, for every component that still has a gap. Time that
   * one component leaves unused goes to those that were cut short.
   */
  public void apply(String stageName, Step step, double share) {
    schedule(stageName, step, run.share(share), LEAST_SHARE);
  }

  /** For a step that never ends by itself: the components get the time left by their sizes. */
  public void spendTheRest(String stageName, Step step) {
    schedule(stageName, step, run, Double.MIN_VALUE);
  }

  private void schedule(String stageName, Step step, Run time, double leastShare) {
    stage = stageName;
    run.report(new Progress(stage, Double.NaN, totalCost, totalBound));
    List<Component> open = components.stream().filter(c -> !c.best.isOptimal()).toList();
    open.forEach(component -> component.start = component.best);
    while (!open.isEmpty() && !time.isOver()) {
      round(open, step, time, leastShare);
      open = open.stream().filter(component -> component.unfinished).toList();
      cutShort |= !open.isEmpty();
    }
    cutShort |= !open.isEmpty();
  }

  /** Whether any step ran out of time, so that the result depends on the machine's speed. */
  public boolean wasCutShort() {
    return cutShort;
  }

  /** The best partitions and bounds of all components, put together. */
  public Solution solution() {
    int[] labels = new int[costs.nodeCount()];
    boolean[] core = new boolean[costs.nodeCount()];
    for (int v = 0; v < labels.length; v++) {
      labels[v] = v;
      core[v] = true;
    }
    double bound = 0;
    for (Component component : components) {
      Partition partition = component.best.partition();
      for (int i = 0; i < component.nodes.length; i++) {
        labels[component.nodes[i]] = component.nodes[partition.cluster(i)];
        core[component.nodes[i]] = partition.isCore(i);
      }
      bound += component.best.lowerBound();
    }
    Partition partition = new Partition(labels, core);
    double cost = model.cost(costs, partition);
    // The bounds add up in another order than the cost.
    return components.stream().allMatch(component -> component.best.isOptimal())
        ? costs.precision().solutionAllowingTies(partition, cost, bound)
        : costs.precision().solution(partition, cost, bound);
  }

  /** The smaller components get a thread each; then the largest gets them all. */
  private void round(List<Component> open, Step step, Run time, double leastShare) {
    Component largest = open.get(open.size() - 1);
    int others = open.size() - 1;
    AtomicLong sizeLeft =
        new AtomicLong(open.stream().limit(others).mapToLong(Component::size).sum());
    double ownShare = (double) sizeLeft.get() / (sizeLeft.get() + largest.size());
    Run smallTime = time.share(Math.max(2 * leastShare, ownShare)).withThreads(1);
    time.forEach(
        others,
        i -> {
          long size = open.get(i).size();
          double share = (double) time.threads() * size / sizeLeft.getAndAdd(-size);
          open.get(i).attempt(step, smallTime.share(Math.max(leastShare, share)));
        });
    time.forEach(1, last -> largest.attempt(step, time));
  }

  private final class Component {
    private final int[] nodes;
    private final Costs own;
    private final double heaviest;
    private Solution best;
    private Solution start;
    private @Nullable ScaledCosts uncapped;

    /** Whether the weights must be scaled before the step goes on. */
    private volatile boolean outdated;

    private boolean unfinished;

    Component(int[] nodes) {
      this.nodes = nodes;
      this.own = costs.induced(nodes);
      this.heaviest = own.weightSizes().max().orElse(0);
      boolean clique = own.edges().arcCount() == (long) nodes.length * (nodes.length - 1);
      Partition partition =
          clique ? Partition.ofClusters(new int[nodes.length]) : Partition.singletons(nodes.length);
      this.best = new Solution(partition, model.cost(own, partition), 0);
      this.start = best;
    }

    long size() {
      return (long) nodes.length + own.listed().edgeCount();
    }

    /** Every attempt has the same start, so one that finishes does not depend on those before. */
    void attempt(Step step, Run time) {
      try {
        outdated = true;
        for (Solution from = start; outdated && !from.isOptimal() && !time.isOver(); from = best) {
          improve(from, step, time);
        }
        unfinished = time.isOver() && !best.isOptimal();
      } catch (SolverException e) {
        run.warn(e.getMessage() + " The result is the best found without it, with a valid bound.");
        unfinished = false;
      }
    }

    /** Ends early if the cost falls so far that the weights should be scaled anew. */
    private void improve(Solution from, Step step, Run time) {
      ScaledCosts scaled = scaledFor(from.cost());
      Solution unbounded =
          new Solution(from.partition(), model.cost(scaled.costs(), from.partition()), 0);
      outdated = false;
      Incumbent incumbent =
          new Incumbent(model, scaled.costs(), unbounded, found -> hear(found, scaled));
      // The bound may stem from weights that were rounded otherwise, and must not be rounded up by
      // that.
      incumbent.raiseBound(own.precision().justBelow(from.lowerBound()) / scaled.unit());
      step.improve(incumbent, time.until(() -> incumbent.isOptimal() || outdated));
    }

    private ScaledCosts scaledFor(double cost) {
      if (heaviest > ScaledCosts.CAP * cost) {
        return ScaledCosts.of(own, cost);
      }
      uncapped = uncapped == null ? ScaledCosts.of(own, heaviest) : uncapped;
      return uncapped;
    }

    /** What a step finds while it is being stopped depends on timing, and so is left out. */
    private void hear(Solution found, ScaledCosts scaled) {
      if (!outdated) {
        Partition partition = found.partition();
        double cost = partition.equals(best.partition()) ? best.cost() : model.cost(own, partition);
        keep(
            new Solution(
                partition, cost, found.isOptimal() ? cost : found.lowerBound() * scaled.unit()));
        outdated = scaled.isTooHeavyFor(found.cost());
      }
    }

    private void keep(Solution found) {
      Solution cheaper = found.cost() <= best.cost() || found.isOptimal() ? found : best;
      double bound = Math.max(found.lowerBound(), best.lowerBound());
      Solution next = own.precision().solution(cheaper.partition(), cheaper.cost(), bound);
      synchronized (Editor.this) {
        totalCost += next.cost() - best.cost();
        totalBound += next.lowerBound() - best.lowerBound();
        best = next;
        run.report(new Progress(stage, Double.NaN, totalCost, totalBound));
      }
    }
  }
}
