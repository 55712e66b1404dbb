package corestar.cytoscape.saved;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.ToNumberPolicy;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import corestar.analysis.Analysis;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.report.CellType;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.complexes.Evidence;
import corestar.complexes.EvidenceLayer;
import corestar.graph.Graph;
import corestar.graph.IntList;
import corestar.graph.Network;
import corestar.graph.NetworkBuilder;
import corestar.graph.ScoreDirection;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of a result. A record is an object with its components. This class gives the form of the
 * few other types, each by way of a plainer one.
 */
final class ResultJson {
  private static final Gson PLAIN =
      new GsonBuilder().serializeSpecialFloatingPointValues().create();

  private record PlainNetwork(
      Graph pairs,
      double[] scores,
      Network.Cleaning cleaning,
      boolean costMatrix,
      ScoreDirection direction) {}

  private record PlainRequest(Analysis analysis, Map<String, Object> parameters) {}

  private record PlainTable(String name, int size, List<PlainColumn> columns) {}

  private record PlainColumn(String name, CellType type, JsonElement values) {}

  private ResultJson() {}

  /** For a result whose nodes have these names. */
  static Gson of(List<String> names) {
    return PLAIN
        .newBuilder()
        .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
        .registerTypeAdapterFactory(new VariantJson())
        .registerTypeAdapterFactory(
            via(BitSet.class, long[].class, BitSet::toLongArray, BitSet::valueOf))
        .registerTypeAdapterFactory(
            via(
                OptionalDouble.class,
                double[].class,
                value -> value.stream().toArray(),
                plain -> DoubleStream.of(plain).findAny()))
        .registerTypeAdapterFactory(
            via(Graph.class, int[][].class, ResultJson::higherNeighbours, ResultJson::graph))
        .registerTypeAdapterFactory(
            via(
                Network.class,
                PlainNetwork.class,
                ResultJson::plainNetwork,
                plain -> network(plain, names)))
        .registerTypeAdapterFactory(
            via(
                Evidence.class,
                EvidenceLayer[].class,
                evidence -> evidence.layers().toArray(EvidenceLayer[]::new),
                layers -> new Evidence(names, List.of(layers))))
        .registerTypeAdapterFactory(
            via(
                Request.class,
                PlainRequest.class,
                request -> new PlainRequest(request.analysis(), request.parameters()),
                plain -> request(plain.analysis(), plain.parameters())))
        .registerTypeAdapterFactory(
            via(
                ResultTable.class,
                PlainTable.class,
                ResultJson::plainTable,
                plain -> table(plain, names)))
        .create();
  }

  /** From the parameters of a summary. */
  static Request request(Analysis analysis, Map<?, ?> parameters) {
    Map<Option, String> options = new EnumMap<>(Option.class);
    for (Option option : analysis.options()) {
      Optional.ofNullable(parameters.get(option.key()))
          .ifPresent(value -> options.put(option, value.toString()));
    }
    return new Request(analysis, options, Option::key);
  }

  private static int[][] higherNeighbours(Graph graph) {
    return IntStream.range(0, graph.nodeCount())
        .mapToObj(u -> IntStream.of(graph.neighbours(u)).filter(v -> v > u).toArray())
        .toArray(int[][]::new);
  }

  static Graph graph(int[][] neighbours) {
    IntList ends = new IntList();
    for (int u = 0; u < neighbours.length; u++) {
      for (int v : neighbours[u]) {
        ends.add(u);
        ends.add(v);
      }
    }
    return Graph.of(neighbours.length, ends.toArray());
  }

  private static PlainNetwork plainNetwork(Network network) {
    double[] scores =
        IntStream.range(0, network.pairs().arcCount()).mapToDouble(network::score).toArray();
    return new PlainNetwork(
        network.pairs(), scores, network.cleaning(), network.isCostMatrix(), network.direction());
  }

  private static Network network(PlainNetwork plain, List<String> names) {
    return NetworkBuilder.restored(
        names,
        plain.pairs(),
        plain.scores(),
        plain.cleaning(),
        plain.costMatrix(),
        plain.direction());
  }

  private static PlainTable plainTable(ResultTable table) {
    List<PlainColumn> columns = new ArrayList<>();
    for (Column<?> column : table.columns()) {
      Object[] values =
          table.rows().mapToObj(row -> table.find(row, column).orElse(null)).toArray();
      columns.add(new PlainColumn(column.name(), column.type(), PLAIN.toJsonTree(values)));
    }
    return new PlainTable(table.name(), table.size(), columns);
  }

  private static ResultTable table(PlainTable plain, List<String> names) {
    ResultTable table = new ResultTable(plain.name(), names, plain.size());
    for (PlainColumn column : plain.columns()) {
      Object[] values =
          (Object[]) PLAIN.fromJson(column.values(), column.type().valueClass().arrayType());
      table = table.with(new Column<>(column.name(), column.type()), row -> values[row]);
    }
    return table;
  }

  private static <V, P> TypeAdapterFactory via(
      Class<V> type, Class<P> plain, Function<V, P> write, Function<P, V> read) {
    return new TypeAdapterFactory() {
      @Override
      @SuppressWarnings("unchecked") // T is V.
      public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> wanted) {
        return wanted.getRawType() == type
            ? (TypeAdapter<T>) VariantJson.converting(gson.getAdapter(plain), write, read)
            : null;
      }
    };
  }
}
