package corestar.benchmark;

import com.sun.management.OperatingSystemMXBean;
import corestar.analysis.Analysis;
import corestar.analysis.EditingAnswer;
import corestar.analysis.Method;
import corestar.analysis.Result;
import corestar.editing.ProofProperties;
import corestar.editing.ScoredSample;
import corestar.editing.Solution;
import corestar.result.Certification;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Whether proofs are true, and how much of them a certificate covers. */
final class ProofBenchmark {
  private static final int GRAPHS = 100_000;
  private static final OperatingSystemMXBean SYSTEM =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

  private ProofBenchmark() {}

  /**
   * Synthetic graphs of 5 to 10 nodes with weights of every size, against their true optima. The
   * methods take turns, and each solves its graph twice: as users run it, and from the worst start.
   */
  static void smallGraphs(Bench bench) {
    int every = Integer.parseInt(bench.setting("every").orElse("1"));
    List<ProofProperties> turns =
        ProofProperties.all().stream()
            .flatMap(method -> Collections.nCopies(turnsOf(method), method).stream())
            .toList();
    Bench.row("method", "graphs", "wrong", "open from the worst start", "longest run, processor s");
    for (ProofProperties method : ProofProperties.all()) {
      if (bench.selects(method.toString())) {
        trySeeds(
            method,
            IntStream.range(0, GRAPHS / every)
                .filter(seed -> turns.get(seed % turns.size()).equals(method))
                .toArray());
      }
    }
  }

  /** An integer program takes ten times as long as the others, and so gets fewer graphs. */
  private static int turnsOf(ProofProperties method) {
    return method.method() == Method.ILP || method.method() == Method.FORBIDDEN_ILP ? 1 : 5;
  }

  private static void trySeeds(ProofProperties method, int[] seeds) {
    int wrong = 0;
    int open = 0;
    double longest = 0;
    for (int seed : seeds) {
      ScoredSample sample = ScoredSample.draw(new SplittableRandom(seed), 5, 10);

      try {
        long start = SYSTEM.getProcessCpuTime();
        method.checkedAnswer(sample, seed);
        longest = Math.max(longest, (SYSTEM.getProcessCpuTime() - start) / 1e9);
        open += method.checkedFromTheWorstStart(sample).isOptimal() ? 0 : 1;
      } catch (AssertionError | IllegalStateException e) {
        wrong++;
        System.out.println("Seed " + seed + ": " + e);
      }
    }
    Bench.row(
        method, seeds.length, wrong, method.method() == Method.HEURISTIC ? "" : open, longest);
  }

  static void certificates(Bench bench) throws IOException {
    Bench.row("instance", "cost", "bound", "certified", "cuts", "seconds");
    for (String folder : List.of("pace2021", "networks")) {
      List<Boolean> proofs = new ArrayList<>();
      for (Map<String, String> row : bench.instances(folder)) {
        proofs.add(certifies(bench, folder + "/" + row.get("instance")));
      }
      System.out.printf(
          "%s: the certificate alone proves %d of %d%n",
          folder, proofs.stream().filter(proof -> proof).count(), proofs.size());
    }
  }

  private static boolean certifies(Bench bench, String file) {
    Result result = bench.run(Analysis.CLUSTER, bench.read(file), "certificate=true timeLimit=30");
    EditingAnswer answer = (EditingAnswer) result.answer();
    Solution solution = answer.clustering().solution();
    Certification found =
        answer.extras().stream()
            .filter(Certification.class::isInstance)
            .map(Certification.class::cast)
            .findFirst()
            .orElseThrow();
    Bench.row(
        file,
        solution.cost(),
        solution.lowerBound(),
        found.certifiedBound(),
        found.certificate().cuts().size(),
        result.seconds());
    return found.provesOptimal();
  }
}
