package corestar.cytoscape.saved;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.annotations.SerializedName;
import corestar.analysis.Analysis;
import corestar.analysis.Chart;
import corestar.analysis.Evaluation;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.report.Column;
import corestar.analysis.report.HubMeasure;
import corestar.analysis.report.ResultTable;
import corestar.centrality.Star;
import corestar.complexes.Evidence;
import corestar.complexes.FoundComplex;
import corestar.complexes.NamedNetwork;
import corestar.complexes.SearchSummary;
import corestar.complexes.Significance;
import corestar.complexes.Tier;
import corestar.editing.Edit;
import corestar.graph.Graph;
import corestar.graph.Network;
import corestar.graph.NetworkBuilder;
import corestar.graph.ScoreDirection;
import corestar.result.AnalysedNetwork;
import corestar.result.AnalysisResult;
import corestar.result.Appendix;
import corestar.result.Complexes;
import corestar.result.EditList;
import corestar.result.EditingOutcome;
import corestar.result.FindOutcome;
import corestar.result.FixedReport;
import corestar.result.HubOutcome;
import corestar.result.Interpretation;
import corestar.result.Outcome;
import corestar.result.ProteinComplex;
import corestar.result.Provenance;
import corestar.result.RankedValues;
import corestar.result.Ranking;
import corestar.result.StarOutcome;
import corestar.result.TabularOutcome;
import corestar.result.present.Presenter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result as release 1.1.0 stored it: tables, prose and the graph, but no scores. */
record SecondFormat(
    Analysis analysis,
    String namespace,
    long finished,
    String status,
    boolean isOptimal,
    Map<String, Object> figures,
    List<String> sentences,
    List<String> warnings,
    List<ResultTable> resultTables,
    List<Chart> charts,
    String methods,
    @SerializedName("basis") StoredGraph network) {
  private static final Set<String> OUTCOME_TABLES =
      Set.of(
          ResultTable.NODES,
          ResultTable.EDITS,
          ResultTable.CLUSTERS,
          ResultTable.MEMBERS,
          ResultTable.HUBS,
          ResultTable.STARS);

  /** The members are all nodes, except in a network made of a part. */
  record StoredGraph(
      List<String> names,
      List<String> labels,
      int[] members,
      Graph graph,
      @Nullable Fingerprint fingerprint) {}

  static SecondFormat read(JsonElement json) {
    JsonElement names = json.getAsJsonObject().getAsJsonObject("basis").get("names");
    return ResultJson.of(List.of(new Gson().fromJson(names, String[].class)))
        .fromJson(json, SecondFormat.class);
  }

  SavedResult upgraded() {
    Map<?, ?> parameters = (Map<?, ?>) figures.getOrDefault("parameters", Map.of());
    Request request = ResultJson.request(analysis, parameters);
    Map<Boolean, List<ResultTable>> ofOutcome =
        resultTables.stream()
            .collect(
                Collectors.partitioningBy(
                    table -> analysis.isDrawn() && OUTCOME_TABLES.contains(table.name())));
    Map<String, String> arguments = new LinkedHashMap<>();
    arguments.put("scope", Objects.toString(parameters.get("scope"), "visible"));
    arguments.put("namespace", namespace);
    Network unscored = unscored();
    Outcome outcome =
        analysis.findsClusters()
            ? complexes(request, unscored)
            : analysis.ranksNodes() ? ranking(request) : new TabularOutcome(isOptimal, status);
    FixedReport report =
        new FixedReport(
            status,
            figures,
            withMembers(requireNonNull(ofOutcome.get(true)), outcome),
            sentences,
            methods);
    AnalysisResult result =
        new AnalysisResult(
            request,
            new AnalysedNetwork(unscored, network.graph(), network.labels(), ""),
            outcome,
            new Appendix(Map.of(), requireNonNull(ofOutcome.get(false)), List.of()),
            new Evaluation(Map.of(), List.of(), List.of(), charts),
            Interpretation.NONE,
            warnings,
            new Provenance(
                String.valueOf(figures.get("version")),
                number("seconds"),
                arguments,
                Optional.of(report)));
    // Release 1.0.0 stored no graph of a clustering, so only its summary knows how many edges it
    // had.
    int edges =
        network.fingerprint() == null && analysis.findsClusters()
            ? (int) number("edges")
            : network.graph().edgeCount();
    return new SavedResult(
        result,
        finished,
        network.members(),
        edges,
        figures.containsKey("part"),
        Optional.ofNullable(network.fingerprint()));
  }

  /** An editing model had a table of members only in its result folder. */
  private List<ResultTable> withMembers(List<ResultTable> tables, Outcome outcome) {
    if (!(outcome instanceof EditingOutcome)) {
      return tables;
    }
    List<ResultTable> made =
        Presenter.of(outcome, network.names(), network.labels()).resultTables();
    return Stream.concat(tables.stream(), ResultTable.named(ResultTable.MEMBERS, made).stream())
        .toList();
  }

  private Network unscored() {
    double[] scores = new double[network.graph().arcCount()];
    Arrays.fill(scores, Double.NaN);
    return NetworkBuilder.restored(
        network.names(),
        network.graph(),
        scores,
        new Network.Cleaning(0, 0, 0),
        false,
        ScoreDirection.HIGHER);
  }

  private Complexes complexes(Request request, Network unscored) {
    ResultTable table = table(ResultTable.EDITS);
    EditList edits =
        new EditList(
            table
                .rows()
                .mapToObj(
                    row ->
                        new Edit(
                            table.get(row, Column.SOURCE),
                            table.get(row, Column.TARGET),
                            table.get(row, Column.IS_INSERTION),
                            table.find(row, Column.decimal("cost")).orElse(Double.NaN)))
                .toList(),
            table
                .rows()
                .boxed()
                .flatMap(row -> table.find(row, Column.EVIDENCE).stream())
                .toList());
    if (analysis == Analysis.FIND) {
      double granularity = request.number(Option.GRANULARITY).orElseThrow();
      return new FindOutcome(
          complexList(),
          edits,
          Evidence.of(List.of(NamedNetwork.of("", unscored)), false),
          new Significance(Significance.Basis.REWIRED, (int) number("rewirings"), 0),
          new SearchSummary(
              List.of(granularity),
              granularity,
              number("cost"),
              number("lowerBound"),
              isOptimal,
              true,
              (int) number("pairs"),
              (int) number("cappedNodes"),
              0));
    }
    int[] clusterOf = new int[network.names().size()];
    int[][] attachedTo = new int[clusterOf.length][0];
    ResultTable nodes = table(ResultTable.NODES);
    for (int row = 0; row < nodes.size(); row++) {
      int v = nodes.get(row, Column.NODE);
      clusterOf[v] = nodes.find(row, Column.CLUSTER).orElse(0);
      attachedTo[v] = nodes.find(row, Column.ATTACHED_TO).orElse(attachedTo[v]);
    }
    return new EditingOutcome(
        complexList(),
        edits,
        analysis.model().orElseThrow(),
        number("cost"),
        number("lowerBound"),
        clusterOf,
        attachedTo);
  }

  /** There were no tiers yet: the periphery is shared where another cluster lists it too. */
  private List<ProteinComplex> complexList() {
    ResultTable clusters = table(ResultTable.CLUSTERS);
    int[] listed = new int[network.names().size()];
    clusters.rows().flatMap(row -> membersIn(clusters, row)).forEach(v -> listed[v]++);
    Map<List<Integer>, Double> memberships = new HashMap<>();
    ResultTable.named(ResultTable.MEMBERS, resultTables)
        .ifPresent(
            members ->
                members
                    .rows()
                    .forEach(
                        row ->
                            memberships.put(
                                List.of(
                                    members.get(row, Column.CLUSTER),
                                    members.get(row, Column.NODE)),
                                members.find(row, Column.MEMBERSHIP).orElse(Double.NaN))));
    List<ProteinComplex> complexes = new ArrayList<>();
    for (int row = 0; row < clusters.size(); row++) {
      int number = clusters.get(row, Column.CLUSTER);
      Set<Integer> core = IntStream.of(clusters.get(row, Column.CORE)).boxed().collect(toSet());
      List<FoundComplex.Protein> members =
          membersIn(clusters, row)
              .mapToObj(
                  v ->
                      new FoundComplex.Protein(
                          v,
                          core.contains(v) ? Tier.CORE : listed[v] > 1 ? Tier.SHARED : Tier.LOOSE,
                          memberships.getOrDefault(List.of(number, v), Double.NaN)))
              .sorted(
                  Comparator.comparing(FoundComplex.Protein::tier)
                      .thenComparingDouble(it -> -it.membership()))
              .toList();
      FoundComplex found =
          new FoundComplex(
              members,
              List.of(),
              List.of(),
              clusters.find(row, Column.STRENGTH).orElse(Double.NaN),
              clusters
                  .find(row, Column.Q_VALUE)
                  .map(OptionalDouble::of)
                  .orElse(OptionalDouble.empty()),
              List.of());
      complexes.add(
          new ProteinComplex(
              number,
              clusters.find(row, Column.RANK).orElse(0),
              clusters.find(row, Column.NAME).orElse(""),
              found));
    }
    return complexes;
  }

  private static IntStream membersIn(ResultTable clusters, int row) {
    return Stream.of(Column.CORE, Column.PERIPHERY)
        .flatMapToInt(column -> IntStream.of(clusters.get(row, column)));
  }

  private Ranking ranking(Request request) {
    ResultTable arms = table(ResultTable.STARS);
    Map<Integer, List<Integer>> rowsByCentre =
        arms.rows().boxed().collect(groupingBy(row -> arms.get(row, Column.CENTRE)));
    ResultTable nodes = table(ResultTable.NODES);
    List<Star> stars = new ArrayList<>();
    for (int row = 0; row < nodes.size(); row++) {
      int centre = nodes.get(row, Column.NODE);
      int[] leaves =
          rowsByCentre.getOrDefault(centre, List.of()).stream()
              .mapToInt(arm -> arms.get(arm, Column.LEAF))
              .toArray();
      stars.add(
          new Star(
              centre,
              leaves,
              nodes.find(row, Column.STAR_CENTRALITY).orElse(0),
              nodes.find(row, Column.UPPER_BOUND).orElse(0)));
    }
    stars.sort(Comparator.comparingInt(star -> -star.reach()));
    Map<HubMeasure, RankedValues> measures = RankedValues.in(nodes);
    Optional<Integer> top = request.count(Option.TOP);
    if (analysis == Analysis.HUBS) {
      return new HubOutcome(
          stars,
          measures,
          HubMeasure.of(String.valueOf(figures.get("rankedBy"))),
          Math.min(top.orElseThrow(), stars.size()),
          Boolean.FALSE.equals(figures.get("mccComplete")));
    }
    if (!figures.containsKey("part")) {
      // The table may list a few nodes, and degrees rank among all.
      Graph graph = network.graph();
      measures.put(
          HubMeasure.DEGREE,
          RankedValues.of(
              IntStream.range(0, graph.nodeCount()).mapToDouble(graph::degree).toArray()));
    }
    return new StarOutcome(stars, measures, top);
  }

  private ResultTable table(String name) {
    return ResultTable.named(name, resultTables).orElse(new ResultTable(name, network.names(), 0));
  }

  private double number(String key) {
    return figures.get(key) instanceof Number number ? number.doubleValue() : 0;
  }
}
