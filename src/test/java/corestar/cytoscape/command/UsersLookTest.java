package corestar.cytoscape.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_FILL_COLOR;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_SHAPE;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_VISIBLE;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_WIDTH;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_X_LOCATION;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_Y_LOCATION;

import corestar.cytoscape.FakeNetwork;
import corestar.cytoscape.FakeStyles;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import java.awt.Color;
import java.awt.Paint;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;
import org.cytoscape.view.vizmap.VisualStyle;
import org.cytoscape.view.vizmap.mappings.DiscreteMapping;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsersLookTest extends CommandTest {
  private final FakeNetwork yeast =
      cytoscape.load("yeast").with(TWO_COMPLEXES + " lone").withView();
  private final CyNetworkView view = yeast.view().view();

  @BeforeEach
  void arrange() {
    cytoscape.styles().wear(view, "mine");
    lineUp(100);
  }

  @Test
  void findingHubsLeavesStyleAndPositionsAloneUnlessAsked() throws Exception {
    List<Object> mine = look();
    run("hubs", "method=auto");
    assertThat(look()).isEqualTo(mine);
    assertThat(commands.canRestore(yeast.network())).isFalse();

    run("hubs", "method=auto style=true");
    assertThat(styleOf(yeast)).startsWith("CoreStar star");
  }

  @Test
  void oneStepGoesBackPastSeveralAnalysesKeepsTheResultsAndCanBeUndone() throws Exception {
    List<Object> mine = look();
    run("cluster", "");
    view.getNodeView(yeast.node("a1")).setVisualProperty(NODE_X_LOCATION, -5000.0);
    run("star", "");
    List<Object> ours = look();

    assertThat(run("restore", "").get("restored").getAsBoolean()).isTrue();
    assertThat(look()).isEqualTo(mine);
    assertThat(commands.resultsOf(yeast.network())).hasSize(2);
    assertThat(run("restore", "").get("restored").getAsBoolean()).isFalse();

    cytoscape.edits().get(2).undo();
    assertThat(look()).isEqualTo(ours);
    run("restore", "");
    assertThat(look()).isEqualTo(mine);
  }

  @Test
  void aLookThatTheUserMakesBetweenRunsIsTheOneToGoBackTo() throws Exception {
    run("cluster", "");
    cytoscape.styles().wear(view, "newer");
    lineUp(70);
    List<Object> newer = look();
    run("split", "");

    run("restore", "");

    assertThat(look()).isEqualTo(newer);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "style=false", "layout=false"})
  void removingTheResultOnShowGoesBackAndLeavesNoTrace(String arguments) throws Exception {
    List<Object> mine = look();
    List<Object> contents = yeast.contents();
    run("cluster", arguments);
    assertThat(look()).isNotEqualTo(mine);

    run("remove", "");

    assertThat(look()).isEqualTo(mine);
    assertThat(yeast.contents()).isEqualTo(contents);
  }

  @Test
  void removingAResultLeavesAnotherOnShowAndALookMadeSince() throws Exception {
    run("cluster", "");
    run("star", "");
    List<Object> stars = look();
    run("remove", "analysis=cluster");
    assertThat(look()).isEqualTo(stars);

    cytoscape
        .styles()
        .wear(
            view,
            "newer",
            FakeStyles.mapping(
                DiscreteMapping.class, "CoreStar::star centrality", NODE_FILL_COLOR));
    lineUp(70);
    List<Object> newer = look();
    run("rerun", Map.of());
    run("remove", "");
    assertThat(look()).isEqualTo(newer);
  }

  @Test
  void ourStyleColoursTheNewComplexesOfARunThatDoesNotApplyIt() throws Exception {
    run("cluster", "");
    yeast.with("x1-x2 x2-x3 x1-x3");

    run("cluster", "style=false layout=false");

    assertThat(cytoscape.styles().getVisualStyle(view).getVisualMappingFunction(NODE_FILL_COLOR))
        .extracting(colours -> colours.getMappedValue(yeast.network().getRow(yeast.node("x1"))))
        .isEqualTo(Palette.cluster(3));
  }

  @Test
  void ourStyleDoesNotLabelByAColumnThatIsEmptyInThisNetwork() throws Exception {
    yeast.network().getDefaultNodeTable().createColumn("display name", String.class, false);

    run("cluster", "");

    assertThat(styleOf(yeast)).isEqualTo("CoreStar complexes");
  }

  @Test
  void aSecondRunReusesTheStyleWithTheUsersChangesAndALoneNodeIsNotColoured() throws Exception {
    run("cluster", "");
    cytoscape.styles().getVisualStyle(view).setDefaultValue(NODE_FILL_COLOR, Color.PINK);

    run("cluster", "");

    assertThat(cytoscape.styles().getAllVisualStyles()).hasSize(3);
    assertThat(yeast.nodeValues("CoreStar::cluster")).containsEntry("lone", 3);
    assertThat(yeast.looks(NODE_FILL_COLOR))
        .containsEntry("lone", Color.PINK)
        .containsEntry("a1", Palette.cluster(1));
  }

  @Test
  void aLargeViewFollowsANewResultAndItsStyleKeepsItsMappings() throws Exception {
    CyNode lone = yeast.node("lone");
    IntStream.range(0, 10_000).forEach(i -> yeast.network().addEdge(lone, lone, false));
    run("cluster", "layout=false");
    VisualStyle style = cytoscape.styles().getVisualStyle(view);
    Set<Object> mappings = Set.copyOf(style.getAllVisualMappingFunctions());
    yeast.delete("a1");

    run("cluster", "style=false layout=false");

    assertThat(yeast.looks(NODE_FILL_COLOR)).containsEntry("b1", Palette.cluster(1));
    assertThat(Set.<Object>copyOf(style.getAllVisualMappingFunctions())).isEqualTo(mappings);
    assertThat(cytoscape.silenced()).isEmpty();
  }

  @Test
  void theLayoutLeavesHiddenNodesAndMakesRoomForLargeOnes() throws Exception {
    yeast.view().lock(yeast.node("lone"), NODE_VISIBLE, false);
    yeast.view().lock(yeast.node("a1"), NODE_WIDTH, 150.0);
    Place hidden = place("lone");

    run("cluster", "");

    assertThat(place("lone")).isEqualTo(hidden);
    assertThat(place("a1").minus(place("a2")).length()).isGreaterThan(150);
  }

  @Test
  void theMenuLayoutMovesOnlyChosenNodesAndCanBeUndone() throws Exception {
    run("cluster", "layout=false");
    List<Object> before = look();
    Place other = place("b1");
    Set<View<CyNode>> chosen =
        Set.of(view.getNodeView(yeast.node("a1")), view.getNodeView(yeast.node("a2")));

    commands
        .layoutAlgorithm()
        .createTaskIterator(view, "", chosen, null)
        .next()
        .run(cytoscape.monitor());

    List<Object> after = look();
    assertThat(after).isNotEqualTo(before);
    assertThat(place("b1")).isEqualTo(other);
    cytoscape.edits().get(1).undo();
    assertThat(look()).isEqualTo(before);
    cytoscape.edits().get(1).redo();
    assertThat(look()).isEqualTo(after);
  }

  @Test
  void complexesHaveCaptionsThatFollowTheirNamesAndGoWithTheStyle() throws Exception {
    CyNetworkView view = yeast.view().view();
    run("cluster", "");
    assertThat(cytoscape.captions(view)).containsExactlyInAnyOrder("1", "2");

    run("edit", "cluster=2 name=Lid");
    assertThat(cytoscape.captions(view)).containsExactlyInAnyOrder("1", "2: Lid");
    run("restore", "");
    assertThat(cytoscape.captions(view)).isEmpty();
    undo();
    assertThat(cytoscape.captions(view)).hasSize(2);
  }

  @Test
  void noComplexHasTheColourOfItsNearestNeighbour() throws Exception {
    FakeNetwork many = cytoscape.load("many");
    IntStream.range(10, 50)
        .forEach(i -> clique(many, i + "n", 1, 3).with(i + "n1-" + (10 + (i * 9) % 40) + "n2"));
    run("cluster", "network=many");

    Map<String, Double> x = many.looks(NODE_X_LOCATION);
    Map<String, Double> y = many.looks(NODE_Y_LOCATION);
    Map<String, Paint> fills = many.looks(NODE_FILL_COLOR);
    Map<String, Object> complexes = many.nodeValues("CoreStar::complex");
    for (String node : complexes.keySet()) {
      String nearest =
          complexes.keySet().stream()
              .filter(other -> !complexes.get(other).equals(complexes.get(node)))
              .min(
                  Comparator.comparingDouble(
                      other -> Math.hypot(x.get(other) - x.get(node), y.get(other) - y.get(node))))
              .orElseThrow();
      assertThat(fills.get(nearest)).as(node).isNotEqualTo(fills.get(node));
    }
  }

  @Test
  void anEarlierReleasesStyleOfRolesGivesWayToOneOfTiersAndIsKeptForItsOwnResults()
      throws Exception {
    cytoscape
        .styles()
        .wear(
            yeast.view().view(),
            "CoreStar complexes",
            FakeStyles.mapping(DiscreteMapping.class, "CoreStar::role", NODE_SHAPE));

    run("find", "");
    assertThat(styleOf(yeast)).isEqualTo("CoreStar complexes by tier");
    undo();
    assertThat(styleOf(yeast)).isEqualTo("CoreStar complexes");
  }

  private void lineUp(double step) {
    List<CyNode> nodes = yeast.network().getNodeList();
    IntStream.range(0, nodes.size())
        .forEach(i -> view.getNodeView(nodes.get(i)).setVisualProperty(NODE_X_LOCATION, step * i));
  }

  private Place place(String name) {
    return new Place(
        yeast.looks(NODE_X_LOCATION).get(name), yeast.looks(NODE_Y_LOCATION).get(name));
  }

  private List<Object> look() {
    return List.of(styleOf(yeast), yeast.looks(NODE_X_LOCATION), yeast.looks(NODE_Y_LOCATION));
  }
}
