package corestar.result;

import corestar.complexes.Tier;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where a protein stands among the complexes, and why.
 *
 * @param complexes those of which it is a member or an attached partner, the firmest first
 * @param nextBest of the complexes of which it is no member, the one that it is tied to most
 */
public record Explanation(int node, List<ComplexFit> complexes, Optional<ComplexFit> nextBest) {
  /**
   * How the protein fits a complex.
   *
   * @param membership its mean tie to the other members
   * @param needed the membership at which Find Complexes takes an outsider in
   * @param partners the members that it has a tie to, the strongest first
   * @param missing the members that it does not interact with
   */
  public record ComplexFit(
      ProteinComplex complex,
      Tier tier,
      double membership,
      double needed,
      List<Partner> partners,
      List<Integer> missing) {}

  /**
   * A member that the protein is tied to.
   *
   * @param interacts false if the two only share partners
   * @param scores of their interaction as it was read, by the name of each network that scores it
   */
  public record Partner(int node, double tie, boolean interacts, Map<String, Double> scores) {}
}
