package corestar.complexes;

import corestar.graph.Graph;
import corestar.graph.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** Decides which pairs of a network count, and how much. */
final class ScoreReader {
  private ScoreReader() {}

  static EvidenceLayer read(NamedNetwork source, boolean absolute) {
    Network network = source.network();
    Graph graph = source.edges();
    double[] scores = Evidence.restricted(network.pairs(), network::score, graph);
    Affinities affinities =
        Affinities.of(
            graph, arc -> network.confidenceOf(absolute ? Math.abs(scores[arc]) : scores[arc]));
    double[] confidences = new double[graph.arcCount()];
    Arrays.setAll(confidences, affinities::confidence);
    BitSet measured = new BitSet();
    measured.set(0, graph.nodeCount());
    ScoreReading reading =
        new ScoreReading(affinities.scale(), false, absolute, 0, 0, Optional.empty());
    return new EvidenceLayer(source.name(), graph, scores, confidences, measured, reading);
  }
}
