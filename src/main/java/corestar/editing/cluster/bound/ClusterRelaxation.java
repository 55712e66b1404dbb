package corestar.editing.cluster.bound;

import corestar.editing.Costs;
import corestar.editing.prover.Limits;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * The linear relaxation of an instance over a changing set of cuts, solved by the proximal method
 * of multipliers with one coordinate step for each cut. A sweep takes time linear in the size of
 * the cuts, needs no factorisation, and goes on where the parent in the search tree left off.
 *
 * <p>Any multipliers that are not negative give a lower bound, which is computed from them afresh.
 * So how well the method converges decides the strength of the bound, never its validity.
 */
public final class ClusterRelaxation {
  /** More stars for each node need fewer rounds, and make each longer. */
  private static final int STARTS = 5;

  /** More steps in a round settle the point, and put off new cuts. */
  private static final int PROXIMAL_STEPS = 3;

  /** One sweep would solve a proximal step too roughly. */
  private static final int SWEEPS_PER_STEP = 2;

  /** Short steps move multipliers fast, and long ones settle them. In median edges. */
  private static final double FIRST_STEP = 0.25;

  private static final double LAST_STEP = 4;

  /** Faster growth settles the bound sooner, and lower. */
  private static final double STEP_GROWTH = 1.035;

  /** Separation takes smaller values for zero, which keeps the search and its stars short. */
  private static final double FIRST_RESOLUTION = 0.03;

  /** The last edits of a bound are in the thin values around hubs. It falls as the step grows. */
  private static final double LAST_RESOLUTION = 0.005;

  /** Up to here every pair under load is listed, which lets the search decide more of them. */
  private static final int MOST_NODES_TO_LIST_FULLY = 700;

  /** Beyond, a pair is listed once it bears this share of its cost. Less would list many more. */
  private static final double UNLISTED_SHARE = 0.7;

  /** Where pairs are unlisted, a packing at full weight would list all of its own. */
  private static final double PACKING_SHARE = 0.5;

  /**
   * A round walks all pairs of a star's leaves, so a hub is cheaper in several stars than in one.
   */
  private static final int MOST_LEAVES = 3000;

  /** Where pairs are unlisted, stars start this small and may grow by a leaf in each round. */
  private static final int FIRST_LEAVES = 40;

  /** Low enough to leave the steps alone unless the weights differ by orders of magnitude. */
  private static final double LEAST_SHARE_OF_MEAN = 0.05;

  private final ContractedInstance instance;
  private final List<ClusterCut> cuts = new ArrayList<>();
  private final Map<Long, ClusterCut> known = new HashMap<>();
  private final double medianEdge;

  /** No unlisted pair has a lower load. Zero, or negative where pairs are left unlisted. */
  private final double floor;

  private double[] values;
  private DualSolution latest;
  private DualSolution mean;
  private long cutWords;
  private int rounds;

  /** Starts from a {@link StarPacking}, with all nodes apart. */
  public ClusterRelaxation(Costs costs, Run run) {
    this(costs, costs.nodeCount() <= MOST_NODES_TO_LIST_FULLY, run);
  }

  ClusterRelaxation(Costs costs, boolean listsFully, Run run) {
    instance = ContractedInstance.of(costs);
    medianEdge = medianEdge(instance);
    floor = listsFully || instance.isClosed() ? 0 : -UNLISTED_SHARE * instance.insertCost();
    double share = floor < 0 ? PACKING_SHARE : 1;
    StarPacking.pack(
        costs,
        mostLeaves(),
        (centre, leaves, weight) ->
            add(ClusterCut.twoPartition(leaves, centre)).multiplier += share * weight,
        whileThereIsRoom(run));
    values = new double[instance.pairCount()];
    latest = evaluate(CutMatrix.of(instance, cuts, floor));
    mean = latest;
  }

  /** Carries the cuts, multipliers and values over to the instance after the decisions. */
  public ClusterRelaxation(ClusterRelaxation parent, Decisions decisions) {
    ContractedInstance.Contraction contraction = parent.instance.contract(decisions);
    int[] images = contraction.images();
    instance = contraction.instance();
    floor = instance.isClosed() ? 0 : parent.floor;
    rounds = parent.rounds;
    medianEdge = Math.min(parent.medianEdge, medianEdge(instance));
    values = new double[instance.pairCount()];
    int[] sources = new int[values.length];
    for (int pair = 0; pair < images.length; pair++) {
      int image = images[pair];
      if (image >= 0) {
        values[image] += (parent.values[pair] - values[image]) / ++sources[image];
      }
    }

    int[] groupOf = decisions.groups();
    for (ClusterCut cut : parent.cuts) {
      ClusterCut image = cut.contract(groupOf, instance);
      if (!image.isTrivial()) {
        add(image).multiplier += cut.multiplier;
      }
    }
    latest = evaluate(CutMatrix.of(instance, cuts, floor));
    mean = latest;
  }

