package corestar.result;

import corestar.complexes.Evidence;
import corestar.complexes.FoundComplex;
import corestar.complexes.FoundComplexes;
import corestar.complexes.SearchSummary;
import corestar.complexes.Significance;
import corestar.editing.Edit;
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
    List<FoundComplex> complexes = found.complexes();
    List<Edit> edits =
        OverlapEdits.of(
            found.evidence().graph(),
            complexes.stream().map(FoundComplex::core).toList(),
            complexes.stream().map(FoundComplex::periphery).toList(),
            found.discovery().costs()::weight);
    return new FindOutcome(
        IntStream.rangeClosed(1, complexes.size())
            .mapToObj(number -> new ProteinComplex(number, number, "", complexes.get(number - 1)))
            .toList(),
        EditList.rated(edits, found.evidence()::affinities),
        found.evidence(),
        found.significance(),
        found.search());
  }

  @Override
  public boolean isOptimal() {
    return search.proven();
  }

  @Override
  public FindOutcome with(List<ProteinComplex> others) {
    return new FindOutcome(others, edits, evidence, significance, search);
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
