package corestar.cytoscape.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_FILL_COLOR;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_LABEL;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_VISIBLE;

import corestar.cytoscape.FakeNetwork;
import corestar.cytoscape.FakeStyles;
import corestar.graph.InputException;
import java.awt.Color;
import java.awt.Paint;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.cytoscape.view.vizmap.VisualStyle;
import org.cytoscape.view.vizmap.mappings.BoundaryRangeValues;
import org.cytoscape.view.vizmap.mappings.ContinuousMapping;
import org.cytoscape.view.vizmap.mappings.DiscreteMapping;
import org.cytoscape.view.vizmap.mappings.PassthroughMapping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FiguresTest extends CommandTest {
  @TempDir private Path folder;
  private final FakeNetwork yeast =
      cytoscape
          .load("yeast")
          .with(TWO_COMPLEXES)
          .withNodeColumn("display name", String.class, Map.of("a1", "CDC28", "b1", "CLN2"))
          .withNodeColumn("symbol", String.class, Map.of("a1", "Cdk1"))
          .withNodeColumn("log2FC", Double.class, Map.of("a1", -2.0, "a2", 2.0))
          .withView();

  @Test
  void aLabelIsWhatTheUserSeesElseTheDisplayNameElseTheName() throws Exception {
    cytoscape
        .styles()
        .wear(
            yeast.view().view(),
            "names",
            FakeStyles.mapping(PassthroughMapping.class, "name", NODE_LABEL));
    run("cluster", "");
    assertThat(texts(run("select", "cluster=1"), "labels"))
        .containsExactly("CDC28", "a2", "a3", "a4");
    assertThat(yeast.looks(NODE_LABEL)).containsEntry("b1", "CLN2");
    assertThat(run("table", Map.of("table", "nodes")).toString())
        .contains("\"node\":\"a1\"", "\"node_label\":\"CDC28\"");

    cytoscape
        .styles()
        .wear(
            yeast.view().view(),
            "symbols",
            FakeStyles.mapping(PassthroughMapping.class, "symbol", NODE_LABEL));
    assertThat(export(folder, "")).contains(">Cdk1<", ">CLN2<", ">a2<");
    assertThat(export(folder, "label=name")).contains(">a1<", ">b1<");
    run("extract", "cluster=1");
    assertThat(cytoscape.current().looks(NODE_LABEL)).containsEntry("a1", "Cdk1");
  }

  @Test
  void aNodeColumnOfTermsNamesTheClustersInColumnsAndFigures() throws Exception {
    IntStream.range(0, 40).forEach(i -> yeast.with("other" + i));
    Map<String, String> terms = new HashMap<>();
    yeast
        .nodeValues("name")
        .keySet()
        .forEach(name -> terms.put(name, name.startsWith("a") ? "kinase" : "rest"));
    yeast.withNodeColumn("function", String.class, terms);

    run("cluster", "termColumn=function");

    assertThat(yeast.nodeValues("CoreStar::cluster name")).containsEntry("a1", "kinase").hasSize(4);
    assertThat(export(folder, "cluster=1")).contains("kinase");
  }

  @Test
  void aLabelColumnThatARunWasGivenStaysWithItsResult() throws Exception {
    assertRefused("cluster", "label=none", "no node column \"none\"");
    run("cluster", "label=symbol");
    assertThat(yeast.looks(NODE_LABEL)).containsEntry("a1", "Cdk1");

    run("restore", "");

    assertThat(export(folder, "")).contains(">Cdk1<", ">b1<");
  }

  @Test
  void chosenClustersAreDrawnAloneInTheColoursOfAColumn() throws Exception {
    run("split", "namespace=Mine");
    run("star", "");

    assertThat(export(folder, "cluster=1 colour=log2FC"))
        .contains(">CDC28<", "log2FC")
        .doesNotContain(">CLN2<");
    assertThatThrownBy(() -> export(folder, "color=symbol")).hasMessageContaining("is no number");
  }

  @Test
  @SuppressWarnings("unchecked") // A class literal is raw.
  void theUsersColoursComeWithTheirBarEvenWhileTheViewWearsOurStyle() throws Exception {
    ContinuousMapping<Double, Paint> ramp =
        FakeStyles.mapping(ContinuousMapping.class, "log2FC", NODE_FILL_COLOR);
    Map.of(-2.0, new Color(0x123456), 2.0, new Color(0x654321))
        .forEach(
            (stop, colour) ->
                ramp.addPoint(stop, new BoundaryRangeValues<>(colour, colour, colour)));
    assertThat(commands.hasOwnColours(yeast.network())).isFalse();
    cytoscape.styles().wear(yeast.view().view(), "fold change", ramp);
    yeast.view().lock(yeast.node("a3"), NODE_FILL_COLOR, new Color(0xabcdef));
    run("cluster", "");

    assertThat(commands.hasOwnColours(yeast.network())).isTrue();
    assertThat(export(folder, "top=2 colour=style"))
        .contains("#123456", "#654321", "#abcdef", "log2FC", "No value")
        .doesNotContain("#00ffff");
  }

  @Test
  void aColourForEachNodeIsNoDataAndGetsNoKeyButOneForEachGroupDoes() throws Exception {
    run("cluster", "style=false");
    Map<String, Paint> rainbow = new HashMap<>();
    yeast
        .nodeValues("name")
        .keySet()
        .forEach(name -> rainbow.put(name, new Color(name.hashCode())));
    wearColours("name", rainbow);
    assertThat(commands.hasOwnColours(yeast.network())).isFalse();
    assertThat(export(folder, "cluster=1 colour=style")).doesNotContain(">b2<", ">name");

    yeast.withNodeColumn("trend", String.class, Map.of("a1", "up", "a2", "down"));
    wearColours("trend", Map.of("up", Color.RED, "down", Color.BLUE, "unused", Color.GREEN));
    assertThat(commands.hasOwnColours(yeast.network())).isTrue();
    assertThat(export(folder, "cluster=1 colour=style")).contains(">up<").doesNotContain("unused");
  }

  @SuppressWarnings("unchecked") // A class literal is raw.
  private void wearColours(String column, Map<String, Paint> colours) {
    DiscreteMapping<String, Paint> mapping =
        FakeStyles.mapping(DiscreteMapping.class, column, NODE_FILL_COLOR);
    mapping.putAll(colours);
    cytoscape.styles().wear(yeast.view().view(), column, mapping);
  }

  @Test
  void aFigureSaysThatItLeavesOutChartsButNotThatItLeavesOutDrawnLabels() throws Exception {
    yeast.withNodeColumn("graphic", String.class, Map.of("a1", "label: attribute=name"));
    VisualStyle style =
        cytoscape
            .styles()
            .wear(
                yeast.view().view(),
                "donuts",
                FakeStyles.mapping(PassthroughMapping.class, "graphic", FakeStyles.CUSTOM_GRAPHIC));
    run("cluster", "");
    assertThat(export(folder, "colour=style")).doesNotContain("charts");

    yeast.network().getRow(yeast.node("a1")).set("graphic", "circoschart: attributelist=x");
    assertThat(export(folder, "colour=style")).contains("charts");

    assertThat(
            texts(
                run("export", Map.of("file", folder.resolve("a.svg").toString())).getAsJsonObject(),
                "warnings"))
        .anyMatch(warning -> warning.contains("charts"));

    style.removeVisualMappingFunction(FakeStyles.CUSTOM_GRAPHIC);
    style.setDefaultValue(FakeStyles.CUSTOM_GRAPHIC, "org.cytoscape.PieChart:{}");
    assertThat(export(folder, "colour=style")).contains("charts");
  }

  @Test
  void hiddenNodesAndInsertedEdgesCanBeLeftOut() throws Exception {
    run("cluster", "");
    assertThat(export(folder, "")).containsIgnoringCase("missing");
    assertThat(export(folder, "inserted=false")).doesNotContainIgnoringCase("missing within");

    yeast.view().lock(yeast.node("b1"), NODE_VISIBLE, false);
    assertThat(export(folder, "")).contains("1 hidden node", ">b2<").doesNotContain(">CLN2<");
  }

  @Test
  void aBadFileIsRefusedWithItsCauseAndNothingIsLeft() throws Exception {
    run("cluster", "");
    Files.createDirectory(folder.resolve("taken.svg"));
    Map.of(
            "figure.gif",
            "must end in .pdf, .svg or .png",
            "missing/figure.svg",
            "its folder does not exist",
            "taken.svg",
            "it is a folder")
        .forEach(
            (name, cause) ->
                assertThatThrownBy(
                        () -> run("export", Map.of("file", folder.resolve(name).toString())))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(cause));
    assertThat(folder.toFile().list()).containsExactly("taken.svg");
  }
}
