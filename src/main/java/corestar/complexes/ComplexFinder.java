package corestar.complexes;

import corestar.complexes.FoundComplex.Protein;
import corestar.complexes.Significance.Basis;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Finds the complexes of one network or several. */
public final class ComplexFinder {
  private ComplexFinder() {}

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
    double granularity = settings.granularity().orElse(Discovery.DEFAULT_GRANULARITY);
    Discovery found = Discovery.of(evidence.affinities(), granularity, settings.proof(), run);
    BitSet inCores = new BitSet();
    found.complexes().forEach(complex -> IntStream.of(complex.core()).forEach(inCores::set));
    List<FoundComplex> complexes = new ArrayList<>();
    for (Complex complex : found.complexes()) {
      List<Protein> members =
          complex.members().stream()
              .map(member -> tiered(member, inCores))
              .sorted(Comparator.comparing(Protein::tier).thenComparing(p -> -p.membership()))
              .toList();
      OptionalDouble q =
          found.rewirings() == 0
              ? OptionalDouble.empty()
              : OptionalDouble.of(found.qValues().get(complexes.size()));
      int[] nodes = members.stream().mapToInt(Protein::node).sorted().toArray();
      List<NetworkSupport> support = NetworkSupport.of(evidence, nodes);
      complexes.add(
          new FoundComplex(members, List.of(), List.of(), complex.strength(), q, support));
    }
    Significance significance =
        found.rewirings() > 0
            ? new Significance(Basis.REWIRED, found.rewirings(), found.qValues().get(0))
            : Significance.without(complexes.isEmpty() ? Basis.NOT_NEEDED : Basis.NOT_ASSESSED);
    return new FoundComplexes(evidence, settings, complexes, significance, summary(found), found);
  }

  private static Protein tiered(Complex.Member member, BitSet inCores) {
    Tier outer = inCores.get(member.node()) ? Tier.SHARED : Tier.LOOSE;
    return new Protein(member.node(), member.core() ? Tier.CORE : outer, member.membership());
  }

  private static SearchSummary summary(Discovery found) {
    Graph graph = found.affinities().graph();
    return new SearchSummary(
        List.of(found.granularity()),
        found.granularity(),
        found.cores().cost(),
        found.cores().lowerBound(),
        found.isProven(),
        found.ties().isComplete(),
        found.ties().pairs().edgeCount(),
        found.ties().cappedNodes(),
        (int)
            IntStream.range(0, graph.nodeCount())
                .filter(v -> !found.affinities().isTelling(v))
                .count());
  }
}
