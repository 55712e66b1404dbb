package corestar.complexes;

import java.util.Optional;

/**
 * How the scores of one network were taken.
 *
 * @param correlations whether they were taken for correlations
 * @param absolute whether negative scores counted by their absolute value
 * @param zeros how many pairs were left out for a score of 0
 * @param negatives how many pairs were left out for a negative correlation
 * @param selection which pairs were kept, if the network was a table of nearly all pairs
 */
public record ScoreReading(
    ScoreScale scale,
    boolean correlations,
    boolean absolute,
    int zeros,
    int negatives,
    Optional<Selection> selection) {

  /**
   * The pairs that were kept of a table of nearly all pairs.
   *
   * @param listed how many pairs the table had
   * @param weakestScore the worst score that was kept, as it was read
   * @param mostPartners a pair was kept only if one of its nodes had it among so many best; 0 if no
   *     node had more
   */
  public record Selection(int listed, int kept, double weakestScore, int mostPartners) {}
}
