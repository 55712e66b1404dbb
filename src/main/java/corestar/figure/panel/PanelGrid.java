package corestar.figure.panel;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.Presentation;
import corestar.figure.scene.Scene;
import corestar.figure.settings.FigureSetting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Lettered panels in rows. A row may stack small panels beside a large one. Of a few ways to share
 * out the width, the one that keeps labels at full size on the least paper is taken.
 */
final class PanelGrid implements Scene {
  private static final double GUTTER = 12;
  private static final double NARROWEST = 105; // Leaves a heading a few words to a line.
  private static final int MOST_COLUMNS = 3;
  private static final double LETTER_SIZE = 10;
  private static final double HEADING_SIZE = 8;
  private static final double INDENT = 12;
  private static final double LINE_HEIGHT = 9.5;
  private static final double UNDER_HEADER = 5;

  /** A panel with its header in the room that it got. */
  private record Cell(FigurePanel panel, Box room) {}

  private final double width;
  private final Presentation presentation;
  private final List<List<LegendKey>> keys;
  private final List<Cell> cells = new ArrayList<>();
  private double height = -GUTTER;

  private PanelGrid(
      List<FigurePanel> panels,
      boolean stacks,
      double width,
      Presentation presentation,
      List<List<LegendKey>> keys) {
    this.width = width;
    this.presentation = presentation;
    this.keys = keys;
    List<List<FigurePanel>> row = new ArrayList<>();
    for (FigurePanel panel : panels) {
      if (!(stacks && isStacked(row, panel))) {
        row.add(new ArrayList<>(List.of(panel)));
        if (row.size() > 1 && widthOfRow(row) > width) {
          addRow(row.subList(0, row.size() - 1));
          row.subList(0, row.size() - 1).clear();
        }
      }
    }
    addRow(row);
  }

  /** The panels are asked for by the most width that each may take. */
  static Scene of(
      DoubleFunction<List<FigurePanel>> panelsWithin,
      double width,
      Presentation presentation,
      List<List<LegendKey>> keys) {
    List<PanelGrid> grids = new ArrayList<>();
    for (int columns = 1; columns <= MOST_COLUMNS; columns++) {
      List<FigurePanel> panels = panelsWithin.apply((width + GUTTER) / columns - GUTTER - 1e-6);
      if (columns > 1 && !panels.stream().allMatch(FigurePanel::isLegible)) {
        break;
      }
      grids.add(new PanelGrid(panels, false, width, presentation, keys));
      grids.add(new PanelGrid(panels, true, width, presentation, keys));
      if (columns >= panels.size() || !grids.get(0).isLegible()) {
        break;
      }
    }
    return Collections.min(grids, Comparator.comparingDouble(PanelGrid::height));
  }

  @Override
  public double height() {
    return height;
  }

  @Override
  public boolean isLegible() {
    return cells.stream().allMatch(cell -> cell.panel.isLegible());
  }

  @Override
  public List<List<LegendKey>> keys() {
    return keys;
  }

  @Override
  public void draw(Canvas canvas) {
    for (int i = 0; i < cells.size(); i++) {
      String letter = Character.toString('A' + i);
      Cell cell = cells.get(i);
      canvas.layer("panel-" + letter, cell.room.corner(), 1, () -> draw(canvas, letter, cell));
    }
  }

  private void draw(Canvas canvas, String letter, Cell cell) {
    canvas.text(
        new Text(
            letter,
            new Place(0, HEADING_SIZE),
            LETTER_SIZE,
            Palette.TEXT,
            true,
            Text.Anchor.START));
    List<Text> header = header(cell.panel, cell.room.width());
    header.forEach(canvas::text);
    double top = heightOfHeader(cell.panel, cell.room.width());
    cell.panel.draw(
        canvas, new Box(new Place(0, top), cell.room.width(), cell.room.height() - top));
  }

  /** Puts a panel under the last column of a row, if that is not the first and there is width. */
  private boolean isStacked(List<List<FigurePanel>> row, FigurePanel panel) {
    if (row.size() < 2) {
      return false;
    }
    List<FigurePanel> column = row.get(row.size() - 1);
    boolean shorter =
        heightOf(column, widthOf(column)) + panel.height() / 2
            < heightOf(row.get(0), widthOf(row.get(0)));
    column.add(panel);
    if (shorter && widthOfRow(row) <= width) {
      return true;
    }
    column.remove(column.size() - 1);
    return false;
  }

  private void addRow(List<List<FigurePanel>> row) {
    double spare = (width - widthOfRow(row)) / row.size();
    double tallest =
        row.stream().mapToDouble(it -> heightOf(it, widthOf(it) + spare)).reduce(0, Math::max);
    double x = 0;
    for (List<FigurePanel> column : row) {
      double across = widthOf(column) + spare;
      double more = (tallest - heightOf(column, across)) / column.size();
      double y = height + GUTTER;
      for (FigurePanel panel : column) {
        double down = heightOf(List.of(panel), across) + more;
        cells.add(new Cell(panel, new Box(new Place(x, y), across, down)));
        y += down + GUTTER;
      }
      x += across + GUTTER;
    }
    height += GUTTER + tallest;
  }

  private double widthOfRow(List<List<FigurePanel>> row) {
    return row.stream().mapToDouble(column -> widthOf(column) + GUTTER).sum() - GUTTER;
  }

  private static double widthOf(List<FigurePanel> column) {
    return column.stream().mapToDouble(FigurePanel::width).reduce(NARROWEST, Math::max);
  }

  private double heightOf(List<FigurePanel> column, double across) {
    return column.stream()
            .mapToDouble(it -> heightOfHeader(it, across) + it.height() + GUTTER)
            .sum()
        - GUTTER;
  }

  /** The letter needs a line even if titles and captions are off. */
  private double heightOfHeader(FigurePanel panel, double across) {
    return LINE_HEIGHT * Math.max(1, header(panel, across).size()) + UNDER_HEADER;
  }

  private List<Text> header(FigurePanel panel, double across) {
    List<Text> lines = new ArrayList<>();
    for (boolean bold : List.of(true, false)) {
      double size = bold ? HEADING_SIZE : Text.BODY_SIZE;
      boolean shown = presentation.isOn(bold ? FigureSetting.TITLES : FigureSetting.CAPTIONS);
      String words = !shown ? "" : bold ? panel.heading() : panel.details();
      for (String line :
          Text.wrapped(words, bold ? size * Text.BOLD_WIDTH : size, across - INDENT)) {
        Place at = new Place(INDENT, HEADING_SIZE + LINE_HEIGHT * lines.size());
        lines.add(
            new Text(
                line, at, size, bold ? Palette.TEXT : Palette.QUIET_TEXT, bold, Text.Anchor.START));
      }
    }
    return lines;
  }
}
