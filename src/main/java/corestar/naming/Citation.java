package corestar.naming;

/**
 * A source of names, as a methods paragraph cites it.
 *
 * @param title such as "Gene Ontology", or the name of the user's file
 * @param release what the source says of its version, mostly a date, and for Complex Portal the
 *     date of its file; empty if it says nothing
 * @param retrieved the day of the download as in 2026-01-31; empty if it was not downloaded
 */
public record Citation(String title, String release, String retrieved) {
  public static final String GENE_ONTOLOGY = "Gene Ontology";
  public static final String COMPLEX_PORTAL = "Complex Portal";

  public static Citation of(String title) {
    return new Citation(title, "", "");
  }
}
