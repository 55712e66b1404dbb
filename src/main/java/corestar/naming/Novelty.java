package corestar.naming;

/** How a complex stands to the known ones. */
public enum Novelty {
  /** It matches a known complex or is a part of one, and has no new members. */
  KNOWN("known"),
  /** It matches a known complex or is a part of one, and has new members. */
  EXTENDED("known with new members"),
  /** No known complex matches it, but its members are known to work together. */
  KNOWN_FUNCTION("known function"),
  /** A catalogue could have listed it, and does not. */
  NEW("new"),
  /** There is no catalogue, or the sources know too little of its members to tell. */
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
