package corestar.benchmark;

import static corestar.benchmark.Bench.row;

import corestar.analysis.Analysis;
import corestar.analysis.EditingAnswer;
import corestar.analysis.Option;
import corestar.analysis.Result;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.complexes.ComplexFinder;
import corestar.complexes.Discovery;
import corestar.complexes.Evidence;
import corestar.complexes.FindSettings;
import corestar.complexes.FoundComplex;
import corestar.complexes.FoundComplexes;
import corestar.complexes.NamedNetwork;
import corestar.complexes.chance.Rewiring;
import corestar.complexes.layers.Layer;
import corestar.evaluation.CatalogueScores;
import corestar.evaluation.KnownComplex;
import corestar.evaluation.Prediction;
import corestar.graph.Graph;
import corestar.graph.Network;
import corestar.graph.NetworkBuilder;
import corestar.testing.Samples;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Find Complexes against catalogues, against chance, and at size. */
record FindBenchmark(Bench bench) {
  private static final int TOP = 50;
  private static final int TOP_INSERTIONS = 100;
  private static final double MATCH = 0.25;
  private static final String CHOSEN_ON = "biology/reference.tsv";
  private static final String CORUM = "biology/corum.tsv.gz";

  /** A catalogue, and the networks to be joined. */
  private static final List<List<String>> UNIONS =
      List.of(
          List.of(
              "annotations/CYC2008_complexes.txt",
              "networks/gavin.tsv",
              "networks/krogan-core.tsv"),
          List.of(CORUM, "biology/hek293t.tsv.gz", "biology/hct116.tsv.gz"),
          List.of(CORUM, "biology/hct116.tsv.gz", "biology/wan.tsv.gz"),
          List.of(
              "biology/portal-yeast.tsv.gz",
              "biology/michaelis.tsv.gz",
              "biology/yeast-af.tsv.gz",
              "biology/yeast-y2h.tsv.gz"),
          List.of(CORUM, "biology/bioplex.tsv.gz", "biology/huri.tsv.gz"));

  /** On the networks that the constants were chosen on. */
  void catalogues() throws IOException {
    catalogues(CHOSEN_ON);
  }

  /** On the networks that had no say in the constants. */
  void heldOut() throws IOException {
    catalogues("biology/reference-2.tsv");
  }

  /** Every catalogue complex with three proteins in the network counts, as it did for the peers. */
  private void catalogues(String table) throws IOException {
    row(
        "network",
        "complexes",
        "significant",
        "composite",
        "ClusterONE",
        "MCL",
        "tuned",
        "F1",
        "ClusterONE",
        "MCL",
        "tuned",
        "F1 of significant",
        "top 50",
        "ClusterONE",
        "core in catalogue",
        "periphery in catalogue",
        "periphery's share");
    for (Map<String, String> peers : networks(table)) {
      Network network = bench.read(peers.get("network"));
      List<KnownComplex> known = known(network, peers.get("reference"));
      FoundComplexes found = find(List.of(network));
      List<Prediction> ranked = predictions(found);
      int n = network.names().size();
      CatalogueScores all = CatalogueScores.of(n, known, ranked);
      Roles roles = Roles.of(found.complexes(), known);
      row(
          peers.get("network"),
          ranked.size(),
          found.discovery().significant(),
          all.composite(),
          peers.get("clusterone_composite"),
          peers.get("mcl_composite"),
          peers.get("tuned_composite"),
          all.f1(),
          peers.get("clusterone_f1"),
          peers.get("mcl_f1"),
          peers.get("tuned_f1"),
          CatalogueScores.of(n, known, ranked.subList(0, found.discovery().significant())).f1(),
          CatalogueScores.of(n, known, ranked.stream().limit(TOP).toList()).precision(),
          peers.get("clusterone_top50"),
          roles.core().getAverage(),
          roles.periphery().getAverage(),
          roles.peripheryShare());
    }
  }

