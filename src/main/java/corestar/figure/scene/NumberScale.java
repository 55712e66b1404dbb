package corestar.figure.scene;

import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Text;
import java.awt.Color;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** Colours for numbers, along a ramp from low to high. */
public record NumberScale(double low, double high, List<Color> ramp) {
  private static final int MOST_DECIMALS = 4;
  private static final double PALING = 0.3;

  /** Diverges from zero if all the numbers have both signs, and ends just beyond those shown. */
  public static NumberScale of(double[] shown, double[] all) {
    if (DoubleStream.of(all).anyMatch(value -> value < 0)
        && DoubleStream.of(all).anyMatch(value -> value > 0)) {
      return aroundZero(shown);
    }
    DoubleSummaryStatistics range =
        DoubleStream.of(shown).filter(Double::isFinite).summaryStatistics();
    double least = range.getCount() == 0 ? 0 : range.getMin();
    double most = range.getCount() == 0 ? 0 : range.getMax();
    double step = stepFor(most > least ? most - least : Math.abs(most));
    double low = -roundedUp(-least, step);
    return new NumberScale(low, Math.max(low + step, roundedUp(most, step)), Palette.SHADES);
  }

  private static NumberScale aroundZero(double[] shown) {
    double furthest =
        DoubleStream.of(shown).filter(Double::isFinite).map(Math::abs).reduce(0, Math::max);
    double end = furthest > 0 ? roundedUp(furthest, stepFor(furthest)) : 1;
    return new NumberScale(-end, end, Palette.DIVERGING);
  }

  /** Grey for NaN. */
  public Color colourOf(double value) {
    return Double.isNaN(value)
        ? Palette.NO_VALUE
        : Palette.along(ramp, (value - low) / (high - low));
  }

  /** With as many decimals as the scale can tell apart, the same for every value. */
  public String inWords(double value) {
    int decimals = 1 - (int) Math.floor(StrictMath.log10((high - low) / 2));
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    return decimals > 0 && decimals <= MOST_DECIMALS
        ? rounded.toPlainString().replace('-', '−')
        : Text.number(rounded.doubleValue());
  }

  /** Pale enough for black text to be read on every colour. */
  NumberScale paled() {
    return new NumberScale(
        low, high, ramp.stream().map(it -> Palette.mix(it, Color.WHITE, PALING)).toList());
  }

  public LegendKey key(String title) {
    double[] stops = new double[ramp.size()];
    Arrays.setAll(stops, i -> low + (high - low) * i / (stops.length - 1));
    return new ColourBar(title, stops, ramp).key();
  }

  /** A power of ten, or half of one, that a span holds between two and ten times. */
  private static double stepFor(double span) {
    double power = span > 0 ? StrictMath.pow(10, Math.floor(StrictMath.log10(span))) : 1;
    return span < 2 * power ? power / 2 : power;
  }

  private static double roundedUp(double value, double step) {
    return step * Math.ceil(value / step - 1e-9);
  }
}
