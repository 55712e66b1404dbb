package corestar.figure.canvas;

import corestar.editing.Clustering;
import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;

/**
 * Colours that stay apart in every common kind of colour blindness: Paul Tol's muted scheme for
 * clusters, and ColorBrewer's green to blue for centrality and blue to red for signed numbers.
 */
public final class Palette {
  public static final Color TEXT = new Color(0x1a1a1a);
  public static final Color QUIET_TEXT = new Color(0x595959);
  public static final Color WARNING = new Color(0xa50f15);
  public static final Color OUTLINE = new Color(0x4d4d4d);
  public static final Color NEUTRAL = new Color(0xdddddd);
  public static final Color KEPT = new Color(0x8c8c8c);
  public static final Color DELETED = new Color(0xa6a6a6);
  public static final Color INSERTED = new Color(0xe8b88a);
  public static final int SHADE_STEPS = 4; // Shades are linear between this many equal steps.

  /** Darker than the middle of the diverging ramp, which stands for zero. */
  public static final Color NO_VALUE = new Color(0xb3b3b3);

  private static final List<Color> CLUSTERS =
      colours(
          0x88ccee, 0xcc6677, 0x44aa99, 0xddcc77, 0x332288, 0xaa4499, 0x117733, 0x999933, 0x882255);

  public static final int CLUSTER_COLOURS = CLUSTERS.size();

  /** Even the palest shows on white, since Cytoscape draws large networks without outlines. */
  public static final List<Color> SHADES =
      colours(0xc7e9b4, 0x7fcdbb, 0x41b6c4, 0x2c7fb8, 0x253494);

  /** From the lowest through zero to the highest. */
  public static final List<Color> DIVERGING =
      colours(0x2166ac, 0x67a9cf, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xef8a62, 0xb2182b);

  /** From none to all. Even none has a tint, so that it differs from a cell without a value. */
  public static final List<Color> DENSITIES =
      colours(0xfbf6d5, 0xc7e9b4, 0x7fcdbb, 0x3a9fc0, 0x23558f);

  private Palette() {}

  /** Colours repeat, since no more can be told apart. Nodes without a cluster are grey. */
  public static Color cluster(int number) {
    return number <= Clustering.NO_CLUSTER ? NEUTRAL : CLUSTERS.get((number - 1) % CLUSTERS.size());
  }

  /** From pale at 0 to dark at 1. */
  public static Color shade(double share) {
    return along(SHADES, share);
  }

  /** The colour at a share of the way along equally spaced ones. */
  public static Color along(List<Color> ramp, double share) {
    double steps = Math.max(0, Math.min(1, share)) * (ramp.size() - 1);
    int step = Math.min(ramp.size() - 2, (int) steps);
    return mix(ramp.get(step), ramp.get(step + 1), steps - step);
  }

  /** Black or white. On middle tones white reads better than WCAG's ratio says, as APCA finds. */
  public static Color inkOn(Color fill) {
    float[] rgb = fill.getRGBColorComponents(null);
    double luminance =
        0.2126 * Math.pow(rgb[0], 2.2)
            + 0.7152 * Math.pow(rgb[1], 2.2)
            + 0.0722 * Math.pow(rgb[2], 2.2);
    return luminance > 0.3 ? Color.BLACK : Color.WHITE;
  }

  public static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  public static Color translucent(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }

  private static List<Color> colours(Integer... codes) {
    return Stream.of(codes).map(Color::new).toList();
  }
}
