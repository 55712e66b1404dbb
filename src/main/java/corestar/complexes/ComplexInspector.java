package corestar.complexes;

import corestar.complexes.FoundComplex.Protein;
import corestar.complexes.Placement.Fit;
import corestar.complexes.Placement.Link;
import corestar.complexes.search.Group;
import corestar.complexes.search.Parts;
import corestar.complexes.search.TieSums;
import corestar.complexes.search.Ties;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Says all about a complex that follows from its members and the evidence, without a search. It
 * serves the complexes that were found and those that a user has changed alike. Immutable.
 */
public final class ComplexInspector {
  private static final Comparator<Protein> FIRMEST_FIRST =
      Comparator.comparing(Protein::tier).thenComparingDouble(protein -> -protein.membership());

  private final Evidence evidence;
  private final Ties ties;

  /** Makes the ties, which takes up to a second for a whole interactome; keep it for reuse. */
  public ComplexInspector(Evidence evidence, Run run) {
    this(evidence, TieGraph.of(evidence.inFixedOrder(), run).ties());
  }

  ComplexInspector(Evidence evidence, Ties ties) {
    this.evidence = evidence;
    this.ties = ties;
  }

  /**
   * The complex of these members, without a q-value. A member that is core or loose in one of the
   * others is shared here, and none of their proteins is attached here, so they need not change.
   */
  public FoundComplex rate(int[] members, List<FoundComplex> others) {
    BitSet taken = new BitSet();
    BitSet atHomeElsewhere = new BitSet();
    for (Protein protein : others.stream().flatMap(ComplexInspector::proteins).toList()) {
      taken.set(protein.node());
      if (protein.tier() == Tier.CORE || protein.tier() == Tier.LOOSE) {
        atHomeElsewhere.set(protein.node());
      }
    }
    int[] nodes = IntStream.of(members).distinct().sorted().toArray();
    int[] atHome = IntStream.of(nodes).filter(v -> !atHomeElsewhere.get(v)).toArray();
    TieSums sums = new TieSums(ties);
    Group group = Group.of(nodes, atHome, sums);
    int[] attached = Dependents.of(evidence, List.of(group), taken)[0];
    return describe(group, attached, OptionalDouble.empty(), sums);
  }

  /** For any node, in a complex or not. */
  public Placement explain(int node, List<FoundComplex> complexes) {
    TieSums sums = new TieSums(ties);
    List<Fit> fits =
        IntStream.range(0, complexes.size())
            .filter(i -> concerns(node, complexes.get(i)))
            .mapToObj(i -> fit(node, i, complexes.get(i), sums))
            .sorted(Comparator.comparingDouble(fit -> -fit.membership()))
            .toList();
    return new Placement(
        fits.stream()
            .filter(fit -> fit.tier() != Tier.NONE)
            .sorted(Comparator.comparing(Fit::tier))
            .toList(),
        fits.stream().filter(fit -> !fit.tier().isMember()).findFirst());
  }

  List<FoundComplex> describe(List<Group> groups, IntFunction<OptionalDouble> qValue) {
    int[][] attached = Dependents.of(evidence, groups, new BitSet());
    TieSums sums = new TieSums(ties);
    return IntStream.range(0, groups.size())
        .mapToObj(i -> describe(groups.get(i), attached[i], qValue.apply(i), sums))
        .toList();
  }

  private FoundComplex describe(Group group, int[] attached, OptionalDouble qValue, TieSums sums) {
    sums.load(group.members());
    double leastInCore = group.leastInCore(sums);
    List<Protein> members = new ArrayList<>();
    for (int v : group.members()) {
      Tier atHome = sums.membership(v) >= leastInCore ? Tier.CORE : Tier.LOOSE;
      Tier tier = Arrays.binarySearch(group.atHome(), v) >= 0 ? atHome : Tier.SHARED;
      members.add(new Protein(v, tier, sums.membership(v)));
    }
    members.sort(FIRMEST_FIRST);
    List<Protein> partners = new ArrayList<>();
    for (int v : attached) {
      partners.add(new Protein(v, Tier.ATTACHED, sums.membership(v)));
    }
    partners.sort(FIRMEST_FIRST);
    return new FoundComplex(
        List.copyOf(members),
        List.copyOf(partners),
        Parts.of(ties, group.members()),
        group.strength(),
        qValue,
        NetworkSupport.of(evidence, group.members()));
  }

  private boolean concerns(int node, FoundComplex complex) {
    return tier(node, complex) != Tier.NONE
        || complex.members().stream().anyMatch(member -> ties.tie(node, member.node()) > 0);
  }

  private Fit fit(int node, int position, FoundComplex complex, TieSums sums) {
    int[] members = complex.nodes();
    List<Link> links = new ArrayList<>();
    List<Integer> missing = new ArrayList<>();
    for (int v : members) {
      boolean interacts = evidence.graph().hasEdge(node, v);
      if (ties.tie(node, v) > 0) {
        links.add(new Link(v, ties.tie(node, v), interacts));
      }
      if (!interacts && v != node) {
        missing.add(v);
      }
    }
    links.sort(Comparator.comparingDouble(link -> -link.tie()));
    sums.load(members);
    return new Fit(
        position,
        tier(node, complex),
        sums.membership(node),
        sums.membershipNeeded(node),
        List.copyOf(links),
        List.copyOf(missing));
  }

  private static Tier tier(int node, FoundComplex complex) {
    return proteins(complex)
        .filter(protein -> protein.node() == node)
        .map(Protein::tier)
        .findFirst()
        .orElse(Tier.NONE);
  }

  private static Stream<Protein> proteins(FoundComplex complex) {
    return Stream.concat(complex.members().stream(), complex.attached().stream());
  }
}
