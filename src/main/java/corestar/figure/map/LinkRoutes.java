package corestar.figure.map;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Place;
import corestar.figure.map.ComplexMap.Bubble;
import corestar.figure.map.ComplexMap.Link;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Bends a link around what lies in its way. One that ran under a bubble would be read as two. */
record LinkRoutes(List<Bubble> bubbles) {
  /** How far the middle of a link may swing out, in points; the straightest first. */
  private static final double[] SWINGS = {0, 6, -6, 12, -12, 18, -18, 26, -26, 36, -36, 48, -48};

  private static final int SEGMENTS = 24;
  private static final double CLEARANCE = 2;
  private static final int UNDER_BUBBLE = 10; // As bad as running under so many names.

  /** The two ends of each segment. */
  List<Place> of(Link link) {
    Bubble from = bubble(link.from());
    Bubble to = bubble(link.to());
    List<Place> best = List.of();
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < SWINGS.length && fewest > 0; i++) {
      List<Place> route = arc(from.centre(), to.centre(), SWINGS[i]);
      int obstacles = 0;
      for (Bubble bubble : bubbles) {
        boolean isEnd = bubble.cluster() == link.from() || bubble.cluster() == link.to();
        obstacles +=
            (!isEnd && touchesBubble(route, bubble) ? UNDER_BUBBLE : 0)
                + (touchesName(route, bubble.label()) ? 1 : 0);
      }
      if (obstacles < fewest) {
        fewest = obstacles;
        best = route;
      }
    }
    return best;
  }

  private Bubble bubble(int cluster) {
    return bubbles.stream().filter(it -> it.cluster() == cluster).findFirst().orElseThrow();
  }

  /** A parabola. */
  private static List<Place> arc(Place from, Place to, double swing) {
    Place along = to.minus(from);
    Place sideways = new Place(-along.y(), along.x()).times(swing / along.length());
    int segments = swing == 0 ? 1 : SEGMENTS;
    List<Place> ends = new ArrayList<>();
    for (int end = 1; end <= 2 * segments; end++) {
      double share = (double) Math.floorDiv(end, 2) / segments;
      ends.add(from.plus(along.times(share)).plus(sideways.times(4 * share * (1 - share))));
    }
    return ends;
  }

  private static boolean touchesBubble(List<Place> ends, Bubble bubble) {
    for (int i = 0; i < ends.size(); i += 2) {
      Place from = ends.get(i);
      Place to = ends.get(i + 1);
      if (Line2D.ptSegDist(
              from.x(), from.y(), to.x(), to.y(), bubble.centre().x(), bubble.centre().y())
          < bubble.radius() + CLEARANCE) {
        return true;
      }
    }
    return false;
  }

  private static boolean touchesName(List<Place> ends, Box label) {
    Rectangle2D name =
        new Rectangle2D.Double(
            label.corner().x(), label.corner().y(), label.width(), label.height());
    for (int i = 0; i < ends.size(); i += 2) {
      if (name.intersectsLine(
          ends.get(i).x(), ends.get(i).y(), ends.get(i + 1).x(), ends.get(i + 1).y())) {
        return true;
      }
    }
    return false;
  }
}
