package corestar.centrality.measure;

import java.util.Locale;

/** The centralities that Vogiatzis and Camur (2019) compare. */
public enum Measure {
  STAR,
  DEGREE,
  CLOSENESS,
  BETWEENNESS,
  EIGENVECTOR;

  /** Its name in JSON, tables and charts. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
