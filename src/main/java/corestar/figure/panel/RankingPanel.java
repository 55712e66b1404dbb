package corestar.figure.panel;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.NodeMark;
import corestar.figure.subject.HubSubject;
import corestar.figure.subject.NodeValues;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A bar for each hub, and beside it the hub's value by each other measure. */
final class RankingPanel implements FigurePanel {
  private static final double ROW = 11.5;
  private static final double BAR = 7.5;
  private static final double SHORTEST_BARS = 36;
  private static final double LONGEST_BARS = 110;
  private static final double PAD = 4;
  private static final double LINE_HEIGHT = 8;
  private static final Color AGREES = new Color(0xdddddd);

  private final HubSubject subject;
  private final NodeValues ranking;
  private final List<NodeValues> others = new ArrayList<>();
  private final int[] hubs;
  private final IntFunction<NodeMark> marks;
  private final double forRanks;
  private final double forLabels;
  private final double forValues;
  private final double forTitles;
  private final double leastWidth;
  private final double scale;

  RankingPanel(
      HubSubject subject,
      int[] hubs,
      IntFunction<NodeMark> marks,
      double mostWidth,
      double smallestScale) {
    this.subject = subject;
    this.ranking = subject.ranking();
    this.hubs = hubs;
    this.marks = marks;
    this.forRanks = widest(IntStream.of(hubs).mapToObj(this::rank));
    this.forLabels = widest(IntStream.of(hubs).mapToObj(this::label));
    this.forValues = widest(IntStream.of(hubs).mapToObj(v -> value(ranking, v)));
    double used = forRanks + forLabels + SHORTEST_BARS + forValues + PAD;
    for (NodeValues other : subject.others()) {
      if (smallestScale * (used + columnWidth(other)) <= mostWidth) {
        others.add(other);
        used += columnWidth(other);
      }
    }
    this.forTitles =
        LINE_HEIGHT * others.stream().mapToInt(it -> words(it).size()).reduce(0, Math::max);
    this.leastWidth = used;
    this.scale = Math.min(1, mostWidth / leastWidth);
  }

  static LegendKey agreementKey(int shown) {
    return LegendKey.of(List.of(AGREES), "Among the top " + shown + " by that measure too");
  }

  @Override
  public String heading() {
    return ranking.title();
  }

  @Override
  public String details() {
    long ranked = IntStream.range(0, subject.labels().size()).filter(ranking::has).count();
    int leftOut = subject.others().size() - others.size();
    return "Ranked among "
        + count(ranked, "protein")
        + (others.isEmpty() ? "" : ", with their values by other measures")
        + (leftOut == 0 ? "" : "; no room for " + count(leftOut, "measure"));
  }

  @Override
  public double width() {
    return scale * leastWidth;
  }

  @Override
  public double height() {
    return scale * (forTitles + ROW * hubs.length);
  }

  @Override
  public boolean isLegible() {
    return scale == 1 && others.size() == subject.others().size();
  }

  @Override
  public void draw(Canvas canvas, Box room) {
    double bars = Math.min(LONGEST_BARS, SHORTEST_BARS + room.width() / scale - leastWidth);
    canvas.layer("", room.corner(), scale, () -> draw(canvas, bars));
  }

  private void draw(Canvas canvas, double bars) {
    double highest =
        IntStream.of(hubs)
            .mapToDouble(v -> ranking.byNode()[v])
            .reduce(Double.MIN_VALUE, Math::max);
    double axis = forRanks + forLabels;
    for (int row = 0; row < hubs.length; row++) {
      int v = hubs[row];
      double y = middleOf(row);
      double length =
          ranking.byNode()[v] == highest ? bars : bars * (ranking.byNode()[v] / highest);
      canvas.text(
          Text.level(rank(v), new Place(forRanks - PAD, y), Text.Anchor.END)
              .in(Palette.QUIET_TEXT, false));
      canvas.text(Text.level(label(v), new Place(forRanks, y), Text.Anchor.START));
      List<Color> slices = marks.apply(v).slices();
      // A split bar would be read as a stacked one.
      Color fill = slices.size() == 1 ? slices.get(0) : Palette.NEUTRAL;
      canvas.polygon(
          new Box(new Place(axis, y - BAR / 2), length, BAR).corners(), fill, NodeMark.THIN);
      canvas.text(
          Text.level(value(ranking, v), new Place(axis + length + PAD / 2, y), Text.Anchor.START));
    }
    double x = axis + bars + forValues + PAD;
    for (NodeValues other : others) {
      drawColumn(canvas, other, x + columnWidth(other) / 2);
      x += columnWidth(other);
    }
  }

  private void drawColumn(Canvas canvas, NodeValues measure, double x) {
    List<String> words = words(measure);
    for (int i = 0; i < words.size(); i++) {
      double y = forTitles - LINE_HEIGHT * (words.size() - i - 0.4);
      canvas.text(Text.level(words.get(i), new Place(x, y), Text.Anchor.MIDDLE));
    }
    for (int row = 0; row < hubs.length; row++) {
      Place at = new Place(x, middleOf(row));
      boolean agrees = measure.has(hubs[row]) && measure.rank(hubs[row]) <= hubs.length;
      if (agrees) {
        canvas.area(Box.centred(at, columnWidth(measure) - PAD / 2, ROW - 2).corners(), AGREES);
      }
      Text value = Text.level(value(measure, hubs[row]), at, Text.Anchor.MIDDLE);
      canvas.text(value.in(agrees ? Palette.TEXT : Palette.QUIET_TEXT, false));
    }
  }

  private double middleOf(int row) {
    return forTitles + ROW * (row + 0.5);
  }

  private double columnWidth(NodeValues measure) {
    Stream<String> values = IntStream.of(hubs).mapToObj(v -> value(measure, v));
    return Math.max(
        2 * (BAR + PAD), PAD / 2 + widest(Stream.concat(words(measure).stream(), values)));
  }

  private String label(int v) {
    return Text.shortened(subject.labels().get(v));
  }

  private String rank(int v) {
    return inWords(ranking.rank(v));
  }

  private static String value(NodeValues measure, int v) {
    return measure.has(v) ? Text.number(measure.byNode()[v]) : "–";
  }

  private static List<String> words(NodeValues measure) {
    return List.of(measure.title().split(" "));
  }

  private static double widest(Stream<String> texts) {
    return PAD + texts.mapToDouble(text -> Text.width(text, Text.BODY_SIZE)).reduce(0, Math::max);
  }
}
