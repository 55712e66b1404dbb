package corestar.result;

import corestar.evaluation.change.Changes;
import corestar.evaluation.change.Contrast;
import corestar.naming.Names;
import java.util.List;
import java.util.Optional;

/**
 * What was made of the complexes once they were found: their names, how their members' values
 * change, and the user's corrections.
 *
 * @param names the evidence behind the names. A complex whose members changed since has none.
 * @param contrasts the values of the nodes, from which the changes follow
 * @param corrections in the order in which they were made
 * @param original present once there is a correction
 */
public record Interpretation(
    Names names,
    List<Contrast> contrasts,
    Changes changes,
    List<Correction> corrections,
    Optional<Original> original) {

  public static final Interpretation NONE =
      new Interpretation(Names.NONE, List.of(), Changes.NONE, List.of(), Optional.empty());

  /** The complexes before any correction, to go back to. */
  public record Original(List<ProteinComplex> complexes, EditList edits, Names names) {}

  public boolean isEmpty() {
    return names.isEmpty() && contrasts.isEmpty() && corrections.isEmpty();
  }

  /** Whether the user has changed who is in a complex, or made the complex. */
  public boolean hasChangedMembers(int cluster) {
    if (original.isEmpty()) {
      return false;
    }
    return corrections.stream().anyMatch(it -> it.cluster() == cluster && it.changesMembers())
        || original.get().complexes().stream().noneMatch(it -> it.number() == cluster);
  }

  /** Whether the user has given a complex its name. */
  public boolean isRenamed(int cluster) {
    return corrections.stream()
        .anyMatch(it -> it instanceof Correction.Rename && it.cluster() == cluster);
  }
}
