package corestar.figure.overview;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Page;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.Lettering;
import corestar.figure.scene.NodeFills;
import corestar.figure.scene.NodeMark;
import corestar.figure.scene.Presentation;
import corestar.figure.scene.Scene;
import corestar.figure.settings.FigureSettings;
import corestar.figure.subject.ComplexSubject;
import corestar.figure.subject.HubSubject;
import corestar.figure.subject.Subject;
import corestar.graph.IntList;
import corestar.numbers.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The whole network at given places, scaled to the page. No text is smaller than can be printed,
 * and none covers another: what finds no room is left out, and the legend says so.
 */
public final class Overview implements Scene {
  private static final double FINEST_OUTLINE =
      0.12; // In points. A finer one only dulls the colour.

  private final Subject subject;
  private final Sheet sheet;
  private final Optional<NodeFills> fills;
  private final Markings markings;
  private final List<Text> labels = new ArrayList<>();
  private final List<LegendKey> remarks = new ArrayList<>();

  private Overview(Subject subject, Sheet sheet, Presentation presentation) {
    this.subject = subject;
    this.sheet = sheet;
    this.fills = presentation.fillsOf(subject.ids());
    this.markings =
        subject instanceof ComplexSubject complexes
            ? new ComplexMarkings(complexes, sheet, presentation)
            : new HubMarkings((HubSubject) subject, sheet, fills);
    int nodes = subject.ids().length;
    IntList crowded = new IntList();
    for (int v : markings.labelled()) {
      if (!tryLabel(v, other -> false)) {
        crowded.add(v);
      }
    }
    IntStream.of(crowded.toArray()).forEach(v -> tryLabel(v, other -> true));
    if (labels.size() < nodes) {
      remarks.add(LegendKey.of(aboutLabels(nodes, presentation)));
    }
  }

  /** Where proteins are too many to label, those of no complex only crowd out the complexes. */
  public static Overview of(
      Subject subject, List<Place> places, Presentation presentation, double width) {
    Sheet sheet = new Sheet(subject, places, presentation, width);
    int[] placed = IntStream.range(0, places.size()).filter(v -> isEssential(subject, v)).toArray();
    if (sheet.holdsLabels() || placed.length == 0 || placed.length == places.size()) {
      return new Overview(subject, sheet, presentation);
    }
    Subject some =
        subject.among(
            subject.graph().induced(placed),
            IntStream.of(placed).map(v -> subject.ids()[v]).toArray());
    List<Place> theirs = IntStream.of(placed).mapToObj(places::get).toList();
    Overview overview =
        new Overview(some, new Sheet(some, theirs, presentation, width), presentation);
    String left = Numbers.count(places.size() - placed.length, "protein");
    overview.remarks.add(
        0, LegendKey.of("Not drawn: " + left + " in no complex or only attached to one."));
    return overview;
  }

  /** An attached partner is in no complex either, and as a dot would pass for a member. */
  private static boolean isEssential(Subject subject, int v) {
    return !(subject instanceof ComplexSubject complexes)
        || (complexes.tier(v).isMember() && !complexes.isUnplaced(v));
  }

  @Override
  public double height() {
    return sheet.scale() * sheet.page().height();
  }

  @Override
  public boolean isLegible() {
    return sheet.scale() == Sheet.FULL_SCALE;
  }

  @Override
  public void draw(Canvas canvas) {
    double scale = sheet.scale();
    Place shift = sheet.page().corner().times(-scale);
    canvas.layer("edges", shift, scale, () -> markings.drawBackground(canvas));
    canvas.layer("nodes", shift, scale, () -> drawNodes(canvas));
    canvas.layer("labels", shift, scale, () -> Lettering.drawOnPlates(canvas, labels));
    canvas.layer("captions", shift, scale, () -> markings.drawCaptions(canvas));
  }

  @Override
  public List<List<LegendKey>> keys() {
    List<List<LegendKey>> keys = new ArrayList<>(markings.keys());
    fills.ifPresent(chosen -> keys.add(0, chosen.keys()));
    keys.add(remarks);
    return keys;
  }

  private boolean tryLabel(int v, IntPredicate mayCover) {
    String name = Text.shortened(subject.label(v));
    double size = sheet.labelSize();
    Optional<Box> room =
        sheet.claim(Sheet.beside(sheet.room(v), Text.width(name, size), size), mayCover);
    room.ifPresent(
        box -> labels.addAll(Lettering.set(List.of(name), box, size, Text.Anchor.MIDDLE)));
    return room.isPresent();
  }

  private String aboutLabels(int nodes, Presentation presentation) {
    if (sheet.holdsLabels()) {
      return "No room for " + Numbers.count(nodes - labels.size(), "label") + ".";
    }
    double points = sheet.page().width() * sheet.scale() * presentation.magnification();
    double wanted =
        10 * Math.ceil(1.05 * sheet.wideningForLabels() * points / Page.POINTS_PER_MM / 10);
    return (labels.isEmpty() ? "Too many proteins to label" : "Only the highest are labelled")
        + (wanted > FigureSettings.WIDEST
            ? "."
            : " below a width of about " + Numbers.inWords(wanted) + " mm.");
  }

  private void drawNodes(Canvas canvas) {
    for (int v = 0; v < subject.ids().length; v++) {
      NodeMark own = markings.mark(v);
      NodeMark mark =
          fills.isPresent() ? own.filled(fills.get().slices().apply(subject.ids()[v])) : own;
      boolean outlined = fills.isPresent() || sheet.scale() * mark.pen().width() >= FINEST_OUTLINE;
      (outlined ? mark : mark.outlinedBy(Pen.NONE)).draw(canvas, sheet.nodes().get(v));
    }
  }
}
