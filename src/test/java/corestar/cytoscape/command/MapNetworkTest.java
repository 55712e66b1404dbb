package corestar.cytoscape.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_X_LOCATION;

import corestar.cytoscape.FakeNetwork;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cytoscape.model.CyNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MapNetworkTest extends CommandTest {
  private final FakeNetwork yeast = threeComplexes("yeast");
  private FakeNetwork map;

  @BeforeEach
  void makeMap() throws Exception {
    run("find", "");
    run("edit", "cluster=2 name=Exocyst");
    run("extract", "as=map");
    map = cytoscape.current();
  }

  @Test
  void choosingABubbleChoosesItsComplexInTheNetworkThatItCameFrom() throws Exception {
    List<Object> heard = new CopyOnWriteArrayList<>();
    commands.addComplexListener((network, cluster) -> heard.addAll(List.of(network, cluster)));

    setCell(map, "Exocyst", "selected", true);
    run("results", Map.of());

    assertThat(yeast.selection()).containsExactly("b1", "b2", "b3", "b4", "b5", "b6");
    assertThat(heard).containsExactly(yeast.network(), 2);
    assertThat(styleOf(map)).isEqualTo("CoreStar map");
  }

  @Test
  void theMapStandsForItsResultAndFollowsItsCorrectionsAndTheirUndo() throws Exception {
    CyNode bubble = map.node("Exocyst");
    map.view().view().getNodeView(bubble).setVisualProperty(NODE_X_LOCATION, 1234.0);

    run("edit", "cluster=2 name=Renamed remove=b6");
    assertThat(map.nodeValues("size")).containsEntry("Renamed", 5).hasSize(3);
    assertThat(map.looks(NODE_X_LOCATION)).containsEntry("Renamed", 1234.0);

    run("edit", "cluster=2 hide=true");
    assertThat(map.nodeValues("cluster").values()).containsExactlyInAnyOrder(1, 3);
    undo();
    assertThat(map.nodeValues("cluster")).containsEntry("Renamed", 2);
  }

  @Test
  void hidingEveryComplexEmptiesTheMapUntilTheyComeBack() throws Exception {
    run("edit", "cluster=1,2,3 hide=true");
    assertThat(map.network().getNodeCount()).isZero();

    run("edit", "hide=false");
    assertThat(map.network().getNodeCount()).isEqualTo(3);
  }

  @Test
  void aRankingHasNoMap() throws Exception {
    run("hubs", "network=yeast");

    assertRefused("extract", "network=yeast analysis=hubs as=map", "has none");
    assertThat(number(run("extract", "network=yeast as=map"), "nodes")).isEqualTo(3);
  }
}
