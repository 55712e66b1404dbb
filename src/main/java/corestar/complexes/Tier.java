package corestar.complexes;

/** How a protein belongs to a complex, from the firmest to not at all. */
public enum Tier {
  /** A firmly bound member. No protein is in the core of two complexes. */
  CORE,
  /** A weakly bound member. */
  LOOSE,
  /** A member that is at home in another complex. */
  SHARED,
  /** A partner that depends on the complex, but is not counted as a member. */
  ATTACHED,
  NONE;

  /** Whether the protein counts towards the size of the complex. */
  public boolean isMember() {
    return this == CORE || this == LOOSE || this == SHARED;
  }
}
