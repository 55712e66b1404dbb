package corestar.figure;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.ImageCanvas;
import corestar.figure.canvas.Page;
import corestar.figure.canvas.PdfCanvas;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Raster;
import corestar.figure.canvas.SvgCanvas;
import corestar.figure.canvas.Text;
import corestar.figure.canvas.Unprintable;
import corestar.figure.overview.Overview;
import corestar.figure.panel.ClusterPanels;
import corestar.figure.panel.HubPanels;
import corestar.figure.scene.Legend;
import corestar.figure.scene.Presentation;
import corestar.figure.scene.Scene;
import corestar.figure.settings.FigureSettings;
import corestar.figure.settings.ModuleId;
import corestar.figure.subject.ComplexSubject;
import corestar.figure.subject.HubSubject;
import corestar.figure.subject.Subject;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;

/** A scene and its legend on a page for a paper, at the size at which it is to be printed. */
public final class Figure {
  private static final double TALLEST_COLUMN = 1.5; // As a share of its width, without the legend.
  private static final int MOST_NODES_IN_A_COLUMN = 100;
  private static final double MARGIN = 3;
  private static final double ABOVE_LEGEND = 8;

  private final Presentation presentation;
  private final Scene scene;
  private final Page page;

  /** The scene is asked for by the width that it has, in points at the usual font size. */
  Figure(DoubleFunction<Scene> sceneWithin, double millimetres, Presentation presentation) {
    double width = innerWidth(millimetres, presentation);
    this.presentation = presentation;
    this.scene = sceneWithin.apply(width);
    this.page = page(width);
  }

  /** As wide as was chosen, or else one column if the scene is legible there and not too tall. */
  private static Figure of(
      DoubleFunction<Scene> sceneWithin, double tallest, Presentation presentation) {
    if (presentation.mayTakeOneColumn()) {
      Figure narrow = new Figure(sceneWithin, FigureSettings.ONE_COLUMN, presentation);
      double height = narrow.scene.height() * presentation.magnification();
      if (narrow.scene.isLegible() && height <= tallest * narrow.page.width()) {
        return narrow;
      }
    }
    return new Figure(sceneWithin, presentation.fullWidth(), presentation);
  }

  /** Rows get no shorter on a wider page. */
  static Figure ofTable(DoubleFunction<Scene> sceneWithin, Presentation presentation) {
    return of(sceneWithin, Double.POSITIVE_INFINITY, presentation);
  }

  /** The whole network, with each node at the given place, which need not come from the layout. */
  static Figure ofNetwork(Subject subject, List<Place> places, Presentation presentation) {
    DoubleFunction<Scene> overview = width -> Overview.of(subject, places, presentation, width);
    return places.size() > MOST_NODES_IN_A_COLUMN
        ? new Figure(overview, presentation.fullWidth(), presentation)
        : of(overview, TALLEST_COLUMN, presentation);
  }

  /**
   * Panels A, B, C and so on for these clusters or parts.
   *
   * @throws InputException if one does not exist, or there are none or too many
   */
  static Figure ofClusters(
      ComplexSubject subject, List<ModuleId> modules, Presentation presentation) {
    return of(
        new ClusterPanels(subject, modules, presentation)::within, TALLEST_COLUMN, presentation);
  }

  /**
   * The network among these nodes, and their ranking in this order.
   *
   * @throws InputException if there are none or too many
   */
  static Figure ofHubs(HubSubject subject, int[] hubs, Presentation presentation) {
    return of(new HubPanels(subject, hubs, presentation)::within, TALLEST_COLUMN, presentation);
  }

  /** The whole file. The same figure always gives the same bytes. */
  public byte[] bytes(FigureFormat format) {
    return switch (format) {
      case PDF -> PdfCanvas.pdf(page);
      case SVG -> SvgCanvas.svg(page);
      case PNG -> raster().png();
      case TIFF -> raster().tiff();
    };
  }

  /** What the user should know of the file in this format: missing fonts, or a setting not kept. */
  public List<String> warnings(FigureFormat format) {
    List<String> warnings = new ArrayList<>();
    List<String> boxes = format == FigureFormat.SVG ? List.of() : Unprintable.on(page);
    if (!boxes.isEmpty()) {
      warnings.add(
          "This computer has no font for some letters of \""
              + Text.shortened(boxes.get(0))
              + (boxes.size() == 1 ? "\"" : "\" and of " + (boxes.size() - 1) + " more")
              + ", so they are drawn as boxes. Install such a font, or choose SVG.");
    }
    if (presentation.fontSize() < presentation.settings().fontSize()) {
      warnings.add(
          "A figure of this width has room for a font size of only "
              + Text.number(presentation.fontSize())
              + " pt.");
    }
    boolean pixels = format == FigureFormat.PNG || format == FigureFormat.TIFF;
    if (pixels && raster().dotsPerInch() < presentation.settings().dotsPerInch()) {
      warnings.add(
          "A figure is so large that it has only "
              + Math.round(raster().dotsPerInch())
              + " dots an inch. PDF and SVG have no such limit.");
    }
    return warnings;
  }

  /** The page on white, as large as fits so many pixels. Any thread may draw it. */
  public BufferedImage preview(int mostWidth, int mostHeight) {
    return ImageCanvas.image(page, Math.min(mostWidth / page.width(), mostHeight / page.height()));
  }

  /** As printed, in millimetres. */
  public double width() {
    return page.width() / Page.POINTS_PER_MM;
  }

  /** As printed, in millimetres. */
  public double height() {
    return page.height() / Page.POINTS_PER_MM;
  }

  Page page() {
    return page;
  }

  private Raster raster() {
    return Raster.of(page, presentation.settings().dotsPerInch());
  }

  static double innerWidth(double millimetres, Presentation presentation) {
    return millimetres * Page.POINTS_PER_MM / presentation.magnification() - 2 * MARGIN;
  }

  private Page page(double width) {
    double scale = presentation.magnification();
    Legend legend = new Legend(scene.keys(), presentation, width);
    double legendTop = MARGIN + scene.height() + (legend.height() > 0 ? ABOVE_LEGEND : 0);
    Box paper =
        new Box(
            Place.ORIGIN,
            scale * (width + 2 * MARGIN),
            scale * (legendTop + legend.height() + MARGIN));
    Place sceneCorner = new Place(MARGIN, MARGIN).times(scale);
    Place legendCorner = new Place(MARGIN, legendTop).times(scale);
    Consumer<Canvas> drawing =
        canvas -> {
          canvas.area(paper.corners(), Color.WHITE);
          canvas.layer("scene", sceneCorner, scale, () -> scene.draw(canvas));
          canvas.layer("legend", legendCorner, scale, () -> legend.draw(canvas));
        };
    return new Page(presentation.footer(), paper.width(), paper.height(), drawing);
  }
}
