package corestar.cytoscape.ui.card;

/** Which cards are left out. A complex without a q-value, such as a corrected one, stays. */
record CardFilter(int leastSize, boolean onlySignificant) {
  static final CardFilter NONE = new CardFilter(0, false);

  boolean shows(Card card) {
    return card.complex().size() >= leastSize
        && (!onlySignificant || card.isSignificant() || card.complex().found().qValue().isEmpty());
  }
}
