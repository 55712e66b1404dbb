package corestar.certificate.check;

import java.util.Optional;

/** The options of a run that decide what an edit costs. */
public record CostOptions(
    Optional<Double> threshold,
    boolean weighted,
    Optional<Double> insertCost,
    boolean deletionsOnly) {}
