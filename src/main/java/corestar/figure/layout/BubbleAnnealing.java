package corestar.figure.layout;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Place;
import corestar.figure.layout.BubbleLayout.Size;
import corestar.figure.layout.BubbleLayout.Spot;
import corestar.graph.Graph;
import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves the places of linked bubbles by simulated annealing, after Davidson and Harel (1996). A
 * move shifts one bubble or puts its label on another side. Overlaps are cheap at first, so that
 * bubbles can pass each other, and any that are left at the end are pushed apart. Costs are in
 * points of a link's length.
 */
final class BubbleAnnealing {
  /**
   * To anything of another bubble. It is far more than to a label, so it is clear whose that is.
   */
  static final double GAP = 7;

  static final double TO_LABEL = 1.5;
  private static final double LEAST_GAP = 5;

  private static final int ROUNDS = 60;
  private static final int MOST_PUSHES = 40;
  private static final int REPAIRS = 3;
  private static final int PLACES_IN_REPAIR = 250;
  private static final int TRIES = 10; // For each bubble in each round.
  private static final double FIRST_OVERLAP = 1; // For each point of depth.
  private static final double LAST_OVERLAP = 60;
  private static final double FIRST_TEMPERATURE = 25;
  private static final double THROUGH_BUBBLE = 200; // It would be read as two links.
  private static final double THROUGH_LABEL = 60;
  private static final double CROSSING = 20;
  private static final double SHORTEST_LINK = 12;
  private static final double LONG_LINK = 120; // Costs twice its length.

  /** The page is filled from the top, so height is dearer than width. */
  private static final double PULL_DOWN = 0.45;

  private static final double PULL_ACROSS = 0.08;

  /** In a larger group, the same pull on each bubble would crush those in the middle. */
  private static final double FULLY_PULLED = 15;

  private enum Side {
    BELOW(0, 1, 0),
    ABOVE(0, -1, 4),
    RIGHT(1, 0, 6),
    LEFT(-1, 0, 8);

    private static final List<Side> ALL = List.of(values());

    private final int x;
    private final int y;
    private final double cost;

    Side(int x, int y, double cost) {
      this.x = x;
      this.y = y;
      this.cost = cost;
    }
  }

  private final Links links;
  private final int[] ends;
  private final double halfWidth;
  private final int count;
  private final Side[] sides;
  private final SplittableRandom random = new SplittableRandom(1);
  private double overlapCost;

  /**
   * The middles and half sizes of boxes: i is that of a bubble, and count + i that of its label.
   */
  private final double[] xs;

  private final double[] ys;
  private final double[] across;
  private final double[] down;

  BubbleAnnealing(List<Size> sizes, Links links, List<Place> centres, double width) {
    this.links = links;
    this.halfWidth = width / 2;
    this.count = sizes.size();
    this.sides = new Side[count];
    this.xs = new double[2 * count];
    this.ys = new double[2 * count];
    this.across = new double[2 * count];
    this.down = new double[2 * count];
    for (int i = 0; i < count; i++) {
      across[i] = sizes.get(i).radius();
      down[i] = sizes.get(i).radius();
      across[count + i] = sizes.get(i).labelWidth() / 2;
      down[count + i] = sizes.get(i).labelHeight() / 2;
      put(i, centres.get(i).x(), centres.get(i).y(), Side.BELOW);
    }
    this.ends = links.ends();
  }

