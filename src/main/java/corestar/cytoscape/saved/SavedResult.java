package corestar.cytoscape.saved;

import corestar.result.AnalysisResult;
import java.util.Optional;

/**
 * A result, and what it takes to tell later whether its network has changed. A change to these
 * components, or to any type that they reach, needs a new format in {@link ResultCodec}.
 *
 * @param finished in milliseconds since 1970, to tell which result is the latest
 * @param nodes the ascending ids of the result's nodes that the network had
 * @param edges how many of the result's interactions the network had
 * @param isPart whether the network was made of a part of another's result
 * @param fingerprint empty for a result of release 1.0.0, which kept none
 */
public record SavedResult(
    AnalysisResult result,
    long finished,
    int[] nodes,
    int edges,
    boolean isPart,
    Optional<Fingerprint> fingerprint) {
  public SavedResult with(AnalysisResult other) {
    return new SavedResult(other, finished, nodes, edges, isPart, fingerprint);
  }
}
