package corestar.analysis.request;

import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.evaluation.change.Contrast;
import corestar.graph.Graph;
import corestar.graph.IntList;
import corestar.graph.Network;
import corestar.graph.NetworkBuilder;
import corestar.graph.ScoreDirection;
import corestar.naming.Citation;
import corestar.naming.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that an analysis is given, as a front end has read it.
 *
 * @param input of the one network, or of all the pairs of several, without their scores
 * @param sources the networks as they were read
 * @param vocabulary what the complexes may be named after
 * @param contrasts values of the nodes, such as fold changes
 */
public record Study(
    Input input, List<Source> sources, Vocabulary vocabulary, List<Contrast> contrasts) {
  /**
   * One network.
   *
   * @param name what messages and tables call it; no two of a study have the same
   * @param scoreName the heading of its scores, or empty
   */
  public record Source(String name, Input input, String scoreName) {}

  /** Of one network, whose references are also its vocabulary. */
  public static Study of(Input input, Request request) {
    return of(List.of(new Source("", input, ""))).with(input, request, List.of());
  }

  /** Several networks are joined by the names of their nodes. */
  public static Study of(List<Source> sources) {
    return new Study(
        sources.size() == 1 ? sources.get(0).input : joined(sources),
        sources,
        Vocabulary.NONE,
        List.of());
  }

  /**
   * With the same input once its references are read, which the request names.
   *
   * @param fuller sources of terms with more than the references keep of them, such as a release
   */
  public Study with(Input withReferences, Request request, List<Vocabulary.GeneSets> fuller) {
    Vocabulary given =
        Vocabulary.of(withReferences.references(), key -> citation(key, request))
            .preferring(fuller);
    // As released, a name beside the user's catalogue says that the cluster is that complex.
    boolean catalogueAlone = request.isSet(Option.COMPLEXES) && !request.isSet(Option.ORGANISM);
    Vocabulary used =
        catalogueAlone ? new Vocabulary(given.catalogues(), List.of(), List.of()) : given;
    return new Study(withReferences, sources, used, contrasts);
  }

  private static Citation citation(String key, Request request) {
    String given = request.parameters().getOrDefault(key, key).toString();
    return Citation.of(given.replaceFirst(".*[/\\\\]", ""));
  }

  private static Input joined(List<Source> sources) {
    Map<String, String> labels = new TreeMap<>();
    List<String> warnings = new ArrayList<>();
    List<String> readings = new ArrayList<>();
    // By name, so that the order of the networks never decides between two labels.
    for (Source source : sources.stream().sorted(Comparator.comparing(Source::name)).toList()) {
      List<String> names = source.input.network().names();
      for (int v = 0; v < names.size(); v++) {
        String name = names.get(v);
        labels.merge(
            name,
            source.input.labels().get(v),
            (first, other) -> first.equals(name) ? other : first);
      }
      source.input.warnings().forEach(warning -> warnings.add(source.name + ": " + warning));
      if (!source.input.reading().isEmpty()) {
        readings.add(source.name + ": " + source.input.reading());
      }
    }
    return new Input(union(List.copyOf(labels.keySet()), sources), List.of(), List.of(), warnings)
        .withLabels(List.copyOf(labels.values()))
        .withReading(String.join(" ", readings));
  }

  private static Network union(List<String> names, List<Source> sources) {
    IntList ends = new IntList();
    int selfLoops = 0;
    int parallelEdges = 0;
    for (Source source : sources) {
      Network network = source.input.network();
      int[] node =
          network.names().stream()
              .mapToInt(name -> Collections.binarySearch(names, name))
              .toArray();
      network
          .pairs()
          .forEachEdge(
              (u, v, arc) -> {
                ends.add(node[u]);
                ends.add(node[v]);
              });
      selfLoops += network.cleaning().selfLoops();
      parallelEdges += network.cleaning().parallelEdges();
    }
    Graph pairs = Graph.of(names.size(), ends.toArray());
    double[] scores = new double[pairs.arcCount()];
    Arrays.fill(scores, Double.NaN);
    Network.Cleaning cleaning = new Network.Cleaning(selfLoops, parallelEdges, pairs.edgeCount());
    return NetworkBuilder.restored(names, pairs, scores, cleaning, false, ScoreDirection.HIGHER);
  }
}
