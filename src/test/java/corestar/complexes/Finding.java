package corestar.complexes;

import corestar.complexes.FoundComplex.Protein;
import corestar.graph.Network;
import corestar.testing.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the finder on networks that are written out, and reads its results by name. */
final class Finding {
  private Finding() {}

  /** All pairs of the names, such as "a b c", with one score. */
  static List<String> clique(String names, double score) {
    String[] nodes = names.split(" ");
    List<String> pairs = new ArrayList<>();
    for (int i = 0; i < nodes.length; i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(nodes[i] + " " + nodes[j] + " " + score);
      }
    }
    return pairs;
  }

  /** A pair that is given twice keeps its higher score. */
  @SafeVarargs
  static Network network(List<String>... interactions) {
    Network network =
        Samples.network(Stream.of(interactions).flatMap(List::stream).toArray(String[]::new));
    return network.renumbered(network.nodesByName());
  }

  static FoundComplexes find(FindSettings settings, Network... networks) {
    List<NamedNetwork> named =
        IntStream.range(0, networks.length)
            .mapToObj(i -> NamedNetwork.of("network " + (i + 1), networks[i]))
            .toList();
    return ComplexFinder.find(named, settings, Samples.run());
  }

  /** Without q-values. */
  static FoundComplexes quickly(Network... networks) {
    return find(FindSettings.DEFAULT.complexesOnly(), networks);
  }

  /** The members of each complex, as in "a b c". */
  static List<String> members(FoundComplexes found) {
    return found.complexes().stream()
        .map(complex -> names(found, complex.members().stream().map(Protein::node).toList()))
        .toList();
  }

  static String names(FoundComplexes found, List<Integer> nodes) {
    return String.join(" ", nodes.stream().map(found.evidence().names()::get).sorted().toList());
  }

  /** The members or attached partners of one tier. */
  static String inTier(FoundComplexes found, FoundComplex complex, Tier tier) {
    return names(
        found,
        Stream.concat(complex.members().stream(), complex.attached().stream())
            .filter(protein -> protein.tier() == tier)
            .map(Protein::node)
            .toList());
  }

  static int[] nodes(FoundComplexes found, String names) {
    return Stream.of(names.split(" ")).mapToInt(found.evidence().names()::indexOf).toArray();
  }
}
