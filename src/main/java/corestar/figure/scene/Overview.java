package corestar.figure.scene;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.layout.Layout;
import corestar.figure.subject.ComplexSubject;
import corestar.figure.subject.HubSubject;
import corestar.figure.subject.Subject;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The whole network at given places, scaled to the page. */
public final class Overview implements Scene {
  /** The scale at which labels are body text. A small network is drawn no larger. */
  private static final double FULL_SCALE = Text.BODY_SIZE / Glyph.LABEL_SIZE;

  private static final double TALLEST = 1.2; // As a share of the width, or of a journal's page.
  private static final double JOURNAL_PAGE = 460;

  private final Subject subject;
  private final List<Place> places;
  private final Optional<NodeFills> fills;
  private final Markings markings;
  private final Box bounds;
  private final double scale;
  private final Place shift;

  public Overview(Subject subject, List<Place> places, Presentation presentation, double width) {
    this.subject = subject;
    this.places = places;
    this.fills = presentation.fillsOf(subject.ids());
    this.markings =
        subject instanceof ComplexSubject complexes
            ? new ComplexMarkings(complexes, places, presentation)
            : new HubMarkings((HubSubject) subject, places, this::glyph, fills.isEmpty());
    double widestLabel =
        subject.labels().stream()
            .mapToDouble(label -> Text.width(Text.shortened(label), Glyph.LABEL_SIZE))
            .reduce(0, Math::max);
    // Captions grow with the network, and need room at its rim.
    double forCaptions = Math.max(0.75 * Layout.SPACING, Box.around(places, 0).width() / 40);
    this.bounds = Box.around(places, Math.max(forCaptions, widestLabel / 2));
    double tallest = TALLEST * Math.max(width, JOURNAL_PAGE);
    this.scale = Math.min(FULL_SCALE, Math.min(width / bounds.width(), tallest / bounds.height()));
    this.shift =
        new Place((width - scale * bounds.width()) / 2, 0).minus(bounds.corner().times(scale));
  }

  @Override
  public double height() {
    return scale * bounds.height();
  }

  @Override
  public boolean isLegible() {
    return scale == FULL_SCALE;
  }

  @Override
  public void draw(Canvas canvas) {
    canvas.layer("edges", shift, scale, () -> markings.drawBackground(canvas));
    canvas.layer("nodes", shift, scale, () -> drawNodes(canvas));
    if (places.size() <= Layout.MOST_LABELS) {
      canvas.layer("labels", shift, scale, () -> drawLabels(canvas));
    }
    canvas.layer(
        "captions", shift, scale, () -> markings.drawCaptions(canvas, Text.BODY_SIZE / scale));
  }

  @Override
  public List<List<LegendKey>> keys() {
    List<List<LegendKey>> keys = new ArrayList<>(markings.keys(scale));
    fills.ifPresent(chosen -> keys.add(0, chosen.keys()));
    return keys;
  }

  private Glyph glyph(int v) {
    return fills
        .map(chosen -> subject.glyph(v).filled(chosen.slices().apply(subject.ids()[v]).get(0)))
        .orElse(subject.glyph(v));
  }

  private void drawNodes(Canvas canvas) {
    for (int v = 0; v < places.size(); v++) {
      Glyph glyph = glyph(v);
      new NodeMark(
              glyph.shape() == Glyph.Shape.CIRCLE
                  ? NodeMark.Outline.ROUND
                  : NodeMark.Outline.POINTED,
              fills.isPresent()
                  ? fills.get().slices().apply(subject.ids()[v])
                  : List.of(glyph.colour()),
              new Pen(Palette.OUTLINE, 1, 0))
          .draw(canvas, Box.centred(places.get(v), glyph.size(), glyph.size()));
    }
  }

  /** All the plates go first, so that none pales another's label. */
  private void drawLabels(Canvas canvas) {
    double size = Glyph.LABEL_SIZE;
    List<Text> labels = new ArrayList<>();
    for (int v = 0; v < places.size(); v++) {
      String label = Text.shortened(subject.labels().get(v));
      Place at = places.get(v).plus(new Place(0, subject.glyph(v).size() / 2 + size));
      Box plate = Box.centred(at.minus(new Place(0, 0.35 * size)), Text.width(label, size), size);
      canvas.area(plate.corners(), Palette.translucent(Color.WHITE, 0.85));
      labels.add(new Text(label, at, size, Palette.TEXT, false, Text.Anchor.MIDDLE));
    }
    labels.forEach(canvas::text);
  }
}
