package corestar.complexes;

import java.util.List;

/**
 * What the search did, and how good its editing is.
 *
 * @param granularities the scales that were searched, ascending
 * @param granularity the scale of the editing that has the cost and the bound
 * @param proven whether that editing is optimal
 * @param complete false if the run ended early, so that complexes may be missing
 * @param pairs how many pairs have a tie
 * @param cappedNodes how many nodes had more partners than {@link TieGraph#mostPartners}
 * @param ignoredHubs how many nodes have a degree above {@link Affinities#LARGEST_SHARED_DEGREE}
 */
public record SearchSummary(
    List<Double> granularities,
    double granularity,
    double cost,
    double lowerBound,
    boolean proven,
    boolean complete,
    int pairs,
    int cappedNodes,
    int ignoredHubs) {}
