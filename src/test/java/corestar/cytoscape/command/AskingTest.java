package corestar.cytoscape.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import corestar.cytoscape.FakeNetwork;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.result.Stored;
import java.util.Map;
import org.cytoscape.view.vizmap.VisualMappingFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AskingTest extends CommandTest {
  private final FakeNetwork yeast =
      threeComplexes("yeast").withNodeColumn("display name", String.class, Map.of("b2", "CDC28"));

  @BeforeEach
  void findAndThenRank() throws Exception {
    run("find", "");
    run("hubs", "");
  }

  @Test
  void aProteinIsExplainedByItsLabelWithItsComplexAndTheNextBest() throws Exception {
    JsonObject reply = run("explain", "node=CDC28");

    assertThat(reply.get("node").getAsString()).isEqualTo("b2");
    assertThat(reply.get("tier").getAsString()).isEqualTo("core");
    assertThat(number(reply.getAsJsonArray("complexes").get(0).getAsJsonObject(), "cluster"))
        .isEqualTo(2);
    assertThat(number(reply.getAsJsonObject("nextBest"), "cluster")).isEqualTo(3);
    assertThat(texts(run("explain", "node=x"), "paragraphs").get(0)).contains("x is in no complex");
    assertRefused("explain", "node=nobody", "no node \"nobody\"");
    assertRefused("explain", "", "node is required");
  }

  @Test
  void aGeneSelectsItsComplexOrElseItself() throws Exception {
    assertThat(texts(run("select", "node=CDC28"), "nodes"))
        .containsExactly("b1", "b2", "b3", "b4", "b5", "b6");
    assertThat(texts(run("select", "node=x,c5"), "nodes"))
        .containsExactly("c1", "c2", "c3", "c4", "c5", "x");
    assertThat(texts(run("select", "analysis=hubs node=CDC28"), "nodes")).containsExactly("b2");

    Stored result = commands.resultsOf(yeast.network()).get(0);
    assertThat(Selection.current(result))
        .containsExactly(Selection.nodeOf(result, yeast.node("b2")).orElseThrow());
  }

  @Test
  void anyTableIsFilteredByClusterOrByGene() throws Exception {
    assertThat(column("node=CDC28", "cluster")).containsExactly("2");
    assertThat(column("table=members cluster=3", "node"))
        .containsExactly("c1", "c2", "c3", "c4", "c5");
    assertThat(column("table=nodes cluster=2,3 node=CDC28,a1", "node")).containsExactly("b2");
    assertThat(column("table=edits cluster=3", "source")).containsExactly("b2");
    assertThat(column("analysis=hubs table=nodes node=x", "degree")).containsExactly("1");
  }

  @Test
  void aNetworkOfSomeProteinsHasTheCellsOfTheWholeResultAndExplainsNoneByHalves() throws Exception {
    run("extract", "analysis=find table=nodes rows=1,2");

    assertThat(cytoscape.current().nodeValues("CoreStar::tier"))
        .isEqualTo(Map.of("a1", "core", "a2", "core"));
    assertThat(cytoscape.current().nodeValues("CoreStar::complex")).containsEntry("a1", 1);
    assertRefused("explain", "node=a1", "only a part");
  }

  @Test
  void aProteinInNoComplexIsNeitherCalledNorDrawnAsPeriphery() throws Exception {
    run("show", "analysis=find");

    assertThat(yeast.nodeValues("CoreStar::tier"))
        .containsEntry("x", "none")
        .containsEntry("a2", "core");
    assertThat(
            cytoscape.styles().getVisualStyle(yeast.view().view()).getAllVisualMappingFunctions())
        .extracting(VisualMappingFunction::getMappingColumnName)
        .contains("CoreStar::tier")
        .doesNotContain("CoreStar::role");
    assertThat(yeast.edgeValues("CoreStar::link"))
        .startsWith("within")
        .endsWith("outside", "outside", "outside");
  }
}
