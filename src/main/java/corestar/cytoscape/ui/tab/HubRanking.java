package corestar.cytoscape.ui.tab;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import corestar.analysis.report.HubMeasure;
import corestar.centrality.StarRanking;
import corestar.cytoscape.ui.widget.Query;
import corestar.figure.canvas.Text;
import corestar.result.HubOutcome;
import corestar.result.Ranking;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The lines of the hub list: the top nodes by one measure, and what the other measures say. */
public final class HubRanking {
  /**
   * A node in the list.
   *
   * @param rank from 1; equal values share the best
   * @param agreeing the measures that count it among their own top nodes
   */
  record Line(int node, int rank, Set<HubMeasure> agreeing) {}

  private final Ranking ranking;
  private final List<String> identifiers;
  private final List<String> labels;
  private final Map<HubMeasure, int[]> orders = new EnumMap<>(HubMeasure.class);
  private final BitSet unproven = new BitSet();

  /** It sorts all nodes, so it is made off the Swing thread. */
  public HubRanking(Ranking ranking, List<String> identifiers, List<String> labels) {
    this.ranking = ranking;
    this.identifiers = identifiers;
    this.labels = labels;
    ranking.measures().keySet().forEach(by -> orders.put(by, ranking.best(by, labels.size())));
    ranking.stars().forEach(star -> unproven.set(star.centre(), !star.isProven()));
  }

  Ranking ranking() {
    return ranking;
  }

  List<HubMeasure> measures() {
    return List.copyOf(orders.keySet());
  }

  /** Those that count for agreement. The others are variants of them. */
  List<HubMeasure> voting() {
    return ranking instanceof HubOutcome hubs ? hubs.voting() : measures();
  }

  /** The top nodes; or, since a user also asks where a gene stands, all that a query finds. */
  List<Line> lines(HubMeasure measure, int count, Query query) {
    return IntStream.of(order(measure))
        .filter(v -> query.isEmpty() || query.isFoundIn(label(v)) || query.isFoundIn(identifier(v)))
        .limit(query.isEmpty() ? count : labels.size())
        .mapToObj(v -> new Line(v, rank(v, measure), agreeingOn(v, count)))
        .toList();
  }

  /** How many nodes miss the top only by the rule that breaks ties. */
  int tiedOut(HubMeasure measure, int count) {
    return (int)
        IntStream.of(order(measure)).skip(count).filter(v -> rank(v, measure) <= count).count();
  }

  /** Whether no star that is still unproven could change the top. */
  boolean isSettled(HubMeasure measure, int count) {
    return measure != HubMeasure.STAR || StarRanking.isTopProven(ranking.stars(), count);
  }

  String label(int node) {
    return labels.get(node);
  }

  String identifier(int node) {
    return identifiers.get(node);
  }

  /** A star centrality that is not proven is a lower bound, and reads as one. */
  String value(int node, HubMeasure measure) {
    boolean open = measure == HubMeasure.STAR && unproven.get(node);
    return (open ? "≥ " : "") + Text.number(ranking.values(measure).values()[node]);
  }

  int rank(int node, HubMeasure measure) {
    return ranking.values(measure).ranks()[node];
  }

  private int[] order(HubMeasure measure) {
    return requireNonNull(orders.get(measure));
  }

  private Set<HubMeasure> agreeingOn(int node, int count) {
    return voting().stream().filter(measure -> rank(node, measure) <= count).collect(toSet());
  }
}
