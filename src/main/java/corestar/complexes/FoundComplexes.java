package corestar.complexes;

import java.util.List;

/**
 * The outcome of the {@link ComplexFinder}. All but the discovery are plain values, to be stored.
 *
 * @param complexes strongest first, on the nodes of the evidence
 * @param discovery the same complexes in their released form, with the ties and the editing
 */
public record FoundComplexes(
    Evidence evidence,
    FindSettings settings,
    List<FoundComplex> complexes,
    Significance significance,
    SearchSummary search,
    Discovery discovery) {}
