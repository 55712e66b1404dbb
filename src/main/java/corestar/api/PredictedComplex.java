package corestar.api;

import corestar.complexes.Tier;
import corestar.result.ProteinComplex;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A complex, with its proteins by their identifiers. Each list has the firmest first. */
public final class PredictedComplex {
  private final ProteinComplex complex;
  private final List<String> names;

  PredictedComplex(ProteinComplex complex, List<String> names) {
    this.complex = complex;
    this.names = names;
  }

  /** From 1 for the strongest, as in the result's files. */
  public int number() {
    return complex.number();
  }

  /** Empty unless an organism, a catalogue or gene sets were given, and one of them names it. */
  public Optional<String> name() {
    return Optional.of(complex.name()).filter(text -> !text.isEmpty());
  }

  /** The core and then the periphery. */
  public List<String> members() {
    return inTiers(Tier.CORE, Tier.LOOSE, Tier.SHARED);
  }

  public List<String> core() {
    return inTiers(Tier.CORE);
  }

  /** The loosely bound members, and then the shared ones. */
  public List<String> periphery() {
    return inTiers(Tier.LOOSE, Tier.SHARED);
  }

  /** The members that are at home in another complex. */
  public List<String> shared() {
    return inTiers(Tier.SHARED);
  }

  /** Partners that depend on the complex, but are no members. */
  public List<String> attached() {
    return inTiers(Tier.ATTACHED);
  }

  /** Groups of members that are clearly tighter than the whole, each by identifier; mostly none. */
  public List<List<String>> parts() {
    return complex.found().parts().stream()
        .map(part -> part.stream().map(names::get).toList())
        .toList();
  }

  public double strength() {
    return complex.found().strength();
  }

  /** Empty if significance was not assessed. */
  public OptionalDouble qValue() {
    return complex.found().qValue();
  }

  @Override
  public String toString() {
    return name().orElse("Complex " + number()) + " " + members();
  }

  private List<String> inTiers(Tier... tiers) {
    return Stream.concat(complex.members().stream(), complex.found().attached().stream())
        .filter(protein -> List.of(tiers).contains(protein.tier()))
        .map(protein -> names.get(protein.node()))
        .toList();
  }
}
