package corestar.figure.panel;

import corestar.complexes.Tier;
import corestar.figure.settings.ModuleId;
import corestar.figure.subject.ComplexSubject;
import corestar.graph.InputException;
import corestar.result.ProteinComplex;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A complex or one of its parts, with the nodes that its panel shows.
 *
 * @param tiers of each node of the subnetwork
 */
public record ModuleNetwork(
    ModuleId id, ProteinComplex complex, Subnetwork network, List<Tier> tiers) {
  /** The firmest. More would hide the complex among its partners. */
  static final int MOST_ATTACHED = 12;

  /** Throws an InputException if there is no such cluster or part. */
  public static ModuleNetwork ofMembers(ComplexSubject subject, ModuleId id) {
    return of(subject, id, any -> false);
  }

  /**
   * With its attached partners. If the user arranged it, then only with those that have a place.
   */
  static ModuleNetwork of(ComplexSubject subject, ModuleId id, Set<Integer> arranged) {
    return of(subject, id, v -> arranged.isEmpty() || arranged.contains(v));
  }

  private static ModuleNetwork of(ComplexSubject subject, ModuleId id, IntPredicate attached) {
    ProteinComplex complex = subject.complexes().get(id.cluster());
    List<List<Integer>> parts = complex.found().parts();
    if (id.part() > parts.size()) {
      throw new InputException("Cluster " + id.cluster() + " has no part " + id.part());
    }
    SortedMap<Integer, Tier> tiers = new TreeMap<>();
    Stream.concat(
            complex.members().stream(),
            complex.found().attached().stream()
                .filter(it -> attached.test(it.node()))
                .limit(MOST_ATTACHED))
        .forEach(protein -> tiers.put(protein.node(), protein.tier()));
    if (id.isPart()) {
      tiers.keySet().retainAll(Set.copyOf(parts.get(id.part() - 1)));
    }
    int[] nodes = tiers.keySet().stream().mapToInt(v -> v).toArray();
    Subnetwork network =
        Subnetwork.of(
            subject, nodes, v -> tiers.get(v) == Tier.CORE, id.isPart() ? List.of() : parts);
    return new ModuleNetwork(id, complex, network, List.copyOf(tiers.values()));
  }

  /** Ascending, as the subnetwork numbers them. */
  int[] members() {
    return IntStream.range(0, tiers.size()).filter(v -> tiers.get(v).isMember()).toArray();
  }
}
