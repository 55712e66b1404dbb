package corestar.cytoscape.command;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import corestar.complexes.FoundComplex;
import corestar.cytoscape.FakeCytoscape;
import corestar.cytoscape.FakeNetwork;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.result.StoredResults;
import corestar.cytoscape.view.ResultViews;
import corestar.graph.InputException;
import corestar.result.Complexes;
import corestar.testing.Requests;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.cytoscape.event.AbstractCyEvent;
import org.cytoscape.model.CyRow;
import org.cytoscape.model.events.RowSetRecord;
import org.cytoscape.model.events.RowsSetEvent;
import org.cytoscape.model.events.RowsSetListener;

/** The app's commands on a Cytoscape in memory. SCIP's child process is left to FelixIT. */
abstract class CommandTest {
  /** Two cliques of four with a bridge, and a1-a4 missing: one deletion and one insertion. */
  static final String TWO_COMPLEXES =
      "a1-a2 a1-a3 a2-a3 a2-a4 a3-a4 b1-b2 b1-b3 b1-b4 b2-b3 b2-b4 b3-b4 a2-b1";

  final FakeCytoscape cytoscape = new FakeCytoscape();
  final ResultViews views = spy(new ResultViews(cytoscape.services()));
  Commands commands = startApp();

  /** Adds a clique of the nodes prefix + from up to prefix + to. */
  static FakeNetwork clique(FakeNetwork network, String prefix, int from, int to) {
    for (int i = from; i <= to; i++) {
      for (int j = from; j < i; j++) {
        network.with(prefix + j + "-" + prefix + i);
      }
    }
    return network;
  }

  /** Cliques of seven, six and five with a bridge between each two, and a pair apart from them. */
  FakeNetwork threeComplexes(String name) {
    return clique(clique(clique(cytoscape.load(name), "a", 1, 7), "b", 1, 6), "c", 1, 5)
        .with("a1-b1 b2-c1 x-y");
  }

  /** Gives complex 1 of the latest result the parts a1 to a4 and a5 to a7. */
  void divideFirstComplex(FakeNetwork network) {
    Stored stored = commands.resultsOf(network.network()).get(0);
    List<List<Integer>> parts = List.of(List.of(0, 1, 2, 3), List.of(4, 5, 6));
    Complexes divided =
        stored
            .result()
            .complexes()
            .orElseThrow()
            .map(
                it ->
                    it.number() != 1
                        ? it
                        : it.with(
                            new FoundComplex(
                                it.members(),
                                List.of(),
                                parts,
                                it.found().strength(),
                                it.found().qValue(),
                                it.found().support())));
    new StoredResults()
        .put(
            stored.with(stored.result().withOutcome(divided)),
            stored.nodes(),
            network.network().getEdgeList())
        .apply();
  }

  /** One column of a table's rows, as text; empty text for an empty cell. */
  List<String> column(String arguments, String key) throws Exception {
    return run("table", Requests.settings(arguments)).getAsJsonArray().asList().stream()
        .map(
            row ->
                row.getAsJsonObject().has(key) ? row.getAsJsonObject().get(key).getAsString() : "")
        .toList();
  }

  /** Sets a node's cell as the user would, and tells the app. */
  void setCell(FakeNetwork network, String node, String column, Object value) {
    CyRow row = network.network().getRow(network.node(node));
    row.set(column, value);
    RowSetRecord cell = mock(RowSetRecord.class, call -> row);
    RowsSetEvent event =
        mock(
            RowsSetEvent.class,
            call -> call.getArguments().length == 0 ? Set.of(column) : List.of(cell));
    ((RowsSetListener) commands.eventListeners().get(RowsSetListener.class)).handleEvent(event);
  }

  void undo() {
    cytoscape.edits().remove(cytoscape.edits().size() - 1).undo();
  }

  Commands startApp() {
    return new Commands(cytoscape.services(), views, () -> Path.of("no-such.jar"));
  }

  JsonElement run(String command, Map<String, String> arguments) throws Exception {
    return cytoscape.run(commands.named(command), arguments);
  }

  /** Takes arguments such as "threshold=0.5 scope=all". */
  JsonObject run(String command, String arguments) throws Exception {
    return run(command, Requests.settings("method=heuristic threads=1 " + arguments))
        .getAsJsonObject();
  }

  /** Delivers an event about a network's nodes or edges to the app's listener for it. */
  <L, E extends AbstractCyEvent<?>> void fire(
      Class<L> listener,
      BiConsumer<L, E> handle,
      Class<E> type,
      FakeNetwork network,
      List<?> entries) {
    E event =
        mock(
            type,
            call ->
                call.getMethod().getName().matches("getSource|getNetwork")
                    ? network.network()
                    : entries);
    handle.accept(listener.cast(commands.eventListeners().get(listener)), event);
  }

  /** The text of a figure. */
  String export(Path folder, String arguments) throws Exception {
    Path file = folder.resolve("figure.svg");
    Map<String, String> given = new HashMap<>(Requests.settings(arguments));
    given.put("file", file.toString());
    run("export", given);
    return Files.readString(file);
  }

  String styleOf(FakeNetwork network) {
    return cytoscape.styles().getVisualStyle(network.view().view()).getTitle();
  }

  void assertRefused(String command, String arguments, String... parts) {
    assertThatThrownBy(() -> run(command, arguments))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  static List<String> texts(JsonObject reply, String key) {
    return reply.getAsJsonArray(key).asList().stream().map(JsonElement::getAsString).toList();
  }

  static int number(JsonObject reply, String key) {
    return reply.get(key).getAsInt();
  }
}
