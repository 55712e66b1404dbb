package corestar.editing.split.published;

import corestar.editing.Incumbent;
import corestar.editing.Partition;
import corestar.editing.Step;
import corestar.editing.program.EdgeVariables;
import corestar.editing.prover.SubsetSearch;
import corestar.editing.split.published.ObstructionInequality.CreditedPair;
import corestar.graph.Graph;
import corestar.graph.IntList;
import corestar.graph.classes.Splittance;
import corestar.run.Run;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Split cluster editing by the search tree of Theorem 4 in Bruckner, Hüffner and Komusiewicz
 * (2015): find a forbidden subgraph and try each of its at most ten pairs. A pair that was tried
 * stays as it is in later branches, and disjoint forbidden subgraphs bound what is still to pay.
 * The budget rises step by step, so each finished tree raises the lower bound.
 */
public final class ObstructionBranching implements Step {
  /** With real weights, the next cost above a budget can be too close to be worth a new tree. */
  private static final double LEAST_RISE = 1.05;

  /** No forbidden subgraph has more nodes, so removing so many makes them disjoint. */
  private static final int WHOLE_SUBGRAPH = 5;

  /** Some milliseconds. Under real weights, trees on even ten nodes can take seconds. */
  private static final int BRANCHES_BEFORE_SUBSETS = 1000;

  @Override
  public void improve(Incumbent incumbent, Run run) {
    double budget = incumbent.best().lowerBound();
    long branches = 0;
    while (!incumbent.isOptimal() && !run.isOver()) {
      BudgetedTree tree = new BudgetedTree(incumbent, budget, run);
      double beyond = tree.explore(incumbent.costs().edges(), 0);
      branches += tree.branches;
      incumbent.completeBelow(beyond);
      if (incumbent.costs().proves(beyond, incumbent.cost())) {
        return;
      }
      if (branches > BRANCHES_BEFORE_SUBSETS) {
        SubsetSearch.IF_SMALL.improve(incumbent, run);
      }
      budget = Math.max(Math.max(beyond, incumbent.best().lowerBound()), LEAST_RISE * budget);
    }
  }

  /** The partition costs no more than the edits that made this split cluster graph. */
  static Partition partitionOf(Graph edited) {
    return EdgeVariables.byComponent(edited, Splittance.coresOfComponents(edited));
  }

  private static final class BudgetedTree {
    private final Incumbent incumbent;
    private final double budget;
    private final Run run;
    private final Set<Long> decided = new HashSet<>();
    private long branches;

    BudgetedTree(Incumbent incumbent, double budget, Run run) {
      this.incumbent = incumbent;
      this.budget = budget;
      this.run = run;
    }

    /** Offers the solutions within the budget, and returns a lower bound on all in this branch. */
    double explore(Graph graph, double paid) {
      branches++;
      List<ObstructionInequality> disjoint =
          ObstructionInequality.violatedBy(graph, WHOLE_SUBGRAPH, run);
      if (disjoint.isEmpty()) {
        incumbent.offer(partitionOf(graph));
        return paid;
      }
      double bound = paid + disjoint.stream().mapToDouble(this::leastCost).sum();
      if (bound > budget || incumbent.costs().proves(bound, incumbent.cost()) || run.isOver()) {
        return bound;
      }
      List<CreditedPair> choices =
          disjoint.stream()
              .map(this::choices)
              .min(Comparator.comparingInt(List::size))
              .orElseThrow();
      double least = Double.POSITIVE_INFINITY;
      for (CreditedPair term : choices) {
        decided.add(key(term));
        double edited = paid + cost(term);
        boolean skip = edited > budget || run.isOver();
        least = Math.min(least, skip ? edited : explore(flipped(graph, term), edited));
      }
      choices.forEach(term -> decided.remove(key(term)));
      return Math.max(bound, least);
    }

    /** The edits that are still open, the best value first. */
    private List<CreditedPair> choices(ObstructionInequality inequality) {
      return inequality.terms().stream()
          .filter(term -> Double.isFinite(cost(term)) && !decided.contains(key(term)))
          .sorted(Comparator.comparingDouble(this::costOfCredit))
          .toList();
    }

    private double leastCost(ObstructionInequality inequality) {
      List<CreditedPair> choices = choices(inequality);
      return choices.isEmpty() ? Double.POSITIVE_INFINITY : costOfCredit(choices.get(0));
    }

    private double costOfCredit(CreditedPair term) {
      return cost(term) / term.credit();
    }

    private double cost(CreditedPair term) {
      return Math.abs(incumbent.costs().weight(term.u(), term.v()));
    }

    private long key(CreditedPair term) {
      return (long) term.u() * incumbent.costs().nodeCount() + term.v();
    }

    private static Graph flipped(Graph graph, CreditedPair term) {
      if (term.edge()) {
        int forth = graph.arc(term.u(), term.v());
        int back = graph.arc(term.v(), term.u());
        return graph.keepArcs(arc -> arc != forth && arc != back);
      }
      IntList ends = new IntList();
      ends.add(term.u());
      ends.add(term.v());
      graph.forEachEdge(
          (u, v, arc) -> {
            ends.add(u);
            ends.add(v);
          });
      return Graph.of(graph.nodeCount(), ends.toArray());
    }
  }
}
