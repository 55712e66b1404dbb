package corestar.figure.panel;

import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.scene.EdgeSample;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSetting;
import corestar.graph.Network;
import corestar.result.AnalysedNetwork;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Widths for the interactions of all panels of a figure, from their worst score to their best. */
final class EdgeWidths {
  private static final int STEPS = 5; // More cannot be told apart.
  private static final double THINNEST = 0.4; // As a share of the usual width.
  private static final double WIDEST = 2.2;

  private final Network scored;
  private final boolean wanted;
  private double worst = Double.NaN;
  private double best = Double.NaN;

  EdgeWidths(AnalysedNetwork network, List<Subnetwork> panels, Presentation presentation) {
    this.scored = network.scored();
    this.wanted = presentation.isOn(FigureSetting.EDGE_WIDTHS);
    for (Subnetwork panel : wanted ? panels : List.<Subnetwork>of()) {
      panel
          .graph()
          .forEachEdge((u, v, arc) -> include(network.score(panel.nodes()[u], panel.nodes()[v])));
    }
  }

  /** Draws the thinnest first. */
  void draw(Canvas canvas, Subnetwork panel, EdgeSample edges, List<Place> places) {
    Pen pen = NetworkPanel.INTERACTION.fadedFor(edges.size(), places.size());
    if (!varies()) {
      canvas.lines(edges.ends(places), pen);
      return;
    }
    SortedMap<Integer, List<Place>> byStep = new TreeMap<>();
    edges.forEach(
        (u, v, index) ->
            byStep
                .computeIfAbsent(
                    stepOf(panel.nodes()[u], panel.nodes()[v]), any -> new ArrayList<>())
                .addAll(List.of(places.get(u), places.get(v))));
    // Only the colour fades, so that a width means the same in every panel.
    byStep.forEach(
        (step, ends) -> canvas.lines(ends, new Pen(pen.colour(), penOf(step).width(), 0)));
  }

  List<LegendKey> keys() {
    if (!varies()) {
      String why = wanted ? " (no scores that differ)" : "";
      return List.of(LegendKey.of(NetworkPanel.INTERACTION, "Interaction" + why));
    }
    return List.of(
        LegendKey.of(penOf(0), "Interaction with a score of " + Text.number(worst)),
        LegendKey.of(penOf(STEPS - 1), "of " + Text.number(best)));
  }

  private void include(double score) {
    double confidence = scored.confidenceOf(score);
    if (Double.isFinite(score)) {
      worst = confidence >= scored.confidenceOf(worst) ? worst : score;
      best = confidence <= scored.confidenceOf(best) ? best : score;
    }
  }

  private boolean varies() {
    return scored.confidenceOf(best) > scored.confidenceOf(worst);
  }

  /** An interaction without a score is among the thinnest. */
  private int stepOf(int u, int v) {
    int arc = scored.pairs().arc(u, v);
    double least = scored.confidenceOf(worst);
    double share =
        arc < 0 ? 0 : (scored.confidence(arc) - least) / (scored.confidenceOf(best) - least);
    return (int) Math.round(Math.max(0, Math.min(1, share)) * (STEPS - 1));
  }

  private static Pen penOf(int step) {
    return NetworkPanel.INTERACTION.scaled(THINNEST + (WIDEST - THINNEST) * step / (STEPS - 1));
  }
}
