package corestar.complexes;

import corestar.complexes.FoundComplex.Protein;
import corestar.complexes.Placement.Fit;
import corestar.complexes.Placement.Link;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Answers questions about complexes, and rates changed ones, from the evidence and no search. */
public final class ComplexInspector {
  private final Evidence evidence;
  private final TieGraph ties;

  /** Makes the ties, which takes up to a second for a whole interactome; keep it for reuse. */
  public ComplexInspector(Evidence evidence, Run run) {
    this.evidence = evidence;
    this.ties = new TieGraph(evidence.affinities(), run);
  }

  /**
   * The complex of these members, without a q-value. A member that is core or loose in one of the
   * others is shared here, so the others need not change.
   */
  public FoundComplex rate(int[] members, List<FoundComplex> others) {
    int[] nodes = IntStream.of(members).distinct().sorted().toArray();
    List<Protein> proteins = new ArrayList<>();
    for (int v : nodes) {
      boolean shared = others.stream().anyMatch(other -> tier(v, other).compareTo(Tier.SHARED) < 0);
      proteins.add(new Protein(v, shared ? Tier.SHARED : Tier.CORE, membership(v, nodes)));
    }
    proteins.sort(Comparator.comparing(Protein::tier).thenComparing(p -> -p.membership()));
    return new FoundComplex(
        proteins,
        List.of(),
        List.of(),
        new Rater(evidence.affinities()).strength(nodes, new int[0]),
        OptionalDouble.empty(),
        NetworkSupport.of(evidence, nodes));
  }

  /** For any node, in a complex or not. */
  public Placement explain(int node, List<FoundComplex> complexes) {
    List<Fit> fits =
        IntStream.range(0, complexes.size())
            .mapToObj(i -> fit(node, i, complexes.get(i)))
            .sorted(Comparator.comparing(fit -> -fit.membership()))
            .toList();
    return new Placement(
        fits.stream()
            .filter(fit -> fit.tier() != Tier.NONE)
            .sorted(Comparator.comparing(Fit::tier))
            .toList(),
        fits.stream().filter(fit -> !fit.tier().isMember() && fit.membership() > 0).findFirst());
  }

  private Fit fit(int node, int position, FoundComplex complex) {
    int[] members = complex.nodes();
    List<Link> links = new ArrayList<>();
    List<Integer> missing = new ArrayList<>();
    for (int v : members) {
      boolean interacts = evidence.graph().hasEdge(node, v);
      if (tie(node, v) > 0) {
        links.add(new Link(v, tie(node, v), interacts));
      }
      if (!interacts && v != node) {
        missing.add(v);
      }
    }
    links.sort(Comparator.comparing(link -> -link.tie()));
    double needed =
        Assembly.PERIPHERY_SHARE
            * complex.members().stream().mapToDouble(Protein::membership).average().orElse(0);
    return new Fit(
        position, tier(node, complex), membership(node, members), needed, links, missing);
  }

  private static Tier tier(int node, FoundComplex complex) {
    return Stream.concat(complex.members().stream(), complex.attached().stream())
        .filter(protein -> protein.node() == node)
        .map(Protein::tier)
        .findFirst()
        .orElse(Tier.NONE);
  }

  private double membership(int node, int[] members) {
    return IntStream.of(members)
        .filter(v -> v != node)
        .mapToDouble(v -> tie(node, v))
        .average()
        .orElse(0);
  }

  private double tie(int u, int v) {
    int arc = ties.pairs().arc(u, v);
    return arc < 0 ? 0 : ties.tie(arc);
  }
}
