package corestar.figure.map;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.Lettering;
import corestar.figure.scene.NumberScale;
import corestar.figure.scene.Scene;
import corestar.figure.subject.ComplexSubject;
import corestar.graph.InputException;
import corestar.numbers.Numbers;
import corestar.result.ProteinComplex;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row for each complex, and a column for each network or contrast. */
final class HeatMap implements Scene {
  static final int USUAL_ROWS = 40; // With the legend they fill a journal's page.
  static final int MOST_ROWS = 500;

  private static final double ROW = 11;
  private static final double PAD = 4;
  private static final double LINE_HEIGHT = 8;
  private static final double WIDEST_CELL = 56;
  private static final double NARROWEST_CELL = 11;
  private static final int MOST_HEADING_LINES = 3;
  private static final Pen HATCHING = new Pen(Palette.KEPT, 0.35, 0);

  /**
   * A value, or NaN for one that was not measured.
   *
   * @param measured the share of the cell that is coloured; the rest is hatched
   * @param words stand in the cell where there is room
   * @param mark follows them, and stands alone where there is none
   */
  record Cell(double value, double measured, String words, String mark) {
    static final Cell NOT_MEASURED = new Cell(Double.NaN, 0, "", "");
  }

  /**
   * All that does not depend on the width.
   *
   * @param cells by row
   * @param keys to the colours and marks
   * @param unmeasured what hatching means
   */
  record Content(
      List<ProteinComplex> rows,
      List<String> columns,
      List<List<Cell>> cells,
      NumberScale scale,
      List<LegendKey> keys,
      String unmeasured,
      String caption) {}

  private final ComplexSubject subject;
  private final Content content;
  private final double forNumbers;
  private final double forNames;
  private final double forSizes;
  private final double cell;
  private final double scale;
  private final boolean worded;
  private final boolean numbered;
  private final List<List<String>> headings;
  private final double forHeadings;

  HeatMap(ComplexSubject subject, Content content, double width) {
    this.subject = subject;
    this.content = content;
    this.forNumbers = widest(content.rows.stream().map(it -> Integer.toString(it.number())));
    this.forSizes = widest(Stream.of("Size")) + PAD;
    int columns = content.columns.size();
    double forWords =
        widest(content.cells.stream().flatMap(List::stream).map(it -> it.words + it.mark));
    double left = width - forNumbers - forSizes;
    double wanted = widest(content.rows.stream().map(it -> nameOf(it, Double.POSITIVE_INFINITY)));
    this.forNames =
        Math.min(
            wanted, Math.max(0.4 * width, left - columns * Math.max(forWords, 0.7 * WIDEST_CELL)));
    this.cell = Math.max(NARROWEST_CELL, Math.min(WIDEST_CELL, (left - forNames) / columns));
    this.scale = Math.min(1, width / (forNumbers + forNames + forSizes + columns * cell));
    this.worded = forWords <= cell + 1e-6;
    List<List<String>> titles = content.columns.stream().map(this::headingOf).toList();
    this.numbered =
        titles.stream()
            .anyMatch(
                it ->
                    it.size() > MOST_HEADING_LINES
                        || Lettering.width(it, Text.BODY_SIZE) > cell - 1);
    this.headings =
        numbered
            ? IntStream.rangeClosed(1, columns).mapToObj(i -> List.of(Integer.toString(i))).toList()
            : titles;
    this.forHeadings =
        2 + LINE_HEIGHT * headings.stream().mapToInt(List::size).reduce(1, Math::max);
  }

  /**
   * The complexes of these numbers or, for none, the first of the others that fit a page.
   *
   * @throws InputException if one does not exist, or there are none or too many
   */
  static List<ProteinComplex> rows(
      ComplexSubject subject, List<Integer> chosen, Stream<ProteinComplex> others) {
    List<ProteinComplex> rows =
        (chosen.isEmpty()
                ? others.limit(USUAL_ROWS)
                : chosen.stream().distinct().map(subject.complexes()::get))
            .toList();
    if (rows.isEmpty() || rows.size() > MOST_ROWS) {
      throw new InputException(
          "A heat map holds 1 to " + MOST_ROWS + " complexes, not " + rows.size());
    }
    return rows;
  }

  /** Says which rows are shown, and how many are not. */
  static String selection(ComplexSubject subject, int shown, String rule) {
    int all = subject.complexes().ranked().size();
    return shown >= all
        ? Numbers.count(shown, "complex")
        : Numbers.inWords(shown) + " of " + Numbers.count(all, "complex") + " (" + rule + ")";
  }

  @Override
  public double height() {
    return scale * (forHeadings + ROW * content.rows.size());
  }

  @Override
  public boolean isLegible() {
    return worded
        && !numbered
        && content.rows.stream()
            .noneMatch(
                it ->
                    nameOf(it, forNames).length() < nameOf(it, Double.POSITIVE_INFINITY).length());
  }

  @Override
  public void draw(Canvas canvas) {
    canvas.layer("headings", Place.ORIGIN, scale, () -> drawHeadings(canvas));
    canvas.layer(
        "rows",
        new Place(0, scale * forHeadings),
        scale,
        () -> IntStream.range(0, content.rows.size()).forEach(row -> drawRow(canvas, row)));
  }

