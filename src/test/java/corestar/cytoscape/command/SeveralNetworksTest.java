package corestar.cytoscape.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import corestar.cytoscape.FakeNetwork;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralNetworksTest extends CommandTest {
  @TempDir private Path folder;
  private final FakeNetwork liver = clique(clique(cytoscape.load("liver"), "a", 1, 6), "b", 1, 5);
  private final FakeNetwork heart =
      clique(clique(cytoscape.load("heart, left"), "a", 1, 7), "c", 1, 4).with("b1 b2 b3 b4 b5");

  @Test
  void oneResultOnTheFirstNetworkHoldsTheComplexesOfAllAndLeavesTheOthersAlone() throws Exception {
    heart.withNodeColumn("display name", String.class, Map.of("c1", "MYH7"));
    List<Object> before = heart.contents();

    JsonObject summary = find();

    assertThat(summary.has("changed")).isFalse();
    assertThat(column("network=liver table=clusters", "size"))
        .containsExactlyInAnyOrder("7", "5", "4");
    assertThat(column("network=liver table=support node=b1", "network"))
        .containsExactly("liver", "heart, left");
    assertThat(column("network=liver table=support node=b1", "density")).containsExactly("1", "0");
    assertThat(column("network=liver table=support node=MYH7", "density")).containsExactly("", "1");
    assertThat(texts(run("select", "network=liver node=a7"), "nodes")).hasSize(6);
    assertThat(export(folder, "network=liver node=MYH7")).contains(">MYH7<");
    assertThat(export(folder, "network=liver figure=support")).contains("heart");
    assertThat(liver.nodeValues("CoreStar::tier")).hasSize(11);
    assertThat(heart.contents()).isEqualTo(before);
  }

  @Test
  void eachNetworkGivesItsOwnScoresAndANewRunFindsThemAllAgainAfterReopening() throws Exception {
    liver.withEdgeColumn("score", Double.class, Collections.nCopies(25, 0.9).toArray());
    heart.withEdgeColumn("confidence", Double.class, Collections.nCopies(27, 0.5).toArray());
    assertThat(find().get("read").getAsString()).contains("\"score\"", "\"confidence\"");

    cytoscape.reopen(liver);
    cytoscape.reopen(heart);
    commands = startApp();

    assertThat(run("rerun", "network=liver").get("read").getAsString())
        .contains("\"score\"", "\"confidence\"");
  }

  @Test
  void anUnknownNetworkOrOneWithOtherNamesIsRefused() {
    clique(cytoscape.load("fly"), "CG", 1, 6);

    assertRefused("find", "network=liver networks=kidney", "No network is \"kidney\"");
    assertRefused("find", "network=liver networks=fly", "CG");
    assertThat(commands.resultsOf(liver.network())).isEmpty();
  }

  private JsonObject find() throws Exception {
    return run(
            "find",
            Map.of(
                "network",
                "liver",
                "networks",
                "SUID:" + heart.network().getSUID(),
                "threads",
                "1"))
        .getAsJsonObject();
  }
}
