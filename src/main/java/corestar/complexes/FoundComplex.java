package corestar.complexes;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A predicted complex. Its size is the number of its members.
 *
 * @param members by tier, and the firmest first within a tier
 * @param attached partners that depend on it but are no members, the firmest first
 * @param parts disjoint groups of members, each ascending, that are clearly tighter than the whole;
 *     none, or at least two with the largest first. A member may be in none.
 * @param strength how much it looks like a complex, from 0 up
 * @param qValue empty if the {@link Significance} gives none, or the members were changed
 * @param support in each layer of the evidence, in their order
 */
public record FoundComplex(
    List<Protein> members,
    List<Protein> attached,
    List<List<Integer>> parts,
    double strength,
    OptionalDouble qValue,
    List<NetworkSupport> support) {

  /**
   * A member or an attached partner.
   *
   * @param membership how firmly it belongs, from 0 to 1: its mean tie to the (other) members
   */
  public record Protein(int node, Tier tier, double membership) {}

  /** The members, ascending. */
  public int[] nodes() {
    return members.stream().mapToInt(Protein::node).sorted().toArray();
  }

  /** The members of the tier {@link Tier#CORE}, ascending. */
  public int[] core() {
    return nodes(true);
  }

  /** The loose and the shared members, ascending. */
  public int[] periphery() {
    return nodes(false);
  }

  /**
   * How much the networks disagree, from 0 to 1: the highest density less the lowest, after each
   * has been given a margin that is wider the fewer pairs it rests on. It is empty unless two
   * networks have a density, and is no test of significance.
   */
  public OptionalDouble difference() {
    List<NetworkSupport> measured =
        support.stream().filter(one -> one.density().isPresent()).toList();
    double highest = measured.stream().mapToDouble(one -> one.densityBound(-1)).max().orElse(0);
    double lowest = measured.stream().mapToDouble(one -> one.densityBound(1)).min().orElse(0);
    return measured.size() < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.max(0, highest - lowest));
  }

  private int[] nodes(boolean core) {
    return members.stream()
        .filter(member -> (member.tier == Tier.CORE) == core)
        .mapToInt(Protein::node)
        .sorted()
        .toArray();
  }
}
