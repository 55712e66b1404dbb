package corestar.cytoscape.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import corestar.cytoscape.FakeNetwork;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;
import org.cytoscape.model.CyTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens the tables of a session file that a release saved, beside what that release replied. */
class ReleasedSessionTest extends CommandTest {
  /** A saved table has a version, names, types, flags and a title before its rows. */
  private static final int FIRST_ROW = 5;

  private final FakeNetwork network = cytoscape.load("planted");

  @Test
  void aSavedClusteringKnowsWhichEdgesTheUserHasDeletedSince(@TempDir Path folder)
      throws Exception {
    open("1.0.0");
    network.delete("A1-A2", "A1-A3");

    assertThat(run("select", "analysis=monopolar cluster=1").get("changed").getAsString())
        .contains("2 interactions");
    assertThat(export(folder, "analysis=monopolar")).contains("has changed", "(1)<", "(3)<");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0"})
  void everyCommandRepliesAsItDidWhenTheSessionWasSaved(String release) throws Exception {
    String replies = Files.readString(open(release).resolve("session-replies.json"));

    for (JsonElement each : JsonParser.parseString(replies).getAsJsonArray()) {
      JsonObject call = each.getAsJsonObject();
      Map<String, String> arguments = new HashMap<>();
      call.getAsJsonObject("arguments")
          .asMap()
          .forEach((k, v) -> arguments.put(k, v.getAsString()));

      assertThat(run(call.get("command").getAsString(), arguments)).isEqualTo(call.get("data"));
    }
  }

  @Test
  void aSavedClusterIsSelectedWithItsCoreAndPeriphery() throws Exception {
    open("1.0.0");

    run("select", "analysis=monopolar cluster=1");

    assertThat(network.selection()).hasSize(16).contains("A1", "A8");
  }

  /** Returns the folder of the release's samples. */
  private Path open(String release) throws IOException {
    Path samples = Path.of("src/test/resources/released-" + release);
    Path session = samples.resolve("session.cys");
    restore(session, CyNetwork.class, row -> network.network());
    restore(session, CyNode.class, row -> network.node(row.getField(1)));
    CyTable edges = network.network().getTable(CyEdge.class, CyNetwork.LOCAL_ATTRS);
    edges.createColumn("CoreStar::edit", String.class, false);
    edges.createColumn("score", Double.class, false);
    List<CsvRecord> local = savedTable(session, "LOCAL_ATTRS", CyEdge.class);
    List<CsvRecord> shared = savedTable(session, "SHARED_ATTRS", CyEdge.class);
    int score = shared.get(1).getFields().indexOf("score");
    for (CsvRecord row : local.subList(FIRST_ROW, local.size())) {
      String name =
          row.getField(local.get(1).getFields().indexOf("name")).replaceFirst(" \\(.*\\) ", "-");
      CyRow cells = edges.getRow(network.with(name).edge(name).getSUID());
      cells.set("CoreStar::edit", row.getField(local.get(1).getFields().indexOf("CoreStar::edit")));
      shared.stream()
          .filter(same -> score >= 0 && same.getField(0).equals(row.getField(0)))
          .forEach(same -> cells.set("score", Double.valueOf(same.getField(score))));
    }
    return samples;
  }

  private void restore(
      Path session,
      Class<? extends CyIdentifiable> owner,
      Function<CsvRecord, CyIdentifiable> entry)
      throws IOException {
    List<CsvRecord> lines = savedTable(session, "HIDDEN", owner);
    CyTable table = network.network().getTable(owner, CyNetwork.HIDDEN_ATTRS);
    for (int column = 1; column < lines.get(1).getFieldCount(); column++) {
      String name = lines.get(1).getField(column);
      table.createColumn(name, String.class, false);
      for (CsvRecord row : lines.subList(FIRST_ROW, lines.size())) {
        table.getRow(entry.apply(row).getSUID()).set(name, row.getField(column));
      }
    }
  }

  /** The larger of the two such tables, since the other is that of the collection. */
  private static List<CsvRecord> savedTable(Path session, String kind, Class<?> owner)
      throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(session);
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      String largest = "";
      for (Path file :
          files.filter(it -> it.toString().contains(kind + "-" + owner.getName())).toList()) {
        largest = Files.size(file) > largest.length() ? Files.readString(file) : largest;
      }
      return CsvReader.builder()
          .allowExtraFields(true)
          .allowMissingFields(true)
          .ofCsvRecord(largest)
          .stream()
          .toList();
    }
  }
}
