package corestar.complexes;

import corestar.complexes.search.Group;
import corestar.complexes.search.ScaleSearch;
import corestar.editing.Partition;
import corestar.editing.Solution;
import corestar.graph.InputException;
import corestar.run.Progress;
import corestar.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Finds the complexes of one network or several. The {@link TieGraph} rates pairs; the {@link
 * ScaleSearch} edits them into clusters and chooses among those; the {@link NullModel} says which
 * could be chance; and the {@link ComplexInspector} adds tiers, parts and attached partners.
 */
public final class ComplexFinder {
  private final Evidence evidence;
  private final FindSettings settings;
  private final double granularity;
  private final TieGraph ties;
  private final ScaleSearch search;

  private ComplexFinder(Evidence evidence, FindSettings settings, Run run) {
    this.evidence = evidence;
    this.settings = settings;
    this.granularity = settings.granularity().orElse(Discovery.DEFAULT_GRANULARITY);
    run.report(Progress.of("Comparing neighbourhoods", Double.NaN));
    this.ties = TieGraph.of(evidence.inFixedOrder(), run);
    run.report(Progress.of("Searching", Double.NaN));
    this.search = new ScaleSearch(ties.ties(), settings.scales(), run);
  }

  /**
   * A run that is not cut short depends on its seed alone.
   *
   * @throws InputException if a network shares few names with the others
   */
  public static FoundComplexes find(List<NamedNetwork> networks, FindSettings settings, Run run) {
    return find(Evidence.of(networks, settings.absolute()), settings, run);
  }

  /** For evidence that is at hand already. */
  public static FoundComplexes find(Evidence evidence, FindSettings settings, Run run) {
    return new ComplexFinder(evidence, settings, run).finish(run);
  }

  private FoundComplexes finish(Run run) {
    List<Group> groups = groups();
    // Before the proof, which may take all the time there is.
    NullModel chance = new NullModel(evidence, settings, groups, run);
    Partition greedy = search.partition(granularity);
    Solution editing = CoreEditing.improve(ties.costs(granularity), greedy, settings, run);
    if (!editing.partition().equals(greedy)) {
      search.replace(granularity, editing.partition());
      groups = groups();
    }
    if (!ties.isComplete()) {
      // A bound on some of the ties says nothing of all.
      editing = new Solution(editing.partition(), editing.cost(), 0);
    }
    Significance significance = chance.significance(groups);
    double[] qValues = chance.qValues(groups);
    List<FoundComplex> complexes =
        new ComplexInspector(evidence, ties.ties())
            .describe(
                groups,
                i ->
                    significance.hasQValues()
                        ? OptionalDouble.of(qValues[i])
                        : OptionalDouble.empty());
    Discovery discovery =
        new Discovery(
            evidence.affinities(),
            ties,
            granularity,
            editing,
            complexes.stream().map(Complex::of).toList(),
            Arrays.stream(qValues).boxed().toList(),
            significance.copies());
    return new FoundComplexes(
        evidence, settings, complexes, significance, summary(discovery), discovery);
  }

  private List<Group> groups() {
    return search.groups(settings.leastSize(), settings.greatestSize());
  }

  private SearchSummary summary(Discovery discovery) {
    return new SearchSummary(
        settings.scales(),
        granularity,
        discovery.cores().cost(),
        discovery.cores().lowerBound(),
        discovery.isProven(),
        ties.isComplete() && search.isComplete(),
        ties.pairs().edgeCount(),
        ties.cappedNodes(),
        (int) IntStream.range(0, evidence.graph().nodeCount()).filter(this::isIgnoredHub).count());
  }

  private boolean isIgnoredHub(int v) {
    for (EvidenceLayer layer : evidence.layers()) {
      if (layer.graph().degree(v) > Affinities.LARGEST_SHARED_DEGREE) {
        return true;
      }
    }
    return false;
  }
}
