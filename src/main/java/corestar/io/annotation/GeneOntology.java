package corestar.io.annotation;

import corestar.evaluation.Ontology;
import java.util.List;

/**
 * An ontology with one organism's annotations, before any network is known.
 *
 * @param release of the ontology and of the annotations, as far as their files say
 * @param terms in the order in which the relations and the genes number them
 */
public record GeneOntology(
    String release, List<GoTerm> terms, Ontology relations, List<Gene> genes) {

  /** A term of any of the three branches. */
  public record GoTerm(String id, String name, boolean isProcess) {}

  /**
   * A protein-coding gene.
   *
   * @param accessions its identifiers in the annotating database, one for each of its products
   * @param terms those that it is annotated with directly, ascending
   */
  public record Gene(String symbol, List<String> accessions, List<String> synonyms, int[] terms) {}
}
