package corestar.figure;

import corestar.complexes.Affinities;
import corestar.complexes.FoundComplex;
import corestar.complexes.Tier;
import corestar.editing.Clustering;
import corestar.editing.Costs;
import corestar.editing.Model;
import corestar.editing.Partition;
import corestar.editing.Solution;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSettings;
import corestar.figure.settings.ModuleId;
import corestar.figure.subject.ComplexSubject;
import corestar.figure.subject.HubSubject;
import corestar.figure.subject.NodeValues;
import corestar.graph.Graph;
import corestar.graph.IntList;
import corestar.graph.Network;
import corestar.result.AnalysedNetwork;
import corestar.result.EditList;
import corestar.result.EditingOutcome;
import corestar.result.Interpretation;
import corestar.result.ProteinComplex;
import corestar.testing.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Synthetic results to draw. */
public final class Subjects {
  static final Presentation PLAIN = Presentation.of(FigureSettings.USUAL).withFooter("Title");

  private Subjects() {}

  static List<ModuleId> whole(int... clusters) {
    return IntStream.of(clusters).mapToObj(ModuleId::whole).toList();
  }

  /** The roles have a character for each node: its cluster as a digit if core, else a letter. */
  public static ComplexSubject complexes(Model model, Network network, String roles) {
    int[] labels = roles.chars().map(c -> Character.isDigit(c) ? c - '1' : c - 'a').toArray();
    boolean[] core = new boolean[labels.length];
    for (int v = 0; v < core.length; v++) {
      core[v] = Character.isDigit(roles.charAt(v));
    }
    return complexes(
        clustering(model, network.pairs(), new Partition(labels, core)), network.names());
  }

  public static ComplexSubject complexes(Clustering clustering) {
    return complexes(clustering, Samples.network(clustering.graph()).names());
  }

  private static ComplexSubject complexes(Clustering clustering, List<String> labels) {
    Graph graph = clustering.graph();
    return new ComplexSubject(
        new AnalysedNetwork(Samples.network(graph), graph, labels, ""),
        EditingOutcome.of(clustering, Affinities.of(graph, arc -> 1)),
        Interpretation.NONE);
  }

  static ComplexSubject unedited(Graph graph, List<String> labels, List<ProteinComplex> complexes) {
    EditList none = new EditList(List.of(), List.of());
    return new ComplexSubject(
        new AnalysedNetwork(Samples.network(graph), graph, labels, ""),
        new EditingOutcome(complexes, none, Model.MONOPOLAR, 0, 0, new int[0], new int[0][]),
        Interpretation.NONE);
  }

  static ComplexSubject interpreted(ComplexSubject subject, Interpretation interpretation) {
    return new ComplexSubject(subject.network(), subject.complexes(), interpretation);
  }

  /** Cliques that are complexes, then nodes of none, and more edges by their ends. */
  static ComplexSubject cliques(int count, int size, int others, int... more) {
    IntList ends = new IntList();
    IntStream.of(more).forEach(ends::add);
    List<ProteinComplex> complexes = new ArrayList<>();
    for (int first = 0; first < count * size; first += size) {
      int[] core = IntStream.range(first, first + size).toArray();
      for (int u : core) {
        IntStream.range(first, u).flatMap(v -> IntStream.of(u, v)).forEach(ends::add);
      }
      complexes.add(complex(complexes.size() + 1, core, new int[0], "", 0.01));
    }
    Graph graph = Graph.of(count * size + others, ends.toArray());
    return unedited(graph, Samples.network(graph).names(), complexes);
  }

  /** With a loose periphery, and no q-value for NaN. */
  static ProteinComplex complex(int number, int[] core, int[] loose, String name, double q) {
    List<FoundComplex.Protein> members =
        Stream.concat(proteins(Tier.CORE, core).stream(), proteins(Tier.LOOSE, loose).stream())
            .toList();
    OptionalDouble qValue = Double.isNaN(q) ? OptionalDouble.empty() : OptionalDouble.of(q);
    return new ProteinComplex(
        number,
        number,
        name,
        new FoundComplex(members, List.of(), List.of(), 1, qValue, List.of()));
  }

  static List<FoundComplex.Protein> proteins(Tier tier, int... nodes) {
    return IntStream.of(nodes)
        .mapToObj(v -> new FoundComplex.Protein(v, tier, Double.NaN))
        .toList();
  }

  /** Any partition of a sparse graph, with clusters of very different sizes. */
  public static Clustering randomClustering(SplittableRandom random, Model model, int nodes) {
    Graph graph = Samples.graph(random, nodes, random.nextDouble(0.5, 8) / Math.max(1, nodes));
    int clusters = random.nextInt(1, 2 + nodes / 2);
    double coreShare = model == Model.CLUSTER ? 1 : random.nextDouble();
    int[] labels = new int[nodes];
    boolean[] core = new boolean[nodes];
    for (int v = 0; v < nodes; v++) {
      labels[v] = random.nextInt(1 + random.nextInt(clusters));
      core[v] = random.nextDouble() < coreShare;
    }
    return clustering(model, graph, new Partition(labels, core));
  }

  public static HubSubject degrees(Graph graph) {
    double[] values = new double[graph.nodeCount()];
    Arrays.setAll(values, graph::degree);
    return ranked(graph, Samples.network(graph).names(), values);
  }

  public static HubSubject ranked(Graph graph, List<String> labels, double... values) {
    return new HubSubject(graph, labels, new NodeValues("Degree", values), List.of());
  }

  private static Clustering clustering(Model model, Graph graph, Partition partition) {
    Costs costs = Costs.unit(graph);
    return new Clustering(
        model, costs, new Solution(partition, model.cost(costs, partition), 0), 0);
  }
}