  public ContractedInstance instance() {
    return instance;
  }

  /** How far each pair shares a cluster, from 0 to 1. */
  public double[] values() {
    return values;
  }

  /** A clustering costs at least the bound plus what it would cost under these weights. */
  public double[] reducedWeights() {
    return mean.reducedWeights();
  }

  /** Under the reduced weights, no unlisted pair costs less than this to insert. */
  double reducedInsertCost() {
    return instance.insertCost() + floor;
  }

  /** For each pair, the sum of the multipliers of its cuts. */
  public double[] involvement() {
    return CutMatrix.of(instance, cuts, floor).involvement();
  }

  public double bound() {
    return mean.bound();
  }

  /** The cuts of the last round, with its multipliers. */
  List<ClusterCut> cuts() {
    return cuts;
  }

  /** The share that those multipliers have in the mean that gives the bound. */
  double newestShare() {
    return mean.newestShare();
  }

  /** How many words of memory it holds, roughly. */
  public long size() {
    return 10L * instance.pairCount() + cutWords;
  }

  /** One round: adds violated cuts, sweeps, and drops idle cuts. Returns the work done. */
  public long improve(SplittableRandom random, Run run) {
    double step = Math.min(LAST_STEP, FIRST_STEP * Math.pow(STEP_GROWTH, rounds++));
    double resolution = Math.min(FIRST_RESOLUTION, LAST_RESOLUTION * LAST_STEP / step);
    long work =
        new TwoPartitions(2, mostLeaves(), STARTS, resolution)
            .separate(instance, values, random, this::add, whileThereIsRoom(run));
    CutMatrix matrix = CutMatrix.of(instance, cuts, floor);
    CoordinateAscent ascent =
        new CoordinateAscent(matrix, values, latest.reducedWeights(), step, medianEdge, random);
    // Walking the cuts takes as long as many sweeps, so long steps then get more of them.
    int sweeps = (PROXIMAL_STEPS + (floor < 0 ? (int) (2 * step) : 0)) * SWEEPS_PER_STEP;
    for (int sweep = 1; sweep <= sweeps && !run.isOver(); sweep++) {
      ascent.sweep();
      if (sweep % SWEEPS_PER_STEP == 0) {
        ascent.recentre();
      }
    }
    work += ascent.finish(values);
    latest = evaluate(matrix);
    mean = mean.mix(latest, floor);
    cuts.removeIf(this::retire);
    // On a dense instance most pairs are awake, and their terms take more than the cuts allow for.
    cutWords = Math.max(cutWords, 3L * ascent.termCount());
    return work + size();
  }

  private int mostLeaves() {
    return floor < 0 ? Math.min(MOST_LEAVES, FIRST_LEAVES + rounds) : MOST_LEAVES;
  }

  private Run whileThereIsRoom(Run run) {
    return run.until(() -> size() > Limits.MOST_WORDS);
  }

  /** At least a share of the mean, or multipliers would never reach a few very heavy edges. */
  private static double medianEdge(ContractedInstance instance) {
    double[] edges = Arrays.stream(instance.weights()).filter(w -> w > 0).sorted().toArray();
    double floor = LEAST_SHARE_OF_MEAN * Arrays.stream(edges).average().orElse(0);
    return edges.length == 0 ? 1 : Math.max(floor, edges[edges.length / 2]);
  }

  private ClusterCut add(ClusterCut cut) {
    ClusterCut same = known.putIfAbsent(cut.fingerprint, cut);
    if (same != null) {
      return same;
    }
    cuts.add(cut);
    if (instance.isClosed()) {
      // Looked up now, so that the room they take is known before the next cut comes.
      cut.terms(instance);
    }
    cutWords += cut.words();
    return cut;
  }

  /** A slack cut is kept for one more round, in case it binds again, unless memory is short. */
  private boolean retire(ClusterCut cut) {
    cut.idleRounds = cut.multiplier > 0 ? 0 : cut.idleRounds + 1;
    return cut.idleRounds > (floor < 0 ? 0 : 1) && known.remove(cut.fingerprint, cut);
  }

  private DualSolution evaluate(CutMatrix matrix) {
    DualSolution solution = matrix.evaluate();
    values = Arrays.copyOf(values, instance.pairCount());
    cutWords = cuts.stream().mapToLong(ClusterCut::words).sum();
    return solution;
  }
}
