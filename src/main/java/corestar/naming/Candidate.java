package corestar.naming;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name that a complex could take. The components are those of {@link ComplexName}.
 *
 * @param merit higher is better; terms compare with terms, and known complexes with each other
 */
record Candidate(
    String text,
    String source,
    String identifier,
    @Nullable Double qValue,
    @Nullable Double overlap,
    int shared,
    double merit) {
  static final Candidate NONE = new Candidate("", "", "", null, null, 0, 0);

  Candidate withText(String other) {
    return new Candidate(other, source, identifier, qValue, overlap, shared, merit);
  }

  ComplexName toName(int cluster, Novelty novelty, List<Integer> newMembers) {
    return new ComplexName(
        cluster, text, source, identifier, qValue, overlap, shared, novelty, newMembers);
  }
}
