package corestar.result;

import static java.util.stream.Collectors.joining;

import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.graph.Network;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The network that a result is about.
 *
 * @param scored every pair that was read, with its score
 * @param graph what was analysed: the pairs that passed the threshold
 * @param labels what people call each node, such as its gene name; they need not be distinct
 * @param reading one sentence on what was read: format, columns and the range of scores; or empty
 */
public record AnalysedNetwork(Network scored, Graph graph, List<String> labels, String reading) {
  /** The nodes' identifiers. */
  public List<String> names() {
    return scored.names();
  }

  public int nodeCount() {
    return graph.nodeCount();
  }

  /**
   * Finds a node by its name or else its label, at last ignoring case.
   *
   * @throws InputException if there is none, or if several have that label
   */
  public int node(String text) {
    for (Predicate<String> matches :
        List.<Predicate<String>>of(text::equals, text::equalsIgnoreCase)) {
      for (List<String> words : List.of(names(), labels)) {
        int[] found =
            IntStream.range(0, words.size()).filter(v -> matches.test(words.get(v))).toArray();
        if (found.length > 1) {
          String choices = IntStream.of(found).mapToObj(names()::get).collect(joining(", "));
          throw new InputException(
              "Several nodes are called \"%s\"; name one of %s".formatted(text, choices));
        } else if (found.length == 1) {
          return found[0];
        }
      }
    }
    throw new InputException("There is no node \"" + text + "\" among those that were analysed");
  }

  /** As it was read, or NaN if the pair has none. */
  public double score(int u, int v) {
    int arc = scored.pairs().arc(u, v);
    return arc < 0 ? Double.NaN : scored.score(arc);
  }
}
