package corestar.editing;

import corestar.graph.Graph;
import corestar.graph.IntList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A solution as users see it: numbered clusters, roles, attachments and edits. A node that keeps no
 * edge is periphery in every model.
 */
public final class Clustering {
  /** The cluster number of the shared periphery in monopolar editing. */
  public static final int NO_CLUSTER = 0;

  private final Model model;
  private final Graph graph;
  private final Solution solution;
  private final Edits.PairTest keeps;
  private final List<Edit> edits;
  private final boolean[] core;
  private final int[] numbers;
  private final int[][] attachments;
  private final List<Cluster> clusters;

  /**
   * Reads a solution. A periphery node is reported with a cluster only if it touches at least the
   * share {@code minAttachment} of the core.
   */
  public Clustering(Model model, Costs costs, Solution solution, double minAttachment) {
    this.model = model;
    this.graph = costs.edges();
    this.solution = solution;
    int[][] members = solution.partition().members();
    Partition partition = solution.partition();
    this.keeps = (u, v) -> model.keeps(partition, u, v);
    List<int[]> allCores =
        Arrays.stream(members)
            .map(n -> IntStream.of(n).filter(partition::isCore).toArray())
            .toList();
    this.edits = new Edits(graph, allCores, keeps, costs::weight);
    this.core = new boolean[graph.nodeCount()];
    for (int[] nodes : members) {
      for (int v : nodes) {
        core[v] = solution.partition().isCore(v) && (nodes.length > 1 || keepsAnEdge(v));
      }
    }
    List<int[]> numbered = largestFirst(members);
    this.numbers = numbers(numbered);
    List<int[]> cores =
        numbered.stream().map(nodes -> IntStream.of(nodes).filter(this::isCore).toArray()).toList();
    Attachment attachment = new Attachment(graph, minAttachment);
    this.attachments =
        attachments(cores.stream().map(c -> attachment.peripheryOf(c, v -> !core[v])).toList());
    this.clusters = describe(cores);
  }

  /**
   * Overlapping complexes as a monopolar clustering, numbered in the given order, with their {@link
   * OverlapEdits}. Release 1.1.0 gave Java programs the result of find in this form.
   */
  public static Clustering ofChosen(
      Graph graph, Costs costs, Solution solution, List<int[]> cores, List<int[]> peripheries) {
    return new Clustering(graph, costs, solution, cores, peripheries);
  }

  private Clustering(
      Graph graph, Costs costs, Solution solution, List<int[]> cores, List<int[]> peripheries) {
    this.model = Model.MONOPOLAR;
    this.graph = graph;
    this.solution = solution;
    this.numbers = numbers(cores);
    this.core = new boolean[graph.nodeCount()];
    cores.forEach(nodes -> IntStream.of(nodes).forEach(v -> core[v] = true));
    this.attachments = attachments(peripheries);
    this.keeps = new OverlapEdits(graph.nodeCount(), cores, peripheries);
    this.edits = new Edits(graph, cores, keeps, costs::weight);
    this.clusters = describe(cores);
  }

  public Model model() {
    return model;
  }

  /** The graph before editing. */
  public Graph graph() {
    return graph;
  }

  public Solution solution() {
    return solution;
  }

  /** The number of v's cluster, or {@link #NO_CLUSTER}. */
  public int clusterOf(int v) {
    return numbers[v];
  }

  public boolean isCore(int v) {
    return core[v];
  }

  /** The ascending numbers of the clusters to whose core a node is attached as periphery. */
  public int[] attachedTo(int v) {
    return attachments[v].clone();
  }

  /** Whether the edge between u and v stays. */
  public boolean keeps(int u, int v) {
    return keeps.test(u, v);
  }

  /** Every cluster in the order of its number, with those of a single node last. */
  public List<Cluster> clusters() {
    return clusters;
  }

  /** The clusters that have a core, which leaves out nodes that are on their own. */
  public List<Cluster> clustersWithCore() {
    return clusters.stream().filter(cluster -> cluster.core().length > 0).toList();
  }

  /** Insertions, then deletions. */
  public List<Edit> edits() {
    return edits;
  }

  public int insertions() {
    return clusters.stream().mapToInt(Cluster::insertions).sum();
  }

  public int deletions() {
    return edits.size() - insertions();
  }

  private boolean keepsAnEdge(int v) {
    return IntStream.of(graph.neighbours(v)).anyMatch(u -> keeps(u, v));
  }

  private List<int[]> largestFirst(int[][] members) {
    return Arrays.stream(members)
        .map(
            nodes -> IntStream.of(nodes).filter(v -> core[v] || !model.sharesPeriphery()).toArray())
        .filter(nodes -> nodes.length > 0)
        .sorted(Comparator.comparingInt(nodes -> -nodes.length))
        .toList();
  }

  private int[] numbers(List<int[]> numbered) {
    int[] numberOf = new int[graph.nodeCount()];
    for (int i = 0; i < numbered.size(); i++) {
      for (int v : numbered.get(i)) {
        numberOf[v] = i + 1;
      }
    }
    return numberOf;
  }

  /** Goes core by core, so that each node's attachments come out ascending. */
  private int[][] attachments(List<int[]> peripheries) {
    IntList[] attached = new IntList[graph.nodeCount()];
    Arrays.setAll(attached, v -> new IntList());
    for (int number = 1; number <= peripheries.size(); number++) {
      for (int v : peripheries.get(number - 1)) {
        attached[v].add(number);
      }
    }
    return Arrays.stream(attached).map(IntList::toArray).toArray(int[][]::new);
  }

  private List<Cluster> describe(List<int[]> cores) {
    int[] insertions = new int[cores.size() + 1];
    int[] deletions = new int[cores.size() + 1];
    for (Edit edit : edits) {
      int[] counts = edit.insertion() ? insertions : deletions;
      counts[numbers[edit.source()]]++;
      if (numbers[edit.target()] != numbers[edit.source()]) {
        counts[numbers[edit.target()]]++;
      }
    }
    IntStream.Builder[] peripheries = new IntStream.Builder[cores.size() + 1];
    Arrays.setAll(peripheries, number -> IntStream.builder());
    for (int v = 0; v < graph.nodeCount(); v++) {
      for (int number : attachments[v]) {
        if (!model.ownsPeriphery() || number == numbers[v]) {
          peripheries[number].add(v);
        }
      }
    }
    return IntStream.rangeClosed(1, cores.size())
        .mapToObj(
            n ->
                new Cluster(
                    n,
                    cores.get(n - 1),
                    peripheries[n].build().toArray(),
                    insertions[n],
                    deletions[n]))
        .toList();
  }
}
