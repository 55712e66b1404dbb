package corestar.result.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import corestar.analysis.Analysis;
import corestar.analysis.EditingAnswer;
import corestar.analysis.Evaluation;
import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.ReleasedResults;
import corestar.analysis.Request;
import corestar.analysis.Result;
import corestar.analysis.Version;
import corestar.analysis.pipeline.Pipeline;
import corestar.editing.Clustering;
import corestar.editing.Costs;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.editing.Solution;
import corestar.graph.Network;
import corestar.io.NetworkFiles;
import corestar.mip.scip.Scip;
import corestar.run.Monitor;
import corestar.testing.Samples;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MethodsParagraphTest {
  @TempDir Path folder;

  @Test
  void itStatesTheVersionTheProofAndTheSource() {
    assertThat(paragraph(Analysis.CLUSTER, Map.of(), 1))
        .startsWith(
            "A network of 3 proteins and 2 interactions was analysed with CoreStar "
                + Version.current())
        .contains("Self-loops (1) were dropped.", "cluster editing [1]")
        .contains("with 1 complex and 1 edit, cost 1 and was proven optimal.")
        .contains("method = auto, timeLimit = 30", "seed = 1", "\n\n[1] Böcker S")
        .doesNotContain("threads", "Parallel", "[2]");
  }

  @Test
  void anUnprovenResultComesWithItsBound() {
    assertThat(paragraph(Analysis.SPLIT, Map.of(), 0.5))
        .contains("best found, not proven (lower bound 0.5)")
        .doesNotContain("proven optimal");
  }

  @Test
  void weightsAreSpeltOut() {
    assertThat(
            paragraph(
                Analysis.MONOPOLAR, Map.of(Option.WEIGHTED, "true", Option.THRESHOLD, "0.25"), 1))
        .contains(
            "a score above 0.25", "cost its score less the threshold", "without a score, 0.25.");
  }

  @Test
  void sourcesAreNumberedOnceInTheirOrderAndFoldersStayPrivate() {
    Map<Option, String> options =
        Map.of(Option.METHOD, "ilp", Option.COMPLEXES, "/home/me/cyc.tab");
    assertThat(paragraph(Analysis.SPLIT, options, 1))
        .containsSubsequence("editing [1]", "SCIP [2]", "criterion of [1]", "complexes = cyc.tab")
        .containsSubsequence("\n[1] Bruckner", "\n[2] Hojny")
        .doesNotContain("/home", "[3]");
  }

  @Test
  void findIsDescribedFromScoresToQValues() {
    assertThat(run(Analysis.FIND, Map.of(Option.GRANULARITY, "0.3"), "score", ""))
        .containsSubsequence(
            "in proportion to the best one",
            "how alike their partners were",
            "cluster editing [1] at granularity 0.3",
            "core",
            "loose",
            "strength",
            "kept its number of partners [2]",
            "Of 2 complexes",
            "[2] Maslov")
        .doesNotContain("edits", "stopped", "log10");
  }

  @Test
  void pValuesAreSaidToBeTurnedAround() {
    assertThat(run(Analysis.FIND, Map.of(Option.THRESHOLD, "0.95"), "p-value", ""))
        .containsSubsequence("a score of at most 0.95", "x = −log10 p.");
  }

  @Test
  void eachMeasureOfHubsIsDefinedAndCited() {
    assertThat(run(Analysis.HUBS, Map.of(Option.RANK_BY, "mcc", Option.TOP, "3"), "score", ""))
        .containsSubsequence(
            "top 3 by MCC",
            "Star centrality [1]",
            "degree is",
            "Betweenness [2]",
            "Closeness",
            "(MCC) [3]",
            "[3] Chin")
        .doesNotContain("cut short");
  }

  @Test
  void enrichmentStatesItsTestBackgroundAndCorrection() {
    assertThat(
            run(
                Analysis.CLUSTER,
                Map.of(Option.BACKGROUND, "file"),
                "score",
                "T\t\ta\tb\tc\nU\t\td\te\tz\n"))
        .contains(
            "hypergeometric",
            "whole annotation file",
            "Benjamini and Hochberg [2]",
            "terms = sets.gmt");
  }

  /** On two triangles, with gene sets unless those are empty. */
  private String run(Analysis analysis, Map<Option, String> options, String heading, String sets) {
    Map<Option, String> all = new HashMap<>(options);
    if (!sets.isEmpty()) {
      all.put(Option.TERMS, write("sets.gmt", sets).toString());
    }
    Path file =
        write(
            "net.csv",
            "source,target,"
                + heading
                + "\na,b,0.9\nb,c,0.8\na,c,0.9\nd,e,0.9\ne,f,0.8\nd,f,0.7\n");
    Request request = new Request(analysis, all, Option::key);
    Monitor monitor = mock(Monitor.class);
    Input input = NetworkFiles.read(file, Map.of(), request, monitor);
    return MethodsParagraph.of(Pipeline.run(request, input, new Scip(), monitor));
  }

  private Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String paragraph(Analysis analysis, Map<Option, String> options, double bound) {
    Network network = Samples.network("a b 0.9", "b c 0.8", "c c 1");
    Solution solution = new Solution(Partition.ofClusters(0, 0, 0), 1, bound);
    Clustering clustering = new Clustering(Model.CLUSTER, Costs.unit(network.pairs()), solution, 0);
    EditingAnswer answer = new EditingAnswer(clustering, network.names(), List.of());
    Request request = new Request(analysis, options, Option::key);
    return MethodsParagraph.of(
        ReleasedResults.typed(
            new Result(request, network, network.pairs(), answer, Evaluation.NONE, List.of(), 0)));
  }
}