  /** For each member of a complex that matches a known one: 1 if it is in that one, else 0. */
  private record Roles(IntSummaryStatistics core, IntSummaryStatistics periphery) {
    static Roles of(List<FoundComplex> complexes, List<KnownComplex> known) {
      Roles roles = new Roles(new IntSummaryStatistics(), new IntSummaryStatistics());
      List<int[]> catalogue =
          known.stream().map(KnownComplex::nodes).filter(nodes -> nodes.length >= 3).toList();
      for (FoundComplex complex : complexes) {
        int[] nodes = complex.nodes();
        int[] best =
            Collections.max(catalogue, Comparator.comparingDouble(other -> overlap(nodes, other)));
        if (overlap(nodes, best) >= MATCH) {
          IntStream.of(complex.core()).map(v -> count(v, best)).forEach(roles.core);
          IntStream.of(complex.periphery()).map(v -> count(v, best)).forEach(roles.periphery);
        }
      }
      return roles;
    }

    double peripheryShare() {
      return (double) periphery.getCount() / (core.getCount() + periphery.getCount());
    }

    private static double overlap(int[] one, int[] other) {
      double shared = 0;
      for (int v : one) {
        shared += count(v, other);
      }
      return shared * shared / one.length / other.length;
    }

    private static int count(int node, int[] ascending) {
      return Arrays.binarySearch(ascending, node) >= 0 ? 1 : 0;
    }
  }

  /** The catalogue is cut to the proteins of all the networks, also for one of them alone. */
  void unions() {
    row("networks", "complexes", "significant", "composite", "best alone", "F1", "best alone");
    for (List<String> files : UNIONS) {
      List<Network> networks = files.stream().skip(1).map(bench::read).toList();
      FoundComplexes found = find(networks);
      List<String> names = found.evidence().names();
      List<KnownComplex> known =
          known(Samples.network(found.evidence().graph()).named(names), files.get(0));
      CatalogueScores together = CatalogueScores.of(names.size(), known, predictions(found));
      List<CatalogueScores> alone =
          found.evidence().layers().stream()
              .map(layer -> new Evidence(names, List.of(layer)))
              .map(
                  one ->
                      ComplexFinder.find(one, FindSettings.DEFAULT.complexesOnly(), Samples.run()))
              .map(one -> CatalogueScores.of(names.size(), known, predictions(one)))
              .toList();
      row(
          String.join(", ", files.subList(1, files.size())),
          found.complexes().size(),
          found.discovery().significant(),
          together.composite(),
          alone.stream().mapToDouble(CatalogueScores::composite).max().orElseThrow(),
          together.f1(),
          alone.stream().mapToDouble(CatalogueScores::f1).max().orElseThrow());
    }
  }

  void rewired() throws IOException {
    int copies = Integer.parseInt(bench.setting("copies").orElse("10"));
    row("network", "rewired copies", "mean complexes", "copies with a significant one", "most");
    for (Map<String, String> peers : networks(CHOSEN_ON)) {
      Network real = bench.read(peers.get("network"));
      double[] scores =
          IntStream.range(0, real.pairs().arcCount()).mapToDouble(real::score).toArray();
      Rewiring rewiring = new Rewiring(List.of(new Layer(real.pairs(), scores, new BitSet())));
      int[] reported = new int[copies];
      int[] significant = new int[copies];
      for (int i = 0; i < copies; i++) {
        Layer copy = rewiring.copy(new SplittableRandom(i)).get(0);
        Network network = network(copy.graph(), arc -> copy.confidences()[arc], arc -> true);
        Discovery found = find(List.of(network)).discovery();
        reported[i] = found.complexes().size();
        significant[i] = found.significant();
      }
      row(
          peers.get("network"),
          copies,
          IntStream.of(reported).sum() / copies,
          IntStream.of(significant).filter(count -> count > 0).count(),
          IntStream.of(significant).max().orElse(0));
    }
  }

