package corestar.naming;

import corestar.graph.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The organisms whose annotations can be downloaded. */
public enum Organism {
  HUMAN("Homo sapiens", 9606),
  MOUSE("Mus musculus", 10090),
  RAT("Rattus norvegicus", 10116),
  YEAST("Saccharomyces cerevisiae", 559292, 4932),
  FLY("Drosophila melanogaster", 7227),
  WORM("Caenorhabditis elegans", 6239),
  ZEBRAFISH("Danio rerio", 7955),
  ARABIDOPSIS("Arabidopsis thaliana", 3702),
  ECOLI("Escherichia coli", 83333, 511145);

  private final String species;
  private final int taxon;
  private final int stringTaxon;

  Organism(String species, int taxon) {
    this(species, taxon, taxon);
  }

  Organism(String species, int taxon, int stringTaxon) {
    this.species = species;
    this.taxon = taxon;
    this.stringTaxon = stringTaxon;
  }

  /** The values of the option. */
  public static List<String> words() {
    return Stream.of(values()).map(Organism::word).toList();
  }

  /** By its word, its NCBI taxon, or its species with or without a strain, as in "E. coli K-12". */
  public static Optional<Organism> find(String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_.]+", " ");
    return Stream.of(values()).filter(organism -> organism.isCalled(wanted)).findFirst();
  }

  /**
   * As {@link #find}.
   *
   * @throws InputException if it is none of these
   */
  public static Organism of(String text) {
    return find(text)
        .orElseThrow(
            () ->
                new InputException(
                    "There are no annotations to download for \"%s\". The organisms are %s."
                        .formatted(text, String.join(", ", words()))));
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String species() {
    return species;
  }

  /** The NCBI taxon under which Complex Portal files it. */
  public int taxon() {
    return taxon;
  }

  private boolean isCalled(String text) {
    String full = species.toLowerCase(Locale.ROOT);
    String abbreviated = full.charAt(0) + full.substring(full.indexOf(' '));
    return text.equals(word())
        || Stream.of(full, abbreviated).anyMatch(name -> (text + " ").startsWith(name + " "))
        || IntStream.of(taxon, stringTaxon).mapToObj(Integer::toString).anyMatch(text::equals);
  }
}
