package corestar.analysis;

import static corestar.numbers.Numbers.count;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.editing.Partition;
import corestar.graph.classes.GraphClass;
import corestar.graph.classes.Obstruction;
import corestar.graph.classes.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The graph classes that a network is in, and a forbidden subgraph for each of the others.
 *
 * @param splittance the fewest edits that make the whole network one split graph
 * @param asOne the core and periphery that those edits give
 * @param byComponent the components, each with its own best core and periphery
 */
public record CheckAnswer(
    List<Verdict> verdicts,
    long splittance,
    Partition asOne,
    Partition byComponent,
    List<String> names)
    implements Answer {

  public boolean isMember(GraphClass graphClass) {
    return verdicts.stream().anyMatch(v -> v.graphClass() == graphClass && v.isMember());
  }

  /** The nodes of one forbidden subgraph, for split cluster graphs if there is one; or none. */
  public int[] forbiddenNodes() {
    Stream<Verdict> preferred =
        verdicts.stream().filter(verdict -> verdict.graphClass() == GraphClass.SPLIT_CLUSTER);
    return Stream.concat(preferred, verdicts.stream())
        .flatMap(verdict -> verdict.obstruction().stream())
        .findFirst()
        .map(Obstruction::nodes)
        .orElse(new int[0]);
  }

  @Override
  public boolean isOptimal() {
    return true;
  }

  @Override
  public String statusInWords() {
    return "proven";
  }

  @Override
  public Map<String, Object> figures() {
    Map<String, Object> classes = new LinkedHashMap<>();
    for (Verdict verdict : verdicts) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("member", verdict.isMember());
      verdict.obstruction().ifPresent(o -> entry.put("forbiddenSubgraph", o.shape().label()));
      verdict.obstruction().ifPresent(o -> entry.put("nodes", namesOf(o).toList()));
      classes.put(key(verdict.graphClass()), entry);
    }
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("classes", classes);
    figures.put("components", byComponent.clusterCount());
    figures.put("splittance", splittance);
    return figures;
  }

  @Override
  public List<Table> tables() {
    return Table.of(resultTables());
  }

  @Override
  public List<ResultTable> resultTables() {
    return List.of(
        ResultTable.of("classes", names, verdicts)
            .with(Column.text("class"), verdict -> verdict.graphClass().label())
            .with(Column.flag("member"), Verdict::isMember)
            .with(
                Column.text("forbidden_subgraph"),
                verdict -> verdict.obstruction().map(o -> o.shape().label()).orElse(null))
            .with(Column.FORBIDDEN_NODES, v -> v.obstruction().map(Obstruction::nodes).orElse(null))
            .table(),
        new ResultTable(ResultTable.NODES, names, names.size())
            .with(Column.NODE, v -> v)
            .with(Column.whole("component"), v -> byComponent.cluster(v) + 1)
            .with(Column.role("role_in_component"), byComponent::isCore)
            .with(Column.role("role_in_network"), asOne::isCore));
  }

  @Override
  public List<String> sentences() {
    String distance =
        "It takes %s to make the whole network one core with its periphery (the splittance)."
            .formatted(count(splittance, "edit"));
    return Stream.concat(verdicts.stream().map(this::inWords), Stream.of(distance)).toList();
  }

  private String inWords(Verdict verdict) {
    String kind = "a " + verdict.graphClass().label() + " graph";
    return verdict
        .obstruction()
        .map(found -> "It is not " + kind + ": " + found.inWords(names) + ".")
        .orElse("It is " + kind + ".");
  }

  private static String key(GraphClass graphClass) {
    return switch (graphClass) {
      case CLUSTER -> "cluster";
      case SPLIT -> "split";
      case SPLIT_CLUSTER -> "splitCluster";
      case PROPER_INTERVAL -> "properInterval";
    };
  }

  private Stream<String> namesOf(Obstruction obstruction) {
    return IntStream.of(obstruction.nodes()).mapToObj(names::get);
  }
}
