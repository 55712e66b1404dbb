package corestar.editing;

import corestar.analysis.Analysis;
import corestar.analysis.Request;
import corestar.analysis.request.Scoring;
import corestar.graph.Graph;
import corestar.graph.Network;
import corestar.graph.NetworkBuilder;
import corestar.testing.Requests;
import corestar.testing.Samples;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A small synthetic network with scores and options such as people give, on any scale.
 *
 * @param scores by arc
 * @param threshold 0 for none
 * @param insertCost 0 for the default, and infinite for deletions only
 */
public record ScoredSample(Graph graph, double[] scores, double threshold, double insertCost) {
  private static final int KINDS = 9;

  public static ScoredSample draw(SplittableRandom random, int fewestNodes, int mostNodes) {
    Graph graph =
        Samples.graph(
            random, random.nextInt(fewestNodes, mostNodes + 1), random.nextDouble(0.25, 0.8));
    int kind = random.nextInt(KINDS);
    double hugeShare = random.nextDouble(0.5);
    double[] scores = new double[graph.arcCount()];
    Arrays.setAll(scores, arc -> score(kind, random.nextDouble() < hugeShare, random));
    double ordinary = score(kind, false, random);
    double insertCost =
        switch (random.nextInt(8)) {
          case 0, 1 -> 0;
          case 2, 3 -> 1;
          case 4 -> ordinary / 100;
          case 5 -> Double.POSITIVE_INFINITY;
          default -> score(kind, random.nextInt(8) == 0, random);
        };
    return new ScoredSample(graph, scores, random.nextInt(4) == 0 ? ordinary : 0, insertCost);
  }

  private static double score(int kind, boolean huge, SplittableRandom random) {
    return switch (kind) {
      case 0, 1 -> random.nextInt(150, 1000);
      case 2 -> Math.floor(Math.pow(10, random.nextDouble(5)));
      case 3 -> huge ? 1e10 : random.nextInt(1, 4);
      case 4 -> huge ? 1e9 : random.nextInt(1, 100) / 100.0;
      case 5 -> huge ? Math.pow(10, random.nextInt(6, 8)) : random.nextInt(1, 4);
      case 6 -> 1e-12 * random.nextDouble(0.01, 1);
      case 7 -> Math.pow(10, random.nextDouble(-9, 9));
      default -> random.nextDouble(0.01, 1);
    };
  }

  public ScoredSample times(double factor) {
    double[] scaled = Arrays.stream(scores).map(score -> factor * score).toArray();
    return new ScoredSample(graph, scaled, factor * threshold, factor * insertCost);
  }

  public Network network() {
    NetworkBuilder builder = new NetworkBuilder();
    IntStream.range(0, graph.nodeCount()).forEach(v -> builder.node("n" + (10 + v)));
    graph.forEachEdge((u, v, arc) -> builder.addInteraction(u, v, scores[arc]));
    return builder.build();
  }

  public Request request(Model model, String options) {
    String insertion =
        Double.isInfinite(insertCost)
            ? " deletionsOnly=true"
            : insertCost > 0 ? " insertCost=" + insertCost : "";
    return Requests.of(
        Analysis.valueOf(model.name()),
        options + " weighted=true" + insertion + (threshold > 0 ? " threshold=" + threshold : ""));
  }

  public Costs costs() {
    return new Scoring(network(), request(Model.CLUSTER, "")).costs();
  }

  @Override
  public String toString() {
    return costs().toString();
  }
}
