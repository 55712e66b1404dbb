package corestar.cytoscape.ui.card;

import corestar.cytoscape.ui.widget.Query;
import corestar.result.AnalysedNetwork;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What a query finds among the proteins and the names of complexes.
 *
 * @param nodes those whose label or identifier holds it
 * @param protein the one that the user means, if that is clear
 */
record CardSearch(Query query, BitSet nodes, OptionalInt protein) {
  static final CardSearch NONE =
      new CardSearch(Query.EVERYTHING, new BitSet(), OptionalInt.empty());

  /** A whole name counts before parts of names, so that IL1 is not lost among IL10 to IL19. */
  static CardSearch of(Query query, AnalysedNetwork network) {
    BitSet nodes = new BitSet();
    IntStream.range(0, network.nodeCount())
        .filter(
            v ->
                query.isFoundIn(network.labels().get(v)) || query.isFoundIn(network.names().get(v)))
        .forEach(nodes::set);
    OptionalInt whole =
        nodes.stream()
            .filter(v -> query.is(network.labels().get(v)) || query.is(network.names().get(v)))
            .findFirst();
    return new CardSearch(
        query, nodes, nodes.cardinality() == 1 ? nodes.stream().findFirst() : whole);
  }

  boolean finds(Card card) {
    return query.isEmpty()
        || query.isFoundIn(card.complex().name())
        || card.nodes().anyMatch(nodes::get);
  }
}
