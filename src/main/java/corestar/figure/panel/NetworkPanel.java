package corestar.figure.panel;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.layout.Arrangement;
import corestar.figure.scene.EdgeSample;
import corestar.figure.scene.NodeMark;
import corestar.figure.scene.Presentation;
import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A subnetwork whose labels stand inside their nodes. Nodes never overlap and edges lie under them,
 * so nothing covers a label. Where even small labels would not fit the page, the nodes are dots.
 */
final class NetworkPanel implements FigurePanel {
  static final Pen INTERACTION = new Pen(new Color(0x707070), 0.55, 0);
  static final Pen MISSING = new Pen(Palette.INSERTED, 0.5, 1);

  static final double NODE_HEIGHT = 11;

  private static final double TALLEST = 520; // Leaves a journal's page room for the legend.
  private static final double BESIDE_NODE = 5;
  private static final double ABOVE_NODE = 6.5;
  private static final double MOST_STRETCH = 1.5; // Into spare room, which shows the edges better.

  /** What a panel shows of a node. */
  record Member(String label, NodeMark mark) {
    /** A pointed end leaves less room than a round one. */
    double width() {
      double ends = (mark.outline() == NodeMark.Outline.POINTED ? 0.9 : 0.6) * NODE_HEIGHT;
      return Math.max(1.8 * NODE_HEIGHT, Text.width(label, Text.BODY_SIZE) + ends);
    }
  }

  /**
   * All that does not depend on the room.
   *
   * @param arranged where the user put each node, or empty
   */
  record Content(
      String heading,
      String details,
      Subnetwork network,
      List<Member> members,
      EdgeSample edges,
      EdgeSample missing,
      List<Place> arranged) {}

  private final Content content;
  private final boolean labelled;
  private final List<Place> places;
  private final Box bounds;
  private final double scale;

  private NetworkPanel(Content content, double mostWidth, boolean labelled) {
    this.content = content;
    this.labelled = labelled;
    double[] widths =
        content.members.stream().mapToDouble(it -> widthOf(it) + BESIDE_NODE).toArray();
    this.places =
        content.arranged.isEmpty()
            ? content.network.seated(widths, NODE_HEIGHT + ABOVE_NODE, mostWidth)
            : Arrangement.fitted(
                content.arranged, widths, NODE_HEIGHT + ABOVE_NODE, mostWidth, TALLEST);
    this.bounds =
        Box.around(
            IntStream.range(0, places.size())
                .mapToObj(v -> boxOf(v, places.get(v)))
                .flatMap(box -> box.corners().stream())
                .toList(),
            0);
    this.scale = Math.min(1, Math.min(mostWidth / bounds.width(), TALLEST / bounds.height()));
  }

  static NetworkPanel within(double mostWidth, Content content, Presentation presentation) {
    NetworkPanel panel = new NetworkPanel(content, mostWidth, true);
    return panel.scale >= presentation.smallestScale()
        ? panel
        : new NetworkPanel(content, mostWidth, false);
  }

  @Override
  public String heading() {
    return content.heading;
  }

  @Override
  public String details() {
    return content.details
        + (content.edges.isSample() || content.missing.isSample()
            ? "; a sample of the edges is drawn"
            : "")
        + (labelled ? "" : "; too many to label at this width");
  }

  @Override
  public double width() {
    return scale * bounds.width();
  }

  @Override
  public double height() {
    return scale * bounds.height();
  }

  @Override
  public boolean isLegible() {
    return labelled && scale > 0.99;
  }

  @Override
  public void draw(Canvas canvas, Box room) {
    double spare = Math.min(room.width() / width(), room.height() / height());
    double stretch = Math.max(1, Math.min(MOST_STRETCH, spare));
    List<Place> at = places.stream().map(it -> it.minus(bounds.middle()).times(stretch)).toList();
    canvas.layer("", room.middle(), scale, () -> draw(canvas, at));
  }

  private void draw(Canvas canvas, List<Place> at) {
    canvas.lines(content.missing.ends(at), MISSING.fadedFor(content.missing.size(), at.size()));
    canvas.lines(content.edges.ends(at), INTERACTION.fadedFor(content.edges.size(), at.size()));
    for (int v = 0; v < at.size(); v++) {
      Member member = content.members.get(v);
      member.mark.draw(canvas, boxOf(v, at.get(v)));
      if (labelled) {

        canvas.text(
            Text.level(member.label, at.get(v), Text.Anchor.MIDDLE).in(member.mark.ink(), false));
      }
    }
  }

  private Box boxOf(int v, Place centre) {
    return Box.centred(centre, widthOf(content.members.get(v)), NODE_HEIGHT);
  }

  private double widthOf(Member member) {
    return labelled ? member.width() : NODE_HEIGHT;
  }
}
