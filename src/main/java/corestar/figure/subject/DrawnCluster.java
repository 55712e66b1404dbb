package corestar.figure.subject;

import corestar.complexes.FoundComplex;
import corestar.complexes.Tier;
import corestar.editing.Edit;
import corestar.editing.Model;
import corestar.graph.Graph;
import corestar.graph.NetworkBuilder;
import corestar.result.AnalysedNetwork;
import corestar.result.Complexes;
import corestar.result.EditList;
import corestar.result.EditingOutcome;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A cluster as the app's reports hold it. It goes once the app draws from the typed result. */
public record DrawnCluster(int number, int[] core, int[] periphery, String name, double qValue) {
  public boolean isComplex() {
    return core.length > 1;
  }

  public int[] members() {
    return IntStream.concat(IntStream.of(core), IntStream.of(periphery)).sorted().toArray();
  }

  static DrawnCluster of(ProteinComplex it) {
    return new DrawnCluster(
        it.number(), it.core(), it.periphery(), it.name(), it.found().qValue().orElse(Double.NaN));
  }

  static AnalysedNetwork network(Graph graph, List<String> labels) {
    NetworkBuilder scored = new NetworkBuilder();
    labels.forEach(scored::addNode);
    return new AnalysedNetwork(scored.build(), graph, labels, "");
  }

  static Complexes complexes(Graph graph, List<DrawnCluster> clusters, BitSet deleted) {
    List<Edit> edits = new ArrayList<>();
    graph.forEachEdge(
        (u, v, arc) -> {
          if (deleted.get(arc)) {
            edits.add(new Edit(u, v, false, 1));
          }
        });
    int[] uses = new int[graph.nodeCount()];
    clusters.stream().flatMapToInt(it -> IntStream.of(it.members())).forEach(v -> uses[v]++);
    List<ProteinComplex> list = clusters.stream().map(it -> it.typed(uses)).toList();
    return new EditingOutcome(
        list, new EditList(edits, List.of()), Model.MONOPOLAR, 0, 0, new int[0], new int[0][]);
  }

  private ProteinComplex typed(int[] uses) {
    List<FoundComplex.Protein> members = new ArrayList<>();
    IntStream.of(core)
        .forEach(v -> members.add(new FoundComplex.Protein(v, Tier.CORE, Double.NaN)));
    IntStream.of(periphery)
        .forEach(
            v ->
                members.add(
                    new FoundComplex.Protein(
                        v, uses[v] > 1 ? Tier.SHARED : Tier.LOOSE, Double.NaN)));
    OptionalDouble q = Double.isNaN(qValue) ? OptionalDouble.empty() : OptionalDouble.of(qValue);
    return new ProteinComplex(
        number, number, name, new FoundComplex(members, List.of(), List.of(), 0, q, List.of()));
  }
}
