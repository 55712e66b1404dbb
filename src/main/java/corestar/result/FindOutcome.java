package corestar.result;

import corestar.complexes.Evidence;
import corestar.complexes.EvidenceLayer;
import corestar.complexes.FoundComplexes;
import corestar.complexes.SearchSummary;
import corestar.complexes.Significance;
import corestar.editing.OverlapEdits;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What Find Complexes found. Its complexes may overlap, and are numbered from the strongest.
 *
 * @param edits the pairs that are missing within a core, and the interactions between two cores of
 *     which no complex holds both ends
 */
public record FindOutcome(
    List<ProteinComplex> list,
    EditList edits,
    Evidence evidence,
    Significance significance,
    SearchSummary search)
    implements Complexes {

  public static FindOutcome of(FoundComplexes found) {
    List<ProteinComplex> complexes =
        IntStream.rangeClosed(1, found.complexes().size())
            .mapToObj(
                number -> new ProteinComplex(number, number, "", found.complexes().get(number - 1)))
            .toList();
    return new FindOutcome(
        complexes,
        editsOf(complexes, found.evidence(), found.discovery().costs()::weight),
        found.evidence(),
        found.significance(),
        found.search());
  }

  /** The edits that these complexes stand for. */
  public static EditList editsOf(
      List<ProteinComplex> complexes, Evidence evidence, OverlapEdits.PairWeight weight) {
    List<int[]> cores = complexes.stream().map(ProteinComplex::core).toList();
    List<int[]> peripheries = complexes.stream().map(ProteinComplex::periphery).toList();
    return EditList.rated(
        OverlapEdits.of(evidence.graph(), cores, peripheries, weight), evidence::affinities);
  }

  @Override
  public boolean isOptimal() {
    return search.proven();
  }

  @Override
  public FindOutcome with(List<ProteinComplex> others, EditList theirEdits) {
    return new FindOutcome(others, theirEdits, evidence, significance, search);
  }

  /** The names of the networks, if there are several. */
  public List<String> networks() {
    return evidence.layers().size() == 1
        ? List.of()
        : evidence.layers().stream().map(EvidenceLayer::name).toList();
  }

  /** How many complexes are significant. */
  public int significant() {
    return (int)
        list.stream()
            .flatMapToDouble(complex -> complex.found().qValue().stream())
            .filter(q -> q <= Significance.LEVEL)
            .count();
  }
}
