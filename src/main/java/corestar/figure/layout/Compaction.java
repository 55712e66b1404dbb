package corestar.figure.layout;

import corestar.figure.canvas.Place;
import corestar.graph.Graph;
import corestar.graph.IntList;

/** Turns the overall shape of a component into a compact one in which no two discs overlap. */
record Compaction(Discs discs, Links links) {
  private static final double SLACK = 6; // Pushed further than need be, so that pushing ends.
  private static final double WORK = 3e6; // In pairs looked at; more packs large networks tighter.
  private static final double WORK_PER_ARC = 8;
  private static final int FEWEST_ROUNDS = 4;
  private static final int MOST_ROUNDS = 80; // More hardly show.
  private static final int MOST_LINKS_TO_SWAP = 1500; // Weighing a swap reads each link twice.
  private static final int ROUNDS_PER_SWAP = 4;
  private static final double SPRING = 0.04; // Stronger keeps neighbours nearer, and jams discs.
  private static final double GRAVITY = 0.12; // Stronger is more compact, and loses the shape.
  private static final double SWELLING = 1.008; // Faster ends the last overlaps, and wastes room.

  void settle() {
    if (discs.count() == 1) {
      return;
    }
    double across = Math.sqrt(discs.count());
    double workPerRound = discs.count() * across + WORK_PER_ARC * links.graph().arcCount();
    int rounds = (int) Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, WORK / workPerRound));
    rounds = Math.min(rounds, 10 * discs.count());
    // A few discs waste no room, and gravity would only buckle a chain of them.
    double gravity = GRAVITY * Math.min(1 / across, discs.count() / 500.0);
    Spreading.spread(discs);
    for (int round = 0; round < rounds; round++) {
      double heat = 1 - (double) round / rounds;
      pull(SPRING * heat * heat);
      discs.scale(1 - gravity * heat);
      push();
      if (round % ROUNDS_PER_SWAP == 0) {
        swap();
      }
      push();
    }
    while (!pairsWithin(0).isEmpty()) {
      discs.scale(SWELLING);
      push();
    }
  }

  /** Each disc goes a little towards those it is linked to. */
  private void pull(double heat) {
    Graph graph = links.graph();
    for (int u = 0; u < discs.count(); u++) {
      double dx = 0;
      double dy = 0;
      double total = 0;
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int v = graph.head(arc);
        double touching = discs.radius(u) + discs.radius(v) + SLACK;
        double tension = links.strengths()[arc] * Math.max(0, 1 - touching / discs.distance(u, v));
        dx += tension * (discs.x(v) - discs.x(u));
        dy += tension * (discs.y(v) - discs.y(u));
        total += links.strengths()[arc];
      }
      Place step = new Place(dx / total, dy / total);
      double share = heat * Math.min(1, 4 * Layout.SPACING / step.length());
      discs.moveTo(u, discs.centre(u).plus(step.times(share)));
    }
  }

  /** Discs in a crowd cannot pass each other, so neighbours of like size may trade places. */
  private void swap() {
    IntList pairs = pairsWithin(Layout.SPACING);
    for (int i = 0; i < pairs.size(); i += 2) {
      int u = pairs.get(i);
      int v = pairs.get(i + 1);
      boolean alike = Math.abs(discs.radius(u) - discs.radius(v)) < Layout.SPACING / 2;
      if (alike && links.graph().degree(u) + links.graph().degree(v) < MOST_LINKS_TO_SWAP) {
        double before = strain(u) + strain(v);
        discs.swap(u, v);
        if (strain(u) + strain(v) >= before) {
          discs.swap(u, v);
        }
      }
    }
  }

  private double strain(int u) {
    Graph graph = links.graph();
    double strain = 0;
    for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
      strain += links.strengths()[arc] * discs.distance(u, graph.head(arc));
    }
    return strain;
  }

  /** Parts the discs that are too close, the smaller giving way. */
  private void push() {
    IntList pairs = pairsWithin(SLACK);
    for (int i = 0; i < pairs.size(); i += 2) {
      int u = pairs.get(i);
      int v = pairs.get(i + 1);
      double wanted = discs.radius(u) + discs.radius(v) + SLACK;
      if (discs.distance(u, v) < wanted) {
        double share = discs.area(v) / (discs.area(u) + discs.area(v));
        discs.approach(u, v, wanted, share, 1 - share);
      }
    }
  }

  /** Sweeps from left to right for the pairs of discs that are less than so far apart. */
  private IntList pairsWithin(double room) {
    int[] order = discs.sortedBy(i -> discs.x(i) - discs.radius(i));
    IntList pairs = new IntList();
    for (int i = 0; i < order.length; i++) {
      int u = order[i];
      double reach = discs.radius(u) + room;
      double end = discs.x(u) + reach + 1; // The order is only exact to one unit.
      for (int j = i + 1; j < order.length; j++) {
        int v = order[j];
        if (discs.x(v) - discs.radius(v) > end) {
          break;
        }
        double least = reach + discs.radius(v);
        if (Math.abs(discs.y(v) - discs.y(u)) < least && discs.distance(u, v) < least) {
          pairs.add(u);
          pairs.add(v);
        }
      }
    }
    return pairs;
  }
}
