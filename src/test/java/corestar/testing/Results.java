package corestar.testing;

import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.Request;
import corestar.analysis.pipeline.Pipeline;
import corestar.graph.Network;
import corestar.io.Studies;
import corestar.mip.scip.Scip;
import corestar.result.AnalysisResult;
import corestar.run.Monitor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Typed results of small networks. */
public final class Results {
  private Results() {}

  /** Of the synthetic sample, with options as {@link Requests} takes them. */
  public static AnalysisResult ofSample(Analysis analysis, String options) {
    Request request = Requests.of(analysis, options);
    List<Path> sample = List.of(Path.of("test-networks/planted-complexes.tsv"));
    return Pipeline.run(
        request, Studies.read(sample, Map.of(), request, Monitor.NONE), new Scip(), Monitor.NONE);
  }

  public static AnalysisResult of(Analysis analysis, String options, Network network) {
    return Pipeline.run(
        Requests.of(analysis, options), Input.of(network), new Scip(), Monitor.NONE);
  }
}
