package corestar.editing.split.cuts;

import corestar.editing.Incumbent;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.editing.prover.Limits;
import corestar.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Maximises the weight that is kept, over {@link SplitVariables} with {@link RoleRows} and {@link
 * AttachmentCut}s, by the proximal method of multipliers. A round separates cuts at every node, in
 * parallel, and then takes one step on each block of rows.
 */
public final class PairRelaxation {
  /** A fixed number, so that the result is the same on any number of threads. */
  private static final int SHARES = 8;

  // A cut costs the square of its nodes, but must be able to hold a whole core and its rivals.
  private static final int NODES_IN_ANY_CUT = 64;
  private static final int MOST_NODES_IN_A_CUT = 256;
  private static final double CORES_IN_A_CUT = 1.4;

  /** An average covers this share of the rounds so far: a longer one is smoother, but lags. */
  private static final double AVERAGED_SHARE = 0.2;

  /** The first rounds are erratic. Judging later would hold up networks that need few. */
  private static final int FIRST_JUDGEMENT = 16;

  /** A share of the cost. A lower one gives a better bound sooner, and a proof later. */
  private static final double LEAST_GAIN = 0.02;

  /** What starting the threads of a round costs, in entries. */
  private static final int ROUND_WORK = 10_000;

  private final Incumbent incumbent;
  private final SplitVariables variables;
  private final RoleRows roleRows;
  private final CutBlock[] blocks;
  private final DualAverage average;
  private final int cutSize;
  private final double total;
  private double bound = Double.NEGATIVE_INFINITY;
  private double judgedBound = Double.NEGATIVE_INFINITY;
  private int nextJudgement = FIRST_JUDGEMENT;
  private boolean pays = true;
  private int rounds;
  private int averagedRounds;
  private long entries;
  private long work;

  public PairRelaxation(Incumbent incumbent) {
    this.incumbent = incumbent;
    Partition start = incumbent.best().partition();
    this.variables = new SplitVariables(incumbent.costs(), start);
    this.total = Model.SPLIT.cost(incumbent.costs(), Partition.singletons(start.nodeCount()));
    this.roleRows = new RoleRows(variables);
    this.average = new DualAverage(variables);
    this.blocks = new CutBlock[incumbent.costs().nodeCount()];
    Arrays.setAll(blocks, v -> new CutBlock());
    int largestCore =
        Arrays.stream(start.members())
            .mapToInt(nodes -> (int) Arrays.stream(nodes).filter(start::isCore).count())
            .max()
            .orElse(0);
    this.cutSize =
        (int)
            Math.min(MOST_NODES_IN_A_CUT, Math.max(NODES_IN_ANY_CUT, CORES_IN_A_CUT * largestCore));
  }

  /** Roughly, how many entries of rows were visited. */
  public long work() {
    return work;
  }

  /** Whether its own bound is within this share of the best cost. */
  public boolean isWithin(double gap) {
    return bound > (1 - gap) * incumbent.cost();
  }

  /** Does rounds until the bound is within the gap, or a doubling of their number gains little. */
  public void improveWhileItPays(double gap, Run run) {
    while (pays && !isWithin(gap) && mayGoOn(run)) {
      round(run);
      if (rounds >= nextJudgement) {
        pays = bound - judgedBound >= LEAST_GAIN * incumbent.cost();
        judgedBound = bound;
        nextJudgement = 2 * rounds;
      }
    }
    closeAverage();
  }

  /** Does rounds until there was so much work in all. */
  public void improveUntil(long totalWork, Run run) {
    while (work < totalWork && mayGoOn(run)) {
      round(run);
    }
  }

  /** Passes on the bound of the rounds since the last time. */
  public void closeAverage() {
    if (rounds > averagedRounds) {
      Arrays.stream(blocks).forEach(block -> block.countIn(average));
      double saving = incumbent.costs().meanEdge() * average.close(rounds - averagedRounds);
      bound = Math.max(bound, total - saving);
      averagedRounds = rounds;
      incumbent.raiseBound(bound);
    }
  }

  private boolean mayGoOn(Run run) {
    return !incumbent.isOptimal() && !run.isOver();
  }

  private void round(Run run) {
    separate(run);
    if (!run.isOver()) {
      sweep();
    }
    if (rounds > (1 + AVERAGED_SHARE) * averagedRounds || run.isOver()) {
      closeAverage();
    }
  }

  private void separate(Run run) {
    PairSupport support = PairSupport.of(variables);
    // A round takes only a part of the memory, since each new entry may need a new variable.
    long room =
        variables.count() < 2 * Limits.MOST_PAIRS
            ? Math.min(Limits.MOST_WORDS - entries, Limits.MOST_WORDS / 4)
            : 0;
    run.forEach(SHARES, share -> separate(share, support, room / SHARES, run));
  }

  /** From a random node on, so that all get their turn when there is no room for all. */
  private void separate(int share, PairSupport support, long room, Run run) {
    SplittableRandom random = run.random((long) rounds * SHARES + share);
    var separation = new AttachmentSeparation(variables, support, cutSize, random);
    int count = (blocks.length - share + SHARES - 1) / SHARES;
    int first = random.nextInt(count + 1);
    long left = room;
    for (int i = 0; i < count && !run.isOver(); i++) {
      int v = share + (first + i) % count * SHARES;
      List<AttachmentCut> found = left > 0 ? separation.at(v, blocks[v]) : List.of();
      blocks[v].renew(found);
      left -= found.stream().mapToLong(AttachmentCut::size).sum();
    }
  }

  private void sweep() {
    entries = 0;
    for (int v = 0; v < blocks.length; v++) {
      roleRows.step(v, average);
      entries += blocks[v].step(variables, average);
    }
    variables.advance();
    work += ROUND_WORK + entries + variables.count();
    rounds++;
  }
}
