package corestar.certificate.check;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import corestar.certificate.Certificate.FixedPair;
import corestar.graph.InputException;
import corestar.graph.Network;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A cluster editing problem in decimals. A pair of weight w costs w to keep apart if w is above
 * zero, and otherwise −w to put together. Pairs that are not listed share one weight.
 */
public final class ExactCosts {
  private final List<String> names;
  private final boolean deletionsOnly;
  private final BigDecimal unlisted;

  // For each node: the weights of its listed pairs, and the nodes that a rule ties it to.
  private final List<Map<Integer, BigDecimal>> listed = new ArrayList<>();
  private final List<Set<Integer>> together = new ArrayList<>();
  private final List<Set<Integer>> apart = new ArrayList<>();

  /** A score stands for the shortest decimal that reads as it. An infinite one is a rule. */
  public ExactCosts(Network network, CostOptions options, List<FixedPair> rules) {
    names = network.names();
    deletionsOnly = options.deletionsOnly();
    for (int v = 0; v < names.size(); v++) {
      listed.add(new HashMap<>());
      together.add(new HashSet<>());
      apart.add(new HashSet<>());
    }
    BigDecimal threshold =
        BigDecimal.valueOf(options.threshold().map(network::confidenceOf).orElse(0.0));
    if (options.weighted()) {
      network
          .pairs()
          .forEachEdge((u, v, arc) -> listScored(u, v, network.confidence(arc), threshold));
      BigDecimal usual = threshold.signum() > 0 ? threshold : meanEdge();
      unlisted = options.insertCost().map(BigDecimal::valueOf).orElse(usual).negate();
      network.pairs().forEachEdge((u, v, arc) -> fixIfInfinite(u, v, network.confidence(arc)));
    } else {
      options
          .threshold()
          .map(network::passing)
          .orElse(network.pairs())
          .forEachEdge((u, v, arc) -> list(u, v, ONE));
      unlisted = options.insertCost().map(BigDecimal::valueOf).orElse(ONE).negate();
    }
    rules.forEach(rule -> fix(rule, weight(rule.first(), rule.second())));
  }

  /**
   * The cost of the clustering that gives each node this label.
   *
   * @throws InputException if it breaks a rule
   */
  public BigDecimal costOf(int[] labels) {
    Map<Integer, List<Integer>> earlier = new HashMap<>();
    BigDecimal cost = ZERO;
    for (int u = 0; u < labels.length; u++) {
      List<Integer> mates = earlier.computeIfAbsent(labels[u], label -> new ArrayList<>());
      for (int v : mates) {
        require(!mustBeApart(u, v), u, v, "may not share a cluster, but do");
        cost = cost.add(costTogether(u, v));
      }
      mates.add(u);
      for (int v : listedWith(u)) {
        if (v < u && labels[v] != labels[u]) {
          require(!mustBeTogether(u, v), u, v, "must share a cluster, but do not");
          cost = cost.add(costApart(u, v));
        }
      }
    }
    return cost;
  }

  /** The greatest number that divides all weights, and so every cost; 1 if all are zero. */
  public BigDecimal divisor() {
    boolean inserts =
        !deletionsOnly && listed.stream().anyMatch(pairs -> pairs.size() < names.size() - 1);
    return Stream.concat(listedWeights(), Stream.of(inserts ? unlisted : ZERO))
        .filter(weight -> weight.signum() != 0)
        .map(BigDecimal::abs)
        .reduce(ExactCosts::commonDivisor)
        .orElse(ONE);
  }

  int nodeCount() {
    return names.size();
  }

  /** Includes every edge, and every pair that has a rule. */
  Set<Integer> listedWith(int u) {
    return listed.get(u).keySet();
  }

  BigDecimal weight(int u, int v) {
    return listed.get(u).getOrDefault(v, unlisted);
  }

  BigDecimal costApart(int u, int v) {
    return weight(u, v).max(ZERO);
  }

  BigDecimal costTogether(int u, int v) {
    return weight(u, v).negate().max(ZERO);
  }

  boolean mustBeTogether(int u, int v) {
    return together.get(u).contains(v);
  }

  boolean mustBeApart(int u, int v) {
    return apart.get(u).contains(v) || (deletionsOnly && weight(u, v).signum() <= 0);
  }

  boolean mayStandAlone(int u) {
    return together.get(u).isEmpty();
  }

  private void listScored(int u, int v, double score, BigDecimal threshold) {
    if (Double.isFinite(score)) {
      list(u, v, BigDecimal.valueOf(score).subtract(threshold));
    }
  }

  /**
   * No clustering that keeps the rule pays for the pair, so only the sign of its weight matters.
   */
  private void fixIfInfinite(int u, int v, double score) {
    if (Double.isInfinite(score)) {
      fix(new FixedPair(u, v, score > 0), score > 0 ? ONE : ZERO);
    }
  }

  private void list(int u, int v, BigDecimal weight) {
    listed.get(u).put(v, weight);
    listed.get(v).put(u, weight);
  }

  private void fix(FixedPair rule, BigDecimal weight) {
    if (rule.first() != rule.second()) {
      list(rule.first(), rule.second(), weight);
      List<Set<Integer>> partners = rule.together() ? together : apart;
      partners.get(rule.first()).add(rule.second());
      partners.get(rule.second()).add(rule.first());
    }
  }

  private Stream<BigDecimal> listedWeights() {
    return listed.stream().flatMap(pairs -> pairs.values().stream());
  }

  /** To 16 digits, since it need not be a decimal. */
  private BigDecimal meanEdge() {
    List<BigDecimal> edges = listedWeights().filter(weight -> weight.signum() > 0).toList();
    BigDecimal sum = edges.stream().reduce(ZERO, BigDecimal::add);
    return edges.isEmpty()
        ? ONE
        : sum.divide(BigDecimal.valueOf(edges.size()), MathContext.DECIMAL64);
  }

  private static BigDecimal commonDivisor(BigDecimal first, BigDecimal second) {
    int scale = Math.max(first.scale(), second.scale());
    BigInteger divisor =
        first.setScale(scale).unscaledValue().gcd(second.setScale(scale).unscaledValue());
    return new BigDecimal(divisor, scale);
  }

  private void require(boolean holds, int u, int v, String fault) {
    if (!holds) {
      throw new InputException(names.get(v) + " and " + names.get(u) + " " + fault);
    }
  }
}
