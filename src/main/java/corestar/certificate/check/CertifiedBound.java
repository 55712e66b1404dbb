package corestar.certificate.check;

import static java.math.BigDecimal.ZERO;

import corestar.certificate.Certificate.Inequality;
import corestar.graph.InputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The lower bound that a certificate proves.
 *
 * <p>Let x(uv) be 1 for cluster mates. The sum A of a cut's whole coefficients in any cluster has
 * A(A − 1) ≥ 0, so every clustering satisfies −Σ a(u) a(v) x(uv) − Σ a(v)(a(v) − 1) / 2 ≤ 0. Adding
 * multiples of these left sides to the cost cannot raise it. What results is a constant plus a term
 * for each pair, and each term is at least the cheaper of the pair's two states.
 */
public final class CertifiedBound {
  private CertifiedBound() {}

  /** A node's coefficient in a cut. */
  private record Occurrence(Inequality cut, long coefficient) {}

  /**
   * No clustering costs less than this.
   *
   * @throws InputException if a multiplier is negative
   */
  public static BigDecimal of(ExactCosts costs, List<Inequality> cuts) {
    List<List<Occurrence>> occurrences = new ArrayList<>();
    while (occurrences.size() < costs.nodeCount()) {
      occurrences.add(new ArrayList<>());
    }
    BigDecimal bound = ZERO;
    for (Inequality cut : cuts) {
      if (cut.multiplier().signum() < 0) {
        throw new InputException("The certificate has a negative multiplier, " + cut.multiplier());
      }
      for (int i = 0; i < cut.nodes().length; i++) {
        long a = cut.coefficients()[i];
        occurrences.get(cut.nodes()[i]).add(new Occurrence(cut, a));
        bound = bound.subtract(times(cut, a * (a - 1) / 2));
      }
    }
    for (int u = 0; u < costs.nodeCount(); u++) {
      for (Map.Entry<Integer, BigDecimal> load : loads(costs, u, occurrences.get(u)).entrySet()) {
        bound = bound.add(leastCost(costs, u, load.getKey(), load.getValue()));
      }
    }
    BigDecimal divisor = costs.divisor();
    return bound.max(ZERO).divide(divisor, 0, RoundingMode.CEILING).multiply(divisor);
  }

  /**
   * What the cuts add to x(uv), for each v below u. A pair that is left out costs nothing apart.
   */
  private static Map<Integer, BigDecimal> loads(ExactCosts costs, int u, List<Occurrence> cutsAtU) {
    Map<Integer, BigDecimal> loads = new HashMap<>();
    costs.listedWith(u).stream().filter(v -> v < u).forEach(v -> loads.put(v, ZERO));
    for (Occurrence at : cutsAtU) {
      Inequality cut = at.cut();
      for (int i = 0; i < cut.nodes().length; i++) {
        if (cut.nodes()[i] < u) {
          loads.merge(
              cut.nodes()[i],
              times(cut, -at.coefficient() * cut.coefficients()[i]),
              BigDecimal::add);
        }
      }
    }
    return loads;
  }

  private static BigDecimal leastCost(ExactCosts costs, int u, int v, BigDecimal load) {
    BigDecimal apart = costs.costApart(u, v);
    BigDecimal together = costs.costTogether(u, v).add(load);
    if (costs.mustBeTogether(u, v)) {
      return together;
    }
    boolean joins =
        together.compareTo(apart) < 0 && !costs.mustBeApart(u, v) && !areFar(costs, u, v);
    return joins ? together : apart;
  }

  /**
   * The one lemma. In an optimum with the most clusters, a node with mates has a positive total
   * weight to them, or it would stand alone. Adding this up for mates u and v gives 2w(uv) + Σ
   * max(0, w(ut) + w(vt)) &gt; 0. So that optimum keeps apart all pairs without this property.
   */
  private static boolean areFar(ExactCosts costs, int u, int v) {
    if (!costs.mayStandAlone(u) || !costs.mayStandAlone(v)) {
      return false;
    }
    BigDecimal sum = costs.weight(u, v).add(costs.weight(u, v));
    Iterator<Integer> others =
        Stream.concat(costs.listedWith(u).stream(), costs.listedWith(v).stream())
            .distinct()
            .iterator();
    while (sum.signum() <= 0 && others.hasNext()) {
      sum = sum.add(pull(costs, u, v, others.next()));
    }
    return sum.signum() <= 0;
  }

  /** The most that t adds as a third mate. It is zero unless t is listed with u or v. */
  private static BigDecimal pull(ExactCosts costs, int u, int v, int t) {
    BigDecimal both = costs.weight(u, t).add(costs.weight(v, t));
    boolean counts =
        both.signum() > 0
            && t != u
            && t != v
            && !costs.mustBeApart(u, t)
            && !costs.mustBeApart(v, t);
    return counts ? both : ZERO;
  }

  private static BigDecimal times(Inequality cut, long factor) {
    return cut.multiplier().multiply(BigDecimal.valueOf(factor));
  }
}
