package corestar.figure.map;

import corestar.evaluation.enrichment.FalseDiscoveryRate;
import corestar.figure.map.ComplexMap.Link;
import corestar.figure.subject.ComplexSubject;
import corestar.graph.Graph;
import corestar.graph.IntList;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Which complexes are related: those that share members, and those with more interactions between
 * them than their degrees explain. The null model keeps the interactions within complexes and joins
 * the ends of all others at random, so the count between two complexes is about Poisson.
 */
public final class ComplexLinks {
  /** More would make a hairball again. A bubble may get further ones from its partners. */
  static final int STRONGEST = 2;

  private static final int LEAST_FOLD = 2;
  private static final double LOG_LEVEL = StrictMath.log(0.01); // The false discovery rate.

  /** Two complexes by their positions, the first before the second. */
  private record Pair(int first, int second, int shared, int interactions, double expected) {}

  private final List<ProteinComplex> complexes;

  /** Those that share a member or interact. */
  private final List<Pair> pairs = new ArrayList<>();

  public ComplexLinks(ComplexSubject subject, List<ProteinComplex> complexes) {
    this.complexes = complexes;
    Graph graph = subject.graph();
    BitSet within = subject.arcsWithinClusters();
    Graph outward = graph.keepArcs(arc -> !within.get(arc));
    Map<Integer, Integer> positions = new HashMap<>();
    complexes.forEach(complex -> positions.put(complex.number(), positions.size()));
    int[][] holders = new int[graph.nodeCount()][];
    Arrays.setAll(
        holders,
        v ->
            subject
                .clustersOf(v)
                .map(it -> positions.getOrDefault(it, -1))
                .filter(it -> it >= 0)
                .toArray());
    List<IntList> members = complexes.stream().map(any -> new IntList()).toList();
    double[] degrees = new double[complexes.size()];
    for (int v = 0; v < holders.length; v++) {
      for (int position : holders[v]) {
        members.get(position).add(v);
        degrees[position] += outward.degree(v);
      }
    }
    for (int second = 1; second < complexes.size(); second++) {
      addPairs(second, members.get(second).toArray(), holders, outward, degrees);
    }
  }

  /** Among the first so many complexes, the links that are among the strongest of either end. */
  public List<Link> strongest(int count) {
    Map<Integer, Integer> seen = new HashMap<>();
    List<Link> kept = new ArrayList<>();
    for (Link link : related(count)) {
      int atFrom = seen.merge(link.from(), 1, Integer::sum);
      int atTo = seen.merge(link.to(), 1, Integer::sum);
      if (Math.min(atFrom, atTo) <= STRONGEST) {
        kept.add(link);
      }
    }
    return List.copyOf(kept);
  }

  private void addPairs(
      int second, int[] members, int[][] holders, Graph outward, double[] degrees) {
    int[] shared = new int[complexes.size()];
    int[] interactions = new int[complexes.size()];
    for (int v : members) {
      for (int first : holders[v]) {
        shared[first]++;
      }
      for (int arc = outward.firstArc(v); arc < outward.endArc(v); arc++) {
        for (int first : holders[outward.head(arc)]) {
          interactions[first]++;
        }
      }
    }
    for (int first = 0; first < second; first++) {
      if (shared[first] + interactions[first] > 0) {
        double expected = degrees[first] * degrees[second] / Math.max(1, outward.arcCount());
        pairs.add(new Pair(first, second, shared[first], interactions[first], expected));
      }
    }
  }

  /** The strongest first. Every pair of the complexes counts as a test. */
  private List<Link> related(int count) {
    List<Pair> candidates =
        pairs.stream()
            .filter(it -> it.second < count && (it.shared > 0 || logP(it) <= LOG_LEVEL))
            .toList();
    int tests = (int) Math.min(Integer.MAX_VALUE, count * (count - 1L) / 2);
    double[] logQ =
        FalseDiscoveryRate.logQ(
            candidates.stream().mapToDouble(ComplexLinks::logP).toArray(), tests);
    return IntStream.range(0, logQ.length)
        .mapToObj(i -> link(candidates.get(i), logQ[i] <= LOG_LEVEL))
        .filter(link -> link.enriched() || link.shared() > 0)
        .sorted(Comparator.comparingDouble(link -> -link.strength()))
        .toList();
  }

  /** A shared member counts as if it interacted with every member of the smaller complex. */
  private Link link(Pair pair, boolean enriched) {
    ProteinComplex from = complexes.get(pair.first);
    ProteinComplex to = complexes.get(pair.second);
    double excess = enriched ? pair.interactions - pair.expected : 0;
    double ties = excess + pair.shared * Math.min(from.size(), to.size());
    double strength = Math.min(1, ties / from.size() / to.size());
    return new Link(
        from.number(),
        to.number(),
        pair.shared,
        pair.interactions,
        pair.expected,
        enriched,
        strength);
  }

  /** Between large complexes even a slight excess is significant, but makes no link. */
  private static double logP(Pair pair) {
    return pair.interactions < LEAST_FOLD * pair.expected
        ? 0
        : logUpperTail(pair.interactions, pair.expected);
  }

  /** The logarithm of the chance that a Poisson count is at least this; 0 up to its mean. */
  static double logUpperTail(int count, double mean) {
    if (count <= mean) {
      return 0;
    }
    double logFirst = -mean;
    for (int k = 1; k <= count; k++) {
      logFirst += StrictMath.log(mean / k);
    }
    double sum = 0;
    double term = 1;
    for (int k = count + 1; term > 1e-12; k++) {
      sum += term;
      term *= mean / k;
    }
    return logFirst + StrictMath.log(sum);
  }
}
