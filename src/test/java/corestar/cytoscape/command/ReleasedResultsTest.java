package corestar.cytoscape.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.annotations.SerializedName;
import com.google.gson.reflect.TypeToken;
import corestar.cytoscape.FakeNetwork;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyTable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Opens a result of every analysis as each release stored it. A sample holds all the tables of a
 * network after that release's own code had run on it, and what its commands then replied.
 */
class ReleasedResultsTest extends CommandTest {
  private record Sample(
      @SerializedName("made by") String madeBy,
      int nodes,
      List<int[]> edges,
      List<SavedColumn> columns,
      List<Exchange> commands) {}

  private record SavedColumn(
      String owner, String table, String name, String type, JsonArray values) {}

  private record Exchange(String command, Map<String, String> arguments, JsonElement data) {}

  static Stream<Named<Sample>> samples() throws IOException {
    List<Named<Sample>> samples = new ArrayList<>();
    for (String release : List.of("1.0.0", "1.1.0")) {
      Path archive = Path.of("src/test/resources/released-" + release, "networks.zip");
      try (FileSystem zip = FileSystems.newFileSystem(archive);
          Stream<Path> files = Files.list(zip.getPath("/"))) {
        for (Path file : files.sorted().toList()) {
          samples.add(
              Named.of(release + file, new Gson().fromJson(Files.readString(file), Sample.class)));
        }
      }
    }
    return samples.stream();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyCommandRepliesAsItDidAndReadingChangesNothing(Sample sample) throws Exception {
    FakeNetwork network = open(sample);
    List<Object> before = network.contents();

    for (Exchange exchange : sample.commands()) {
      JsonElement reply = run(exchange.command(), exchange.arguments());
      if (exchange.command().equals("select")) {
        assertSameNodes(sample, reply.getAsJsonObject(), exchange.data().getAsJsonObject());
      } else {
        assertThat(withoutChange(sample, reply))
            .as("%s %s", exchange.command(), exchange.arguments())
            .isEqualTo(exchange.data());
        assertThat(network.contents()).isEqualTo(before);
      }
    }
  }

  /**
   * Since 1.1.0, a cluster of cluster editing is selected with the periphery that its row lists.
   */
  private static void assertSameNodes(Sample sample, JsonObject now, JsonObject then) {
    if (sample.madeBy().startsWith("cluster") && !then.has("labels")) {
      assertThat(texts(now, "nodes")).containsAll(texts(then, "nodes"));
    } else {
      assertThat(texts(now, "nodes")).isEqualTo(texts(then, "nodes"));
    }
  }

  /** Release 1.0.0 did not record that a network holds a part, so the rest counts as deleted. */
  private static JsonElement withoutChange(Sample sample, JsonElement reply) {
    if (sample.madeBy().contains("extract")
        && sample.commands().get(0).data().toString().contains("1.0.0")) {
      (reply.isJsonArray() ? reply.getAsJsonArray().asList() : List.of(reply))
          .forEach(each -> each.getAsJsonObject().remove("changed"));
    }
    return reply;
  }

  private FakeNetwork open(Sample sample) throws ClassNotFoundException {
    FakeNetwork fake = cytoscape.load("");
    CyNetwork network = fake.network();
    List<CyNode> nodes = Stream.generate(network::addNode).limit(sample.nodes()).toList();
    sample.edges().forEach(ends -> network.addEdge(nodes.get(ends[0]), nodes.get(ends[1]), true));
    Map<Class<?>, List<? extends CyIdentifiable>> entries =
        Map.of(
            CyNetwork.class,
            List.of(network),
            CyNode.class,
            nodes,
            CyEdge.class,
            network.getEdgeList());
    for (SavedColumn column : sample.columns()) {
      Class<? extends CyIdentifiable> owner =
          Class.forName(column.owner()).asSubclass(CyIdentifiable.class);
      CyTable table = network.getTable(owner, column.table());
      Class<?> type = Class.forName(column.type());
      if (type == List.class) {
        table.createListColumn(column.name(), Integer.class, false);
      } else if (table.getColumn(column.name()) == null) {
        table.createColumn(column.name(), type, false);
      }
      Type read = type == List.class ? new TypeToken<List<Integer>>() {}.getType() : type;
      for (int i = 0; i < column.values().size(); i++) {
        Object value = new Gson().fromJson(column.values().get(i), read);
        table.getRow(entries.get(owner).get(i).getSUID()).set(column.name(), value);
      }
    }
    return fake;
  }
}
