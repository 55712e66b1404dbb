package corestar.analysis.run;

import corestar.analysis.Option;
import corestar.analysis.StarAnswer;
import corestar.analysis.check.StarCheck;
import corestar.analysis.request.Job;
import corestar.centrality.StarCentrality;
import corestar.centrality.StarRanking;
import corestar.result.StarOutcome;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Star centrality. */
final class StarAnalysis {
  private StarAnalysis() {}

  static Solved run(Job job) {
    int[] centres = centres(job);
    Optional<Integer> top = job.request().count(Option.TOP).map(k -> Math.min(k, centres.length));
    StarRanking ranking = rank(centres, top.orElse(centres.length), job);
    StarCheck.verify(job.graph(), ranking.stars());
    return new Solved(
        StarOutcome.of(ranking, top),
        List.of(),
        () -> new StarAnswer(ranking, job.names(), top, Optional.empty(), job.labels()));
  }

  static StarRanking rank(int[] centres, int top, Job job) {
    StarCentrality centrality = new StarCentrality(job.graph(), centres, top, job.run());
    return switch (job.request().method()) {
      case SIMPLE_GREEDY -> centrality.simpleGreedy();
      case RATIO_GREEDY -> centrality.ratioGreedy();
      case ILP -> centrality.byProgram(job.solver());
      case HEURISTIC -> centrality.heuristic();
      default -> centrality.exact();
    };
  }

  private static int[] centres(Job job) {
    List<Integer> chosen = job.input().chosenNodes();
    return chosen.isEmpty()
        ? IntStream.range(0, job.graph().nodeCount()).toArray()
        : chosen.stream().mapToInt(Integer::intValue).distinct().sorted().toArray();
  }
}
