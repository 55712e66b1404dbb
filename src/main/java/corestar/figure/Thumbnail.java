package corestar.figure;

import corestar.complexes.Tier;
import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.ImageCanvas;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.panel.ModuleNetwork;
import corestar.figure.panel.Subnetwork;
import corestar.figure.scene.EdgeSample;
import corestar.figure.scene.NodeMark;
import corestar.figure.settings.ModuleId;
import corestar.figure.subject.ComplexSubject;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** A small picture of one cluster or part, without text. It needs no display. */
final class Thumbnail {
  /** In the units of a glyph, with room for the edges between nodes. */
  private static final double SEAT = 2 * Glyph.CORE_SIZE;

  private static final double LEAST_SIDE = 8 * Glyph.CORE_SIZE; // Lest three nodes be drawn huge.
  private static final double ENLARGEMENT = 1.15;
  private static final int MOST_EDGES = 1500; // More only darken so small a picture.

  private Thumbnail() {}

  /** A transparent square with the members, which are as many as the size that a card gives. */
  static BufferedImage of(ComplexSubject subject, ModuleId id, int pixels, Color colour) {
    ModuleNetwork module = ModuleNetwork.ofMembers(subject, id);
    Subnetwork network = module.network();
    double[] widths = DoubleStream.generate(() -> SEAT).limit(network.nodes().length).toArray();
    List<Place> places = network.seated(widths, SEAT, Double.POSITIVE_INFINITY);
    Box bounds = Box.around(places, 0.75 * Glyph.CORE_SIZE);
    double scale = pixels / Math.max(LEAST_SIDE, Math.max(bounds.width(), bounds.height()));
    Place shift = new Place(pixels / 2.0, pixels / 2.0).minus(bounds.middle().times(scale));
    EdgeSample edges = network.edges(MOST_EDGES);
    Pen pen =
        new Pen(Palette.KEPT, pixels / 110.0 / scale, 0).fadedFor(edges.size() / 2, places.size());
    Consumer<Canvas> drawing =
        canvas -> {
          canvas.lines(edges.ends(places), pen);
          for (int v = 0; v < places.size(); v++) {
            Tier tier = module.tiers().get(v);
            double size = ENLARGEMENT * ComplexSubject.sizeOf(tier);
            new NodeMark(
                    NodeMark.Outline.of(tier),
                    List.of(colour),
                    new Pen(Palette.OUTLINE, ENLARGEMENT, 0))
                .draw(canvas, Box.centred(places.get(v), size, size));
          }
        };
    BufferedImage image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_ARGB);
    ImageCanvas.paint(
        image, 1, canvas -> canvas.layer("", shift, scale, () -> drawing.accept(canvas)));
    return image;
  }
}
