package corestar.result.present;

import static corestar.numbers.Numbers.inWords;
import static java.util.stream.Collectors.joining;

import corestar.evaluation.enrichment.Enrichment;
import corestar.naming.Citation;
import corestar.naming.Names;

/** Words about the names of complexes, for the summary and the methods paragraph. */
public final class NameWords {
  private NameWords() {}

  /** Such as "the 1,200 annotated proteins of the network"; empty if no term was tested. */
  public static String background(Names names) {
    String sizes =
        names.sources().stream()
            .filter(source -> source.backgroundSize() > 0)
            .map(source -> inWords(source.backgroundSize()))
            .collect(joining(" or "));
    boolean isGo =
        names.sources().stream()
            .filter(source -> source.backgroundSize() > 0)
            .allMatch(source -> source.citation().title().equals(Citation.GENE_ONTOLOGY));
    String whole =
        names.background() == Enrichment.Background.NETWORK
            ? "network"
            : isGo ? "genome" : "whole source";
    return sizes.isEmpty() ? "" : "the %s annotated proteins of the %s".formatted(sizes, whole);
  }
}