  List<Spot> run() {
    for (int round = 0; round < ROUNDS; round++) {
      double done = (double) round / (ROUNDS - 1);
      overlapCost = FIRST_OVERLAP * StrictMath.pow(LAST_OVERLAP / FIRST_OVERLAP, done);
      for (int i = 0; i < count; i++) {
        double cost = cost(i, Double.POSITIVE_INFINITY);
        for (int attempt = 0; attempt < TRIES; attempt++) {
          cost = tryMove(i, cost, 1 - done);
        }
      }
    }
    for (int push = 0;
        push < MOST_PUSHES && !IntStream.range(0, count).allMatch(this::isClear);
        push++) {
      IntStream.range(0, 2 * count).forEach(this::pushApart);
    }
    // Those with few links move first, since they lose least by it.
    List<Integer> byDegree =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingInt(links.graph()::degree))
            .toList();
    for (int pass = 0; pass < REPAIRS; pass++) {
      byDegree.stream().filter(this::isTroubled).forEach(this::moveToBestClearPlace);
    }
    return IntStream.range(0, count).mapToObj(this::spotOf).toList();
  }

  /** Most moves are short, and some jump beside a partner. Gives the bubble's cost afterwards. */
  private double tryMove(int i, double before, double heat) {
    Graph graph = links.graph();
    double x = xs[i];
    double y = ys[i];
    Side side = sides[i];
    boolean jumps = random.nextInt(4) == 0;
    int from = jumps ? graph.head(graph.firstArc(i) + random.nextInt(graph.degree(i))) : i;
    double reach = jumps ? across[from] + across[i] + Layout.SPACING : 3 + 25 * heat;
    put(
        i,
        xs[from] + random.nextDouble(-reach, reach),
        ys[from] + random.nextDouble(-reach, reach),
        jumps || random.nextInt(3) == 0 ? Side.ALL.get(random.nextInt(4)) : side);
    double most =
        before - FIRST_TEMPERATURE * heat * heat * StrictMath.log(1 - random.nextDouble());
    double after = cost(i, most);
    if (after < most) {
      return after;
    }
    put(i, x, y, side);
    return before;
  }

  /** A box and each that it overlaps give way by halves, in the direction that takes least. */
  private void pushApart(int box) {
    for (int other = 0; other < box; other++) {
      double x = across[box] + across[other] + GAP - Math.abs(xs[box] - xs[other]);
      double y = down[box] + down[other] + GAP - Math.abs(ys[box] - ys[other]);
      int i = box % count;
      int j = other % count;
      if (x > 0 && y > 0 && i != j) {
        double dx = x < y ? Math.copySign(x / 2, xs[box] - xs[other]) : 0;
        double dy = x < y ? 0 : Math.copySign(y / 2, ys[box] - ys[other]);
        put(i, xs[i] + dx, ys[i] + dy, sides[i]);
        put(j, xs[j] - dx, ys[j] - dy, sides[j]);
      }
    }
  }

  private boolean isTroubled(int i) {
    return !isClear(i) || costOfLinks(i, Double.POSITIVE_INFINITY) >= THROUGH_LABEL;
  }

  private boolean isClear(int i) {
    return overlap(i, LEAST_GAP) + overlap(count + i, LEAST_GAP) == 0;
  }

  /** Searches outwards from between it and its partners. No later move can then overlap it. */
  private void moveToBestClearPlace(int i) {
    Place best = centreOf(i);
    Side bestSide = sides[i];
    double least = isClear(i) ? cost(i, Double.POSITIVE_INFINITY) : Double.POSITIVE_INFINITY;
    int[] partners = links.graph().neighbours(i);
    Place from =
        IntStream.of(partners)
            .mapToObj(this::centreOf)
            .reduce(best, Place::plus)
            .times(1.0 / (partners.length + 1));
    for (int seed = 0; seed < PLACES_IN_REPAIR || Double.isInfinite(least); seed++) {
      Place to = from.plus(Place.sunflower(seed).times(GAP));
      for (Side side : Side.ALL) {
        put(i, to.x(), to.y(), side);
        if (overlap(i, LEAST_GAP) > 0) {
          break;
        }
        double cost = overlap(count + i, LEAST_GAP) > 0 ? least : cost(i, least);
        if (cost < least) {
          least = cost;
          best = centreOf(i);
          bestSide = sides[i];
        }
      }
    }
    put(i, best.x(), best.y(), bestSide);
  }

  private Place centreOf(int box) {
    return new Place(xs[box], ys[box]);
  }

  /** As near to the place as the sides of the page allow. */
  private void put(int i, double x, double y, Side side) {
    double beside = across[i] + 2 * TO_LABEL + across[count + i];
    Side fitting =
        side.x != 0 && across[i] + beside + across[count + i] > 2 * halfWidth ? Side.BELOW : side;
    double offset = fitting.x * beside;
    double left = Math.max(across[i], across[count + i] - offset);
    double right = Math.max(across[i], across[count + i] + offset);
    sides[i] = fitting;
    xs[i] = Math.max(left - halfWidth, Math.min(halfWidth - right, x));
    ys[i] = y;
    xs[count + i] = xs[i] + offset;
    ys[count + i] = y + fitting.y * (down[i] + TO_LABEL + down[count + i]);
  }

  /** How far a box would have to move to keep the gap, summed over those of other bubbles. */
  private double overlap(int box, double gap) {
    int partner = (box + count) % (2 * count);
    double sum = 0;
    for (int other = 0; other < 2 * count; other++) {
      double y = down[box] + down[other] + gap - Math.abs(ys[box] - ys[other]);
      if (y > 0 && other != box && other != partner) {
        double x = across[box] + across[other] + gap - Math.abs(xs[box] - xs[other]);
        sum += x <= 0 ? 0 : x < y ? x : y;
      }
    }
    return sum;
  }

  /** All that depends on where bubble i and its label are, or a part that is above the most. */
  private double cost(int i, double most) {
    double pull = PULL_ACROSS * Math.abs(xs[i]) + PULL_DOWN * Math.abs(ys[i] + ys[count + i]) / 2;
    double cost = sides[i].cost + pull * Math.min(1, FULLY_PULLED / count);
    cost += overlapCost * (overlap(i, GAP) + overlap(count + i, GAP));
    Graph graph = links.graph();
    for (int arc = graph.firstArc(i); arc < graph.endArc(i); arc++) {
      int j = graph.head(arc);
      double visible = distance(i, j) - across[i] - across[j];
      cost += links.strengths()[arc] * visible * (1 + visible / LONG_LINK);
      cost += 4 * Math.max(0, SHORTEST_LINK - visible);
    }
    return cost + costOfLinks(i, most - cost);
  }

  /** Of what the links of bubble i cross, and of the links that cross it. */
  private double costOfLinks(int i, double most) {
    Graph graph = links.graph();
    double cost = 0;
    for (int arc = graph.firstArc(i); arc < graph.endArc(i) && cost < most; arc++) {
      cost += costOfLink(i, graph.head(arc));
    }
    double top = Math.min(ys[i] - down[i], ys[count + i] - down[count + i]);
    double bottom = Math.max(ys[i] + down[i], ys[count + i] + down[count + i]);
    for (int end = 0; end < ends.length && cost < most; end += 2) {
      int from = ends[end];
      int to = ends[end + 1];
      if (reaches(ys[from], ys[to], top, bottom) && from != i && to != i) {
        cost += costOfPassing(from, to, i) + costOfPassing(from, to, count + i);
      }
    }
    return cost;
  }

  /** Most of what a link could cross lies wholly above or below it, which is quick to see. */
  private double costOfLink(int from, int to) {
    double top = Math.min(ys[from], ys[to]);
    double bottom = Math.max(ys[from], ys[to]);
    double cost = 0;
    for (int box = 0; box < 2 * count; box++) {
      if (ys[box] + down[box] > top && ys[box] - down[box] < bottom && box != from && box != to) {
        cost += costOfPassing(from, to, box);
      }
    }
    for (int end = 0; end < ends.length; end += 2) {
      if (reaches(ys[ends[end]], ys[ends[end + 1]], top, bottom)
          && crosses(from, to, ends[end], ends[end + 1])) {
        cost += CROSSING;
      }
    }
    return cost;
  }

  private static boolean reaches(double first, double second, double least, double most) {
    return (first > least || second > least) && (first < most || second < most);
  }

  private double costOfPassing(int from, int to, int box) {
    return !touches(from, to, box) ? 0 : box < count ? THROUGH_BUBBLE : THROUGH_LABEL;
  }

  /** A link misses a box only if a level or an upright line parts them, or one along the link. */
  private boolean touches(int from, int to, int box) {
    double dx = (xs[to] - xs[from]) / 2;
    double dy = (ys[to] - ys[from]) / 2;
    double x = xs[from] + dx - xs[box];
    double y = ys[from] + dy - ys[box];
    return Math.abs(x) < across[box] + Math.abs(dx)
        && Math.abs(y) < down[box] + Math.abs(dy)
        && Math.abs(x * dy - y * dx) < across[box] * Math.abs(dy) + down[box] * Math.abs(dx);
  }

  private boolean crosses(int a, int b, int c, int d) {
    return a != c
        && a != d
        && b != c
        && b != d
        && reaches(xs[c], xs[d], Math.min(xs[a], xs[b]), Math.max(xs[a], xs[b]))
        && Line2D.linesIntersect(xs[a], ys[a], xs[b], ys[b], xs[c], ys[c], xs[d], ys[d]);
  }

  private double distance(int i, int j) {
    return Math.sqrt((xs[i] - xs[j]) * (xs[i] - xs[j]) + (ys[i] - ys[j]) * (ys[i] - ys[j]));
  }

  private Spot spotOf(int i) {
    int label = count + i;
    Box box = Box.centred(centreOf(label), 2 * across[label], 2 * down[label]);
    return new Spot(centreOf(i), across[i], box);
  }
}
