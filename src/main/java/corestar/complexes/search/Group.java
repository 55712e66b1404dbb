package corestar.complexes.search;

import java.util.Arrays;

/**
 * The members of a complex, before they have tiers. Nobody may change the arrays.
 *
 * @param members ascending
 * @param atHome those members that no other group has at home, ascending
 * @param strength how much its firm members look like a complex, from 0 up: the mean support of
 *     their pairs, times the logarithm of their number, times the fourth root of their cohesion
 */
@SuppressWarnings("ArrayRecordComponent")
public record Group(int[] members, int[] atHome, double strength) {
  /** A firm member has at least this share of the membership at the upper quartile. */
  private static final double FIRM_SHARE = 0.8;

  /** Works out the strength. */
  public static Group of(int[] members, int[] atHome, TieSums sums) {
    int[] firm = firm(members, sums);
    if (firm.length < 2) {
      return new Group(members, atHome, 0);
    }
    sums.load(firm);
    double forSize = StrictMath.log(firm.length);
    return new Group(
        members, atHome, sums.meanSupport() * forSize * Math.sqrt(Math.sqrt(sums.cohesion())));
  }

  /**
   * The membership that makes a member core if it is at home: being firm, or being one of the two
   * firmest at home. The sums must have the members loaded.
   */
  public double leastInCore(TieSums sums) {
    double[] own = ascendingMemberships(atHome, sums);
    double second = own.length < 2 ? 0 : own[own.length - 2];
    return second > 0 ? Math.min(leastFirm(members, sums), second) : leastFirm(members, sums);
  }

  /** The members that would be core if all were at home. */
  static int[] firm(int[] members, TieSums sums) {
    sums.load(members);
    double least = leastFirm(members, sums);
    return CandidateChoice.select(members, v -> sums.membership(v) >= least);
  }

  /** Above 0. The one firmest member may be a bait, and sets no standard. */
  private static double leastFirm(int[] members, TieSums sums) {
    double[] all = ascendingMemberships(members, sums);
    double standard = all.length < 2 ? 0 : all[Math.min(all.length - 2, 3 * all.length / 4)];
    return Math.max(Double.MIN_VALUE, FIRM_SHARE * standard);
  }

  private static double[] ascendingMemberships(int[] nodes, TieSums sums) {
    double[] memberships = new double[nodes.length];
    Arrays.setAll(memberships, i -> sums.membership(nodes[i]));
    Arrays.sort(memberships);
    return memberships;
  }
}
