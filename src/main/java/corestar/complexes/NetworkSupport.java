package corestar.complexes;

import corestar.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What one network shows of a complex. A member is bound there if it interacts with another member.
 * It is unbound only if the network measured both it and a member that binds it elsewhere.
 *
 * @param measured how many members the network has
 * @param interactions how many pairs of them interact there
 * @param gained members that are bound here, and unbound in another network
 * @param lost members that are unbound here, and bound in another network
 * @param unmeasured members that the network does not have, and so says nothing about
 */
public record NetworkSupport(
    int measured,
    int interactions,
    List<Integer> gained,
    List<Integer> lost,
    List<Integer> unmeasured) {

  /** The half-width of a density's margin, in standard errors. */
  private static final double MARGIN = 1.5;

  /** The share of the measured members' pairs that interact; empty if no pair was measured. */
  public OptionalDouble density() {
    return measured < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(2.0 * interactions / measured / (measured - 1));
  }

  /** The upper (side 1) or lower (side −1) end of Wilson's interval around the density. */
  double densityBound(int side) {
    double pairs = measured * (measured - 1.0) / 2;
    double squared = MARGIN * MARGIN;
    double spread = Math.sqrt(interactions * (pairs - interactions) / pairs + squared / 4);
    return (interactions + squared / 2 + side * MARGIN * spread) / (pairs + squared);
  }

  /** For each layer, of ascending members. */
  static List<NetworkSupport> of(Evidence evidence, int[] members) {
    List<EvidenceLayer> layers = evidence.layers();
    Graph anywhere = evidence.graph().induced(members);
    List<Graph> within = layers.stream().map(layer -> layer.graph().induced(members)).toList();
    boolean[][] unbound = new boolean[layers.size()][members.length];
    for (int layer = 0; layer < layers.size(); layer++) {
      IntPredicate has = layers.get(layer).measured()::get;
      for (int i = 0; i < members.length; i++) {
        unbound[layer][i] =
            has.test(members[i])
                && within.get(layer).degree(i) == 0
                && Arrays.stream(anywhere.neighbours(i)).anyMatch(j -> has.test(members[j]));
      }
    }
    NetworkSupport[] support = new NetworkSupport[layers.size()];
    for (int layer = 0; layer < support.length; layer++) {
      Graph here = within.get(layer);
      boolean[] lost = unbound[layer];
      IntPredicate has = layers.get(layer).measured()::get;
      List<Integer> unmeasured = select(members, i -> !has.test(members[i]));
      support[layer] =
          new NetworkSupport(
              members.length - unmeasured.size(),
              here.edgeCount(),
              select(
                  members, i -> here.degree(i) > 0 && Arrays.stream(unbound).anyMatch(u -> u[i])),
              select(members, i -> lost[i]),
              unmeasured);
    }
    return List.of(support);
  }

  private static List<Integer> select(int[] members, IntPredicate byPosition) {
    return IntStream.range(0, members.length).filter(byPosition).mapToObj(i -> members[i]).toList();
  }
}
