package corestar.naming;

/** How a complex stands to the known ones. */
public enum Novelty {
  /** It matches a known complex or is a part of one, and has no new members. */
  KNOWN("known"),
  /** It matches a known complex or is a part of one, and has new members. */
  EXTENDED("known with new members"),
  /** It is named after no known complex, but half of its members share a specific term. */
  KNOWN_FUNCTION("known function"),
  /** A catalogue could have listed it, and does not. */
  NEW("new"),
  /** There is no catalogue, or the sources do not tell either way. */
  UNDECIDED("");

  private final String words;

  Novelty(String words) {
    this.words = words;
  }

  /** For tables and legends. Empty if undecided. */
  public String words() {
    return words;
  }
}
