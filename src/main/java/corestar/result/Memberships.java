package corestar.result;

import corestar.complexes.Tier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where each node stands among some complexes. */
public final class Memberships {
  private final Map<Integer, List<Standing>> byNode = new HashMap<>();

  /** A node's place in one complex, as a member or as an attached partner. */
  public record Standing(ProteinComplex complex, Tier tier, double membership) {}

  public Memberships(List<ProteinComplex> complexes) {
    for (ProteinComplex complex : complexes) {
      Stream.concat(complex.members().stream(), complex.found().attached().stream())
          .forEach(
              protein ->
                  byNode
                      .computeIfAbsent(protein.node(), v -> new ArrayList<>())
                      .add(new Standing(complex, protein.tier(), protein.membership())));
    }
    Comparator<Standing> firmestFirst =
        Comparator.comparing(Standing::tier).thenComparingDouble(it -> -it.membership());
    byNode.values().forEach(standings -> standings.sort(firmestFirst));
  }

  /** The firmest first. */
  public List<Standing> of(int v) {
    return byNode.getOrDefault(v, List.of());
  }

  /** The firmest that the node has anywhere. */
  public Tier tier(int v) {
    return of(v).isEmpty() ? Tier.NONE : of(v).get(0).tier();
  }

  public boolean isCore(int v) {
    return tier(v) == Tier.CORE;
  }

  /** The complex in whose core the node is, or of which it is a loose member. */
  public Optional<ProteinComplex> home(int v) {
    return of(v).stream()
        .findFirst()
        .filter(it -> it.tier() == Tier.CORE || it.tier() == Tier.LOOSE)
        .map(Standing::complex);
  }

  /** The ascending numbers of the complexes in whose periphery the node is. */
  public int[] peripheries(int v) {
    return of(v).stream()
        .filter(it -> it.tier().isMember() && it.tier() != Tier.CORE)
        .mapToInt(it -> it.complex().number())
        .sorted()
        .toArray();
  }
}
