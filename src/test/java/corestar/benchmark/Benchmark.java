package corestar.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The benchmark command. docs/benchmarks.md says how to call it and what it last measured. */
final class Benchmark {
  private Benchmark() {}

  @FunctionalInterface
  private interface Suite {
    void run(Bench bench) throws IOException;
  }

  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    Map<String, Suite> suites = suites();
    List<String> names = Arrays.stream(args).filter(arg -> !arg.contains("=")).toList();
    String data = System.getenv("CORESTAR_DATA");
    if (data == null || names.isEmpty() || !suites.keySet().containsAll(names)) {
      System.err.println(
          "usage: CORESTAR_DATA=FOLDER ./benchmark SUITE... [every=N] [only=REGEX] [option=VALUE]...");
      System.err.println("suites: " + String.join(" ", suites.keySet()));
      System.exit(2);
    }
    String settings = Arrays.stream(args).filter(arg -> arg.contains("=")).collect(joining(" "));
    for (String name : names) {
      System.out.println("## " + name + " " + settings);
      suites.get(name).run(new Bench(Path.of(data), settings));
    }
  }

  private static Map<String, Suite> suites() {
    Map<String, Suite> suites = new LinkedHashMap<>();
    suites.put("pace", EditingBenchmark::pace);
    suites.put("heur185", EditingBenchmark::heur185);
    suites.put("course", EditingBenchmark::course);
    suites.put("matrices", EditingBenchmark::matrices);
    suites.put("split-cluster", EditingBenchmark::splitCluster);
    for (var model : EditingBenchmark.MODELS) {
      suites.put("go-" + model.key(), bench -> EditingBenchmark.subnetworks(bench, model));
      suites.put("yeast-" + model.key(), bench -> EditingBenchmark.interactomes(bench, model));
      suites.put("seeds-" + model.key(), bench -> EditingBenchmark.seeds(bench, model));
    }
    suites.put("small-graphs", ProofBenchmark::smallGraphs);
    suites.put("certificates", ProofBenchmark::certificates);
    suites.put("star", StarBenchmark::againstProgram);
    suites.put("star-large", StarBenchmark::large);
    suites.put("star-top", StarBenchmark::top);
    suites.put("star-greedy", StarBenchmark::greedy);
    suites.put("find", bench -> new FindBenchmark(bench).catalogues());
    suites.put("find-held-out", bench -> new FindBenchmark(bench).heldOut());
    suites.put("find-unions", bench -> new FindBenchmark(bench).unions());
    suites.put("find-rewired", bench -> new FindBenchmark(bench).rewired());
    suites.put("find-scale", bench -> new FindBenchmark(bench).scale());
    suites.put("hidden-edges", bench -> new FindBenchmark(bench).hiddenEdges());
    suites.put("names", NamingBenchmark::geneLists);
    suites.put("complexes", bench -> new BiologyBenchmark(bench).complexes());
    suites.put("coherence", bench -> new BiologyBenchmark(bench).costOfCoherence());
    suites.put("essential", bench -> new BiologyBenchmark(bench).essential());
    suites.put("essential-human", bench -> new BiologyBenchmark(bench).essentialInHumans());
    suites.put("interval", ScaleBenchmark::interval);
    suites.put("scale", ScaleBenchmark::readAndWrite);
    suites.put("deadlines", ScaleBenchmark::deadlines);
    suites.put("leaks", ScaleBenchmark::leaks);
    return suites;
  }
}
