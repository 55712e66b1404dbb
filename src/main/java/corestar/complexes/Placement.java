package corestar.complexes;

import java.util.List;
import java.util.Optional;

/**
 * Where a protein stands, and why.
 *
 * @param complexes those of which it is a member or an attached partner, by tier
 * @param nextBest of the complexes of which it is no member, the one that it has the highest
 *     membership in; empty if it has no tie to any
 */
public record Placement(List<Fit> complexes, Optional<Fit> nextBest) {
  /**
   * How a protein fits a complex.
   *
   * @param complex its position in the list of complexes, from 0
   * @param membership its mean tie to the (other) members
   * @param needed the membership at which the search takes an outsider in
   * @param links the members that it has a tie to, the strongest first
   * @param missing the members that it does not interact with, ascending
   */
  public record Fit(
      int complex,
      Tier tier,
      double membership,
      double needed,
      List<Link> links,
      List<Integer> missing) {}

  /**
   * A protein's tie to a member. The layers of the evidence have the scores behind it.
   *
   * @param interacts false if the two only share neighbours
   */
  public record Link(int node, double tie, boolean interacts) {}
}
