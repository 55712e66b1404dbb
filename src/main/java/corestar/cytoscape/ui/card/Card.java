package corestar.cytoscape.ui.card;

import corestar.complexes.FoundComplex;
import corestar.complexes.Significance;
import corestar.evaluation.change.ComplexChange;
import corestar.figure.settings.ModuleId;
import corestar.naming.ComplexName;
import corestar.result.AnalysisResult;
import corestar.result.Complexes;
import corestar.result.Interpretation;
import corestar.result.ProteinComplex;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A complex in the list, or one of its parts.
 *
 * @param corrected whether the user has changed its members
 * @param changes one for each column of values
 */
public record Card(
    ModuleId id,
    ProteinComplex complex,
    boolean corrected,
    Optional<ComplexName> naming,
    List<ComplexChange> changes) {

  /** In the order of the command line. */
  public static List<Card> allOf(AnalysisResult result) {
    Interpretation meaning = result.interpretation();
    return result.complexes().map(Complexes::ranked).orElse(List.of()).stream()
        .map(
            complex ->
                new Card(
                    ModuleId.whole(complex.number()),
                    complex,
                    meaning.hasChangedMembers(complex.number()),
                    meaning.names().of(complex.number()),
                    meaning.changes().of(complex.number())))
        .toList();
  }

  /** Such as "3. proteasome", "Complex 3" or "Part 3.1". */
  public String title() {
    return id.isPart() ? "Part " + id : titleOf(complex);
  }

  /** For menus and sentences. */
  public static String titleOf(ProteinComplex complex) {
    return complex.name().isEmpty()
        ? "Complex " + complex.number()
        : complex.number() + ". " + complex.name();
  }

  /** By tier, and within a tier those that belong most firmly to this complex first. */
  List<FoundComplex.Protein> members() {
    if (!id.isPart()) {
      return complex.members();
    }
    Set<Integer> part = Set.copyOf(complex.found().parts().get(id.part() - 1));
    return complex.members().stream().filter(member -> part.contains(member.node())).toList();
  }

  List<FoundComplex.Protein> attached() {
    return id.isPart() ? List.of() : complex.found().attached();
  }

  /** Members and attached partners. */
  IntStream nodes() {
    return Stream.concat(members().stream(), attached().stream())
        .mapToInt(FoundComplex.Protein::node);
  }

  List<Card> parts() {
    return IntStream.rangeClosed(1, id.isPart() ? 0 : complex.found().parts().size())
        .mapToObj(
            part ->
                new Card(
                    new ModuleId(id.cluster(), part), complex, false, Optional.empty(), List.of()))
        .toList();
  }

  List<Integer> newMembers() {
    return naming.map(ComplexName::newMembers).orElse(List.of());
  }

  Optional<ComplexChange> changeIn(String column) {
    return changes.stream().filter(change -> change.column().equals(column)).findFirst();
  }

  boolean isSignificant() {
    return complex.found().qValue().orElse(1) <= Significance.LEVEL;
  }
}
