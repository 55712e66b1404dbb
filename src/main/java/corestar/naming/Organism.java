package corestar.naming;

import corestar.graph.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The organisms whose annotations can be downloaded. */
public enum Organism {
  HUMAN("Homo sapiens", 9606, 9606, "ENS[GPT]\\d+|HGNC:\\d+|\\w+_HUMAN"),
  MOUSE("Mus musculus", 10090, 10090, "ENSMUS[GPT]\\d+|MGI:\\d+|\\w+_MOUSE"),
  RAT("Rattus norvegicus", 10116, 10116, "ENSRNO[GPT]\\d+|RGD:\\d+|\\w+_RAT"),
  YEAST(
      "Saccharomyces cerevisiae",
      559292,
      4932,
      "Y[A-P][LR]\\d{3}[CW](-?[A-Z])?|S\\d{9}|\\w+_YEAST"),
  FLY("Drosophila melanogaster", 7227, 7227, "FB(gn|pp|tr)\\d+|CG\\d{4,5}|\\w+_DROME"),
  WORM("Caenorhabditis elegans", 6239, 6239, "WBGene\\d+|\\w+_CAEEL"),
  ZEBRAFISH("Danio rerio", 7955, 7955, "ENSDAR[GPT]\\d+|ZDB-GENE-[\\d-]+|\\w+_DANRE"),
  ARABIDOPSIS("Arabidopsis thaliana", 3702, 3702, "AT[1-5CM]G\\d{5}|\\w+_ARATH"),
  ECOLI("Escherichia coli", 83333, 511145, "(?-i:b)\\d{4}|JW\\d{4}|\\w+_ECOLI");

  private final String species;
  private final int taxon;
  private final int stringTaxon;
  private final Pattern databaseIds;

  Organism(String species, int taxon, int stringTaxon, String databaseIds) {
    this.species = species;
    this.taxon = taxon;
    this.stringTaxon = stringTaxon;
    this.databaseIds = Pattern.compile("(?i)(" + databaseIds + ")(\\.\\d+)?");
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

  /** Whether the identifier is of a kind that no other organism has. */
  boolean owns(String identifier) {
    return databaseIds.matcher(identifier).matches();
  }

  private boolean isCalled(String text) {
    String full = species.toLowerCase(Locale.ROOT);
    String abbreviated = full.charAt(0) + full.substring(full.indexOf(' '));
    return text.equals(word())
        || Stream.of(full, abbreviated).anyMatch(name -> (text + " ").startsWith(name + " "))
        || IntStream.of(taxon, stringTaxon).mapToObj(Integer::toString).anyMatch(text::equals);
  }
}
