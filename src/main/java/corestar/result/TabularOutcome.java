package corestar.result;

/** Of the class check and the comparison of methods, whose findings are tables of the result. */
public record TabularOutcome(boolean isOptimal, String status) implements Outcome {}
