package corestar.figure.panel;

import static corestar.numbers.Numbers.count;

import corestar.figure.canvas.Canvas.Pen;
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
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.FigureSettings;
import corestar.figure.settings.ModuleId;
import corestar.figure.subject.ComplexSubject;
import corestar.graph.InputException;
import corestar.result.ProteinComplex;
import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A panel for each chosen cluster, with all its members and every interaction among them. */
public final class ClusterPanels {
  public static final int MOST = FigureSettings.MOST_PANELS;
  private static final Pen SHARED = new Pen(Palette.TEXT, 1.2, 0);
  private static final double SMALLEST_Q = 0.001;

  private final ComplexSubject subject;
  private final Presentation presentation;
  private final Optional<NodeFills> fills;
  private final BitSet shared = new BitSet();
  private final List<Content> contents;

  /** Throws an InputException unless these are the numbers of 1 to 26 clusters. */
  public ClusterPanels(ComplexSubject subject, List<ModuleId> modules, Presentation presentation) {
    List<ProteinComplex> clusters =
        modules.stream().distinct().map(it -> subject.complexes().get(it.cluster())).toList();
    if (clusters.isEmpty() || clusters.size() > MOST) {
      throw new InputException("A figure holds 1 to " + MOST + " clusters, not " + clusters.size());
    }
    BitSet shown = new BitSet();
    for (ProteinComplex cluster : clusters) {
      IntStream.of(cluster.nodes()).forEach(v -> (shown.get(v) ? shared : shown).set(v));
    }
    this.subject = subject;
    this.presentation = presentation;
    this.fills = presentation.fillsOf(shown.stream().toArray());
    this.contents = clusters.stream().map(this::contentOf).toList();
  }

  public Scene within(double width) {
    return PanelGrid.of(
        most ->
            contents.stream()
                .<FigurePanel>map(it -> NetworkPanel.within(most, it, presentation))
                .toList(),
        width,
        presentation,
        List.of(
            Stream.concat(fills.stream().flatMap(it -> it.keys().stream()), keys().stream())
                .toList()));
  }

  private Content contentOf(ProteinComplex cluster) {
    Subnetwork network = Subnetwork.of(subject, cluster);
    List<Member> members = new ArrayList<>();
    for (int v : network.nodes()) {
      boolean core = network.core().get(members.size());
      Color own = Palette.mix(ComplexSubject.colourOf(cluster), Color.WHITE, core ? 0.6 : 0.85);
      NodeMark mark =
          markOf(core, fills.map(chosen -> chosen.slices().apply(v)).orElse(List.of(own)));
      members.add(
          new Member(
              Text.shortened(subject.network().labels().get(v)),
              shared.get(v) ? mark.outlinedBy(SHARED) : mark));
    }
    String heading =
        (cluster.isComplex() ? "Complex " : "Cluster ")
            + cluster.number()
            + (cluster.name().isEmpty() ? "" : ": " + Text.shortened(cluster.name()));
    String details =
        count(members.size(), "protein")
            + ", "
            + count(network.graph().edgeCount(), "interaction")
            + significance(cluster);
    EdgeSample missing =
        presentation.isOn(FigureSetting.MISSING_PAIRS) ? network.missingEdges() : new EdgeSample();
    return new Content(
        heading,
        details,
        network,
        members,
        network.edges(EdgeSample.MOST),
        missing,
        network.placesIn(
            presentation.arrangements().getOrDefault(ModuleId.whole(cluster.number()), Map.of())));
  }

  /** The spaces around the sign do not break. */
  private static String significance(ProteinComplex cluster) {
    double q = cluster.found().qValue().orElse(Double.NaN);
    if (Double.isNaN(q)) {
      return "";
    }
    BigDecimal shown = BigDecimal.valueOf(q).round(new MathContext(2, RoundingMode.UP));
    String value =
        q < SMALLEST_Q ? "< " + SMALLEST_Q : "= " + shown.stripTrailingZeros().toPlainString();
    return ", "
        + ("q " + value).replace(' ', '\u00a0')
        + (ComplexSubject.isInsignificant(cluster) ? " (not significant)" : "");
  }

  /** Only for what the panels show. */
  private List<LegendKey> keys() {
    List<LegendKey> keys = new ArrayList<>();
    if (contents.stream().anyMatch(it -> it.network().core().cardinality() < it.members().size())) {
      keys.add(markOf(true, List.of(Color.WHITE)).key("Core"));
      keys.add(markOf(false, List.of(Color.WHITE)).key("Periphery"));
    }
    if (!shared.isEmpty()) {
      keys.add(markOf(true, List.of(Color.WHITE)).outlinedBy(SHARED).key("In several panels"));
    }
    keys.add(LegendKey.of(NetworkPanel.INTERACTION, "Interaction"));
    if (contents.stream().anyMatch(it -> it.missing().size() > 0)) {
      keys.add(LegendKey.of(NetworkPanel.MISSING, "Missing within a core"));
    }
    return keys;
  }

  private static NodeMark markOf(boolean core, List<Color> slices) {
    return NodeMark.of(core ? NodeMark.Outline.ROUND : NodeMark.Outline.POINTED, slices);
  }
}
