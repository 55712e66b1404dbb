package corestar.complexes.search;

import corestar.graph.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Chooses the scale region by region: takes the candidates from the tightest on, and skips one that
 * mostly repeats those before it. Then it gives every member a home. For one use.
 */
final class CandidateChoice {
  /** So many of a candidate's firm members must be in no complex yet. */
  private static final double LEAST_NEW_SHARE = 0.2;

  private static final int NONE = -1;

  private final TieSums sums;
  private final int leastSize;
  private final int greatestSize;
  private final List<int[]> members = new ArrayList<>();
  private final BitSet placed = new BitSet();

  /** At first, the earliest complex that has the node in its cluster. */
  private final int[] homes;

  CandidateChoice(TieSums sums, int nodeCount, int leastSize, int greatestSize) {
    this.sums = sums;
    this.leastSize = leastSize;
    this.greatestSize = greatestSize;
    this.homes = new int[nodeCount];
    Arrays.fill(homes, NONE);
  }

  List<Group> among(List<ComplexCandidate> candidates) {
    List<ComplexCandidate> eligible =
        candidates.stream()
            .filter(c -> c.members().length <= greatestSize)
            .sorted(Comparator.comparingDouble(ComplexCandidate::tightness).reversed())
            .toList();
    eligible.stream().filter(candidate -> !candidate.isDimer()).forEachOrdered(this::offer);
    admitUnplaced();
    // Dimers come last, so that asking for them takes nothing from a larger complex.
    if (leastSize == 2) {
      eligible.stream().filter(ComplexCandidate::isDimer).forEachOrdered(this::offer);
    }
    return groups();
  }

  private void offer(ComplexCandidate candidate) {
    int[] homeless = select(candidate.cluster(), v -> homes[v] == NONE);
    if (2 * homeless.length > candidate.cluster().length && hasNewCore(candidate)) {
      for (int v : homeless) {
        homes[v] = members.size();
      }
      for (int v : candidate.members()) {
        placed.set(v);
      }
      members.add(candidate.members());
    }
  }

  /** Without this, the leftovers around tighter complexes would be listed with those as members. */
  private boolean hasNewCore(ComplexCandidate candidate) {
    int[] firm = Group.firm(candidate.members(), sums);
    return select(firm, v -> !placed.get(v)).length >= LEAST_NEW_SHARE * firm.length;
  }

  /** A node in no complex joins the one that pulls it most, now that all members count. */
  private void admitUnplaced() {
    record Offer(int complex, int node, double pull) {}
    List<Offer> offers = new ArrayList<>();
    for (int complex = 0; complex < members.size(); complex++) {
      sums.load(members.get(complex));
      for (int v : select(sums.pulled(ComplexCandidate.LEAST_PULL), node -> !placed.get(node))) {
        offers.add(new Offer(complex, v, sums.pull(v)));
      }
    }
    offers.sort(Comparator.comparingDouble(Offer::pull).reversed());
    for (Offer offer : offers) {
      int[] nodes = members.get(offer.complex);
      if (!placed.get(offer.node) && nodes.length < greatestSize) {
        placed.set(offer.node);
        members.set(offer.complex, ComplexCandidate.union(nodes, new int[] {offer.node}));
      }
    }
  }

  /** A member that no listed complex has in its cluster is at home where its membership is best. */
  private List<Group> groups() {
    int[] listed =
        select(
            IntStream.range(0, members.size()).toArray(),
            complex -> members.get(complex).length >= leastSize);
    double[] claims = new double[homes.length];
    int[] finalHomes = new int[homes.length];
    Arrays.fill(claims, Double.NEGATIVE_INFINITY);
    for (int complex : listed) {
      sums.load(members.get(complex));
      for (int v : members.get(complex)) {
        double claim = homes[v] == complex ? Double.POSITIVE_INFINITY : sums.membership(v);
        if (claim > claims[v]) {
          claims[v] = claim;
          finalHomes[v] = complex;
        }
      }
    }
    List<Group> groups = new ArrayList<>();
    for (int complex : listed) {
      int[] atHome = select(members.get(complex), v -> finalHomes[v] == complex);
      groups.add(Group.of(members.get(complex), atHome, sums));
    }
    return groups;
  }

  static int[] select(int[] items, IntPredicate keep) {
    IntList kept = new IntList();
    for (int item : items) {
      if (keep.test(item)) {
        kept.add(item);
      }
    }
    return kept.toArray();
  }
}
