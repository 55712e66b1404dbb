package corestar.result;

import corestar.complexes.FoundComplex;
import corestar.evaluation.Prediction;
import java.util.List;

/**
 * A complex of a result. Its nodes may be in others too.
 *
 * @param number from 1; it never changes
 * @param rank from 1 for the strongest; 0 in a result of release 1.0.0, which ranked none
 * @param name empty if it has none
 * @param found its members and what was measured of them. An editing model gives no memberships.
 */
public record ProteinComplex(int number, int rank, String name, FoundComplex found) {
  /** By tier, and the firmest first within a tier. */
  public List<FoundComplex.Protein> members() {
    return found.members();
  }

  public int size() {
    return members().size();
  }

  /** Ascending, as are the core and the periphery. */
  public int[] nodes() {
    return found.nodes();
  }

  public int[] core() {
    return found.core();
  }

  public int[] periphery() {
    return found.periphery();
  }

  /** An editing model's cluster of one node and its neighbours is no complex. */
  public boolean isComplex() {
    return core().length > 1 || !Double.isNaN(members().get(0).membership());
  }

  /** As evaluations take it. */
  public Prediction prediction() {
    return new Prediction(number, core(), periphery());
  }

  public ProteinComplex with(FoundComplex other) {
    return new ProteinComplex(number, rank, name, other);
  }

  public ProteinComplex named(String text) {
    return new ProteinComplex(number, rank, text, found);
  }
}
