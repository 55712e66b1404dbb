package corestar.certificate;

import java.math.BigDecimal;
import java.util.List;

/**
 * The cuts and multipliers behind a lower bound of cluster editing. docs/certificates.md defines
 * the bound that they give.
 *
 * @param names of the nodes, by number
 * @param rules the user's rules for pairs, under which the bound holds
 */
public record Certificate(List<String> names, List<Inequality> cuts, List<FixedPair> rules) {
  /** −Σ a(u) a(v) x(uv) ≤ Σ a(v)(a(v) − 1) / 2, with a coefficient a for each of distinct nodes. */
  public record Inequality(BigDecimal multiplier, int[] nodes, int[] coefficients) {}

  /** Two nodes that must, or must not, share a cluster. */
  public record FixedPair(int first, int second, boolean together) {}
}
