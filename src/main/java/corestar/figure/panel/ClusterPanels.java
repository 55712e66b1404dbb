package corestar.figure.panel;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.complexes.Tier;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Text;
import corestar.figure.panel.NetworkPanel.Content;
import corestar.figure.panel.NetworkPanel.Member;
import corestar.figure.panel.NetworkPanel.Shading;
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
import corestar.numbers.Numbers;
import corestar.result.FindOutcome;
import corestar.result.ProteinComplex;
import java.awt.Color;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A panel for each chosen cluster or part, with its members and every interaction among them. */
public final class ClusterPanels {
  private static final Pen REPEATED = new Pen(Palette.TEXT, 1.2, 0);
  private static final Pen ATTACHED = new Pen(Palette.OUTLINE, 0.5, 1.2);
  private static final String NEW_MEMBER = "*";

  private final ComplexSubject subject;
  private final Presentation presentation;
  private final List<ModuleNetwork> modules;
  private final BitSet repeated = new BitSet();
  private final Optional<NodeFills> fills;
  private final EdgeWidths widths;
  private final List<Content> contents;

  /** Throws an InputException unless these are 1 to 26 clusters or parts of the result. */
  public ClusterPanels(ComplexSubject subject, List<ModuleId> chosen, Presentation presentation) {
    int panels = Set.copyOf(chosen).size();
    if (panels == 0 || panels > FigureSettings.MOST_PANELS) {
      throw new InputException(
          "A figure holds 1 to " + FigureSettings.MOST_PANELS + " clusters, not " + panels);
    }
    this.subject = subject;
    this.presentation = presentation;
    this.modules =
        chosen.stream()
            .distinct()
            .map(id -> ModuleNetwork.of(subject, id, presentation.arrangementOf(id).keySet()))
            .toList();
    BitSet shown = new BitSet();
    for (ModuleNetwork module : modules) {
      IntStream.of(module.network().nodes()).forEach(v -> (shown.get(v) ? repeated : shown).set(v));
    }
    this.fills = presentation.fillsOf(shown.stream().toArray());
    this.widths =
        new EdgeWidths(
            subject.network(), modules.stream().map(ModuleNetwork::network).toList(), presentation);
    this.contents = modules.stream().map(this::contentOf).toList();
  }

  public Scene within(double width) {
    return PanelGrid.of(
        most ->
            contents.stream()
                .<FigurePanel>map(it -> NetworkPanel.within(most, it, presentation))
                .toList(),
        width,
        presentation,
        List.of(fills.map(NodeFills::keys).orElse(List.of()), keys()));
  }

  private Content contentOf(ModuleNetwork module) {
    Subnetwork network = module.network();
    List<Member> members =
        IntStream.range(0, network.nodes().length).mapToObj(v -> memberOf(module, v)).toList();
    return new Content(
        headingOf(module),
        detailsOf(module),
        network,
        members,
        network.edges(EdgeSample.MOST),
        widths,
        presentation.isOn(FigureSetting.MISSING_PAIRS) ? network.missingEdges() : new EdgeSample(),
        new Shading(
            module.id().cluster(),
            fills.isPresent() ? Palette.KEPT : ComplexSubject.colourOf(module.complex())),
        network.placesIn(presentation.arrangementOf(module.id())));
  }

  private Member memberOf(ModuleNetwork module, int index) {
    int v = module.network().nodes()[index];
    Tier tier = module.tiers().get(index);
    double paleness = tier == Tier.CORE ? 0.55 : tier == Tier.ATTACHED ? 1 : 0.85;
    Color own = Palette.mix(ComplexSubject.colourOf(module.complex()), Color.WHITE, paleness);
    NodeMark mark =
        markOf(tier, fills.map(chosen -> chosen.slices().apply(v)).orElse(List.of(own)));
    String label =
        Text.shortened(subject.network().labels().get(v)) + (isNew(module, v) ? NEW_MEMBER : "");
    return new Member(
        label,
        repeated.get(v)
            ? mark.outlinedBy(new Pen(REPEATED.colour(), REPEATED.width(), mark.pen().dash()))
            : mark);
  }

  private boolean isNew(ModuleNetwork module, int v) {
    return subject
        .interpretation()
        .names()
        .of(module.id().cluster())
        .filter(it -> it.newMembers().contains(v))
        .isPresent();
  }

  private String headingOf(ModuleNetwork module) {
    ProteinComplex complex = module.complex();
    String name = Text.shortened(complex.name());
    String edited = subject.editedMark(complex).isEmpty() ? "" : " (edited)";
    return module.id().isPart()
        ? "Part " + module.id() + (name.isEmpty() ? "" : " of " + name) + edited
        : (complex.isComplex() ? "Complex " : "Cluster ")
            + complex.number()
            + (name.isEmpty() ? "" : ": " + name)
            + edited;
  }

  /** Attached partners are no members, so they count neither as proteins nor for interactions. */
  private String detailsOf(ModuleNetwork module) {
    int[] members = module.members();
    String size =
        count(members.length, "protein")
            + ", "
            + count(module.network().graph().induced(members).edgeCount(), "interaction");
    if (module.id().isPart()) {
      return size;
    }
    int attached = module.complex().found().attached().size();
    int drawn = module.tiers().size() - members.length;
    return size
        + significance(module.complex())
        + (attached == 0 ? "" : "; " + unbroken(count(attached, "attached partner")))
        + (drawn == attached ? "" : " " + unbroken("(" + inWords(drawn) + " drawn)"));
  }

  private static String unbroken(String words) {
    return words.replace(' ', '\u00a0');
  }

  private String significance(ProteinComplex complex) {
    if (complex.found().qValue().isEmpty()) {
      return "";
    }
    double q = complex.found().qValue().getAsDouble();
    boolean atMost =
        subject.complexes() instanceof FindOutcome found && found.significance().isUpperBound(q);
    return ", "
        + unbroken(Numbers.qValueInWords(q, atMost))
        + (ComplexSubject.isInsignificant(complex) ? " " + unbroken("(not significant)") : "");
  }

  /** Only for what the panels show. */
  private List<LegendKey> keys() {
    List<LegendKey> keys = new ArrayList<>();
    List<Tier> tiers =
        modules.stream().flatMap(it -> it.tiers().stream()).distinct().sorted().toList();
    if (!tiers.equals(List.of(Tier.CORE))) {
      tiers.forEach(
          tier -> keys.add(markOf(tier, List.of(Color.WHITE)).key(NodeMark.wordsFor(tier))));
    }
    if (!repeated.isEmpty()) {
      keys.add(
          markOf(Tier.CORE, List.of(Color.WHITE)).outlinedBy(REPEATED).key("In several panels"));
    }
    if (modules.stream().anyMatch(it -> !it.network().parts().isEmpty())) {
      keys.add(new Shading(0, Palette.KEPT).key());
    }
    keys.addAll(widths.keys());
    if (contents.stream().anyMatch(it -> it.missing().size() > 0)) {
      keys.add(LegendKey.of(NetworkPanel.MISSING, "Missing within a core"));
    }
    if (modules.stream()
        .anyMatch(it -> IntStream.of(it.network().nodes()).anyMatch(v -> isNew(it, v)))) {
      keys.add(LegendKey.of(NEW_MEMBER + " New to the known complex"));
    }
    return keys;
  }

  private static NodeMark markOf(Tier tier, List<Color> slices) {
    return new NodeMark(
        NodeMark.Outline.of(tier), slices, tier == Tier.ATTACHED ? ATTACHED : NodeMark.THIN);
  }
}
