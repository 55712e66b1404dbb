package corestar.benchmark;

import static java.util.stream.Collectors.joining;

import corestar.analysis.Analysis;
import corestar.analysis.Request;
import corestar.analysis.pipeline.Pipeline;
import corestar.complexes.Significance;
import corestar.io.Studies;
import corestar.mip.scip.Scip;
import corestar.result.ProteinComplex;
import corestar.run.Monitor;
import corestar.testing.Requests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How many complexes of the human gene lists get a name, and what the best five are called. */
final class NamingBenchmark {
  private static final String MOUSE_LIST = "string-73-98";
  private static final int FEWEST_MEMBERS = 5;

  private NamingBenchmark() {}

  /** From GO as gene sets, or with the setting organism=human from the downloaded files. */
  static void geneLists(Bench bench) throws IOException {
    String source =
        bench
            .setting("organism")
            .map(organism -> "organism=" + organism)
            .orElse("terms=" + bench.data().resolve("terms/human-go-bp-cc-2022.gmt.gz"));
    Request request = Requests.of(Analysis.FIND, source);
    int allNamed = 0;
    int allCounted = 0;
    Bench.row("list", "named", "of", "the best five");
    for (Path list : humanLists(bench)) {
      List<ProteinComplex> found =
          Pipeline.run(
                  request,
                  Studies.read(List.of(list), Map.of(), request, Monitor.NONE),
                  new Scip(),
                  Monitor.NONE)
              .complexes()
              .orElseThrow()
              .ranked();
      List<ProteinComplex> counted = found.stream().filter(NamingBenchmark::counts).toList();
      int named = (int) counted.stream().filter(complex -> !complex.name().isEmpty()).count();
      String best = found.stream().limit(5).map(ProteinComplex::name).collect(joining("; "));
      Bench.row(list.toFile().getName(), named, counted.size(), best);
      allNamed += named;
      allCounted += counted.size();
    }
    Bench.row("all", allNamed, allCounted, "");
  }

  private static boolean counts(ProteinComplex complex) {
    return complex.size() >= FEWEST_MEMBERS
        && complex.found().qValue().orElse(1) <= Significance.LEVEL;
  }

  private static List<Path> humanLists(Bench bench) throws IOException {
    try (Stream<Path> lists = Files.list(bench.data().resolve("gene-lists"))) {
      return lists
          .filter(list -> !list.toString().contains(MOUSE_LIST) && bench.selects(list.toString()))
          .sorted()
          .toList();
    }
  }
}
