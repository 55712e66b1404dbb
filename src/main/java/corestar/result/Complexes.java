package corestar.result;

import corestar.evaluation.Prediction;
import corestar.graph.InputException;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** Complexes, with the edits that set them apart. */
public sealed interface Complexes extends Outcome permits FindOutcome, EditingOutcome {
  /** By ascending number. An editing model also lists clusters whose core is a single node. */
  List<ProteinComplex> list();

  EditList edits();

  /** The same outcome with other complexes. */
  Complexes with(List<ProteinComplex> others, EditList theirEdits);

  default Complexes with(List<ProteinComplex> others) {
    return with(others, edits());
  }

  default Complexes map(UnaryOperator<ProteinComplex> change) {
    return with(list().stream().map(change).toList());
  }

  /** The order of cards and of "the top three": the strongest first, without mere clusters. */
  default List<ProteinComplex> ranked() {
    return list().stream()
        .filter(ProteinComplex::isComplex)
        .sorted(Comparator.comparingInt(ProteinComplex::rank))
        .toList();
  }

  /**
   * Finds a complex by its number.
   *
   * @throws InputException if there is none
   */
  default ProteinComplex get(int number) {
    return list().stream()
        .filter(complex -> complex.number() == number)
        .findFirst()
        .orElseThrow(() -> new InputException("There is no cluster " + number));
  }

  default List<Prediction> predictions() {
    return list().stream().map(ProteinComplex::prediction).toList();
  }
}
