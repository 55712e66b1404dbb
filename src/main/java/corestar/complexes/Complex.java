package corestar.complexes;

import java.util.Comparator;
import java.util.List;

/**
 * A {@link FoundComplex} in its released form.
 *
 * @param members the core and then the periphery, each in the order of the nodes
 * @param strength how much it looks like a complex, from 0 up
 */
public record Complex(List<Member> members, double strength) {
  /**
   * A node in a complex.
   *
   * @param membership how firmly it belongs, from 0 to 1: its mean tie to the other members
   */
  public record Member(int node, boolean core, double membership) {}

  public int[] core() {
    return nodes(members, true);
  }

  public int[] periphery() {
    return nodes(members, false);
  }

  static Complex of(FoundComplex found) {
    List<Member> members =
        found.members().stream()
            .map(one -> new Member(one.node(), one.tier() == Tier.CORE, one.membership()))
            .sorted(Comparator.comparing(Member::core).reversed().thenComparing(Member::node))
            .toList();
    return new Complex(members, found.strength());
  }

  private static int[] nodes(List<Member> members, boolean core) {
    return members.stream().filter(member -> member.core == core).mapToInt(Member::node).toArray();
  }
}