  /** Hides a tenth of the interactions, and looks for them among the best-supported insertions. */
  void hiddenEdges() {
    row("network", "analysis", "insertions", "hidden among them", "among the best 100");
    for (String name : List.of("collins", "gavin", "krogan-core")) {
      Network whole = bench.read("networks/" + name + ".tsv");
      for (Analysis analysis : List.of(Analysis.FIND, Analysis.CLUSTER)) {
        SplittableRandom random = new SplittableRandom(1);
        Network seen = network(whole.pairs(), whole::score, arc -> random.nextInt(10) > 0);
        ResultTable edits =
            bench.run(analysis, seen, "method=heuristic").resultTables().stream()
                .filter(table -> table.name().equals(ResultTable.EDITS))
                .findFirst()
                .orElseThrow();
        List<Boolean> hits =
            edits
                .rows()
                .filter(i -> edits.get(i, Column.IS_INSERTION))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -edits.get(i, Column.EVIDENCE)))
                .map(
                    i ->
                        whole
                            .pairs()
                            .hasEdge(edits.get(i, Column.SOURCE), edits.get(i, Column.TARGET)))
                .toList();
        row(
            name,
            analysis.key(),
            hits.size(),
            hits.stream().filter(hit -> hit).count(),
            hits.stream().limit(TOP_INSERTIONS).filter(hit -> hit).count());
      }
    }
  }

  /** The largest goes first, so that it is the one to meet a cold JVM. */
  void scale() {
    row(
        "edges",
        "largest degree",
        "pairs considered (millions)",
        "pairs listed",
        "complexes",
        "significant",
        "seconds",
        "CPU seconds",
        "CPU ns a pair considered");
    for (int edges : new int[] {1_000_000, 500_000, 250_000}) {
      Graph graph = Synthetic.withHubs(20_000, edges);
      Network network = network(graph, arc -> 400 + arc % 600, arc -> true);
      double considered =
          IntStream.range(0, graph.nodeCount())
              .mapToDouble(v -> Math.pow(graph.degree(v), 2))
              .sum();
      double before = cpuSeconds();
      Result result = bench.run(Analysis.FIND, network, "");
      double cpu = cpuSeconds() - before;
      Discovery found = discovery(result);
      row(
          graph.edgeCount(),
          IntStream.range(0, graph.nodeCount()).map(graph::degree).max().orElse(0),
          considered / 1e6,
          found.ties().pairs().edgeCount(),
          found.complexes().size(),
          found.significant(),
          result.seconds(),
          cpu,
          1e9 * cpu / considered);
    }
  }

  private List<Map<String, String>> networks(String table) throws IOException {
    return bench.table(table).stream()
        .filter(peers -> bench.selects(peers.get("network")))
        .toList();
  }

  private List<KnownComplex> known(Network network, String file) {
    return bench
        .references(network, Map.of(Option.COMPLEXES, file))
        .complexes()
        .orElseThrow()
        .all();
  }

  private static FoundComplexes find(List<Network> networks) {
    List<NamedNetwork> named = networks.stream().map(one -> NamedNetwork.of("", one)).toList();
    return ComplexFinder.find(named, FindSettings.DEFAULT, Samples.run());
  }

  private static List<Prediction> predictions(FoundComplexes found) {
    List<FoundComplex> ranked = found.complexes();
    return IntStream.range(0, ranked.size())
        .mapToObj(i -> new Prediction(i + 1, ranked.get(i).core(), ranked.get(i).periphery()))
        .toList();
  }

  private static Discovery discovery(Result result) {
    return ((EditingAnswer) result.answer()).discovery().orElseThrow();
  }

  private static Network network(Graph graph, IntToDoubleFunction score, IntPredicate keep) {
    NetworkBuilder builder = new NetworkBuilder();
    IntStream.range(0, graph.nodeCount()).forEach(v -> builder.addNode("n" + v));
    graph.forEachEdge(
        (u, v, arc) -> {
          if (keep.test(arc)) {
            builder.addInteraction(u, v, score.applyAsDouble(arc));
          }
        });
    return builder.build();
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
