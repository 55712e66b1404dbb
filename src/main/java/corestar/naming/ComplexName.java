package corestar.naming;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a complex is called, and on what evidence.
 *
 * @param cluster the number of the complex
 * @param text no two complexes have the same; empty if nothing names this one
 * @param source the title of the {@link Citation} that the name comes from, or empty
 * @param identifier of the term or the known complex in its source, or empty
 * @param qValue of the term; null unless the name is that of an enriched term
 * @param overlap the overlap score with the known complex; null unless the name is that of one
 * @param shared how many members have the term, or are in the known complex
 * @param newMembers the ascending nodes that no known complex has together with another member;
 *     empty unless the complex is {@link Novelty#EXTENDED}
 */
public record ComplexName(
    int cluster,
    String text,
    String source,
    String identifier,
    @Nullable Double qValue,
    @Nullable Double overlap,
    int shared,
    Novelty novelty,
    List<Integer> newMembers) {
  public ComplexName {
    newMembers = List.copyOf(newMembers);
  }

  public boolean isNamed() {
    return !text.isEmpty();
  }

  ComplexName withoutClaimToBeNew() {
    Novelty claimed = novelty == Novelty.NEW ? Novelty.UNDECIDED : novelty;
    return new ComplexName(
        cluster, text, source, identifier, qValue, overlap, shared, claimed, newMembers);
  }
}