  @Override
  public List<List<LegendKey>> keys() {
    List<LegendKey> keys = new ArrayList<>(content.keys);
    if (content.cells.stream().flatMap(List::stream).anyMatch(it -> it.measured < 1)) {
      keys.add(
          1,
          new LegendKey(
              2 * ROW,
              ROW,
              (canvas, at) -> hatch(canvas, Box.centred(at, 2 * ROW, ROW - 1)),
              content.unmeasured));
    }
    List<LegendKey> columns =
        IntStream.range(0, numbered ? headings.size() : 0)
            .mapToObj(i -> LegendKey.of((i + 1) + ": " + Text.shortened(content.columns.get(i))))
            .toList();
    return List.of(
        keys,
        columns,
        List.of(LegendKey.of(content.caption)),
        subject.editedNote(content.rows).map(LegendKey::of).stream().toList());
  }

  private void drawHeadings(Canvas canvas) {
    double y = forHeadings - 2 - LINE_HEIGHT / 2;
    canvas.text(
        Text.level("Complex", new Place(0, y), Text.Anchor.START).in(Palette.QUIET_TEXT, false));
    canvas.text(
        Text.level("Size", new Place(leftOf(0) - PAD, y), Text.Anchor.END)
            .in(Palette.QUIET_TEXT, false));
    for (int column = 0; column < headings.size(); column++) {
      List<String> lines = headings.get(column);
      for (int i = 0; i < lines.size(); i++) {
        Place at = new Place(leftOf(column) + cell / 2, y - LINE_HEIGHT * (lines.size() - 1 - i));
        canvas.text(Text.level(lines.get(i), at, Text.Anchor.MIDDLE));
      }
    }
  }

  private void drawRow(Canvas canvas, int row) {
    ProteinComplex complex = content.rows.get(row);
    double y = ROW * (row + 0.5);
    canvas.text(
        Text.level(
                Integer.toString(complex.number()), new Place(forNumbers - PAD, y), Text.Anchor.END)
            .in(Palette.QUIET_TEXT, false));
    canvas.text(Text.level(nameOf(complex, forNames), new Place(forNumbers, y), Text.Anchor.START));
    canvas.text(
        Text.level(Numbers.inWords(complex.size()), new Place(leftOf(0) - PAD, y), Text.Anchor.END)
            .in(Palette.QUIET_TEXT, false));
    for (int column = 0; column < headings.size(); column++) {
      Box box = Box.centred(new Place(leftOf(column) + cell / 2, y), cell - 1, ROW - 1);
      drawCell(canvas, content.cells.get(row).get(column), box);
    }
  }

  private void drawCell(Canvas canvas, Cell shown, Box box) {
    Color fill = content.scale.colourOf(shown.value);
    double coloured = shown.measured * box.width();
    if (shown.measured < 1) {
      hatch(
          canvas,
          new Box(box.corner().plus(new Place(coloured, 0)), box.width() - coloured, box.height()));
    }
    if (shown.measured > 0) {
      canvas.area(new Box(box.corner(), coloured, box.height()).corners(), fill);
    }
    // The words stand on the colour if they fit there, and else on a plate over the hatching.
    String words = worded ? shown.words + shown.mark : shown.mark;
    double half = Text.width(words, Text.BODY_SIZE) / 2 + 1;
    if (words.isEmpty()) {
      return;
    }
    if (2 * half <= coloured || shown.measured == 1) {
      Place at = box.middle().minus(new Place(Math.max(0, box.width() / 2 + half - coloured), 0));
      canvas.text(Text.level(words, at, Text.Anchor.MIDDLE).in(Palette.inkOn(fill), false));
    } else {
      Place at = box.middle().plus(new Place(coloured / 2, 0));
      Lettering.drawOnPlates(canvas, List.of(Text.level(words, at, Text.Anchor.MIDDLE)));
    }
  }

  /** No colour of a scale looks like this, even in black and white. */
  private static void hatch(Canvas canvas, Box box) {
    List<Place> ends = new ArrayList<>();
    for (double x = 3 - box.height(); x < box.width(); x += 3) {
      for (double along : List.of(Math.max(0, -x), Math.min(box.height(), box.width() - x))) {
        ends.add(box.corner().plus(new Place(x + along, box.height() - along)));
      }
    }
    canvas.polygon(box.corners(), Color.WHITE, HATCHING);
    canvas.lines(ends, HATCHING);
  }

  private double leftOf(int column) {
    return forNumbers + forNames + forSizes + column * cell;
  }

  /** File and column names often have no spaces, so lines may also end at their punctuation. */
  private List<String> headingOf(String title) {
    List<String> lines = new ArrayList<>();
    for (String piece : Text.shortened(title).split("(?<=[ _./-])", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && Text.width((lines.get(last) + piece).strip(), Text.BODY_SIZE) <= cell - 2) {
        lines.set(last, lines.get(last) + piece);
      } else {
        lines.add(piece);
      }
    }
    return lines.stream().map(String::strip).toList();
  }

  private String nameOf(ProteinComplex complex, double room) {
    String name = subject.nameOf(complex);
    String mark = subject.editedMark(complex);
    if (Text.width(name + mark, Text.BODY_SIZE) + PAD <= room + 1e-6) {
      return name + mark;
    }
    double left = room - PAD - Text.width("…" + mark, Text.BODY_SIZE);
    return Text.wrapped(name.replace(' ', '\u00a0'), Text.BODY_SIZE, left).get(0) + "…" + mark;
  }

  private static double widest(Stream<String> texts) {
    return PAD + Lettering.width(texts.toList(), Text.BODY_SIZE);
  }
}
