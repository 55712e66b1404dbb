package corestar.benchmark;

import static corestar.benchmark.Bench.row;
import static corestar.benchmark.EditingBenchmark.MODELS;

import corestar.analysis.Analyses;
import corestar.analysis.Analysis;
import corestar.analysis.EditingAnswer;
import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Result;
import corestar.centrality.measure.Measure;
import corestar.editing.Clustering;
import corestar.evaluation.Coherence;
import corestar.evaluation.ComplexRecovery;
import corestar.evaluation.Prediction;
import corestar.evaluation.References;
import corestar.evaluation.baseline.PlexCores;
import corestar.evaluation.baseline.Scan;
import corestar.graph.Network;
import corestar.mip.scip.Scip;
import corestar.run.Monitor;
import corestar.testing.Requests;
import corestar.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How the methods fare against known biology. Only the one row that says so depends on speed. */
final class BiologyBenchmark {
  private static final String CYC2008 = "annotations/CYC2008_complex.tab";
  private static final Map<Option, String> GO =
      Map.of(
          Option.ONTOLOGY,
          "annotations/gene_ontology.obo.gz",
          Option.ANNOTATIONS,
          "annotations/gene_association.sgd.gz");

  private final Bench bench;

  BiologyBenchmark(Bench bench) {
    this.bench = bench;
  }

  void complexes() throws IOException {
    row(
        "network",
        "method",
        "clusters",
        "CYC2008: detected",
        "matching ratio",
        "precision",
        "SGD: detected",
        "matching ratio",
        "core coherence",
        "periphery coherence");
    for (String name : List.of("collins", "gavin", "krogan-core")) {
      Network network = bench.read("networks/" + name + ".tsv");
      Map<String, List<Prediction>> methods = new LinkedHashMap<>();
      methods.put("find", Prediction.of(cluster(Analysis.FIND, network, "")));
      methods.putAll(atUnitCosts(network));
      if (bench.setting("peer").isPresent()) {
        methods.put(
            "peer", clustersIn(Path.of(bench.setting("peer").get(), name + ".txt"), network));
      }
      report(name, network, methods);
    }
    for (String name : List.of("GO0007049", "GO0006351", "GO0006412")) {
      Network network = bench.read("go-subnetworks/" + name + ".tsv");
      report(name, network, atUnitCosts(network));
    }
  }

  /** Another program's clusters, one a line. All their members count as core. */
  private static List<Prediction> clustersIn(Path file, Network network) throws IOException {
    List<Prediction> clusters = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      int[] core =
          Stream.of(line.split("\\s+")).mapToInt(network.names()::indexOf).sorted().toArray();
      clusters.add(new Prediction(clusters.size() + 1, core, new int[0]));
    }
    return clusters;
  }

  private static Map<String, List<Prediction>> atUnitCosts(Network network) {
    Map<String, List<Prediction>> methods = new LinkedHashMap<>();
    MODELS.forEach(model -> methods.put(model.key(), Prediction.of(cluster(model, network, ""))));
    methods.put("SCAN", Scan.tuned(network.pairs(), Samples.run()).orElseThrow().predictions(0));
    methods.put("Luo", PlexCores.find(network.pairs(), 0, Samples.run()).orElseThrow());
    return methods;
  }

  private void report(String name, Network network, Map<String, List<Prediction>> methods) {
    References cyc2008 = bench.references(network, Map.of(Option.COMPLEXES, CYC2008));
    References sgd =
        bench.references(network, Map.of(Option.COMPLEXES, "annotations/SGD_complexes.txt"));
    References.Annotations processes = bench.references(network, GO).annotations().orElseThrow();
    methods.forEach(
        (method, predictions) -> {
          ComplexRecovery first = recovery(network, cyc2008, predictions);
          ComplexRecovery second = recovery(network, sgd, predictions);
          Coherence coherence = Coherence.of(processes, predictions, Samples.run()).orElseThrow();
          row(
              name,
              method,
              coherence.clusters().size(),
              first.detections().size() + " of " + first.eligible().size(),
              first.matchingRatio(),
              first.precision(),
              second.detections().size() + " of " + second.eligible().size(),
              second.matchingRatio(),
              coherence.mean(Coherence.Scores::core),
              coherence.mean(Coherence.Scores::periphery));
        });
  }

  void essential() {
    row("network", "figure", "star", "degree", "closeness", "betweenness", "eigenvector");
    Map<String, String> networks = new LinkedHashMap<>();
    networks.put("collins.tsv", "resample=20");
    networks.put("gavin.tsv", "resample=20");
    networks.put("krogan-core.tsv", "resample=20");
    networks.put("4932.protein.physical.links.v12.0.txt.gz", "threshold=600");
    networks.forEach(
        (file, options) -> {
          Network network = bench.read("networks/" + file);
          References known =
              bench.references(
                  network, Map.of(Option.ESSENTIAL, "annotations/yeast_Essential_ORFs.txt"));
          Map<String, Object> figures =
              analyse(Analysis.STAR, network, "method=exact " + options, known)
                  .evaluation()
                  .figures();
          byMeasure(file, "AUC", figures.get("auc"));
          if (figures.get("robustness") instanceof Map<?, ?> robustness) {
            byMeasure(file, "median variation of rank", robustness.get("medianVariation"));
          }
        });
  }

  /** By the heuristic, since the ranking needs no proof. */
  void essentialInHumans() {
    row("network", "essential genes", "star", "degree", "closeness", "betweenness", "eigenvector");
    for (String name : Stream.of("bioplex", "humap", "huri").filter(bench::selects).toList()) {
      Network network = bench.read("biology/" + name + ".tsv.gz");
      for (String genes : List.of("hart", "depmap")) {
        References known =
            bench.references(
                network, Map.of(Option.ESSENTIAL, "biology/essential-" + genes + ".tsv.gz"));
        Result result = analyse(Analysis.STAR, network, "method=heuristic", known);
        byMeasure(name, genes, result.evaluation().figures().get("auc"));
      }
    }
  }

  private void byMeasure(String network, String figure, Object values) {
    Stream<Object> cells =
        Arrays.stream(Measure.values()).map(measure -> ((Map<?, ?>) values).get(measure.key()));
    row(Stream.concat(Stream.of(network, figure), cells).toArray());
  }

  void costOfCoherence() {
    Network collins = bench.read("networks/collins.tsv");
    List<Prediction> predictions = Prediction.of(cluster(Analysis.MONOPOLAR, collins, ""));
    long started = System.nanoTime();
    References.Annotations processes = bench.references(collins, GO).annotations().orElseThrow();
    long read = System.nanoTime();
    Coherence.of(processes, predictions, Samples.run()).orElseThrow();
    row("GO on Collins, one thread", "reading (s)", "coherence (s)", "heap limit (MB)");
    row(
        "monopolar",
        (read - started) / 1e9,
        (System.nanoTime() - read) / 1e9,
        Runtime.getRuntime().maxMemory() >> 20);
  }

  private static Result analyse(
      Analysis analysis, Network network, String options, References known) {
    Input input = Input.of(network).with(known, List.of());
    return Analyses.run(Requests.of(analysis, options), input, new Scip(), Monitor.NONE);
  }

  private static Clustering cluster(Analysis model, Network network, String options) {
    Result result = analyse(model, network, "method=heuristic " + options, References.NONE);
    return ((EditingAnswer) result.answer()).clustering();
  }

  private static ComplexRecovery recovery(
      Network network, References known, List<Prediction> predictions) {
    return new ComplexRecovery(
        network.names().size(), known.complexes().orElseThrow().all(), predictions);
  }
}
