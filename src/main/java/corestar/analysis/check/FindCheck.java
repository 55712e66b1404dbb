package corestar.analysis.check;

import static corestar.analysis.check.EditingCheck.require;

import corestar.complexes.FindSettings;
import corestar.complexes.FoundComplex;
import corestar.complexes.FoundComplex.Protein;
import corestar.complexes.FoundComplexes;
import corestar.complexes.Tier;
import corestar.editing.Clustering;
import corestar.editing.Costs;
import corestar.editing.Model;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Holds found complexes against their definition. It looks up each pair in the costs, so it shares
 * nothing with the search or with the making of tiers.
 */
public final class FindCheck {
  private static final double ROUNDING = 1e-9;

  private final FoundComplexes found;
  private final Costs costs;

  private FindCheck(FoundComplexes found) {
    this.found = found;
    this.costs = found.discovery().costs();
  }

  /** Throws if the answer is invalid, which would be a bug of ours. */
  public static void verify(FoundComplexes found) {
    FindCheck check = new FindCheck(found);
    EditingCheck.verify(
        new Clustering(Model.CLUSTER, check.costs, found.discovery().cores(), 0), check.costs);
    found.complexes().forEach(check::verifyMembers);
    found.complexes().forEach(FindCheck::verifyParts);
    check.verifyHomes();
    check.verifyOrder();
  }

  private void verifyMembers(FoundComplex complex) {
    FindSettings settings = found.settings();
    int[] nodes = complex.nodes();
    require(nodes.length >= settings.leastSize(), "a complex is too small");
    require(nodes.length <= settings.greatestSize(), "a complex is too large");
    require(complex.core().length >= 2, "a complex has no core");
    Set<Integer> seen = new HashSet<>();
    double weakestInCore = 1;
    double firmestLoose = 0;
    for (Protein member : complex.members()) {
      require(seen.add(member.node()), "a node is twice in a complex");
      require(member.tier().isMember(), "a member has the tier of an outsider");
      double tie = meanTie(member.node(), nodes);
      require(tie > ROUNDING, "a member has no tie to its complex");
      require(Math.abs(tie - member.membership()) <= ROUNDING, "a membership is wrong");
      weakestInCore = member.tier() == Tier.CORE ? Math.min(weakestInCore, tie) : weakestInCore;
      firmestLoose = member.tier() == Tier.LOOSE ? Math.max(firmestLoose, tie) : firmestLoose;
    }
    require(firmestLoose <= weakestInCore + ROUNDING, "a loose member is firmer than the core");
  }

  private double meanTie(int member, int[] nodes) {
    double weights = 0;
    for (int v : nodes) {
      weights += v == member ? 0 : costs.weight(member, v);
    }
    return found.search().granularity() + weights / (nodes.length - 1);
  }

  private static void verifyParts(FoundComplex complex) {
    Set<Integer> left = new HashSet<>(complex.members().stream().map(Protein::node).toList());
    require(complex.parts().size() != 1, "a complex has a single part");
    for (List<Integer> part : complex.parts()) {
      require(part.stream().allMatch(left::remove), "a part has a stranger, or overlaps another");
    }
  }

  private void verifyHomes() {
    BitSet placed = new BitSet();
    List<Protein> members = found.complexes().stream().flatMap(c -> c.members().stream()).toList();
    for (Protein member : members) {
      if (member.tier() != Tier.SHARED) {
        require(!placed.get(member.node()), "a node is at home in two complexes");
        placed.set(member.node());
      }
    }
    require(members.stream().allMatch(m -> placed.get(m.node())), "a shared member has no home");
    for (FoundComplex complex : found.complexes()) {
      for (Protein partner : complex.attached()) {
        require(!placed.get(partner.node()), "an attached partner has another place");
        placed.set(partner.node());
      }
    }
  }

  private void verifyOrder() {
    double lastStrength = Double.POSITIVE_INFINITY;
    double lastQ = Double.MIN_VALUE;
    for (FoundComplex complex : found.complexes()) {
      double q = complex.qValue().orElse(1);
      require(complex.strength() <= lastStrength, "a complex is stronger than the one before");
      require(q >= lastQ && q <= 1, "a q-value is out of order");
      require(
          complex.qValue().isPresent() == found.significance().hasQValues(),
          "a q-value is missing, or rests on nothing");
      lastStrength = complex.strength();
      lastQ = q;
    }
  }
}
