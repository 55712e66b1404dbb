package corestar.cytoscape.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_X_LOCATION;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_Y_LOCATION;

import corestar.cytoscape.FakeNetwork;
import corestar.graph.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.view.model.CyNetworkView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureSettingsCommandTest extends CommandTest {
  @TempDir private Path folder;
  private final FakeNetwork yeast =
      threeComplexes("my \"yeast\"")
          .withNodeColumn("symbol", String.class, Map.of("a1", "Cdk1"))
          .withNodeColumn("early", Double.class, Map.of("a1", -2.0, "a2", 2.0))
          .withNodeColumn("late", Double.class, Map.of("a1", 1.0))
          .withView();

  @BeforeEach
  void find() throws Exception {
    run("find", "");
  }

  @Test
  void savedChoicesAreTheDefaultsOfExportAndOutlastReopeningAndANewRun() throws Exception {
    String plain = export(folder, "top=1");
    String chosen = export(folder, "top=1 label=symbol colour=early,late width=120 footer=no");
    assertThat(chosen)
        .contains(">Cdk1<", "early", "late", "120mm")
        .doesNotContain("Find complexes</text>");

    run("settings", "label=symbol colour=early,late width=120 footer=no");
    assertThat(export(folder, "top=1")).isEqualTo(chosen);
    assertThat(export(folder, "top=1 label=auto colour=result width=auto footer=true"))
        .isEqualTo(plain);
    undo();
    assertThat(export(folder, "top=1")).isEqualTo(plain);

    run("settings", "label=symbol colour=early,late width=120 footer=no");
    cytoscape.reopen(yeast);
    commands = startApp();
    run("rerun", "");
    assertThat(export(folder, "top=1")).isEqualTo(chosen);
    assertThat(run("settings", "reset=true fontSize=9").keySet()).containsExactly("fontSize");
  }

  @Test
  void aChoiceThatNoFigureCouldUseIsNotSaved() throws Exception {
    assertRefused("settings", "width=3", "width takes");
    assertRefused("settings", "colour=nothing", "no node column");
    assertRefused("settings", "label=nothing", "no node column");

    assertThat(run("settings", "").keySet()).isEmpty();
  }

  @Test
  void theCommandInTheReplyGivesTheSameFileWhateverIsSavedLater() throws Exception {
    Path file = folder.resolve("a figure.svg");
    run("settings", "label=symbol fontSize=9");
    String text =
        run("export", Map.of("file", file.toString(), "cluster", "2,1", "edgeWidths", "yes"))
            .getAsJsonObject()
            .get("command")
            .getAsString();
    String written = Files.readString(file);
    Files.delete(file);
    run("settings", "reset=true titles=false colour=early");

    Map<String, String> arguments = new HashMap<>();
    Pattern.compile("(\\w+)=(\\w+|\"((?:\\\\.|[^\"\\\\])*)\")")
        .matcher(text)
        .results()
        .forEach(
            it ->
                arguments.put(
                    it.group(1),
                    it.group(3) == null ? it.group(2) : it.group(3).replaceAll("\\\\(.)", "$1")));
    run("export", arguments);

    assertThat(text).startsWith("corestar export network=");
    assertThat(file).usingCharset(UTF_8).hasContent(written);
  }

  @Test
  void aModuleIsDrawnAsTheUserArrangedItsSubnetwork() throws Exception {
    CyNetwork network = yeast.network();
    String source = "network=" + network.getSUID();
    assertThat(export(folder, "cluster=3 arranged=true")).isEqualTo(export(folder, "cluster=3"));
    assertThat(cytoscape.messages()).anyMatch(message -> message.contains("has no subnetwork"));
    run("extract", "cluster=3 as=subnetwork");
    CyNetworkView view = cytoscape.current().view().view();

    for (int i = 1; i <= 5; i++) {
      view.getNodeView(yeast.node("c" + i)).setVisualProperty(NODE_X_LOCATION, -100.0 * i);
      view.getNodeView(yeast.node("c" + i)).setVisualProperty(NODE_Y_LOCATION, 60.0 * (i % 2));
    }

    assertThat(
            Pattern.compile("<text[^>]* x=\"([-\\d.]+)\"[^>]*>(c\\d)<")
                .matcher(export(folder, source + " cluster=3 arranged=true"))
                .results()
                .sorted(Comparator.comparingDouble(label -> Double.parseDouble(label.group(1))))
                .map(label -> label.group(2)))
        .containsExactly("c5", "c4", "c3", "c2", "c1");
  }

  @Test
  void eachKindOfFigureTakesTheLatestResultThatCanGiveIt() throws Exception {
    run("edit", "cluster=1 name=Ribosome");
    run("hubs", "");

    assertThat(export(folder, "figure=map")).contains("Ribosome").doesNotContain(">a4<");
    assertThat(export(folder, "figure=modules")).contains("Ribosome", ">c4<");
    assertThat(export(folder, "figure=hubs")).contains("Degree");
    assertThatThrownBy(() -> export(folder, "figure=support")).isInstanceOf(InputException.class);
    assertThat(
            commands
                .preview(
                    commands.resultsOf(yeast.network()).get(1),
                    Map.of("figure", "map", "width", "100"))
                .width())
        .isCloseTo(100, within(0.01));
  }
}
