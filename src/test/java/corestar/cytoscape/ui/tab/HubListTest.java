package corestar.cytoscape.ui.tab;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.analysis.report.HubMeasure;
import corestar.centrality.Star;
import corestar.cytoscape.ui.HeardChoices;
import corestar.cytoscape.ui.Screen;
import corestar.result.HubOutcome;
import corestar.result.RankedValues;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;

class HubListTest {
  private static final List<String> GENES = List.of("TP53", "MYC", "EGFR", "AKT1");
  private static final List<String> IDS = List.of("9606.P0", "9606.P1", "9606.P2", "9606.P3");

  /** The centrality of AKT1 is not proven. */
  private static final List<Star> REACHES =
      List.of(
          new Star(0, new int[0], 9, 9),
          new Star(1, new int[0], 8, 8),
          new Star(2, new int[0], 8, 8),
          new Star(3, new int[0], 3, 5));

  private static final Map<HubMeasure, RankedValues> STARS =
      Map.of(
          HubMeasure.STAR, RankedValues.of(new double[] {9, 8, 8, 3}),
          HubMeasure.DEGREE, RankedValues.of(new double[] {5, 2, 3, 4}));

  /** The two highest are beyond a double, and only their ranks tell them apart. */
  private static final Map<HubMeasure, RankedValues> WITH_MCC =
      with(
          HubMeasure.MCC,
          new RankedValues(
              new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 5040, 3628800},
              new int[] {2, 1, 4, 3}));

  private final HeardChoices heard = new HeardChoices();

  @Test
  void onlyTheTopAreListedAndOffered() {
    Screen screen = show(STARS);

    assertThat(screen.column("Hub")).containsExactly("TP53", "EGFR");
    assertThat(heard.offered.arguments()).isEqualTo(Map.of("top", "2", "rankBy", "star"));
    assertThat(heard.selections).hasValue(0);
  }

  @Test
  void anotherMeasureOrCountRanksAgain() {
    Screen screen = show(WITH_MCC);

    screen.pick("by", HubMeasure.MCC);
    screen.pick("Top", 4);

    assertThat(screen.column("Hub")).containsExactly("MYC", "TP53", "AKT1", "EGFR");
    assertThat(screen.column("MCC")).containsExactly("> 1e308", "> 1e308", "3.63e6", "5,040");
    assertThat(heard.offered.arguments()).isEqualTo(Map.of("top", "4", "rankBy", "mcc"));
  }

  @Test
  void agreementCountsTheMeasuresThatHaveANodeInTheirOwnTop() {
    assertThat(show(WITH_MCC).column("Agree")).containsExactly("3/3", "1/3");
  }

  @Test
  void aTieForTheLastPlaceIsOwnedUpTo() {
    Screen screen = show(STARS);
    assertThat(screen.text()).contains("tie with 1 more");

    screen.pick("Top", 3);
    assertThat(screen.column("#")).containsExactly("1", "2", "2");
    assertThat(screen.text()).doesNotContain("tie");
  }

  @Test
  void aSearchShowsWhereAnyGeneStandsAndAnUnprovenValueAsABound() {
    Screen screen = show(STARS);

    screen.search("akt");

    assertThat(screen.column("#")).containsExactly("4");
    assertThat(screen.column("Star")).containsExactly("≥ 3");
  }

  @Test
  void aTopThatAnUnprovenStarCouldChangeSaysSo() {
    Screen screen = show(STARS);
    assertThat(screen.text()).doesNotContain("not proven");

    screen.pick("Top", 4);
    assertThat(screen.text()).contains("not proven");

    screen.pick("by", HubMeasure.DEGREE);
    assertThat(screen.text()).doesNotContain("not proven");
  }

  @Test
  void aVariantOfAMeasureHasAColumnOnlyWhileItRanksAndNeverAVote() {
    Screen screen =
        show(with(HubMeasure.WEIGHTED_DEGREE, RankedValues.of(new double[] {4, 1, 2, 3})));
    assertThat(screen.first(JTable.class).getColumnCount()).isEqualTo(5);

    screen.pick("by", HubMeasure.WEIGHTED_DEGREE);

    assertThat(screen.column("Weight")).containsExactly("4", "3");
    assertThat(screen.column("Agree")).containsExactly("2/2", "1/2");
  }

  private static Map<HubMeasure, RankedValues> with(HubMeasure measure, RankedValues values) {
    Map<HubMeasure, RankedValues> all = new EnumMap<>(STARS);
    all.put(measure, values);
    return all;
  }

  private Screen show(Map<HubMeasure, RankedValues> measures) {
    HubOutcome hubs = new HubOutcome(REACHES, new EnumMap<>(measures), HubMeasure.STAR, 2, false);
    return Screen.of(
        () -> new HubList(new HubRanking(hubs, IDS, GENES), heard, part -> {}).component());
  }
}
