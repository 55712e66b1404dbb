package corestar.figure.layout;

import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which discs of a layout attract each other. Each keeps only its strongest links, so that the work
 * of placing them does not grow with the number of edges. Strengths are listed by arc.
 */
record Links(Graph graph, double[] strengths) {
  private static final int KEPT_PER_DISC = 32;

  /** A complex has some interaction with most others, which says nothing of where it belongs. */
  private static final int KEPT_PER_COMPLEX = 3;

  private static final int FIRM_PULL = 8; // An edge within a cluster, against a loose one.

  private record Link(int from, int to, double strength, double rank) {}

  static Links between(List<Rosette> rosettes, Graph network, BitSet loose) {
    int[] discOf = new int[network.nodeCount()];
    Arrays.fill(discOf, -1); // For the nodes that will go on the rim.
    double[] popularity = new double[rosettes.size()];
    for (int disc = 0; disc < rosettes.size(); disc++) {
      for (int v : rosettes.get(disc).nodes().toArray()) {
        discOf[v] = disc;
      }
      popularity[disc] = Math.sqrt(rosettes.get(disc).nodes().map(network::degree).sum());
    }
    List<Link> links = new ArrayList<>();
    int[] pulls = new int[rosettes.size()];
    IntList partners = new IntList();
    for (int disc = 0; disc < rosettes.size(); disc++) {
      for (int v : rosettes.get(disc).nodes().toArray()) {
        for (int arc = network.firstArc(v); arc < network.endArc(v); arc++) {
          int partner = discOf[network.head(arc)];
          if (partner != disc && partner >= 0) {
            if (pulls[partner] == 0) {
              partners.add(partner);
            }
            pulls[partner] += loose.get(arc) ? 1 : FIRM_PULL;
          }
        }
      }
      int kept = rosettes.get(disc).core().length > 1 ? KEPT_PER_COMPLEX : KEPT_PER_DISC;
      links.addAll(strongest(disc, partners, pulls, popularity, kept));
      while (!partners.isEmpty()) {
        pulls[partners.removeLast()] = 0;
      }
    }
    return of(rosettes.size(), links);
  }

  /** The two discs of each link. */
  int[] ends() {
    IntList ends = new IntList();
    graph.forEachEdge((u, v, arc) -> IntStream.of(u, v).forEach(ends::add));
    return ends.toArray();
  }

  /** The links of a whole connected component, with its discs numbered from 0. */
  Links induced(int[] component) {
    Graph induced = graph.induced(component);
    double[] own = new double[induced.arcCount()];
    for (int i = 0; i < component.length; i++) {
      int first = graph.firstArc(component[i]);
      System.arraycopy(strengths, first, own, induced.firstArc(i), induced.degree(i));
    }
    return new Links(induced, own);
  }

  /** A link to a hub says little about where a disc belongs, so it ranks lower. */
  private static List<Link> strongest(
      int disc, IntList partners, int[] pulls, double[] popularity, int kept) {
    return IntStream.of(partners.toArray())
        .mapToObj(other -> new Link(disc, other, pulls[other], pulls[other] / popularity[other]))
        .sorted(Comparator.comparingDouble(link -> -link.rank()))
        .limit(kept)
        .toList();
  }

  private static Links of(int discs, List<Link> links) {
    int[] ends = links.stream().flatMapToInt(link -> IntStream.of(link.from, link.to)).toArray();
    Graph graph = Graph.of(discs, ends);
    double[] strengths = new double[graph.arcCount()];
    for (Link link : links) {
      strengths[graph.arc(link.from(), link.to())] = link.strength();
      strengths[graph.arc(link.to(), link.from())] = link.strength();
    }
    return new Links(graph, strengths);
  }
}
