package corestar.figure.panel;

import static corestar.numbers.Numbers.count;

import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Text;
import corestar.figure.panel.NetworkPanel.Content;
import corestar.figure.panel.NetworkPanel.Member;
import corestar.figure.scene.EdgeSample;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.NodeFills;
import corestar.figure.scene.NodeMark;
import corestar.figure.scene.Presentation;
import corestar.figure.scene.Scene;
import corestar.figure.subject.HubSubject;
import corestar.figure.subject.NodeValues;
import corestar.graph.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Two panels for the top hubs: the interactions among them, and their ranking. */
public final class HubPanels {
  public static final int MOST = 100; // Whose rows are already longer than a page.

  private final HubSubject subject;
  private final Presentation presentation;
  private final int[] hubs;
  private final int lastRank;
  private final Optional<NodeFills> fills;
  private final NodeValues ranking;
  private final Subnetwork network;
  private final EdgeWidths widths;

  /** Throws an InputException unless these are 1 to 100 ranked nodes. */
  public HubPanels(HubSubject subject, int[] hubs, Presentation presentation) {
    this.subject = subject;
    this.presentation = presentation;
    this.ranking = subject.ranking();
    this.hubs = IntStream.of(hubs).distinct().filter(ranking::has).toArray();
    if (this.hubs.length == 0 || this.hubs.length > MOST) {
      throw new InputException(
          "A figure holds 1 to " + MOST + " ranked hubs, not " + this.hubs.length);
    }
    this.lastRank = IntStream.of(this.hubs).map(ranking::rank).max().orElseThrow();
    this.fills = presentation.fillsOf(this.hubs);
    this.network = Subnetwork.of(subject, this.hubs, any -> true, List.of());
    this.widths = new EdgeWidths(subject.network(), List.of(network), presentation);
  }

  public Scene within(double width) {
    Content content = content();
    List<LegendKey> keys = new ArrayList<>(fills.map(NodeFills::keys).orElse(List.of()));
    if (fills.isEmpty()) {
      keys.add(
          LegendKey.of(
              List.of(Palette.shade(1), Palette.shade(0.5), Palette.shade(0)),
              "First to last rank"));
    }
    keys.addAll(widths.keys());
    if (!subject.others().isEmpty()) {
      keys.add(RankingPanel.agreementKey(hubs.length));
    }
    return PanelGrid.of(
        most ->
            List.of(
                NetworkPanel.within(most, content, presentation),
                new RankingPanel(subject, hubs, this::mark, most, presentation.smallestScale())),
        width,
        presentation,
        List.of(keys, ties()));
  }

  private Content content() {
    List<Member> members =
        IntStream.of(network.nodes())
            .mapToObj(v -> new Member(Text.shortened(subject.labels().get(v)), mark(v)))
            .toList();
    String heading =
        isTop() ? "Top " + count(hubs.length, "hub") : count(hubs.length, "chosen protein");
    String details = count(network.graph().edgeCount(), "interaction") + " among them";
    return new Content(
        heading,
        details,
        network,
        members,
        network.edges(EdgeSample.MOST),
        widths,
        new EdgeSample(),
        new NetworkPanel.Shading(0, Palette.KEPT),
        List.of());
  }

  private NodeMark mark(int v) {
    double share = lastRank == 1 ? 1 : (lastRank - ranking.rank(v)) / (lastRank - 1.0);
    return NodeMark.of(
        NodeMark.Outline.ROUND,
        fills.map(chosen -> chosen.slices().apply(v)).orElse(List.of(Palette.shade(share))));
  }

  /** Whether no node that is left out ranks above one that is shown. */
  private boolean isTop() {
    return IntStream.of(hubs).filter(v -> ranking.rank(v) < lastRank).count() == lastRank - 1;
  }

  /** A list that is cut within a tie could as well have held others, and must say so. */
  private List<LegendKey> ties() {
    long more =
        IntStream.range(0, subject.labels().size())
                .filter(v -> ranking.has(v) && ranking.rank(v) <= lastRank)
                .count()
            - hubs.length;
    return isTop() && more > 0
        ? List.of(
            LegendKey.of(
                "Not shown: " + count(more, "more protein") + " with the same value as the last."))
        : List.of();
  }
}
