package corestar.complexes;

import corestar.complexes.ScoreReading.Selection;
import corestar.complexes.layers.Graphs;
import corestar.complexes.scores.AllPairs;
import corestar.complexes.scores.Correlations;
import corestar.graph.Graph;
import corestar.graph.Network;
import corestar.graph.ScoreDirection;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Decides which pairs of a network count, and how much. It copies no scores before it has chosen
 * the pairs, since a table of all pairs may fill most of the memory.
 */
final class ScoreReader {
  private static final double AT_CUT_OFF = 0.15;

  private final Network network;
  private final Graph listed;
  private final boolean absolute;
  private final boolean correlations;

  /** False for log-odds and z-scores, where 0 and less are only low. */
  private final boolean zeroIsNothing;

  /** The network's arc for each listed one; empty if all its pairs are listed. */
  private final int[] arcs;

  private int zeros;
  private int negatives;

  private ScoreReader(NamedNetwork source, boolean absolute) {
    this.network = source.network();
    this.listed = source.edges();
    this.absolute = absolute && network.direction() == ScoreDirection.HIGHER;
    this.correlations = Correlations.are(network, source.scoreName());
    this.zeroIsNothing =
        this.absolute || correlations || network.confidenceOf(network.lowestScore()) >= 0;
    this.arcs =
        listed.arcCount() == network.pairs().arcCount()
            ? new int[0]
            : Graphs.arcsIn(network.pairs(), listed);
  }

  static EvidenceLayer read(NamedNetwork source, boolean absolute) {
    return new ScoreReader(source, absolute).layer(source.name());
  }

  private EvidenceLayer layer(String name) {
    listed.forEachEdge(
        (u, v, arc) -> {
          zeros += zeroIsNothing && merit(score(arc)) == 0 ? 1 : 0;
          negatives += zeroIsNothing && merit(score(arc)) < 0 ? 1 : 0;
        });
    AllPairs table = new AllPairs(listed, arc -> counts(arc) ? merit(score(arc)) : Double.NaN);
    OptionalDouble cutOff =
        network.lowestScore() < network.highestScore() && !network.isCostMatrix()
            ? table.cutOff()
            : OptionalDouble.empty();
    if (cutOff.isPresent()) {
      return ofTable(name, table.keep(cutOff.getAsDouble()), cutOff.getAsDouble());
    }
    Graph graph = listed.keepArcs(this::counts);
    double[] scores = scores(graph);
    Affinities affinities = Affinities.of(graph, arc -> merit(scores[arc]));
    ScoreReading reading = reading(affinities.scale(), Optional.empty());
    return EvidenceLayer.ofAllNodes(name, graph, scores, affinities.confidences(), reading);
  }

  /** A pair at the cut-off may well be background, so confidence starts low there. */
  private EvidenceLayer ofTable(String name, AllPairs.Kept kept, double cutOff) {
    Graph graph = kept.graph();
    double[] scores = scores(graph);
    double range = Arrays.stream(scores).map(this::merit).max().orElse(cutOff) - cutOff;
    double[] confidences = new double[scores.length];
    for (int arc = 0; arc < scores.length; arc++) {
      double share = range > 0 ? (merit(scores[arc]) - cutOff) / range : 1;
      confidences[arc] = AT_CUT_OFF + (1 - AT_CUT_OFF) * share;
    }
    Selection selection =
        new Selection(listed.edgeCount(), graph.edgeCount(), weakest(scores), kept.mostPartners());
    ScoreReading reading = reading(ScoreScale.PROPORTIONAL, Optional.of(selection));
    return EvidenceLayer.ofAllNodes(name, graph, scores, confidences, reading);
  }

  private ScoreReading reading(ScoreScale scale, Optional<Selection> selection) {
    return new ScoreReading(scale, correlations, absolute, zeros, negatives, selection);
  }

  private double[] scores(Graph counted) {
    return Arrays.stream(Graphs.arcsIn(listed, counted)).mapToDouble(this::score).toArray();
  }

  /** On a listed arc, as it was read. */
  private double score(int arc) {
    return network.score(arcs.length == 0 ? arc : arcs[arc]);
  }

  /** A score on a scale where more is better. */
  private double merit(double score) {
    return absolute ? Math.abs(score) : network.confidenceOf(score);
  }

  /** A pair without a score counts. */
  private boolean counts(int arc) {
    return !(zeroIsNothing && merit(score(arc)) <= 0);
  }

  private double weakest(double[] scores) {
    double weakest = Arrays.stream(scores).reduce((a, b) -> merit(a) <= merit(b) ? a : b).orElse(0);
    return absolute ? Math.abs(weakest) : weakest;
  }
}
