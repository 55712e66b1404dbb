package corestar.benchmark;

import static corestar.analysis.Analysis.CLUSTER;
import static corestar.analysis.Analysis.MONOPOLAR;
import static corestar.analysis.Analysis.SPLIT;
import static java.util.stream.Collectors.joining;

import corestar.analysis.Analysis;
import corestar.analysis.EditingAnswer;
import corestar.analysis.Result;
import corestar.editing.Solution;
import corestar.graph.Network;
import corestar.numbers.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Costs, bounds and proofs of the editing models, held against reference values. */
final class EditingBenchmark {
  static final List<Analysis> MODELS = List.of(CLUSTER, SPLIT, MONOPOLAR);
  private static final double ROUNDING = 1e-6;
  private static final int SEEDS = 5;

  private EditingBenchmark() {}

  /** The best known cost, and a bound that is known to hold. */
  private record Reference(String file, double cost, double lowerBound) {
    static Reference of(String folder, Map<String, String> row, String cost, String bound) {
      return new Reference(
          folder + "/" + row.get("instance"),
          Double.parseDouble(row.get(cost)),
          Double.parseDouble(row.getOrDefault(bound, "0")));
    }
  }

  private record Outcome(Reference reference, Solution solution, double seconds) {
    boolean contradicts() {
      return solution.cost() < reference.lowerBound() - ROUNDING
          || solution.lowerBound() > reference.cost() + ROUNDING;
    }

    double gap() {
      return 1 - solution.lowerBound() / solution.cost();
    }
  }

  static void pace(Bench bench) throws IOException {
    var references =
        bench.instances("pace2021").stream()
            .map(row -> Reference.of("pace2021", row, "best_cost", "lower_bound"));
    measure(bench, CLUSTER, "method=exact timeLimit=10", references.toList());
  }

  static void heur185(Bench bench) {
    measure(
        bench,
        CLUSTER,
        "method=heuristic timeLimit=30",
        List.of(new Reference("pace2021/heur185.gr.gz", 325_116, 0)));
  }

  static void course(Bench bench) throws IOException {
    var references =
        bench.instances("weighted/course").stream()
            .map(row -> Reference.of("weighted/course", row, "cost", ""));
    measure(bench, CLUSTER, "method=exact timeLimit=10 weighted=true", references.toList());
  }

  static void matrices(Bench bench) {
    var references =
        List.of("sfld-100", "fusarium", "astral-506").stream()
            .map(name -> new Reference("weighted/" + name + ".cm", Double.NaN, 0));
    measure(bench, CLUSTER, "method=exact timeLimit=10", references.toList());
  }

  static void splitCluster(Bench bench) throws IOException {
    var references =
        bench.instances("split-cluster").stream()
            .map(row -> Reference.of("split-cluster", row, "optimum", "optimum"));
    measure(bench, SPLIT, "method=exact timeLimit=10", references.toList());
  }

  static void subnetworks(Bench bench, Analysis model) throws IOException {
    List<Reference> references = new ArrayList<>();
    for (Map<String, String> row : bench.instances("go-subnetworks")) {
      boolean proven = row.get(model.key() + "_proven").equals("yes");
      references.add(Reference.of("go-subnetworks", row, model.key(), proven ? model.key() : ""));
    }
    measure(bench, model, "method=exact timeLimit=" + (model == CLUSTER ? 5 : 20), references);
  }

  static void interactomes(Bench bench, Analysis model) throws IOException {
    var references =
        bench.instances("networks").stream()
            .map(row -> Reference.of("networks", row, model.key(), ""));
    measure(
        bench,
        model,
        "method=heuristic timeLimit=" + (model == CLUSTER ? 10 : 20),
        references.toList());
  }

  /** How far the heuristic's answer depends on its seed. */
  static void seeds(Bench bench, Analysis model) throws IOException {
    Bench.row("network", "reference", "costs of seeds 1 to " + SEEDS, "spread");
    for (Map<String, String> row : bench.instances("networks")) {
      Network network = bench.read("networks/" + row.get("instance"));
      double[] costs = new double[SEEDS];
      for (int i = 0; i < SEEDS; i++) {
        String options = "method=heuristic timeLimit=10 seed=" + (i + 1);
        costs[i] = solutionOf(bench.run(model, network, options)).cost();
      }
      DoubleSummaryStatistics range = Arrays.stream(costs).summaryStatistics();
      Bench.row(
          row.get("instance"),
          row.get(model.key()),
          Arrays.stream(costs).mapToObj(cost -> "" + Numbers.tidy(cost)).collect(joining("; ")),
          "%.2f%%".formatted(100 * (range.getMax() / range.getMin() - 1)));
    }
  }

  private static Solution solutionOf(Result result) {
    return ((EditingAnswer) result.answer()).clustering().solution();
  }

  private static void measure(Bench bench, Analysis model, String options, List<Reference> all) {
    Bench.row("instance", "nodes", "edges", "reference", "cost", "bound", "status", "seconds");
    List<Outcome> outcomes = new ArrayList<>();
    for (Reference reference : all) {
      Result result = bench.run(model, bench.read(reference.file()), options);
      Solution solution = solutionOf(result);
      Outcome outcome = new Outcome(reference, solution, result.seconds());
      outcomes.add(outcome);
      Bench.row(
          reference.file(),
          result.graph().nodeCount(),
          result.graph().edgeCount(),
          Double.isNaN(reference.cost()) ? "" : Numbers.tidy(reference.cost()),
          Numbers.tidy(solution.cost()),
          Numbers.tidy(solution.lowerBound()),
          outcome.contradicts() ? "CONTRADICTION" : solution.isOptimal() ? "proven" : "open",
          result.seconds());
    }
    summarise(outcomes);
  }

  private static void summarise(List<Outcome> outcomes) {
    double[] seconds = outcomes.stream().mapToDouble(Outcome::seconds).sorted().toArray();
    System.out.printf(
        "%d instances: %d proven, mean gap of the rest %.1f%%; %d at or below the reference, %d"
            + " below; %d contradictions; median %.2f s, longest %.2f s%n",
        outcomes.size(),
        count(outcomes, o -> o.solution().isOptimal()),
        100
            * outcomes.stream()
                .filter(o -> !o.solution().isOptimal())
                .mapToDouble(Outcome::gap)
                .average()
                .orElse(0),
        count(outcomes, o -> o.solution().cost() <= o.reference().cost() + ROUNDING),
        count(outcomes, o -> o.solution().cost() < o.reference().cost() - ROUNDING),
        count(outcomes, Outcome::contradicts),
        seconds[seconds.length / 2],
        seconds[seconds.length - 1]);
  }

  private static long count(List<Outcome> outcomes, Predicate<Outcome> condition) {
    return outcomes.stream().filter(condition).count();
  }
}
