package corestar.figure.panel;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.layout.Arrangement;
import corestar.figure.layout.BoxIndex;
import corestar.figure.layout.Hull;
import corestar.figure.layout.PartSeating;
import corestar.figure.scene.EdgeSample;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.Lettering;
import corestar.figure.scene.NodeMark;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.ModuleId;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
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

  /** How the parts of a cluster are set off. */
  record Shading(int cluster, Color colour) {
    private NodeMark mark() {
      Color tint = Palette.mix(Color.WHITE, colour, 0.14);
      return new NodeMark(
          NodeMark.Outline.ROUND,
          List.of(tint),
          new Pen(Palette.mix(Color.WHITE, colour, 0.6), 0.5, 0));
    }

    LegendKey key() {
      return mark().key(2 * NODE_HEIGHT, NODE_HEIGHT, "Part, tighter than the whole");
    }

    /** Shades a part, and gives the place of its number. */
    private Text draw(Canvas canvas, BoxIndex nodes, int[] part, int number) {
      List<List<Place>> areas = Hull.areas(nodes, part, part, PartSeating.MARGIN + 1);
      areas.forEach(area -> canvas.polygon(area, mark().slices().get(0), mark().pen()));
      Box top =
          IntStream.of(part)
              .mapToObj(nodes::get)
              .min(Comparator.comparingDouble(it -> it.corner().y()))
              .orElseThrow();
      Place at =
          new Place(
              top.middle().x(), top.corner().y() - PartSeating.MARGIN - 1 - PartSeating.ABOVE / 2);
      return Text.level(new ModuleId(cluster, number).toString(), at, Text.Anchor.MIDDLE)
          .in(Palette.mix(colour, Color.BLACK, 0.6), true);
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
      EdgeWidths widths,
      EdgeSample missing,
      Shading shading,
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
    Box nodes =
        BoxIndex.around(
            IntStream.range(0, places.size()).mapToObj(v -> boxOf(v, places.get(v))).toList());
    double margin = content.network.parts().isEmpty() ? 0 : PartSeating.MARGIN + 1;
    double above = content.network.parts().isEmpty() ? 0 : PartSeating.ABOVE;
    this.bounds =
        new Box(
            nodes.corner().minus(new Place(margin, margin + above)),
            nodes.width() + 2 * margin,
            nodes.height() + 2 * margin + above);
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
    BoxIndex nodes = new BoxIndex(4 * NODE_HEIGHT);
    IntStream.range(0, at.size()).forEach(v -> nodes.add(boxOf(v, at.get(v))));
    List<Text> partNumbers = new ArrayList<>();
    for (int[] part : content.network.parts()) {
      partNumbers.add(content.shading.draw(canvas, nodes, part, partNumbers.size() + 1));
    }
    canvas.lines(content.missing.ends(at), MISSING.fadedFor(content.missing.size(), at.size()));
    content.widths.draw(canvas, content.network, content.edges, at);
    Lettering.drawOnPlates(canvas, labelled ? partNumbers : List.of());
    for (int v = 0; v < at.size(); v++) {
      Member member = content.members.get(v);
      member.mark.draw(canvas, nodes.get(v));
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
