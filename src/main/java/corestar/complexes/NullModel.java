package corestar.complexes;

import corestar.complexes.Significance.Basis;
import corestar.complexes.chance.FalseDiscovery;
import corestar.complexes.chance.Rewiring;
import corestar.complexes.layers.Layer;
import corestar.complexes.scores.JoinedPullDowns;
import corestar.complexes.search.Group;
import corestar.complexes.search.ScaleSearch;
import corestar.graph.Graph;
import corestar.run.Progress;
import corestar.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Repeats the whole search, with all its scales, on {@link Rewiring rewired} copies of the
 * evidence. Rewiring destroys triangles, so it is not used where they come from how the data were
 * made.
 */
final class NullModel {
  /** With so many copies, one complex that beats them all is significant. */
  private static final int COPIES_FOR_ONE = 20;

  /** Copies share out so many steps from a node to a neighbour's neighbour. */
  private static final long WORK = 3_000_000;

  /** Rewiring and searching cost as much as so many such steps for each edge. */
  private static final int WORK_PER_EDGE = 100;

  private static final int MOST_COPIES = 100;

  /** A fixed number of further copies at a time keeps the threads from changing the result. */
  private static final int BATCH = 2;

  private static final long FIRST_STREAM = 1L << 40;

  private final FindSettings settings;
  private final FalseDiscovery chance = new FalseDiscovery();
  private final Basis basis;

  /** Searches the copies at once, if the real complexes are to be assessed and can be. */
  NullModel(Evidence evidence, FindSettings settings, List<Group> ranked, Run run) {
    this.settings = settings;
    if (!settings.assess() || ranked.isEmpty()) {
      this.basis = settings.assess() && run.isOver() ? Basis.NOT_ASSESSED : Basis.NOT_NEEDED;
    } else if (evidence.layers().stream().anyMatch(NullModel::hasSimilarities)) {
      this.basis = Basis.NONE_FITS;
    } else if (evidence.layers().stream().anyMatch(NullModel::hasJoinedPullDowns)) {
      this.basis = Basis.UNION_OF_CLIQUES;
    } else {
      sample(evidence.inFixedOrder(), strengths(ranked), run);
      this.basis = chance.copies() > 0 ? Basis.REWIRED : Basis.NOT_ASSESSED;
    }
  }

  /** For complexes with the strongest first. Without any copy, all are 1. */
  double[] qValues(List<Group> ranked) {
    return chance.qValues(strengths(ranked));
  }

  Significance significance(List<Group> ranked) {
    boolean hasFloor =
        chance.copies() > 0 && !ranked.isEmpty() && chance.beatsAll(ranked.get(0).strength());
    return new Significance(basis, chance.copies(), hasFloor ? qValues(ranked)[0] : 0);
  }

  private static boolean hasSimilarities(EvidenceLayer layer) {
    return layer.reading().correlations() || layer.reading().selection().isPresent();
  }

  private static boolean hasJoinedPullDowns(EvidenceLayer layer) {
    return layer.reading().scale() == ScoreScale.UNIFORM && JoinedPullDowns.explain(layer.graph());
  }

  /**
   * Searches as many copies as the size of the evidence allows. More follow as long as the
   * strongest complex beats all of theirs but is not significant, for want of copies.
   */
  private void sample(List<Layer> layers, double[] strengths, Run run) {
    Rewiring rewiring = new Rewiring(layers);
    long work = layers.stream().mapToLong(layer -> work(layer.graph())).sum();
    searchCopies(rewiring, (int) Math.max(BATCH, Math.min(MOST_COPIES, WORK / work)), run);
    while (chance.copies() < COPIES_FOR_ONE
        && chance.qValues(strengths)[0] > Significance.LEVEL
        && chance.beatsAll(strengths[0])
        && !run.isOver()) {
      searchCopies(rewiring, BATCH, run);
    }
  }

  private void searchCopies(Rewiring rewiring, int count, Run run) {
    run.report(Progress.of("Searching rewired networks", Double.NaN));
    Run quiet = run.withThreads(1).reportingTo(progress -> {});
    long firstStream = FIRST_STREAM + chance.copies();
    double[][] found = new double[count][];
    run.forEach(
        count,
        i -> {
          double[] strengths =
              run.isOver() ? null : search(rewiring.copy(run.random(firstStream + i)), quiet);
          // A search that was cut short has missed complexes, which would flatter the real ones.
          found[i] = run.isOver() ? null : strengths;
        });
    Arrays.stream(found).filter(Objects::nonNull).forEach(chance::addCopy);
  }

  private double[] search(List<Layer> copy, Run run) {
    ScaleSearch search = new ScaleSearch(TieGraph.of(copy, run).ties(), settings.scales(), run);
    return strengths(search.groups(settings.leastSize(), settings.greatestSize()));
  }

  private static double[] strengths(List<Group> groups) {
    return groups.stream().mapToDouble(Group::strength).toArray();
  }

  private static long work(Graph graph) {
    long work = (long) WORK_PER_EDGE * graph.edgeCount();
    for (int v = 0; v < graph.nodeCount(); v++) {
      work += (long) graph.degree(v) * graph.degree(v);
    }
    return work;
  }
}
